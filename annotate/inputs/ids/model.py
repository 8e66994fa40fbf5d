"""What a list says of its compounds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class Id(NamedTuple):
    text: str
    database: str | None = None
    """The database that its column is named after."""


class Entry(NamedTuple):
    ids: tuple[Id, ...]
    """Ids of one compound, the surest first."""
    measurements: Mapping[str, str]
    """The row's mz, rt, adduct and error_ppm, as far as it has them."""

    @property
    def label(self) -> str:
        return self.ids[0].text


@dataclass
class IdList:
    name: str
    entries: list[Entry]
    choices: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
