"""The sources that can be loaded. A new one is a reader and a line here."""

import importlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from etl.formats.archives import Input
from etl.record import Item
from warehouse.errors import UsageError

LIBRARY = "library"


@dataclass(frozen=True)
class Source:
    name: str
    reader: str
    """The module with `read_records`. Readers are imported only when they are used."""
    terms: str

    def read_records(self, inputs: Iterable[Input]) -> Iterator[Item]:
        records: Iterator[Item] = importlib.import_module(self.reader).read_records(inputs)
        return records


_HMDB_TERMS = (
    "HMDB is free to use, and asks to be cited."
    " Commercial use or redistribution needs its authors' permission."
)
_KEGG_TERMS = (
    "KEGG's API is for academic users at academic institutions. Any other use, running a service"
    " on it included, needs a licence from Pathway Solutions."
)
_MINE_TERMS = (
    "MINE is free for non-commercial use, with citation."
    " Commercial use needs a Pathway Solutions licence and its authors' permission."
)
_PER_SPECTRUM_TERMS = "Each spectrum has its own licence, and some forbid commercial use."

SOURCES = {
    source.name: source
    for source in (
        Source("hmdb", "etl.hmdb.reader", _HMDB_TERMS),
        Source("lipidmaps", "etl.lipidmaps.reader", "LIPID MAPS is under CC BY 4.0."),
        Source("kegg", "etl.kegg.reader", _KEGG_TERMS),
        Source("mine", "etl.mine.reader", _MINE_TERMS),
        Source("hmdb-spectra", "etl.hmdb_spectra.reader", _HMDB_TERMS),
        Source("massbank", "etl.massbank.reader", _PER_SPECTRUM_TERMS),
        Source("mona", "etl.mona.reader", _PER_SPECTRUM_TERMS),
        Source("chebi", "etl.chebi", "ChEBI is under CC BY 4.0."),
        Source("pubchem", "etl.pubchem", "PubChem's depositors set their own terms."),
        Source(
            "compdb", "etl.compdb", "The terms of the sources that the file was made from apply."
        ),
        Source(LIBRARY, "etl.library.reader", "The terms of the library's owner apply."),
    )
}


def find_source(source: str, name: str | None = None) -> Source:
    """The source of that name. A library is stored as `library:NAME`, so there can be many."""
    kind, _, suffix = source.partition(":")
    name = name or suffix
    found = SOURCES.get(kind.lower())
    if found is None:
        raise UsageError(f'There is no source "{source}". Choose from: {", ".join(SOURCES)}.')
    if found.name != LIBRARY:
        if name:
            raise UsageError(f"Only a library takes a name, and {found.name} has its own.")
        return found
    if not name:
        raise UsageError("A library needs a name. Give it one with --name.")
    if not re.fullmatch(r"[^,\x00-\x1f]{1,100}", name):
        raise UsageError("A library's name has at most 100 characters, and no comma.")
    return replace(found, name=f"{LIBRARY}:{name.strip()}")
