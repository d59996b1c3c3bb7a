import csv
import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

import cekim
from cekim.fst import Analyzer

ROOT = Path(__file__).parents[1]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

SENTENCES = """Küçük odadayım.
Kedi fareyi yakaladı.
Ayşe'nin dün aldığı kitapları okumak için eve erken döndük.
Gözlükçüler 3. katta toplanıp yeni fiyatları konuştu.
Bahçedeki yaşlı ağaç fırtınada devrildi.
Çocuklar okuldan dönünce annelerine yardım ettiler.
Bu sabah kahvaltıda peynir, zeytin ve domates yedik.
Öğretmen soruları tahtaya yazdı mı?
Yağmur dinince şemsiyemi kapattım.
Komşumuzun köpeği bütün gece havladı.
İzmit'te üç gün kaldık ama denizi göremedik.
Sütlü kahve içmeyi çok severim.
"""


@pytest.fixture(scope="session", autouse=True)
def own_state_folder(tmp_path_factory):
    """The undo histories of the tests' root files stay out of the developer's home."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_STATE_HOME", str(tmp_path_factory.mktemp("state")))
        yield


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def text():
    return SENTENCES


@pytest.fixture(scope="session")
def nlp():
    return cekim.load()


@pytest.fixture(scope="session")
def analyzer():
    return Analyzer.load()


@pytest.fixture(scope="session")
def run():
    """Run the command as a user does. It must end with `status`, and never in a traceback."""

    def run(*arguments, status=0, stdin=b"", **options):
        command = [sys.executable, "-P", "-m", "cekim", *map(str, arguments)]
        done = subprocess.run(command, input=stdin, capture_output=True, timeout=300, **options)
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run


def parsed_file(tmp_path_factory, run, view):
    path = tmp_path_factory.mktemp("corpus") / f"{view}.conllu"
    run("parse", "--format", view, "-o", path, stdin=SENTENCES.encode())
    return path


@pytest.fixture(scope="session")
def treebank(tmp_path_factory, run):
    """The sentences above, model-labelled, with links between inflectional groups."""
    return parsed_file(tmp_path_factory, run, "ig")


@pytest.fixture(scope="session")
def ud_treebank(tmp_path_factory, run):
    return parsed_file(tmp_path_factory, run, "conllu")


@pytest.fixture(scope="session")
def data():
    path = ROOT / os.environ.get("CEKIM_DATA", "../shared/data")
    if not path.is_dir():
        pytest.skip("the corpora are not here; set CEKIM_DATA to their folder")
    return path


@pytest.fixture(scope="session")
def assert_tree():
    def assert_tree(heads):
        """Heads are indexes, with None for the root."""
        assert heads.count(None) == 1
        for word in range(len(heads)):
            trail = set()
            while word is not None:
                assert word not in trail
                trail.add(word)
                word = heads[word]

    return assert_tree


def pytest_generate_tests(metafunc):
    """A test that takes `words_case`, say, runs for each row of cases/words.tsv."""
    for name in (each for each in metafunc.fixturenames if each.endswith("_case")):
        lines = (ROOT / "tests/cases" / f"{name.removesuffix('_case')}.tsv").read_text("utf-8")
        rows = list(csv.DictReader(lines.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE))
        metafunc.parametrize(name, rows, ids=[row["kind"] for row in rows])
