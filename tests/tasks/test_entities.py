"""Entities: the search for labels, the lemmas, the user's list, and the shipped model."""

import itertools
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import openpyxl
import pytest

import cekim
from cekim.storage import Archive, read_archive, write_archive
from cekim.tasks.entities import EntityModel, Mention, Recognizer
from cekim.tasks.entities.labels import decode, encode
from cekim.tasks.entities.lemmas import lemma_of
from cekim.tasks.entities.model import SHIPPED_ENTITIES

NAMES = {"Zortlak Kargo": "firm", "Bonus Kartı": "PRODUCT", "Papatya": "ORG", "Zyxel": "ORG"}


def found(nlp, text):
    spans = nlp.entities(text)
    assert all(text[span.start : span.end] == span.text for span in spans)
    assert all(a.end <= b.start for a, b in itertools.pairwise(spans))
    return [(span.lemma, span.label) for span in spans]


@pytest.fixture(scope="module")
def listed():
    return cekim.load(names=NAMES)


def labellings(first, end):
    if first == end:
        yield []
        return
    yield from labellings(first + 1, end)
    for stop, label in itertools.product(range(first + 1, end + 1), "AB"):
        yield from ([Mention(first, stop, label), *rest] for rest in labellings(stop, end))


@pytest.mark.parametrize("seed", range(20))
def test_the_search_finds_the_best_of_all_labellings(seed):
    scores = np.random.default_rng(seed).uniform(-1, 1, (7, 9)).astype(np.float32)
    if seed % 2:  # labels that fit together, or nearly, as a model's do
        scores[range(7), encode([Mention(0, 3, "A"), Mention(4, 6, "B")], 7, "AB")] += 1.5

    def total(mentions):
        return scores[range(7), encode(mentions, 7, "AB")].sum()

    best = [max(labellings(first, end), key=total) for first, end in ((0, 4), (4, 7))]
    places = np.array([0, 1, 2, 3, 6, 7, 8])
    assert decode(scores, np.arange(7), places, "AB") == best[0] + best[1]


@pytest.mark.parametrize(
    ("typed", "label", "lemma"),
    [
        ("Türk Hava Yolları'ndan", "ORG", "Türk Hava Yolları"),
        ("Türk Hava Yolları’ndan", "ORG", "Türk Hava Yolları"),
        ("turk hava yollarindan", "ORG", "Türk Hava Yolları"),
        ("TÜRK HAVA YOLLARI'NDAN", "ORG", "Türk Hava Yolları"),
        ("garanti bankasina", "ORG", "Garanti Bankası"),
        ("Sağlık Bakanlığına", "ORG", "Sağlık Bakanlığı"),
        ("hazine ve maliye bakanligindan", "ORG", "Hazine ve Maliye Bakanlığı"),
        ("Birleşmiş Milletlere", "ORG", "Birleşmiş Milletler"),
        ("AK Parti'nin", "ORG", "AK Parti"),
        ("thy'den", "ORG", "THY"),
        ("istanbuldan", "GPE", "İstanbul"),
        ("Ankara'daki", "GPE", "Ankara"),
        ("van golune", "LOC", "Van Gölü"),
        ("Ali Demirci", "PERSON", "Ali Demirci"),
        ("ayse kayaya", "PERSON", "Ayşe Kaya"),
        ("ahmet kaya", "PERSON", "Ahmet Kaya"),
        ("O'Brien", "PERSON", "O'Brien"),
        ("O'Brien'ın", "PERSON", "O'Brien"),
        ("ABD'li", "NORP", "ABD'li"),
        ("Almanların", "NORP", "Alman"),
        ("2006 yılında", "DATE", "2006 yılı"),
        ("üç haftadır", "DATE", "üç hafta"),
        ("250 liraya", "MONEY", "250 lira"),
        ("500 TL", "MONEY", "500 TL"),
        ("500 tlye", "MONEY", "500 TL"),
        ("250 LİRA", "MONEY", "250 lira"),
        ("128 GB", "QUANTITY", "128 GB"),
        ("1000 IU", "QUANTITY", "1000 IU"),
        ("500 MG", "QUANTITY", "500 mg"),
        ("%15'i", "PERCENT", "%15"),
    ],
)
def test_a_lemma_is_the_bare_name_in_standard_spelling(nlp, typed, label, lemma):
    batch = nlp.tag(f"{typed} baktim" if typed.isascii() else typed).sentences[0].batch
    assert lemma_of(batch, Mention(0, len(typed.split()), label)) == lemma


