"""PubChem's SDF of compounds. It has systematic names only, and some records have none."""

from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.identifiers import normalise_id
from etl.formats.recognise import read_source
from etl.formats.record import Item, Record, Reject
from etl.formats.sdf import SdfEntry, read_sdf
from etl.formats.structure_entries import StructureTags, structure_record

_NAME_TAGS = (
    "PUBCHEM_IUPAC_NAME",
    "PUBCHEM_IUPAC_TRADITIONAL_NAME",
    "PUBCHEM_IUPAC_OPENEYE_NAME",
    "PUBCHEM_IUPAC_CAS_NAME",
    "PUBCHEM_IUPAC_SYSTEMATIC_NAME",
)
# Those with stereo come first.
_SMILES_TAGS = (
    "PUBCHEM_SMILES",
    "PUBCHEM_OPENEYE_ISO_SMILES",
    "PUBCHEM_CONNECTIVITY_SMILES",
    "PUBCHEM_OPENEYE_CAN_SMILES",
)
_STRUCTURE_TAGS = StructureTags(
    inchi=("PUBCHEM_IUPAC_INCHI", "PUBCHEM_NIST_INCHI"),
    inchikey=("PUBCHEM_IUPAC_INCHIKEY", "PUBCHEM_NIST_INCHIKEY"),
    smiles=_SMILES_TAGS,
    formula=("PUBCHEM_MOLECULAR_FORMULA",),
    # PUBCHEM_EXACT_MASS is that of the most abundant isotopologue.
    mass=("PUBCHEM_MONOISOTOPIC_WEIGHT",),
)


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield the compounds, each under its CID."""
    return read_source(inputs, "pubchem", {"sdf": _read_sdf})


def _read_sdf(file: Input) -> Iterator[Record | Reject]:
    return map(_to_record, read_sdf(file))


def _to_record(entry: SdfEntry) -> Record | Reject:
    stated_id = entry.first_of("PUBCHEM_COMPOUND_CID")
    accession = normalise_id("pubchem", stated_id)
    if accession is None:
        reason = f'"{stated_id}" is no CID' if stated_id else "no PUBCHEM_COMPOUND_CID field"
        return Reject(entry.place, reason, stated_id)
    return structure_record(entry, accession, map(entry.first_of, _NAME_TAGS), _STRUCTURE_TAGS)
