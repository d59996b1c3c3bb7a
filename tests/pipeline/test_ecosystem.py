import pickle

import spacy
from sklearn.feature_extraction.text import TfidfVectorizer

import cekim


def test_spacy_finds_the_component_and_draws_its_tree():
    nlp = spacy.blank("tr")
    nlp.add_pipe("cekim")
    doc, empty, blank = nlp.pipe([" Kedi  fareyi yakaladı.\n\nKüçük odadayım.", "", " \n"])
    mouse = next(token for token in doc if token.text == "fareyi")
    assert (mouse.lemma_, mouse.pos_, mouse.morph.get("Case")) == ("fare", "NOUN", ["Acc"])
    assert (mouse.dep_, mouse.head.text) == ("obj", "yakaladı")
    assert [sentence.root.text for sentence in doc.sents] == ["yakaladı", "odadayım"]
    assert "nsubj" in spacy.displacy.render(doc, style="dep", jupyter=False)
    assert (len(empty), blank[0].pos_) == (0, "SPACE")


def test_a_fitted_vectorizer_pickles():
    vectorizer = TfidfVectorizer(analyzer=cekim.Lemmatizer()).fit(
        ["Kitapları okudum.", "KİTABI VERDİ"]
    )
    restored = pickle.loads(pickle.dumps(vectorizer))
    assert list(restored.get_feature_names_out()) == ["kitap", "oku", "ver"]
    assert restored.transform(["kitabımız"]).toarray().tolist() == [[1, 0, 0]]
    assert cekim.Lemmatizer(pos={"Verb"})("Kitapları okudum.") == ["oku"]


def test_records_hold_plain_values(nlp):
    records = nlp.parse("Ev yandı. Kaçtık.").to_records()
    assert [(each["sentence"], each["lemma"]) for each in records[::3]] == [(0, "ev"), (1, "kaç")]
    assert {type(v) for each in records for v in each.values()} <= {
        str,
        int,
        float,
        bool,
        list,
        type(None),
    }
