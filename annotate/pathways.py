"""Ranking the pathways of a list of compounds."""

from collections.abc import Iterable
from typing import Literal

from warehouse.query import Query, call

PathwaySource = Literal["kegg", "hmdb"]
PathwayOrder = Literal["specificity", "max_specificity", "percentage", "p_value"]


def rank_pathways(
    compound_ids: Iterable[int],
    source: PathwaySource | None = None,
    background: Iterable[int] | None = None,
    order_by: PathwayOrder | None = None,
) -> Query:
    return call(
        "rank_pathways",
        compound_ids=compound_ids,
        source=source,
        background=background,
        order_by=order_by,
    )


def pathway_inputs(
    ids: Iterable[str], source: PathwaySource | None = None, database: str | None = None
) -> Query:
    return call("pathway_inputs", ids=ids, source=source, database=database)


def describe_compounds(compound_ids: Iterable[int]) -> Query:
    """What the pathway sheet says of each compound."""
    return Query(
        "select * from mzdepot.compound where compound_id = any(%(compound_ids)s::bigint[])",
        {"compound_ids": list(compound_ids)},
    )
