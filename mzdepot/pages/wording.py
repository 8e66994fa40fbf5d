"""How the templates write numbers, formulas, scores and the names of databases."""

import datetime
import re
from collections.abc import Callable
from typing import Any, NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from mzdepot.output.answers import is_lipid_species, rounded_down
from mzdepot.output.links import link


class Band(NamedTuple):
    colour: str
    sign: str
    """Tells the bands apart without their colours."""
    meaning: str


SCORE_BANDS = (
    Band("red", "\N{BLACK DOWN-POINTING TRIANGLE}", "refuted"),
    Band("orange", "\N{WHITE DOWN-POINTING TRIANGLE}", "doubtful"),
    Band("yellow", "\N{WHITE UP-POINTING TRIANGLE}", "plausible"),
    Band("green", "\N{BLACK UP-POINTING TRIANGLE}", "supported"),
)
"""CEU Mass Mediator's, each half a point wide."""

CONFLICT_KINDS = {
    "formula": "The formula differs from the structure's",
    "mass": "The mass differs from the structure's",
    "inchikey": "The InChIKey differs from the structure's",
    "xref_skeleton": "Cites another molecule",
    "xref_isomer": "Cites another stereoisomer, isotopologue or charge",
    "xref_shared": "Cites an id that other molecules cite too",
}

_DATABASES = {
    "cas": "CAS",
    "chebi": "ChEBI",
    "reactome": "Reactome",
    "pubchemlite": "PubChemLite",
    "compdb": "CompDb",
    "hmdb": "HMDB",
    "hmdb-spectra": "HMDB spectra",
    "kegg": "KEGG",
    "lipidmaps": "LIPID MAPS",
    "massbank": "MassBank",
    "metlin": "Metlin",
    "mine": "MINE",
    "mona": "MoNA",
    "pubchem": "PubChem",
    "pubchem_sid": "PubChem SID",
}
_FURTHER_LINKS = {
    "reactome": "https://reactome.org/content/detail/",
    "chebi": "https://www.ebi.ac.uk/chebi/searchId.do?chebiId=",
    "massbank": "https://massbank.eu/MassBank/RecordDisplay?id=",
    "mona": "https://mona.fiehnlab.ucdavis.edu/spectra/display/",
    "smpdb": "https://smpdb.ca/view/",
}
_ATOM_COUNT = re.compile(r"(?<=[A-Za-z\])])(\d+)")


def database_name(database: str) -> str:
    return _DATABASES.get(database, database)


def entry_url(identifier: str, database: str) -> str | None:
    if database in _FURTHER_LINKS:
        return _FURTHER_LINKS[database] + quote(identifier, safe=":")
    return link(f"{database}_id", identifier)


def _band(score: float) -> Band:
    return SCORE_BANDS[min(int(score * 2), len(SCORE_BANDS) - 1)]


def _score(score: float) -> str:
    """Rounded down, so that 1.499 does not read as the 1.50 of the next band."""
    return f"{rounded_down(score):.2f}"


def _probability(probability: float) -> str:
    """Rounded down, and never to a certainty either way."""
    return "< 0.01" if probability < 0.01 else _score(min(probability, 0.99))


def _fixed(value: float | None, decimals: int = 4) -> str:
    return "" if value is None else f"{value:.{decimals}f}"


def _signed(value: float | None, decimals: int = 1) -> str:
    return "" if value is None else f"{value:+z.{decimals}f}".replace("-", "\N{MINUS SIGN}")


def _counted(count: int, noun: str, plural: str | None = None) -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def _formula(formula: str | None) -> Markup:
    parts = enumerate(_ATOM_COUNT.split(formula or ""))
    return Markup().join(Markup("<sub>%s</sub>") % part if n % 2 else part for n, part in parts)


def _moment(time: datetime.datetime) -> str:
    return time.astimezone(datetime.UTC).strftime("%Y-%m-%d %H:%M UTC")


FILTERS: dict[str, Callable[..., Any]] = {
    "band": _band,
    "conflict_kind": lambda kind: CONFLICT_KINDS.get(kind, kind),
    "counted": _counted,
    "database_name": database_name,
    "entry_url": entry_url,
    "fixed": _fixed,
    "formula": _formula,
    "is_lipid_species": is_lipid_species,
    "moment": _moment,
    "probability": _probability,
    "score": _score,
    "signed": _signed,
    "thousands": "{:,}".format,
}
