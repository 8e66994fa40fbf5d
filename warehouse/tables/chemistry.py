"""Element masses and registered adducts."""

from sqlalchemy import Boolean, Column, Double, Integer, Table, Text

from warehouse.tables.base import metadata, required

isotope = Table(
    "isotope",
    metadata,
    Column("symbol", Text, primary_key=True),
    required("element", Text),
    Column("mass_number", Integer),
    required("mass", Double),
    Column("abundance", Double),
)

adduct = Table(
    "adduct",
    metadata,
    Column("adduct", Text, primary_key=True),
    Column("cmm_name", Text),
    required("position", Integer),
    required("is_default", Boolean),
    required("molecules", Integer),
    required("charge", Integer),
    required("mz_shift", Double),
)

adduct_alias = Table(
    "adduct_alias",
    metadata,
    Column("alias", Text, primary_key=True),
    required("adduct", Text),
)

adduct_group = Table(
    "adduct_group",
    metadata,
    Column("abbreviation", Text, primary_key=True),
    required("formula", Text),
)
