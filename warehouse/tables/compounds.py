"""What the merge derives from the current records, for the compounds that a release touches."""

from typing import Any

from sqlalchemy import REAL, BigInteger, Boolean, Column, Double, Index, Integer, Table, Text, text

from warehouse.tables.base import Code, Texts, metadata, required
from warehouse.tables.records import chemistry_columns, lipid_columns


def _trigram_index(name: str, column: str, where: str | None = None) -> Index:
    return Index(
        name,
        column,
        postgresql_using="gin",
        postgresql_ops={column: "gin_trgm_ops"},
        postgresql_where=None if where is None else text(where),
    )


def _analysts_indexes() -> list[Index]:
    """For filters and joins on the view `compound`. The searches read other tables."""
    ids = ("hmdb_id", "kegg_id", "lipidmaps_id", "chebi_id", "pubchem_id", "metlin_id", "cas")
    conditions = {
        **dict.fromkeys(("monoisotopic_mass", "search_mass", "formula"), "not is_withdrawn"),
        **{column: f"{column} is not null" for column in ids},
    }
    return [
        Index(f"compound_{column}", column, postgresql_where=text(condition))
        for column, condition in conditions.items()
    ]


def _summary_columns() -> list[Column[Any]]:
    """What searches filter, rank and report by."""
    return [
        required("name", Text),
        required("kind", Text),
        required("is_predicted", Boolean),
        required("attestation", REAL),
        # The sources, and 'metlin' and 'in-house' where they apply.
        required("source_tags", Texts),
        required("biospecimens", Texts),
        Column("hmdb_id", Text),
        Column("kegg_id", Text),
        Column("lipidmaps_id", Text),
        *lipid_columns(),
    ]


compound = Table(
    "compound",
    metadata,
    Column("compound_id", BigInteger, primary_key=True, autoincrement=False),
    required("is_withdrawn", Boolean),
    *chemistry_columns(),
    *_summary_columns(),
    required("lipid_keys", Texts),
    required("sources", Texts),
    Column("status", Text),
    required("classes", Texts),
    Column("chebi_id", Text),
    Column("pubchem_id", Text),
    Column("metlin_id", Text),
    Column("cas", Text),
    Column("origins", Texts),
    Index("compound_inchikey", "inchikey"),
    # An InChI can be longer than a B-tree entry.
    Index("compound_inchi", text("(md5(inchi)::uuid)")),
    Index("compound_lipid", "lipid_species", postgresql_where=text("lipid_species is not null")),
    # Apart, so that a search which leaves the predictions out does not pay for them.
    _trigram_index("compound_formula_trigram", "formula", "not is_predicted"),
    _trigram_index("compound_predicted_formula_trigram", "formula", "is_predicted"),
    *_analysts_indexes(),
)

# Repeats what a mass search reports, so that a search reads one narrow table, in order of mass.
mass_index = Table(
    "mass_index",
    metadata,
    Column("compound_id", BigInteger, primary_key=True, autoincrement=False),
    required("search_mass", Double),
    required("search_charge", Integer),
    Column("search_formula", Code),
    Column("formula", Code),
    Column("inchikey", Code),
    required("is_salt", Boolean),
    Column("alphabet", Text),
    required("has_deuterium", Boolean),
    *_summary_columns(),
    Column("origins", Texts),
    Index("mass_index_mass", "is_predicted", "search_charge", "search_mass"),
)

synonym = Table(
    "synonym",
    metadata,
    required("compound_id", BigInteger),
    required("synonym", Text),
    required("source", Code),
    required("folded", Code),
    Column("name_key", Code),
    Index("synonym_name_key", "name_key", postgresql_where=text("name_key is not null")),
    Index("synonym_compound", "compound_id"),
    Index("synonym_exact", text("(md5(folded)::uuid)")),
    _trigram_index("synonym_trigram", "synonym"),
    # Only the few names in which the first index would find more or less, by the locale.
    _trigram_index(
        "synonym_folded_trigram",
        "folded",
        "octet_length(folded) <> length(folded) or folded <> lower(synonym)",
    ),
)

xref = Table(
    "xref",
    metadata,
    required("compound_id", BigInteger),
    required("database", Code),
    required("identifier", Code),
    # The record that states it.
    required("source", Code),
    required("accession", Code),
    required("is_secondary", Boolean),
    required("is_contradicted", Boolean),
    Index("xref_compound", "compound_id"),
    Index("xref_identifier", text("upper(identifier)")),
)

compound_pathway = Table(
    "compound_pathway",
    metadata,
    Column("compound_id", BigInteger, primary_key=True),
    Column("source", Code, primary_key=True),
    Column("pathway_id", Code, primary_key=True),
    Column("name", Text),
    # The record that the source lists in the pathway. Several compounds can cite one.
    required("accession", Code),
    Index("compound_pathway_pathway", "source", "pathway_id"),
)
