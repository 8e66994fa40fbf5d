"""Ranked candidates, nested as the page shows them: feature, line, isomer."""

from dataclasses import dataclass, field
from itertools import groupby

from annotate.listings import Row
from mzdepot.output.answers import answer_name
from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query, statement

MAX_ISOMERS = 20


@dataclass
class Species:
    rank: int
    isomers: list[Row]
    """The best-ranked ones."""
    isomer_count: int

    @property
    def name(self) -> str | None:
        return answer_name(self.isomers[0])


@dataclass
class Feature:
    first_row: Row
    candidate_count: int
    hidden_count: int
    """The candidates of species that are not shown."""
    lines: list[Species] = field(default_factory=list)
    parents: list[Row] = field(default_factory=list)
    parent_count: int = 0

    @property
    def by_adduct(self) -> dict[str | None, list[Species]]:
        grouped: dict[str | None, list[Species]] = {}
        for line in self.lines:
            grouped.setdefault(line.isomers[0]["adduct"], []).append(line)
        return grouped


def nest(connection: Connection, candidates: Query, max_species: int) -> dict[int, Feature]:
    query = statement("candidate_lines", candidates, max_lines=max_species, max_isomers=MAX_ISOMERS)
    rows = results.fetch(connection, query).dicts()
    features: dict[int, Feature] = {}
    for (number, rank), line in groupby(rows, lambda row: (row["feature"], row["line_rank"])):
        best, *others = line
        count = best["candidate_count"]
        feature = features.setdefault(number, Feature(best, count, hidden_count=count))
        if count:
            species = Species(rank, [best, *others], best["line_isomer_count"])
            feature.lines.append(species)
            feature.hidden_count -= species.isomer_count
    return features
