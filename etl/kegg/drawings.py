"""KEGG's molfiles, shelved until the entries that they belong to have been read."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.identifiers import normalise_id
from etl.formats.record import Reject, Skipped
from etl.formats.sdf import SdfEntry, read_sdf
from etl.formats.shelf import Shelf

_ID_IN_FILE_NAME = re.compile(r"(?<![A-Za-z0-9])C[0-9]{5}(?![0-9])", re.IGNORECASE)
_WILDCARD_OR_REPEAT = re.compile(r"\n[ 0-9.-]{30} (?:R[#0-9]*|[*AQX]) |\nM  STY.* (?:SRU|GEN)")


class Drawings:
    """Molfiles by compound id. Together they are ten times the size of everything else."""

    def __init__(self) -> None:
        self.places: dict[str, str] = {}
        self._shelf = Shelf[str]()
        self._tickets: dict[str, int] = {}

    def read(self, file: Input) -> Iterator[Reject | Skipped]:
        ids_in_name = _ID_IN_FILE_NAME.findall(file.base_name)
        for index, entry in enumerate(read_sdf(file)):
            # Never by position: an answer leaves out the compounds that have no drawing.
            file_id = ids_in_name[0] if len(ids_in_name) == 1 and index == 0 else None
            stated_id = entry.first_of("ENTRY") or normalise_id("kegg", entry.title) or file_id
            accession = normalise_id("kegg", stated_id)
            if accession is None:
                reason = "no KEGG id in the molfile's ENTRY field, its title or the file name"
                yield Reject(entry.place, reason, stated_id)
            elif not accession.startswith("C"):
                yield Skipped(entry.place, "a KEGG entry that is not a compound")
            else:
                yield from self._store(accession, entry)

    def _store(self, accession: str, entry: SdfEntry) -> Iterator[Reject | Skipped]:
        if entry.molfile is None:
            yield Skipped(entry.place, "a molfile with no atoms")
        elif accession not in self.places:
            self.places[accession] = entry.place
            self._tickets[accession] = self._shelf.put(entry.molfile)
        elif self.molfile(accession) != entry.molfile:
            first_place = self.places[accession]
            yield Reject(entry.place, f"a second molfile, unlike that of {first_place}", accession)

    def molfile(self, accession: str) -> str | None:
        return self._shelf.get(self._tickets[accession]) if accession in self._tickets else None


def is_generic_drawing(molfile: str) -> bool:
    """Whether it has an atom that stands for any group, or a unit that repeats."""
    return _WILDCARD_OR_REPEAT.search(molfile) is not None
