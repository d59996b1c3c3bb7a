import numpy as np
import pytest

from cekim.taggers import Passage, Vocabulary, vocabulary


class Recording:
    def __init__(self, analyzer):
        self.analyzer, self.asked = analyzer, []

    def analyze_many(self, words, guess):
        if "imdat" in words:
            raise KeyboardInterrupt
        self.asked += words
        return self.analyzer.analyze_many(words, guess)


@pytest.fixture
def cache(analyzer, monkeypatch):
    monkeypatch.setattr(vocabulary, "MAX_CACHED_BYTES", 15_000)
    return Vocabulary(Recording(analyzer))


def content(passage):
    table = passage.table.only(passage.numbers)
    return passage.sentences(), table.cells.tolist()


def test_a_passage_stays_right_while_the_cache_grows_and_forgets(cache, analyzer, text):
    sentences = [line.split() for line in text.splitlines()] * 2
    passages = [cache.passage([sentence]) for sentence in sentences]
    for sentence, passage in zip(sentences, passages, strict=True):
        assert content(passage) == content(Passage.of(Vocabulary(analyzer).words([sentence])))


def test_a_frequent_word_outlasts_any_number_of_rare_ones(cache):
    for number in range(200):
        cache.passage([["ve", str(number)] if number % 3 == 0 else [str(number)]])
    cache.passage([["0"]])
    assert (cache.analyzer.asked.count("ve"), cache.analyzer.asked.count("0")) == (1, 2)


def test_long_words_do_not_pile_up(cache):
    for number in range(30):
        table = cache.passage([["ve", f"{number}" + "x" * 5000]]).table
        assert table.size == 2


def test_guesses_weigh_more_than_known_words(cache):
    table = cache.passage([["kedi", "qqqq"]]).table
    assert table.counts[:2].tolist() == [1, 1]
    assert table.footprints[1] > table.footprints[0]


def test_an_interrupted_call_leaves_the_cache_usable(cache):
    cache.passage([["ev"]])
    with pytest.raises(KeyboardInterrupt):
        cache.passage([["kedi", "imdat"]])
    (words,) = cache.words([["köpek", "kedi", "ev"]])
    assert [word.candidates[0].root for word in words] == ["köpek", "kedi", "ev"]


def test_the_first_of_equal_candidates_is_the_best(cache):
    passage = cache.passage([["yüz", ",", "kalemi"]])
    scores = np.ones(passage.counts().sum())
    scores[-1] = 2
    first, mark, last = passage.options()
    assert passage.best(scores) == [first[0], mark[0], last[-1]]
