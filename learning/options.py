"""The options of a training method, given as `NAME=VALUE`."""

from collections.abc import Mapping
from typing import Any

from ..errors import CekimError, suggestion


def read_options(given: Mapping[str, str], **defaults: Any) -> dict[str, Any]:
    """Each value takes the type of its default. A tuple lists the choices, the default first."""
    options = {name: v[0] if isinstance(v, tuple) else v for name, v in defaults.items()}
    for name, text in given.items():
        if name not in defaults:
            known = suggestion(name, list(defaults)) if defaults else "; this method has none"
            raise CekimError(f"unknown option '{name}'{known}")
        try:
            options[name] = type(options[name])(text)
        except ValueError:
            raise CekimError(f"the option '{name}' needs a number, not '{text}'") from None
        if isinstance(defaults[name], tuple) and options[name] not in defaults[name]:
            choices = ", ".join(map(str, defaults[name]))
            raise CekimError(f"the option '{name}' is one of {choices}, not '{text}'")
        if isinstance(options[name], int | float) and options[name] < 0:
            raise CekimError(f"the option '{name}' cannot be negative")
    return options
