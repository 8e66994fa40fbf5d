"""The ways in which a chain of a phosphatidylcholine can be oxidised."""

from sqlalchemy import CheckConstraint, Column, Table, Text

from warehouse.tables.base import Texts, metadata, required

oxidation = Table(
    "oxidation",
    metadata,
    Column("oxidation", Text, primary_key=True),
    required("chain", Text),
    required("atoms_added", Text),
    Column("atoms_removed", Text),
    Column("adducts", Texts, nullable=False, server_default="{M+FA-H}"),
    Column("positive_losses", Texts, nullable=False, server_default="{}"),
    Column("negative_losses", Texts, nullable=False, server_default="{}"),
    Column("aliases", Texts, nullable=False, server_default="{}"),
    Column("name_pattern", Text),
    CheckConstraint("chain in ('long', 'short')", name="oxidation_chain"),
)
