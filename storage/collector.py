"""Keeping Python's cycle collector out of the way of a large batch."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused(worthwhile: bool) -> Iterator[None]:
    """A batch makes many objects and no cycles. Scanning them would add a third to its time."""
    if not worthwhile or not gc.isenabled():
        yield
        return
    gc.collect(1)  # so that the young objects at the end are the batch's own
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # the application freezes nothing itself
            # Together, these move the young objects to the oldest generation unscanned.
            gc.freeze()
            gc.unfreeze()
        gc.enable()
