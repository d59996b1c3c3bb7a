"""The conversion of given trees over groups, so that no model's choice matters."""

import pytest

import cekim
from cekim.annotation import Link
from cekim.formats.ud.view import ud_token, ud_trees, with_compounds_first
from cekim.formats.ud.words import ud_words


def read(tree):
    """Each word is `form/end of its analysis/head[.group]/relation`, counted from 1."""
    analyses, places = [], []
    for word in tree.split():
        form, ending, head, relation = word.split("/")
        analyses.append(next(a for a in cekim.analyze(form, True) if str(a).endswith(ending)))
        head, _, group = head.partition(".")
        places.append((int(head) - 1, int(group or 0) - 1, relation))
    return analyses, [
        Link(None, None, "root")
        if head < 0
        else Link(head, group % len(analyses[head].groups), relation)
        for head, group, relation in places
    ]


def shown(rows):
    return " ".join(f"{word.form}/{head}/{relation}" for word, head, relation in rows)


CASES = {
    "postposition and coordination": (
        "Kedi/Nom/3/conj ve/Conj/3/cc köpek/Nom/4/pobj için/PCNom/6/prep mama/Nom/6/dobj"
        " aldık/Past+A1pl/0/root ./Punc/6/p",
        "Kedi/6/obl ve/3/cc köpek/1/conj için/3/case mama/6/obj aldık/0/root ./6/punct",
    ),
    "clauses in a row": (
        "Geldi/A3sg/3/conj ,/Punc/1/p gördü/A3sg/5/conj ,/Punc/3/p yendi/A3sg/0/root ./Punc/5/p",
        "Geldi/0/root ,/3/punct gördü/1/conj ,/5/punct yendi/1/conj ./5/punct",
    ),
    "light verb": (
        "Onu/Acc/3/dobj kabul/Nom/3/mwe etti/Verb+Pos+Past+A3sg/0/root",
        "Onu/2/obj kabul/0/root etti/2/compound:lvc",
    ),
    "idiom": (
        "Sorun/Nom/3/nsubj ortaya/Dat/3/npadvmod çıktı/Past+A3sg/0/root",
        "Sorun/2/nsubj ortaya/0/root çıktı/2/compound",
    ),
    "idiom with a possessor": (
        "Bu/Pnon+Nom/3/nsubj aklıma/P1sg+Dat/3/iobj geldi/A3sg/0/root",
        "Bu/2/nsubj aklıma/0/root geldi/2/compound",
    ),
    "the same words in another case": (
        "Bu/Pnon+Nom/3/nsubj aklımla/P1sg+Ins/3/npadvmod geldi/A3sg/0/root",
        "Bu/3/nsubj aklımla/3/obl geldi/0/root",
    ),
    "idiom across a particle": (
        "Karar/Noun+A3sg+Pnon+Nom/3/dobj da/Conj/1/prt verdik/Past+A1pl/0/root",
        "Karar/0/root da/1/advmod:emph verdik/1/compound",
    ),
    "repeated root": (
        "Günden/Abl/2/npadvmod güne/Dat/3/npadvmod büyüdü/Verb+Pos+Past+A3sg/0/root",
        "Günden/3/obl güne/1/compound:redup büyüdü/0/root",
    ),
    "as soon as": (
        "Gelir/Aor+A3sg/2/conj gelmez/Aor+A3sg/3/conj uyudu/A3sg/0/root",
        "Gelir/3/advcl gelmez/1/compound:redup uyudu/0/root",
    ),
    **{
        f"quotation beside diye as {relation}": (
            "Geldin/A2sg/5/parataxis mi/Ques+Pres+A3sg/1/prt ?/Punc/5/p"
            f" diye/PCNom/5/{relation} sordu/A3sg/0/root",
            "Geldin/5/advcl mi/1/aux:q ?/1/punct diye/1/case sordu/0/root",
        )
        for relation in ("prep", "mark")
    },
    "clause that ends in ki": (
        "Yoruldum/A1sg/3/parataxis ki/Conj/3/mark uyudum/A1sg/0/root",
        "Yoruldum/3/advcl ki/1/mark uyudum/0/root",
    ),
    "comment on a clause": (
        "Sanırım/Aor+A1sg/2/parataxis uyudu/A3sg/0/root",
        "Sanırım/2/parataxis uyudu/0/root",
    ),
    "noun that is tagged as an adverb": (
        "Dersin/Pnon+Gen/2/pobj ardından/Adverb/3/prep uyudu/A3sg/0/root",
        "Dersin/2/nmod:poss ardından/3/obl uyudu/0/root",
    ),
    "predicative of an object": (
        "Onu/Acc/3/dobj kaptan/Nom/3/attr seçtik/Past+A1pl/0/root",
        "Onu/3/obj kaptan/3/xcomp seçtik/0/root",
    ),
    "free copula": (
        "Ben/A1sg+Pnon+Nom/3/nsubj doktor/Nom/3/attr değilim/Neg+Pres+A1sg/0/root",
        "Ben/2/nsubj doktor/0/root değilim/2/cop",
    ),
    "copula on a postposition": (
        "Rüya/Nom/2.1/pobj gibiydi/Past+A3sg/0/root",
        "Rüya/0/root gibi/1/case ydi/1/cop",
    ),
    "quotation": (
        '"/Punc/2/p Gel/Imp+A2sg/4/parataxis "/Punc/2/p dedi/Past+A3sg/0/root',
        '"/2/punct Gel/4/ccomp "/2/punct dedi/0/root',
    ),
    "genitive subject": (
        "Çocuğun/Pnon+Gen/2/poss geldiğini/P3sg+Acc/3/xcomp duydum/Past+A1sg/0/root",
        "Çocuğun/2/nsubj geldiğini/3/ccomp duydum/0/root",
    ),
    "name": (
        "Mustafa/Prop+A3sg+Pnon+Nom/3/nn Kemal/Prop+A3sg+Pnon+Nom/3/nn"
        " Atatürk/Prop+A3sg+Pnon+Nom/0/root",
        "Mustafa/0/root Kemal/1/flat Atatürk/1/flat",
    ),
    "two-word conjunction": (
        "çay/Nom/4/conj ya/Conj/4/cc da/Conj/2/prt süt/Nom/0/root",
        "çay/0/root ya/4/cc da/2/fixed süt/1/conj",
    ),
    "suffix that closes a phrase": (
        "mavi/Adj/2.1/amod gözlü/With/3/amod kedi/Nom/0/root",
        "mavi/2/amod göz/4/amod lü/2/case kedi/0/root",
    ),
    "second subject": (
        "Kedi/Nom/3/nsubj köpek/Nom/3/nsubj geldi/A3sg/0/root",
        "Kedi/3/dislocated köpek/3/nsubj geldi/0/root",
    ),
    "relations that UD lacks": (
        "Dün/Nom/3/Zaman evde/Loc/3/obl:yer kaldı/A3sg/0/root",
        "Dün/3/dep evde/3/obl kaldı/0/root",
    ),
    **{
        f"quotes closed by {mark}": (
            f"‘/Punc/2/p kedi/Nom/4/dobj {mark}/Punc/4/p yazdı/Verb+Pos+Past+A3sg/0/root",
            f"‘/2/punct kedi/4/obj {mark}/2/punct yazdı/0/root",
        )
        for mark in "'’"
    },
    "suffix that derives a word": (
        "çok/Adverb/2/advmod sütlü/With/3/amod kahve/Nom/0/root",
        "çok/2/advmod sütlü/3/amod kahve/0/root",
    ),
}


