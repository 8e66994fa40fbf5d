"""KEGG's molfiles, kept on disk until the entries that they belong to have been read."""

import os
import re
from collections.abc import Iterator
from typing import IO, NamedTuple

from etl.formats.archives import Input
from etl.formats.identifiers import normalise_id
from etl.formats.record import Reject, Skipped
from etl.formats.sdf import SdfEntry, read_sdf

_ID_IN_FILE_NAME = re.compile(r"(?<![A-Za-z0-9])C[0-9]{5}(?![0-9])", re.IGNORECASE)
_WILDCARD_OR_REPEAT = re.compile(r"\n[ 0-9.-]{30} (?:R[#0-9]*|[*AQX]) |\nM  STY.* (?:SRU|GEN)")


class _Stored(NamedTuple):
    place: str
    offset: int
    size: int


class Drawings:
    """Molfiles by compound id. Together they are ten times the size of everything else."""

    def __init__(self, scratch: IO[bytes]):
        self._scratch = scratch
        self._stored: dict[str, _Stored] = {}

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
        elif accession not in self._stored:
            offset = self._scratch.seek(0, os.SEEK_END)
            size = self._scratch.write(entry.molfile.encode())
            self._stored[accession] = _Stored(entry.place, offset, size)
        elif self.molfile(accession) != entry.molfile:
            first_place = self._stored[accession].place
            yield Reject(entry.place, f"a second molfile, unlike that of {first_place}", accession)

    def places(self) -> dict[str, str]:
        return {accession: stored.place for accession, stored in self._stored.items()}

    def molfile(self, accession: str) -> str | None:
        if (stored := self._stored.get(accession)) is None:
            return None
        self._scratch.seek(stored.offset)
        return self._scratch.read(stored.size).decode()


def is_generic_drawing(molfile: str) -> bool:
    """Whether it has an atom that stands for any group, or a unit that repeats."""
    return _WILDCARD_OR_REPEAT.search(molfile) is not None
