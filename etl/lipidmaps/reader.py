"""The LIPID MAPS Structure Database: its SDF with old or new fields, molfiles and tables."""

from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.fields import parse_mass, split_names
from etl.formats.identifiers import make_xrefs, normalise_id
from etl.formats.recognise import read_source
from etl.formats.record import Item, Notice, Record, Reject
from etl.formats.sdf import SdfEntry, read_sdf
from etl.formats.structure_entries import StructureTags, structure_record
from etl.formats.tables.entries import read_table_entries

_STRUCTURE_TAGS = StructureTags(inchi=("INCHI",), mass=("EXACT_MASS", "MASS"))
_XREF_TAGS = {
    "kegg": ("KEGG_ID",),
    "hmdb": ("HMDB_ID",),
    "chebi": ("CHEBI_ID",),
    "pubchem": ("PUBCHEM_CID", "PUBCHEM_COMPOUND_ID"),
    "pubchem_sid": ("PUBCHEM_SID",),
    "lipidbank": ("LIPIDBANK_ID",),
    "swisslipids": ("SWISSLIPIDS_ID",),
    "plantfa": ("PLANTFA_ID",),
}
_CLASS_TAGS = (("CATEGORY", "CORE"), ("MAIN_CLASS",), ("SUB_CLASS",), ("CLASS_LEVEL4",))


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield the lipids of LMSD downloads."""
    return read_source(inputs, "lipidmaps", {"sdf": _read_sdf, "table": _read_table})


def _read_sdf(file: Input) -> Iterator[Record | Reject]:
    return map(_to_record, read_sdf(file))


def _read_table(file: Input) -> Iterator[Item]:
    for entry in read_table_entries(file, "lipidmaps", ["LM_ID"]):
        if isinstance(entry, Reject):
            yield entry
            continue
        if (mass := entry.first_of(*_STRUCTURE_TAGS.mass)) and not parse_mass(mass):
            yield Notice(entry.place, f'the mass "{mass[:60]}" cannot be read, and is not used.')
        yield _to_record(entry)


def _to_record(entry: SdfEntry) -> Record | Reject:
    stated_id = entry.first_of("LM_ID")
    # A bare molfile has its id as its title.
    accession = normalise_id("lipidmaps", stated_id or (entry.title if entry.molfile else None))
    if accession is None:
        reason = f'"{stated_id}" is no LIPID MAPS id' if stated_id else "no LM_ID field"
        return Reject(entry.place, reason, stated_id)
    abbreviation = entry.first_of("ABBREVIATION", "ABBREV")
    names = [
        entry.first_of("NAME"),
        entry.first_of("COMMON_NAME"),
        # Thousands of entries have only a systematic name.
        entry.first_of("SYSTEMATIC_NAME", "SYS_NAME"),
        *split_names(entry.first_of("SYNONYMS")),
        entry.first_of("ABBREV_CHAINS"),
        abbreviation,
    ]
    return structure_record(entry, accession, names, _STRUCTURE_TAGS)._replace(
        classes=tuple(filter(None, (entry.first_of(*tags) for tags in _CLASS_TAGS))),
        abbreviation=abbreviation,
        xrefs=make_xrefs((name, entry.first_of(*tags)) for name, tags in _XREF_TAGS.items()),
    )
