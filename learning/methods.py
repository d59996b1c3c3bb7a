"""Finding a method by its name."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

from ..errors import CekimError, suggestion


def find_method(name: str, methods: Mapping[str, str], package: str | None) -> Any:
    """`methods` gives `module.Class`. It is imported only now, as some need large libraries."""
    if name not in methods:
        raise CekimError(f"unknown method '{name}'{suggestion(name, list(methods))}")
    module, _, attribute = methods[name].partition(".")
    return getattr(import_module(f".{module}", package), attribute)
