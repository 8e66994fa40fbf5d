"""The arguments that several searches share. Their defaults and checks live in SQL."""

from collections.abc import Mapping, Sequence
from typing import Literal, TypedDict

Mode = Literal["positive", "negative", "neutral"]
MassType = Literal["mz", "neutral", "derived"]

_LISTS = {"adducts", "biospecimens", "kinds", "sources"}


class FilterOptions(TypedDict, total=False):
    sources: str | Sequence[str] | None
    kinds: str | Sequence[str] | None
    alphabet: str | None
    include_deuterium: bool | None
    biospecimens: str | Sequence[str] | None
    include_predicted: bool | None


class MassOptions(FilterOptions, total=False):
    tolerance_ppm: float | None
    tolerance_mda: float | None
    adducts: str | Sequence[str] | None
    mass_type: MassType | None
    tolerance_on: Literal["mz", "mass"] | None


def checked(options: Mapping[str, object], kind: type) -> dict[str, object]:
    """The options with a lone value put in a list. Raises for a name that `kind` lacks."""
    if unknown := sorted(options.keys() - kind.__annotations__.keys()):
        known = ", ".join(kind.__annotations__)
        raise TypeError(f"unexpected keyword argument {unknown[0]!r}; the options are: {known}")
    return {
        name: [value] if name in _LISTS and isinstance(value, str) else value
        for name, value in options.items()
    }
