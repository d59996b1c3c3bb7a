import numpy as np
import pytest

from cekim.taggers import Vocabulary
from cekim.taggers.words import choose, count_candidates


@pytest.fixture
def cache(analyzer):
    return Vocabulary(analyzer, limit=40)


def word(cache, form):
    return cache.words([[form]])[0][0]


def test_a_frequent_word_outlasts_any_number_of_rare_ones(cache):
    frequent, rare = word(cache, "ve"), word(cache, "0")
    for number in range(1, 200):
        cache.words([["ve", str(number)] if number % 3 == 0 else [str(number)]])
    assert word(cache, "ve") is frequent
    assert word(cache, "0") is not rare
    assert len(cache) < 50


def test_words_that_all_come_twice_do_not_outgrow_the_limit(cache):
    for number in range(500):
        cache.words([[str(number), str(number)]], lenient=True)
        assert len(cache) < 50


def test_equal_tokens_of_a_call_share_a_word_however_full_the_cache_is(cache):
    (words,) = cache.words([["ev", *map(str, range(200)), "ev"]])
    assert words[0] is words[-1]


def test_overlong_words_are_not_kept(cache):
    cache.words([["Ve", "x" * 5000]])
    assert len(cache) == 1


def test_the_first_of_equal_candidates_is_chosen(cache):
    passage = cache.words([["yüz", ",", "kalemi"]])
    scores = np.ones(count_candidates(passage))
    scores[-1] = 2
    first, mark, last = (each.candidates for each in passage[0])
    assert choose(passage, scores)[0].analyses == (first[0], mark[0], last[-1])
    with pytest.raises(ValueError, match="every candidate"):
        choose(passage, scores[1:])
