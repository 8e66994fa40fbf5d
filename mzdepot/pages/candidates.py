"""Ranked candidates, nested as the page shows them: feature, adduct, species, isomer."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from annotate.listings import Row

MAX_ISOMERS = 20


@dataclass
class Species:
    rank: int
    isomers: list[Row] = field(default_factory=list)
    """The best-ranked ones."""
    isomer_count: int = 0


@dataclass
class Feature:
    first_row: Row
    by_adduct: dict[str | None, list[Species]] = field(default_factory=dict)
    parents: list[Row] = field(default_factory=list)
    parent_count: int = 0
    candidate_count: int = 0
    hidden_count: int = 0
    """The candidates of species that are not shown."""


def nest(rows: Iterable[Row], max_species: int) -> dict[int, Feature]:
    """The rows come by rank. Memory stays bounded, however many there are."""
    features: dict[int, Feature] = {}
    shown: dict[int, dict[object, Species]] = {}
    for row in rows:
        if row["feature"] not in features:
            features[row["feature"]], shown[row["feature"]] = Feature(row), {}
        if row["rank"] is not None:
            _add(row, features[row["feature"]], shown[row["feature"]], max_species)
    return features


def _add(row: Row, feature: Feature, shown: dict[object, Species], max_species: int) -> None:
    feature.candidate_count += 1
    # A line has one set of scores, so an isomer that matches a standard or a spectrum gets its own.
    support = (row["score"], row["evidence_level"], row["spectrum_id"])
    key = (row["adduct"], row["species"] or row["compound_id"], support)
    if key not in shown:
        if len(shown) == max_species:
            feature.hidden_count += 1
            return
        shown[key] = Species(rank=len(shown) + 1)
        feature.by_adduct.setdefault(row["adduct"], []).append(shown[key])
    species = shown[key]
    species.isomer_count += 1
    if len(species.isomers) < MAX_ISOMERS:
        species.isomers.append(row)
