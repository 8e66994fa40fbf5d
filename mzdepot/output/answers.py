"""How an answer is put to a reader: its name, and the feature that it is an ion of."""

from collections.abc import Mapping
from typing import Any

from annotate.inputs.features.model import FeatureTable


def answer_name(row: Mapping[str, Any]) -> str | None:
    """A mass tells a lipid's species, and only a standard or a spectrum tells its chains."""
    is_species = " " in (row["species"] or "") and row["evidence_level"] == "mass only"
    name: str | None = row["species" if is_species else "name"]
    return name


def feature_ids(table: FeatureTable) -> dict[int, str | None]:
    """The user's own id of each feature, by its number."""
    return dict(zip(table.feature, table.feature_id, strict=True))
