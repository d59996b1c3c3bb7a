"""No sequence of edits leaves anything but a tree."""

from hypothesis import given
from hypothesis import strategies as st

from cekim.annotation import Link
from cekim.workbench.correcting import trees
from cekim.workbench.correcting.trees import ROOT

SIZE = 7
CHAIN = (*(Link(n + 1, 0, f"r{n}") for n in range(SIZE - 1)), ROOT)
WORDS = st.integers(0, SIZE - 1)


@given(st.lists(st.tuples(WORDS, WORDS), max_size=10), st.integers(1, SIZE - 1))
def test_any_edits_leave_a_tree(assert_tree, moves, cut):
    def check(links):
        assert_tree([link.head for link in links])
        assert all((link.head is None) == (link.relation == "root") for link in links)

    links = CHAIN
    for word, head in moves:
        if word == head:
            links = trees.make_root(links, word, 0)
        else:
            links = trees.attach(links, word, head, 0)
        assert links[word].head == (None if word == head else head)
        check(links)
    halves = [trees.part(links, span, [0] * SIZE) for span in (range(cut), range(cut, SIZE))]
    for each in (*halves, trees.joined(*halves, [0] * SIZE)):
        check(each)


def test_a_head_from_below_takes_the_words_old_place():
    assert trees.attach(CHAIN, 2, 1, 0)[:3] == (CHAIN[0], CHAIN[2], Link(1, 0, "r2"))


def test_links_to_a_word_follow_its_groups():
    links = (Link(2, 0, "amod"), Link(2, 1, "nsubj"), ROOT)
    assert [link.head_group for link in trees.regrouped(links, 2, 2, 3)] == [0, 2, None]
    assert [link.head_group for link in trees.regrouped(links, 2, 2, 1)] == [0, 0, None]


def test_a_full_stop_does_not_become_the_root_of_a_half():
    links = (ROOT, Link(0, 0, "conj"), Link(0, 0, "p"))
    assert trees.part(links, range(1, 3), [0, 0, 0]) == (ROOT, Link(0, 0, "p"))
