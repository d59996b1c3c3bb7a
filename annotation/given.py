"""What a CoNLL-U input said of a sentence besides its annotation."""

from typing import NamedTuple


class Given(NamedTuple):
    """It travels with the sentence, so that CoNLL-U output can repeat it."""

    comments: tuple[str, ...] = ()
    misc: tuple[tuple[str, ...], ...] = ()  # each token's attributes; empty for other inputs


NOTHING_GIVEN = Given()
