"""The compound that a spectrum is said to be of."""

import re
from typing import NamedTuple

from etl.formats.fields import (
    INCHIKEY,
    bare_inchikey,
    name_and_synonyms,
    parse_mass,
    prefixed_inchi,
)
from etl.formats.identifiers import make_xrefs
from etl.formats.record import Xref
from etl.formats.spectra.stated import XREF_DATABASES, Stated

_SKELETON_CHARACTERS = 14
_NAME_ADDUCT = re.compile(r" (\[?[0-9]?M[+-][\w+-]+(?:\][0-9]?[+-]?)?|\[M\][+-]|M\+)$")
# MS-DIAL's marks of confidence, and the conditions that follow the name in a MassBank title.
_AROUND_NAME = re.compile(r"^(?:w/o MS2|no MS2|low score): ?|; [\w/-]+; MS[0-9n]?(?:;.*)?$")
# NIST's tagged fields and LipidBlast's adducts stand among the synonyms.
_NOT_A_NAME = re.compile(r"\$:|\[[0-9]?M[^\]]*\][0-9]?[+-]$|unknown$", re.IGNORECASE)


class StatedCompound(NamedTuple):
    """As stated, and checked only for its form. The fields are those of a Record."""

    name: str | None = None
    synonyms: tuple[str, ...] = ()
    inchi: str | None = None
    inchikey: str | None = None
    molfile: str | None = None
    smiles: str | None = None
    formula: str | None = None
    mass: float | None = None
    xrefs: tuple[Xref, ...] = ()


def adduct_in_name(stated: Stated) -> str | None:
    """GNPS has no field for the adduct, and ends the name with it."""
    match = _NAME_ADDUCT.search(stated.text("name") or "")
    return match[1] if match else None


def read_compound(stated: Stated) -> StatedCompound:
    names = [_NAME_ADDUCT.sub("", _AROUND_NAME.sub("", name)) for name in stated.texts("name")]
    names += stated.texts("synonym")
    name, synonyms = name_and_synonyms(name for name in names if not _NOT_A_NAME.match(name))
    compound = StatedCompound(
        name=name,
        synonyms=synonyms,
        inchi=stated.parse("inchi", _parse_inchi),
        inchikey=stated.parse("inchikey", _parse_inchikey) or stated.parse("inchi_aux", _as_key),
        smiles=stated.parse("smiles", _unquote),
        formula=stated.text("formula"),
        mass=stated.parse("mass", parse_mass),
        xrefs=make_xrefs(
            (database, text) for database in XREF_DATABASES for text in stated.texts(database)
        ),
    )
    return compound if compound.inchi else _with_computed_structure(compound, stated)


def _with_computed_structure(compound: StatedCompound, stated: Stated) -> StatedCompound:
    """MoNA computes a structure, formula and mass, at times those of a solvent or a counter-ion."""
    inchi = stated.parse("computed_inchi", _parse_inchi)
    if inchi and compound.inchikey and not _has_skeleton(inchi, compound.inchikey):
        stated.warn("the computed structure contradicts the InChIKey, and is left out")
        return compound._replace(formula=None, mass=None)
    smiles = compound.smiles or stated.text("computed_smiles")
    # MoNA's drawings lack stereo, so one would overrule a better SMILES or key.
    molfile = None if inchi or smiles or compound.inchikey else stated.text("molfile")
    return compound._replace(inchi=inchi, smiles=smiles, molfile=molfile)


def _has_skeleton(inchi: str, inchikey: str) -> bool:
    # Few files need RDKit, which is slow to import.
    from warehouse.chemistry import structures

    try:
        return structures.from_inchi(inchi).inchikey.startswith(inchikey[:_SKELETON_CHARACTERS])
    except structures.StructureError:
        return False


def _unquote(text: str) -> str:
    return text.strip("\"' ")


def _parse_inchi(text: str) -> str | None:
    body = re.sub(r"^(?:InChI=)*", "", _unquote(text), flags=re.IGNORECASE)
    if not body.startswith(("1S/", "1/")):
        raise ValueError("is not an InChI")
    return prefixed_inchi(body)


def _as_key(text: str) -> str | None:
    key = (bare_inchikey(_unquote(text)) or "").upper()
    return key if INCHIKEY.fullmatch(key) else None


def _parse_inchikey(text: str) -> str:
    if key := _as_key(text):
        return key
    raise ValueError("is not an InChIKey")
