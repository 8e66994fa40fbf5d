"""The rules that judge annotations. `queries/` seeds them, and maintainers add more."""

from typing import Any

from sqlalchemy import Boolean, CheckConstraint, Column, Double, Table, Text

from warehouse.tables.base import metadata


def _score(name: str, is_optional: bool = False) -> Column[Any]:
    return Column(name, Double, CheckConstraint(f"{name} between 0 and 2"), nullable=is_optional)


def _choice(name: str, *allowed: str, is_key: bool) -> Column[Any]:
    check = CheckConstraint(f"{name} in {allowed}")
    return Column(name, Text, check, primary_key=is_key, nullable=False)


ionization_rule = Table(
    "ionization_rule",
    metadata,
    Column("lipid_class", Text, primary_key=True),
    _choice("mode", "positive", "negative", is_key=True),
    Column("adduct", Text, primary_key=True),
    Column("modifier", Text, primary_key=True),
    _score("score"),
)

adduct_rule = Table(
    "adduct_rule",
    metadata,
    Column("adduct", Text, primary_key=True),
    Column("partner_adduct", Text, primary_key=True),
    _score("present_score"),
    _score("absent_score", is_optional=True),
)

elution_rule = Table(
    "elution_rule",
    metadata,
    _choice("more_of", "carbons", "double_bonds", is_key=True),
    _choice("elutes", "earlier", "later", is_key=False),
)

fragment_rule = Table(
    "fragment_rule",
    metadata,
    Column("fragment_adduct", Text, primary_key=True),
    Column("parent_adduct", Text, primary_key=True),
)

evidence_weight = Table(
    "evidence_weight",
    metadata,
    Column("term", Text, primary_key=True),
    Column("default_weight", Double, nullable=False),
    Column("own_weight", Double, CheckConstraint("own_weight between -30 and 30")),
    Column("is_fitted", Boolean, nullable=False),
    Column("meaning", Text, nullable=False),
)

class_ion = Table(
    "class_ion",
    metadata,
    Column("lipid_class", Text, primary_key=True),
    Column("adduct", Text, primary_key=True),
    Column("modifier", Text, primary_key=True),
    _choice("grade", "main", "usual", "possible", "unlikely", is_key=False),
)

ion_relation = Table(
    "ion_relation",
    metadata,
    Column("parent_adduct", Text, primary_key=True),
    Column("adduct", Text, primary_key=True),
    _choice("role", "adduct", "multimer", "fragment", is_key=False),
)
