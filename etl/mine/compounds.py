"""One MINE compound, from the fields that all of MINE's formats share."""

import ast
import hashlib
import re
from collections.abc import Iterable

from etl.formats.fields import (
    INCHIKEY,
    Fields,
    bare_inchikey,
    name_and_synonyms,
    parse_mass,
    prefixed_inchi,
    split_names,
)
from etl.formats.identifiers import make_xrefs, normalise_id
from etl.formats.record import Record, Reject

_STRUCTURE_ID = re.compile(r"[CX][0-9a-f]{40}")
_PYTHON_LIST = re.compile(r"""\[(?:\s*u?(?:'(?:[^'\\]|\\.)*'|"[^"]*")\s*(?:,|(?=\])))*\]""")
_START_DATABASES = ("kegg", "hmdb", "lipidmaps")


def to_record(
    place: str,
    fields: Fields,
    molfile: str | None = None,
    links: Iterable[tuple[str, str]] = (),
    has_name_order: bool = False,
) -> Record | Reject:
    """`links` are (database, id) pairs beyond those in the fields.

    Only version 1 lists the usual name first. Version 2 shuffles the names in each answer.
    """
    inchi = prefixed_inchi(fields.first_of("Inchi"))
    inchikey = bare_inchikey(fields.first_of("Inchikey"))
    smiles = fields.first_of("SMILES")
    if inchikey and not INCHIKEY.fullmatch(inchikey):
        return Reject(place, f'"{inchikey}" is no InChIKey', fields.first_of("_id"))
    structure = inchi or smiles or molfile
    if not (structure or inchikey):
        return Reject(place, "no structure and no InChIKey", fields.first_of("_id"))

    run_id = fields.first_of("ID")
    accession = (
        fields.first_of("_id")
        or (run_id if run_id and _STRUCTURE_ID.fullmatch(run_id) else None)
        # Each Pickaxe run numbers its compounds afresh, so only the structure names one for good.
        or inchikey
        or f"S{hashlib.sha256(str(structure).encode()).hexdigest()[:40]}"
    )
    # A starting compound keeps the id of the database that it came from, which is not MINE's own.
    origins = [(name, run_id) for name in _START_DATABASES if normalise_id(name, run_id)]
    other_ids = [fields.first_of("MINE_id"), None if origins else run_id]
    names = _split_listed(fields.first_of("Names", "Name"))
    if not has_name_order:
        names.sort(key=lambda name: (name.casefold(), name))
    name, synonyms = name_and_synonyms(names)
    is_generic = "*" in (smiles or "")
    return Record(
        place=place,
        accession=accession,
        name=name,
        synonyms=synonyms,
        secondary_accessions=tuple(
            dict.fromkeys(i.removesuffix(".0") for i in other_ids if i and i != accession)
        ),
        inchi=inchi,
        inchikey=inchikey,
        molfile=None if inchi else molfile,
        smiles=smiles,
        formula=fields.first_of("Formula"),
        mass=None if is_generic else parse_mass(fields.first_of("Mass")),
        is_generic=is_generic,
        is_predicted=True,
        xrefs=make_xrefs([("kegg", fields.first_of("KEGG_id")), *origins, *links]),
    )


def _split_listed(text: str | None) -> list[str]:
    """MINE's library writes a list into a table or an SDF as Python prints it."""
    if text and _PYTHON_LIST.fullmatch(text):
        try:
            return list(ast.literal_eval(text))
        except (SyntaxError, ValueError):
            return [text]
    return split_names(text)