def test_the_shipped_model_has_the_types_of_its_corpus(nlp):
    assert len(nlp.recognizer.types) == 19
    assert SHIPPED_ENTITIES.stat().st_size < 5_700_000


def test_names_are_found_however_they_are_typed(nlp):
    text = "Ayşe Demir, Türk Hava Yolları'ndan bilet alıp İzmir'e gitti."
    wanted = [("Ayşe Demir", "PERSON"), ("Türk Hava Yolları", "ORG"), ("İzmir", "GPE")]
    assert found(nlp, text) == wanted
    assert found(nlp, "ayse demir, turk hava yollari'ndan bilet alip izmir'e gitti.") == wanted


def test_a_firm_in_lower_case_ascii_gets_its_standard_name(nlp):
    assert found(nlp, "garanti bankasina gittim") == [("Garanti Bankası", "ORG")]
    assert found(nlp, "Ürünün garantisi bitti.") == []


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Bu ev 1991 yılında yapıldı.", [("1991 yılı", "DATE")]),
        ("Kirayı 2017 yılından beri ödemiyor.", [("2017 yılı", "DATE")]),
        ("Faturaya 500 TL eklemişler.", [("500 TL", "MONEY")]),
        ("İlk kez aldım, ertesi gün geldi.", [("İlk", "ORDINAL"), ("ertesi gün", "DATE")]),
        (
            "Norveç Ticaret Bakanı Ingrid Solheim istifa etti.",
            [("Norveç", "GPE"), ("Ticaret Bakanı", "TITLE"), ("Ingrid Solheim", "PERSON")],
        ),
    ],
)
def test_dates_amounts_and_titles_follow_one_convention(nlp, text, wanted):
    assert found(nlp, text) == wanted


def test_a_long_text_gives_what_its_sentences_give(nlp):
    sentence = "Mehmet Öz 2019 yılında Bursa'ya taşındı. "
    assert found(nlp, sentence * 700) == found(nlp, sentence) * 700 != []


def test_threads_and_a_full_cache_change_nothing(nlp, monkeypatch):
    texts = [f"Ayşe Demir {1900 + n} yılında Bursa'da {n} kitap yazdı." for n in range(60)]
    wanted = list(map(nlp.entities, texts))
    monkeypatch.setattr("cekim.tasks.entities.model._MAX_VECTORS", 12)
    monkeypatch.setattr("cekim.tasks.entities.vectors._SLOTS", 8)
    recognizer = Recognizer(nlp.engine)
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(recognizer.entities, texts)) == wanted
    assert len(recognizer.entities(" ".join(texts))) == sum(map(len, wanted)) > 0


def test_a_model_from_before_the_gate_still_labels_every_token(nlp, tmp_path):
    shapes = {"entry": (2, 3), "layers": (4, 9, 3), "biases": (4, 3), "output": (3, 5)}
    arrays = {name: np.zeros(shape, np.float16) for name, shape in shapes.items()}
    arrays["biases"][3, 0] = arrays["output"][0, 4] = 1  # each token is an entity by itself
    arrays["output_bias"] = np.zeros(5, np.float16)
    arrays |= dict.fromkeys(("features", "words"), np.zeros((1, 1), np.int8))
    arrays |= dict.fromkeys(("feature_keys", "word_keys"), np.zeros(0, np.uint32))
    meta = {"types": ["A"], "scales": {"features": 1.0, "words": 1.0}}
    write_archive(path := tmp_path / "old.npz", Archive("entity model", meta, arrays))
    recognizer = Recognizer(nlp.engine, EntityModel.load(path))
    assert [span.text for span in recognizer.entities("eve geldi")] == ["eve", "geldi"]


