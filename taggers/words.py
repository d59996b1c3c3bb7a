"""Words with their candidates, and the choice among them."""

from array import array
from collections.abc import Sequence
from typing import Any, TypeAlias

from ..annotation import Analysis
from ..storage import Array


class Word:
    """A token's text and its candidates. Sentences of one style share one `Word` for a text."""

    def __init__(
        self, text: str, candidates: Sequence[Analysis], style: int = 0, signs: tuple[str, ...] = ()
    ) -> None:
        if not candidates:
            raise ValueError(f"the word {text!r} has no candidate")
        self.text = text
        self.candidates = tuple(candidates)
        self.count = len(self.candidates)
        self.style = style  # how its sentence was typed
        self.signs = signs  # the deviations that it needs in order to be a word at all
        self.description: Any = None  # kept here by the last tagger that worked one out
        self.met_again = False  # since the vocabulary last forgot words

    def __repr__(self) -> str:
        return f"<Word {self.text!r}>"


Passage = Sequence[Sequence[Word]]  # sentences
Shares: TypeAlias = "Array | array[float]"  # a probability for every candidate of a passage


class Choices:
    """What a tagger makes of one sentence."""

    def __init__(
        self,
        options: Sequence[Sequence[Analysis]],
        analyses: Sequence[Analysis],
        probabilities: Sequence[float],
    ) -> None:
        self.options = options  # the candidates of each token
        self.analyses = analyses  # the chosen ones
        self.probabilities = probabilities  # of every candidate of every token


def count_candidates(passage: Passage) -> int:
    """How many candidates all the tokens have together."""
    count = 0
    for words in passage:
        for word in words:
            count += word.count
    return count


def choose(passage: Passage, probabilities: Shares) -> list[Choices]:
    """Give each token the first of its likeliest candidates."""
    if len(probabilities) != count_candidates(passage):
        raise ValueError("a tagger must give a probability to every candidate")
    # Unlike a NumPy view, a slice of this does not keep the whole batch alive.
    joined = array("d", probabilities)
    shares, place, found = joined, 0, []
    for words in passage:
        first, options, analyses = place, [], []
        for word in words:
            best = 0
            for number in range(1, word.count):
                if shares[place + number] > shares[place + best]:
                    best = number
            options.append(word.candidates)
            analyses.append(word.candidates[best])
            place += word.count
        found.append(Choices(tuple(options), tuple(analyses), joined[first:place]))
    return found
