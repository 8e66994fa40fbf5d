"""What a writer is given: the rows, and where they come from."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from annotate.exports import Selection
from etl.formats.exported import PROVENANCE_FIELDS, join_list
from warehouse.version import __version__


class CitedSource(NamedTuple):
    source: str
    version: str | None
    terms: str


class Origin(NamedTuple):
    release_id: int
    release_date: date
    sources: list[CitedSource]


@dataclass(frozen=True)
class Contents:
    selection: Selection
    origin: Origin

    def entry_provenance(self, source_names: Iterable[str]) -> dict[str, str]:
        """For a format with no header: each entry names the sources that it draws on."""
        named = set(source_names)
        return self._provenance([each for each in self.origin.sources if each.source in named])

    def file_provenance(self) -> dict[str, str]:
        return self._provenance(self.origin.sources) | {
            "mzdepot_release_date": str(self.origin.release_date),
            "mzdepot_version": __version__,
            "mzdepot_filters": json.dumps(self.selection.options, default=_plain),
        }

    def _provenance(self, sources: list[CitedSource]) -> dict[str, str]:
        versions = join_list(f"{each.source} {each.version or '(no version)'}" for each in sources)
        terms = join_list(f"{each.source}: {each.terms}" for each in sources)
        values = (str(self.origin.release_id), versions, terms)
        return dict(zip(PROVENANCE_FIELDS, values, strict=True))


def _plain(value: object) -> object:
    """A filter may come as a set, or as one of NumPy's numbers."""
    return list(value) if isinstance(value, Iterable) else str(value)
