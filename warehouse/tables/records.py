"""What the sources stated. A row never changes, apart from `is_current`."""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    Identity,
    Index,
    Integer,
    SmallInteger,
    Table,
    Text,
    Uuid,
    text,
)
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

from warehouse.tables.base import Code, Texts, metadata, required


def chemistry_columns() -> list[Column[Any]]:
    """Derived for each record; a compound takes them from its best one."""
    return [
        Column("inchikey", Code),
        Column("inchi", Text),
        Column("smiles", Text),
        Column("formula", Code),
        Column("monoisotopic_mass", Double),
        Column("charge", Integer),
        Column("mass_basis", Text),
        Column("search_formula", Code),
        Column("search_mass", Double),
        Column("search_charge", Integer),
        required("is_salt", Boolean),
        Column("alphabet", Text),
        required("has_deuterium", Boolean),
    ]


def lipid_columns() -> list[Column[Any]]:
    return [
        Column("lipid_class", Code),
        Column("lipid_type", Code),
        Column("carbons", Integer),
        Column("double_bonds", Integer),
        Column("lipid_species", Code),
    ]


identity = Table(
    "identity",
    metadata,
    Column("compound_id", BigInteger, Identity(), primary_key=True),
    # The InChIKey, or `source:accession` for a record without one. Rows are never deleted.
    Column("identity_key", Code, nullable=False, unique=True),
)

record = Table(
    "record",
    metadata,
    # The merge fills in these two, and relies on their coming first.
    Column("compound_id", BigInteger),
    required("is_current", Boolean),
    Column("record_id", BigInteger, primary_key=True, autoincrement=False),
    # Of the source, and all that the record states: equal digests are the same version.
    Column("digest", Uuid, nullable=False, unique=True),
    required("source", Code),
    required("accession", Code),
    Column("name", Text),
    required("synonyms", Texts),
    required("secondary_accessions", Texts),
    Column("stated_inchikey", Text),
    Column("stated_formula", Text),
    Column("stated_mass", Double),
    required("is_predicted", Boolean),
    Column("status", Text),
    required("classes", Texts),
    Column("abbreviation", Text),
    required("biospecimens", Texts),
    required("xref_databases", Texts),
    required("xref_identifiers", Texts),
    required("pathway_ids", Texts),
    required("pathway_names", Texts),
    Column("described_source", Code),
    Column("described_accession", Code),
    required("spectrum_count", Integer),
    *chemistry_columns(),
    required("is_lipid", Boolean),
    required("is_peptide", Boolean),
    *lipid_columns(),
    required("lipid_keys", Texts),
    required("conflict_kinds", Texts),
    required("conflict_stated", Texts),
    required("conflict_computed", Texts),
    Column("pubmed_count", Integer),
    Column("patent_count", Integer),
    Column("origins", Texts),
    Index(
        "record_literature",
        text('"left"(inchikey, 14)'),
        postgresql_where=text("is_current and pubmed_count is not null"),
    ),
    Index(
        "record_current", "source", "accession", unique=True, postgresql_where=text("is_current")
    ),
    Index("record_accession", text("upper(accession)")),
    Index("record_compound", "compound_id"),
    Index(
        "record_described",
        "described_source",
        "described_accession",
        postgresql_where=text("described_source is not null"),
    ),
)

spectrum = Table(
    "spectrum",
    metadata,
    Column("spectrum_id", BigInteger, Identity(), primary_key=True),
    required("record_id", BigInteger),
    required("mz", ARRAY(Double)),
    required("intensity", ARRAY(Double)),
    Column("precursor_mz", Double),
    Column("polarity", Text),
    Column("adduct", Text),
    Column("ms_level", SmallInteger),
    Column("collision_energy", Text),
    Column("energy_level", Text),
    Column("instrument", Text),
    Column("instrument_type", Text),
    Column("rt", Double),
    required("is_predicted", Boolean),
    Column("licence", Text),
    Column("authors", Text),
    Column("splash", Text),
    Column("retention_index", Double),
    Column("derivative", Text),
    Index("spectrum_record", "record_id"),
)

ion = Table(
    "ion",
    metadata,
    Column("ion_id", BigInteger, Identity(), primary_key=True),
    required("record_id", BigInteger),
    Column("adduct", Text),
    Column("mz", Double),
    Column("rt", Double),
    Column("retention_index", Double),
    # Of the adduct. Null unless that could be read.
    Column("charge", Integer),
    Index("ion_record", "record_id"),
)

cross_section = Table(
    "cross_section",
    metadata,
    required("record_id", BigInteger),
    required("adduct", Text),
    required("ccs", Double),
    required("gas", Text),
    required("is_predicted", Boolean),
    Index("cross_section_record", "record_id"),
)

migration = Table(
    "migration",
    metadata,
    Column("migration_id", BigInteger, Identity(), primary_key=True),
    required("record_id", BigInteger),
    Column("rmt", Double),
    Column("mobility", Double),
    Column("migration_time", Double),
    Column("mz", Double),
    Column("reference", Text),
    Column("method", Text),
    Column("buffer", Text),
    Column("temperature_c", Double),
    Column("polarity", Text),
    Column("mode", Text),
    Column("source_voltage_v", Double),
    required("fragment_mz", ARRAY(Double)),
    required("fragment_intensity", ARRAY(Double)),
    required("fragment_name", Texts),
    Index("migration_record", "record_id"),
)

# A list a row. With a row for each entry, a load would write a hundred times as many.
biology = Table(
    "biology",
    metadata,
    Column("section", Code, primary_key=True),
    Column("record_id", BigInteger, primary_key=True),
    required("entries", JSONB),
)
