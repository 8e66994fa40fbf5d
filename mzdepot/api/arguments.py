"""Lets a Python caller give one value where several may stand."""

from collections.abc import Iterable
from typing import Any


def listed(given: object) -> Iterable[Any]:
    """A text is one value."""
    return given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
