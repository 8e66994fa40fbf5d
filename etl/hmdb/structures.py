"""HMDB's structures.sdf, which has names and structures but no links to other databases."""

from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.fields import split_names
from etl.formats.identifiers import normalise_id
from etl.formats.record import Record, Reject
from etl.formats.sdf import read_sdf
from etl.formats.structure_entries import StructureTags, structure_record

_NAME_TAGS = ("GENERIC_NAME", "JCHEM_IUPAC", "JCHEM_TRADITIONAL_IUPAC")
_STRUCTURE_TAGS = StructureTags(inchi=("INCHI_IDENTIFIER",))


def read_structures(file: Input) -> Iterator[Record | Reject]:
    for entry in read_sdf(file):
        stated_id = entry.first_of("HMDB_ID", "DATABASE_ID")
        accession = normalise_id("hmdb", stated_id or entry.title)
        if accession is None:
            reason = f'"{stated_id}" is no HMDB accession' if stated_id else "no HMDB_ID field"
            yield Reject(entry.place, reason, stated_id)
            continue
        names = [*map(entry.first_of, _NAME_TAGS), *split_names(entry.first_of("SYNONYMS"))]
        yield structure_record(entry, accession, names, _STRUCTURE_TAGS)
