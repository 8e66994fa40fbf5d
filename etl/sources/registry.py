"""The sources that can be loaded. A new one is a reader and a line here."""

import importlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from etl.formats.archives import Input
from etl.formats.record import Item
from warehouse.errors import UsageError

if TYPE_CHECKING:
    from etl.download.job import Download, Job

LIBRARY = "library"


@dataclass(frozen=True)
class Source:
    name: str
    reader: str
    """The module with `read_records`. Readers are imported only when they are used."""
    terms: str
    url: str | None = None
    """Where it is downloaded from, or where its current address is found."""
    downloader: str = "etl.download.file"
    """The module with `download`."""
    advice: str = "Give the path of its files, or --url."
    """What to do when it cannot be downloaded."""
    refusal: str | None = None
    """Why its site may turn a download away, where that is known. The advice follows it."""

    def download(self, job: "Job") -> "Download":
        download: Download = importlib.import_module(self.downloader).download(job)
        return download

    def read_records(self, inputs: Iterable[Input]) -> Iterator[Item]:
        records: Iterator[Item] = importlib.import_module(self.reader).read_records(inputs)
        return records


_HMDB_TERMS = (
    "HMDB is free to use, and asks to be cited."
    " Commercial use or redistribution needs its authors' permission."
)
_HMDB_REFUSAL = "HMDB's site refuses scripts."
_KEGG_TERMS = (
    "KEGG's API is for academic users at academic institutions. Any other use, running a service"
    " on it included, needs a licence from Pathway Solutions."
)
_MINE_TERMS = (
    "MINE is free for non-commercial use, with citation."
    " Commercial use needs a Pathway Solutions licence and its authors' permission."
)
_PER_SPECTRUM_TERMS = "Each spectrum has its own licence, and some forbid commercial use."

_HMDB_FOLDER = "https://hmdb.ca/system/downloads/current"

SOURCES = {
    source.name: source
    for source in (
        Source(
            "hmdb",
            "etl.hmdb.reader",
            _HMDB_TERMS,
            url=f"{_HMDB_FOLDER}/hmdb_metabolites.zip",
            refusal=_HMDB_REFUSAL,
            advice=f"Save {_HMDB_FOLDER}/hmdb_metabolites.zip in a browser,"
            " then run `mzdepot load hmdb hmdb_metabolites.zip`.",
        ),
        Source(
            "lipidmaps",
            "etl.lipidmaps.reader",
            "LIPID MAPS is under CC BY 4.0.",
            url="https://www.lipidmaps.org/files/?file=LMSD&ext=sdf.zip",
        ),
        Source(
            "kegg",
            "etl.kegg.reader",
            _KEGG_TERMS,
            url="https://rest.kegg.jp",
            downloader="etl.kegg.download",
        ),
        Source(
            "mine",
            "etl.mine.reader",
            _MINE_TERMS,
            url="https://minedatabase.ci.northwestern.edu/mineserver",
            downloader="etl.mine.download",
        ),
        Source(
            "hmdb-spectra",
            "etl.sources.hmdb_spectra",
            _HMDB_TERMS,
            refusal=_HMDB_REFUSAL,
            advice=f"Save {_HMDB_FOLDER}/spectral_data/spectra_xml/"
            "hmdb_experimental_msms_spectra.zip in a browser,"
            " then run `mzdepot load hmdb-spectra hmdb_experimental_msms_spectra.zip`.",
        ),
        Source(
            "massbank",
            "etl.sources.massbank",
            _PER_SPECTRUM_TERMS,
            url="https://api.github.com/repos/MassBank/MassBank-data/releases/latest",
            downloader="etl.download.latest",
            advice="Save a release from https://github.com/MassBank/MassBank-data,"
            " then run `mzdepot load massbank FILE`, or give its address with --url.",
        ),
        Source(
            "mona",
            "etl.sources.mona",
            _PER_SPECTRUM_TERMS,
            advice="Save an export from https://mona.fiehnlab.ucdavis.edu/downloads,"
            " then run `mzdepot load mona FILE`, or give its address with --url.",
        ),
        Source(
            "chebi",
            "etl.sources.chebi",
            "ChEBI is under CC BY 4.0.",
            url="https://ftp.ebi.ac.uk/pub/databases/chebi/SDF/chebi.sdf.gz",
        ),
        Source(
            "pubchem",
            "etl.sources.pubchem",
            "PubChem's depositors set their own terms.",
            advice="Save the files that you need from"
            " https://ftp.ncbi.nlm.nih.gov/pubchem/Compound/CURRENT-Full/SDF/,"
            " then run `mzdepot load pubchem FILE...`, or give the address of one with --url.",
        ),
        Source(
            "pubchemlite",
            "etl.sources.pubchemlite",
            "PubChemLite is under CC BY 4.0.",
            # The concept record, which leads to the newest version.
            url="https://zenodo.org/api/records/5995885",
            downloader="etl.download.latest",
        ),
        Source(
            "reactome",
            "etl.sources.reactome",
            "Reactome's pathways are under CC0.",
            url="https://reactome.org/download/current/ChEBI2Reactome_All_Levels.txt",
        ),
        Source(
            "compdb",
            "etl.sources.compdb",
            "The terms of the sources that the file was made from apply.",
            advice="Give the path of a CompoundDb SQLite file, or its address with --url.",
        ),
        Source(LIBRARY, "etl.sources.library.reader", "The terms of the library's owner apply."),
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
