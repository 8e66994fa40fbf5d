"""Explains a clash between our top-level packages and a user's modules of the same name."""

from importlib.util import find_spec
from pathlib import Path

_PACKAGES = ("annotate", "etl", "migrations", "queries", "warehouse")


def refuse_if_shadowed() -> None:
    ours = Path(__file__).resolve().parent.parent
    for name in _PACKAGES:
        spec = find_spec(name)
        if spec and spec.origin and Path(spec.origin).resolve().parent.parent != ours:
            raise ImportError(
                f"{spec.origin} hides mzdepot's own package `{name}`. Give it another name."
            )
