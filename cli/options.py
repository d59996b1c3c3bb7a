"""Options that several commands share."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO

import click

Command = Callable[..., Any]


def several(*decorators: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def apply(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return apply


def _pairs(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> dict[str, str]:
    if not all("=" in each for each in given):
        raise click.BadParameter("expected NAME=VALUE")
    return dict(each.partition("=")[::2] for each in given)


output = click.option("-o", "--output", metavar="FILE", help="Write here, not to standard output.")
encoding = click.option("--encoding", metavar="NAME", help="The input's encoding; else detected.")
grammar = click.option("--grammar", metavar="DIR", help="A grammar built by `cekim lexicon build`.")
lexicon = several(
    click.option(
        "--lexicon", multiple=True, metavar="FILE", help="Your own roots; may be repeated."
    ),
    grammar,
)
tagger = click.option("--tagger", metavar="MODEL", help="A model from `cekim train tagger`.")
parser = click.option("--parser", metavar="MODEL", help="A model from `cekim train parser`.")
corpora = several(click.argument("corpora", nargs=-1, required=True, metavar="CORPUS..."), encoding)
gold_tags = click.option("--gold-tags", is_flag=True, help="Take the morphology from the treebank.")
learning = several(
    click.option(
        "--option",
        "options",
        multiple=True,
        callback=_pairs,
        metavar="NAME=VALUE",
        help="An option of the method; may be repeated.",
    ),
    click.option(
        "--seed",
        type=click.IntRange(0),
        default=1,
        show_default=True,
        help="The same seed gives the same model.",
    ),
)


@contextmanager
def opened(path: str | None) -> Iterator[BinaryIO]:
    """The file, which is replaced only if all goes well, or else standard output."""
    from ..storage import replacing

    if path is None or path == "-":
        sys.stdout.flush()
        yield sys.stdout.buffer
    else:
        with replacing(path) as stream:
            yield stream


def write(path: str | None, text: str) -> None:
    with opened(path) as stream:
        stream.write(text.encode("utf-8", "backslashreplace"))
