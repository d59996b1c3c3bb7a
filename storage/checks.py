"""Checking the parts of an intact archive, which something other than cekim may have written."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import numpy as np

from ..errors import CekimError
from .archive import Array, File


def checked(
    arrays: Mapping[str, Array], name: str, kind: type[np.generic], *shape: int | None
) -> Array:
    """An array, if it has this kind of element and this shape. None stands for any size."""
    array = arrays[name]
    fits = len(shape) == array.ndim and all(
        wanted in (None, size) for wanted, size in zip(shape, array.shape, strict=True)
    )
    if not fits or not np.issubdtype(array.dtype, kind):
        raise ValueError(f"its array '{name}' has the wrong type or shape")
    if array.dtype.kind == "f" and not np.isfinite(array).all():
        raise ValueError(f"its array '{name}' has a number that is not finite")
    return array


@contextmanager
def restoring(source: str | os.PathLike[str] | File, kind: str) -> Iterator[None]:
    """Turn whatever a missing or malformed part raises into an error that names the file."""
    name = source.name if isinstance(source, File) else source
    try:
        yield
    except CekimError as error:
        raise CekimError(f"{name}: {error}") from None
    except KeyError as missing:
        raise CekimError(f"{name}: not a cekim {kind}: it lacks {missing}") from None
    except (AttributeError, IndexError, TypeError, ValueError) as error:
        raise CekimError(f"{name}: not a cekim {kind}: {error}") from None
