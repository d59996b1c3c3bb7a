"""The figures of docs/accuracy.md that need more than one `cekim evaluate`.

A new measure is a new file in `measures/`, with a function `measure(data)`.
"""

import argparse
from importlib import import_module
from pathlib import Path

MEASURES = sorted(path.stem for path in Path(__file__).with_name("measures").glob("[a-z]*.py"))


def main() -> None:
    """Run the measures that the command line names, or all of them."""
    arguments = argparse.ArgumentParser(description="Print the figures of docs/accuracy.md.")
    arguments.add_argument("data", type=Path, help="the folder of corpora")
    arguments.add_argument("measures", nargs="*", help=f"any of: {', '.join(MEASURES)}")
    given = arguments.parse_args()
    if unknown := sorted(set(given.measures) - set(MEASURES)):
        arguments.error(f"no measure '{unknown[0]}'; there are {', '.join(MEASURES)}")
    for name in given.measures or MEASURES:
        print(f"== {name}", flush=True)
        import_module(f"measures.{name}").measure(given.data)


if __name__ == "__main__":
    main()
