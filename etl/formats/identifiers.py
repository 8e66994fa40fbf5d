"""Ids of other databases, in the one spelling that `Xref` documents."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from etl.formats.fields import MISSING_MARKS
from etl.formats.record import Xref


class _Spelling(NamedTuple):
    pattern: re.Pattern[str]
    """Matches each usual spelling in upper case, and captures the part that identifies."""
    template: str = "{}"


# Spreadsheets and JSON exports turn a whole number into 5793.0.
_NUMBER = r"0*([1-9][0-9]*)(?:\.0+)?"
_SPELLINGS = {
    "hmdb": _Spelling(re.compile(r"(?:HMDB:)?HMDB[:_]?0*([1-9][0-9]{0,6})"), "HMDB{:0>7}"),
    "kegg": _Spelling(re.compile(r"(?:KEGG[.A-Z]*:)?(?:CPD:|DR:|GL:)?([CDG][0-9]{5})")),
    "lipidmaps": _Spelling(re.compile(r"(?:LIPID_?MAPS:)?(LM[A-Z]{2}[0-9A-Z]{8,10})")),
    "chebi": _Spelling(re.compile(rf"(?:CHEBI[:_]?)*{_NUMBER}"), "CHEBI:{}"),
    "pubchem": _Spelling(re.compile(rf"(?:PUBCHEM[.A-Z]*:)?(?:CID:?)?{_NUMBER}")),
    "pubchem_sid": _Spelling(re.compile(rf"(?:PUBCHEM[.A-Z]*:)?(?:SID:?)?{_NUMBER}")),
    "metlin": _Spelling(re.compile(rf"(?:METLIN:?)?{_NUMBER}")),
    "chemspider": _Spelling(re.compile(rf"(?:CHEMSPIDER:?|CSID:?)?{_NUMBER}")),
    "cas": _Spelling(re.compile(r"(?:CAS:?)?0*([1-9][0-9]{1,6}-[0-9]{2}-[0-9])")),
}
_DATABASE_ALIASES = {
    "pubchemcid": "pubchem",
    "pubchemcompound": "pubchem",
    "pubchemsid": "pubchem_sid",
    "pubchemsubstance": "pubchem_sid",
    "keggcompound": "kegg",
    "pdbccd": "pdb",
    "seed": "modelseed",
}
_KEGG_PATHWAY = re.compile(r"(?:path:)?[a-z]{2,4}([0-9]{5})")


def database_name(label: str) -> str:
    """Our name for the database that a file calls, say, `LIPID MAPS` or `PDB-CCD`."""
    name = re.sub(r"[^a-z0-9]", "", label.lower())
    return _DATABASE_ALIASES.get(name, name)


def normalise_id(database: str, text: str | None) -> str | None:
    """The id as its database spells it, or None where the text cannot be one of its ids.

    An id of a database with no known pattern is only trimmed.
    """
    if not text or (text := text.strip()) in MISSING_MARKS:
        return None
    if spelling := _SPELLINGS.get(database):
        match = spelling.pattern.fullmatch(text.upper().replace(" ", ""))
        return spelling.template.format(match[1]) if match else None
    return text


def make_xrefs(stated: Iterable[tuple[str, str | None]]) -> tuple[Xref, ...]:
    """The distinct, well-formed ids among (database, text) pairs. A text may list several."""
    xrefs: dict[Xref, None] = {}
    for database, text in stated:
        if not text:
            continue
        if identifier := normalise_id(database, text):
            xrefs[Xref(database, identifier)] = None
            continue
        # A space separates ids, except after a prefix, as in `SID: 3304`.
        for part in re.split(r"[,;|\n]|(?<=[0-9]) ", text):
            if identifier := normalise_id(database, part):
                xrefs[Xref(database, identifier)] = None
    return tuple(xrefs)


def kegg_pathway_id(text: str | None) -> str | None:
    """`map00260` for `path:map00260`, `ko00260`, `hsa00260` and the like."""
    match = _KEGG_PATHWAY.fullmatch(text.strip()) if text else None
    return f"map{match[1]}" if match else None
