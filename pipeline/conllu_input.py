"""CoNLL-U as input. Its tokens, comments and MISC are kept, and its annotation is made anew."""

import re
import warnings

from ..annotation.given import Given
from ..corpora import GoldSentence
from ..corpora.conll import read_conll
from ..errors import CekimWarning
from ..text import MAX_SENTENCE_TOKENS, Sentences
from .drafts import Draft, drafts_of

_TEXT_COMMENT = re.compile(r"#\s*text\s*=")


def conllu_drafts(name: str, text: str, offset: int, line: int) -> list[Draft]:
    """The sentences of a piece of a file, which starts after so many characters and lines."""
    gold = list(read_conll(name, re.split(r"\r\n|\r|\n", text), line + 1))
    for loss in sorted({loss for sentence in gold for loss in _losses(sentence)}):
        warnings.warn(loss, CekimWarning, stacklevel=2)
    whole = "\n".join(sentence.text for sentence in gold)
    drafts = iter(drafts_of(Sentences.given(whole, [each.tokens for each in gold]), offset))
    found = []
    for sentence in gold:
        comments, misc = sentence.comments, tuple(word.misc for word in sentence.words)
        while misc:  # an overlong sentence has several drafts
            draft = next(drafts)
            size = len(draft.forms)
            if size < len(sentence.words):  # the given text is not that of any one part
                comments = tuple(each for each in comments if not _TEXT_COMMENT.match(each))
            given = Given(comments, misc[:size])
            found.append(Draft(draft.text, draft.start, draft.forms, draft.ends, given))
            comments, misc = (), misc[size:]
    return found


def _losses(sentence: GoldSentence) -> list[str]:
    losses = [f"{part} are not kept" for part in sentence.unread]
    if len(sentence.words) > MAX_SENTENCE_TOKENS:
        losses.append(f"a sentence of more than {MAX_SENTENCE_TOKENS} tokens is cut into several")
    return losses