@pytest.mark.parametrize("text", ["", " \n", None, "...", "\ud800 \x00 😀"])
def test_a_text_without_words_has_none(nlp, text):
    assert nlp.entities(text) == []


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Zortlak Kargo", "Zortlak Kargo"),
        ("Zortlak Kargo'daki", "Zortlak Kargo"),
        ("ZORTLAK KARGOYA", "Zortlak Kargo"),
        ("zortlak kargodanmis", "Zortlak Kargo"),
        ("bonus kartina", "Bonus Kartı"),
        ("bonus kartımızı", "Bonus Kartı"),
        ("papatyadan", "Papatya"),
        ("zyxelin", "Zyxel"),
    ],
)
def test_a_listed_name_wins_in_any_inflection(listed, typed, name):
    spans = listed.entities(f"Dün {typed} baktım.")
    assert (typed, name, NAMES[name].upper()) in [(s.text, s.lemma, s.label) for s in spans]


@pytest.mark.parametrize("typed", ["papatyalı", "papatyacı", "zortlak kargocu", "bonus kartal"])
def test_another_word_is_not_the_listed_name(listed, typed):
    assert not {lemma for lemma, _ in found(listed, f"Dün {typed} geldi.")} & set(NAMES)


def test_the_list_overrules_the_model_and_travels_in_a_pickle(nlp):
    own = pickle.loads(pickle.dumps(cekim.load(names={"Ankara": "TEAM", "Ankara Gücü": "CLUB"})))
    text = "Ankara'da yaşıyor ama Ankara Gücü'nü tutmuyor."
    assert found(nlp, text)[0] == ("Ankara", "GPE")
    assert found(own, text) == [("Ankara", "TEAM"), ("Ankara Gücü", "CLUB")]
    spans = own.entities(text)
    assert pickle.loads(pickle.dumps(spans)) == spans


@pytest.mark.parametrize(
    "content",
    [
        "Şık Giyim\tORG\n".encode(),
        '"\x1b[32mŞık\nGiyim\x1b[0m\0",ORG\n'.encode(),
        "# firms\n\nname,type\r\nŞık Giyim, org\r\n".encode("utf-8-sig"),
        "Firmalar;;\nNot;Tür;Ad\n;ORG;Şık  Giyim\n;;\n".encode("cp1254"),
    ],
)
def test_a_list_is_read_however_it_was_saved(tmp_path, content):
    (path := tmp_path / "names.csv").write_bytes(content)
    assert cekim.load(names=path).engine.recipe.names == (("Şık Giyim", "ORG"),)


def test_an_empty_list_is_warned_of(tmp_path):
    (path := tmp_path / "names.csv").write_text("name,type\n", "utf-8")
    with pytest.warns(cekim.CekimWarning, match="lists no name"):
        cekim.load(names=path)


def test_a_list_may_be_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Şık Giyim", "ORG"])
    book.save(path := tmp_path / "names.xlsx")
    assert cekim.load(names=[path]).engine.recipe.names == (("Şık Giyim", "ORG"),)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Ev\tFAC\nZortlak\n", ":2: 'Zortlak' needs a type"),
        ("Ev\tA\nEv\tB\n", ":2: 'Ev' is listed"),
    ],
)
def test_a_bad_row_is_named(tmp_path, content, message):
    (path := tmp_path / "names.tsv").write_text(content, "utf-8")
    with pytest.raises(cekim.CekimError, match=message):
        cekim.load(names=path)


def test_a_model_with_a_wrong_part_is_refused(tmp_path):
    good = read_archive(SHIPPED_ENTITIES, "entity model")
    arrays = {name: each[:3] for name, each in good.arrays.items()}
    write_archive(path := tmp_path / "bad.npz", Archive(good.kind, good.meta, arrays))
    with pytest.raises(cekim.CekimError, match=r"bad\.npz: not a cekim entity model"):
        cekim.load(entities=path)


def test_the_model_is_loaded_only_for_entities():
    program = (
        "import cekim, sys; nlp = cekim.load(); nlp.parse('Ali geldi.').sentences[0].clauses\n"
        "assert cekim.Lemmatizer(pipeline=nlp)('evler') and 'recognizer' not in vars(nlp)\n"
        "assert nlp.entities('Ali geldi.') and 'torch' not in sys.modules"
    )
    subprocess.run([sys.executable, "-P", "-c", program], check=True)
