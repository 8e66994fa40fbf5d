"""How an answer is put to a reader: its name, its probability, and its parent feature."""

import math
from collections.abc import Mapping
from typing import Any

from annotate.inputs.features.model import FeatureTable

_NAME_AT_LEVEL: dict[str | None, str] = {"mass only": "species", "lipid rules": "lipid_name"}


def is_lipid_species(row: Mapping[str, Any]) -> bool:
    """Otherwise its species is a formula, which has no space."""
    return " " in (row["species"] or "")


def rounded_down(value: float) -> float:
    """To two decimals, so that a score or a probability never reads as better than it is."""
    return math.floor(round(value * 100, 6)) / 100


def answer_name(row: Mapping[str, Any]) -> str | None:
    """A mass tells a lipid's species, and only a standard or a spectrum tells its chains."""
    level = row["evidence_level"] if is_lipid_species(row) else None
    name: str | None = row[_NAME_AT_LEVEL.get(level, "name")]
    return name


def feature_ids(table: FeatureTable) -> dict[int, str | None]:
    """The user's own id of each feature, by its number."""
    return dict(zip(table.feature, table.feature_id, strict=True))
