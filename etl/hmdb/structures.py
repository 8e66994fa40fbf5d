"""HMDB's structures.sdf, which has names and structures but no links to other databases."""

from collections.abc import Iterator

from etl.fields import bare_inchikey, name_and_synonyms, parse_mass, prefixed_inchi, split_names
from etl.formats.archives import Input
from etl.formats.sdf import read_sdf
from etl.identifiers import normalise_id
from etl.record import Record, Reject


def read_structures(file: Input) -> Iterator[Record | Reject]:
    for entry in read_sdf(file):
        stated_id = entry.first_of("HMDB_ID", "DATABASE_ID")
        accession = normalise_id("hmdb", stated_id or entry.title)
        if accession is None:
            reason = f'"{stated_id}" is no HMDB accession' if stated_id else "no HMDB_ID field"
            yield Reject(entry.place, reason, stated_id)
            continue
        name, synonyms = name_and_synonyms(
            [
                entry.first_of("GENERIC_NAME"),
                entry.first_of("JCHEM_IUPAC"),
                entry.first_of("JCHEM_TRADITIONAL_IUPAC"),
                *split_names(entry.first_of("SYNONYMS")),
            ]
        )
        inchi = prefixed_inchi(entry.first_of("INCHI_IDENTIFIER"))
        yield Record(
            place=entry.place,
            accession=accession,
            name=name,
            synonyms=synonyms,
            inchi=inchi,
            inchikey=bare_inchikey(entry.first_of("INCHI_KEY")),
            molfile=None if inchi else entry.molfile,
            smiles=entry.first_of("SMILES"),
            formula=entry.first_of("FORMULA"),
            mass=parse_mass(entry.first_of("EXACT_MASS")),
        )
