"""Runs one stage. The Makefile's target `entities` runs them all, in their order."""

import argparse
from pathlib import Path

from . import stages

arguments = argparse.ArgumentParser(description=__doc__)
arguments.add_argument("stage", choices=["teacher", "tuned", "taught", "words", "pupil", "shipped"])
arguments.add_argument("data", type=Path, help="the folder of the corpora")
arguments.add_argument("work", type=Path, help="the folder for the files between the stages")
given = arguments.parse_args()
given.work.mkdir(parents=True, exist_ok=True)
getattr(stages, given.stage)(given.data, given.work)
