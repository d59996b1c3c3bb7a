import gc
import pickle
import weakref

import numpy as np
import pytest

import cekim
from cekim.annotation.words import likeliest
from cekim.taggers import Vocabulary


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
    (words,) = cache.words([["yüz", ",", "kalemi"]])
    scores = np.ones(sum(each.count for each in words))
    scores[-1] = 2
    assert list(likeliest(words, scores)) == [0, 0, words[2].count - 1]
    with pytest.raises(ValueError, match="every candidate"):
        likeliest(words, scores[1:])


def test_a_smaller_vocabulary_reaches_the_workers():
    nlp = cekim.load()
    nlp.engine = nlp.engine.keeping(40)
    copy = pickle.loads(pickle.dumps(nlp))
    copy.tag([list(map(str, range(200)))])
    assert 0 < len(copy.engine.vocabulary) <= 40


def test_a_dropped_pipeline_frees_its_grammar():
    nlp = cekim.load()
    nlp.to_conllu(nlp.parse("Ali'nin kitabını zırtlattılar."))
    analyzer = weakref.ref(nlp.engine.analyzer)
    del nlp
    gc.collect()
    assert analyzer() is None
