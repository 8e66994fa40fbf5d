"""What the SDF entries of several sources have in common, each under tags of its own."""

from collections.abc import Iterable
from typing import NamedTuple

from etl.formats.fields import bare_inchikey, name_and_synonyms, parse_mass, prefixed_inchi
from etl.formats.record import Record
from etl.formats.sdf import SdfEntry


class StructureTags(NamedTuple):
    """The tags that may hold each value, best first."""

    inchi: tuple[str, ...]
    inchikey: tuple[str, ...] = ("INCHI_KEY",)
    smiles: tuple[str, ...] = ("SMILES",)
    formula: tuple[str, ...] = ("FORMULA",)
    mass: tuple[str, ...] = ("EXACT_MASS",)


def structure_record(
    entry: SdfEntry, accession: str, names: Iterable[str | None], tags: StructureTags
) -> Record:
    """The drawing is kept only where no InChI is stated."""
    name, synonyms = name_and_synonyms(names)
    inchi = prefixed_inchi(entry.first_of(*tags.inchi))
    return Record(
        place=entry.place,
        accession=accession,
        name=name,
        synonyms=synonyms,
        inchi=inchi,
        inchikey=bare_inchikey(entry.first_of(*tags.inchikey)),
        molfile=None if inchi else entry.molfile,
        smiles=entry.first_of(*tags.smiles),
        formula=entry.first_of(*tags.formula),
        mass=parse_mass(entry.first_of(*tags.mass)),
    )
