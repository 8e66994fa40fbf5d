"""The compounds in mzdepot's own exports.

Other files need guesses: that "NA" is no name, or where one synonym ends. An export needs none, so
its text is taken as it stands.
"""

import re
from collections.abc import Iterable, Mapping, Sequence

from etl.formats.fields import parse_mass
from etl.formats.identifiers import make_xrefs
from etl.formats.record import Record

RELEASE_FIELD = "mzdepot_release"
"""Marks a row, an entry or a file as exported."""
PROVENANCE_FIELDS = (RELEASE_FIELD, "source_versions", "source_terms")
ID_COLUMNS = {
    "hmdb_id": "hmdb", "kegg_id": "kegg", "lipidmaps_id": "lipidmaps", "chebi_id": "chebi",
    "pubchem_id": "pubchem", "metlin_id": "metlin", "cas": "cas",
}  # fmt: skip
COMPOUND_COLUMNS: dict[str, type] = {
    "compound_id": int,
    "name": str,
    "formula": str,
    "monoisotopic_mass": float,
    "charge": int,
    "inchikey": str,
    "inchi": str,
    "smiles": str,
    "kind": str,
    "is_predicted": bool,
    "is_generic": bool,
    **dict.fromkeys(ID_COLUMNS, str),
    "synonyms": list,
    "status": str,
    "biospecimens": list,
    "classes": list,
    "abbreviation": str,
    "lipid_species": str,
    "stated_formula": str,
    "sources": list,
}

_SEPARATOR = "; "
_NEEDS_ESCAPE = re.compile(r"\\|;(?= )")
_ESCAPE = re.compile(r"\\([\\;])")
_ITEM = re.compile(r"((?:\\[\\;]|(?!; ).)++)(?:; )?", re.DOTALL)


def join_list(items: Iterable[str]) -> str:
    """A backslash goes before each backslash, and each semicolon that would part an item."""
    return _SEPARATOR.join(_NEEDS_ESCAPE.sub(r"\\\g<0>", item) for item in items)


def split_list(text: str | None) -> tuple[str, ...]:
    return tuple(_ESCAPE.sub(r"\1", item) for item in _ITEM.findall(text or ""))


def read_exported(place: str, fields: Mapping[str, str], synonyms: Sequence[str] = ()) -> Record:
    """`fields` are named as the columns are. `synonyms` are those that a format lists apart."""
    stated = {column: text for column, text in fields.items() if text}.get
    name = stated("name")
    names = (*split_list(stated("synonyms")), *synonyms)
    return Record(
        place,
        accession=stated("compound_id", ""),
        name=name,
        synonyms=tuple(synonym for synonym in names if synonym and synonym != name),
        inchi=stated("inchi"),
        inchikey=stated("inchikey"),
        smiles=stated("smiles"),
        formula=stated("stated_formula") or stated("formula"),
        mass=parse_mass(stated("monoisotopic_mass")),
        is_generic=_is_true(stated("is_generic", "")),
        is_predicted=_is_true(stated("is_predicted", "")),
        status=stated("status"),
        kind=stated("kind"),
        classes=split_list(stated("classes")),
        abbreviation=stated("abbreviation"),
        biospecimens=split_list(stated("biospecimens")),
        xrefs=make_xrefs((database, stated(column)) for column, database in ID_COLUMNS.items()),
    )


def _is_true(text: str) -> bool:
    return text.lower() in ("true", "1")