@pytest.mark.parametrize(("tree", "expected"), CASES.values(), ids=CASES)
def test_conversion(converted, tree, expected):
    assert shown(converted(*read(tree))) == expected


def test_a_ud_parsers_tree_is_kept_and_settles_the_part_of_speech(converted):
    tree = read("Bir/Det/2/nummod ev/Nom/4/nsubj ,/Punc/2/punct yandı/A3sg/0/root")
    rows = converted(*tree, over_groups=False)
    assert shown(rows) == "Bir/2/nummod ev/4/nsubj ,/2/punct yandı/0/root"
    assert rows[0][0].upos == "NUM"


def test_a_treebanks_compound_verb_gets_its_first_word_as_head():
    analyses, links = read("Onu/Acc/3/obj kabul/Nom/3/compound etti/Verb+Pos+Past+A3sg/0/root")
    assert [link.head for link in with_compounds_first(links, analyses)] == [1, None, 1]


@pytest.mark.parametrize(
    ("links", "cause"),
    [
        ([Link(1, 0, "nn"), Link(0, 0, "nn")], "cycle"),
        ([Link(2, 0, "nn"), Link(None, None, "root")], "outside its sentence"),
        ([Link(1, 3, "nn"), Link(None, None, "root")], "does not have"),
    ],
)
def test_links_that_are_no_tree_are_refused(links, cause):
    analyses, _ = read("taş/Nom/2/nn ev/Nom/0/root")
    tokens = [ud_token(each, ud_words(each)) for each in analyses]
    with pytest.raises(ValueError, match=cause):
        ud_trees(tokens, links, (0, 2), True)
