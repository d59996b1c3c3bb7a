"""The modules that Cython compiles give the same results as their sources."""

import importlib
import os
import shutil
import subprocess
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

import pytest

import cekim

ROOT = Path(cekim.__file__).parent
COMPILED = [
    ".".join(["cekim", *path.relative_to(ROOT).with_suffix("").parts])
    for folder in ROOT.glob("*/__init__.py")
    for path in folder.parent.rglob("*.pxd")
]
TEXT = """Prof. Dr. Ayşe Işık'ın kitabı 3. baskıda %25'lik indirimle 50 TL.'ye satıldı.
Gözlükçülerimizden XIV. Louis'nin "Hürriyet"teki e-postasını okuyamayacakları öğren-
ildi! zırtapoğumuzdan dörtyüzkırkı Zortlak'taki Meclisi'nde mi kaldı? urun cok guzel 😍

Küçük odadayım, ama geliyom :) www.example.org'dan 14:30'da orjinalini ﬁyatıyla aldık."""
PROGRAM = """
import sys, cekim
from cekim.fst import analyzer

print(analyzer.__file__.endswith(".py"))
nlp = cekim.load()
document = nlp.parse(sys.argv[1])
print(nlp.to_conllu(document))
for token in document.tokens:
    print(token.start, token.end, token.analysis, token.head, token.relation)
    for each in nlp.analyze(token.text, guess=True, lenient=True):
        print(repr(each), each.lemma, each.standard, each.morphemes, each.groups)
    print(nlp.generate(token.analysis))
print(*nlp.analyze("ev" + "lerindeki" * 10), nlp.analyze("ev" + "lerindeki" * 10 + "x"))
"""


def run(program, *arguments, folder=None, **variables):
    environment = os.environ | {"PYTHONUTF8": "1", "CEKIM_UNCOMPILED": "0"} | variables
    command = [sys.executable, *([] if folder else ["-P"]), "-c", program, *arguments]
    done = subprocess.run(command, capture_output=True, env=environment, cwd=folder, check=False)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode().splitlines(), done.stderr.decode()


@pytest.mark.skipif(os.environ.get("CEKIM_UNCOMPILED") == "1", reason="asked to run uncompiled")
def test_every_module_with_a_pxd_is_compiled():
    files = {name: importlib.import_module(name).__file__ for name in COMPILED}
    assert files
    assert [name for name, file in files.items() if file.endswith(".py")] == [], "make compile"


def test_compiled_and_uncompiled_give_the_same():
    compiled, _ = run(PROGRAM, TEXT)
    uncompiled, _ = run(PROGRAM, TEXT, CEKIM_UNCOMPILED="1")
    assert (compiled[0], uncompiled[0]) == ("False", "True")
    assert len(compiled) > 200
    assert compiled[1:] == uncompiled[1:]


def test_an_extension_does_not_hide_an_edit_of_its_source(tmp_path):
    package = tmp_path / "cekim"
    package.mkdir()
    shutil.copy(ROOT / "extensions.py", package)
    (package / "__init__.py").write_text("from .extensions import *\nchoose_modules()")
    (package / "loop.py").write_text("ANSWER = 1")
    (package / "loop.pxd").touch()
    (package / f"loop{EXTENSION_SUFFIXES[0]}").write_text("stands for the compiled module")
    run("import cekim; cekim.record_sources([cekim.Path('loop.pxd')])", folder=tmp_path)
    where = "import importlib.util as u; print(u.find_spec('cekim.loop').origin.endswith('.py'))"
    assert run(where, folder=tmp_path) == (["False"], "")

    (package / "loop.py").write_text("ANSWER = 2")
    output, warning = run("from cekim.loop import ANSWER; print(ANSWER)", folder=tmp_path)
    assert output == ["2"]
    assert "loop.py has changed" in warning


def test_analysing_a_word_imports_nothing_heavy():
    program = """
import atexit, sys
from cekim.cli import main
atexit.register(lambda: print(sorted({"numpy", "regex", "pyfoma"} & set(sys.modules))))
main()
"""
    assert run(program, "analyze", "--text", "ev")[0][-1] == "[]"
