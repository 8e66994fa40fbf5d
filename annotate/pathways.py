"""From a user's list of compounds to its ranked pathways, and to what became of each entry."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple, TypedDict

from annotate.declaration import Option, given
from annotate.inputs.id_lists import Compounds, read_background, read_ids
from annotate.inputs.ids.model import Entry, IdList
from annotate.inputs.options import IdOptions
from annotate.inputs.tables import report
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import InputError, about
from warehouse.query import Query, call
from warehouse.results import Rows
from warehouse.wording import listing

_log = logging.getLogger("mzdepot")


class PathwayRankOptions(TypedDict, total=False):
    source: Annotated[
        Literal["kegg", "hmdb"] | None,
        Option(
            "Pathways of",
            "The source whose pathways are ranked.",
            default="kegg",
            choices={"kegg": "KEGG", "hmdb": "HMDB"},
        ),
    ]
    order_by: Annotated[
        Literal["specificity", "max_specificity", "percentage", "p_value"] | None,
        Option(
            "Order by",
            "What orders the pathways.",
            default="specificity",
            choices={
                "specificity": "Specificity",
                "max_specificity": "Greatest specificity",
                "percentage": "Percentage found",
                "p_value": "p-value",
            },
        ),
    ]


class PathwayOptions(PathwayRankOptions, IdOptions, total=False):
    background: Annotated[
        Compounds | None,
        Option("Background", "All that was measured.", unset="all the members of pathways"),
    ]


class IdentifiedEntry(NamedTuple):
    entry: Entry
    status: str
    """As `pathway_inputs` gives it."""
    compound_ids: list[int]
    names: list[str]


@dataclass(frozen=True)
class PathwayAnalysis:
    pathways: Rows
    compounds: IdList
    entries: list[IdentifiedEntry]
    background_entries: list[IdentifiedEntry] | None

    def labels(self, status: str) -> list[str]:
        return _labels(self.entries, status)


def analyse(
    connection: Connection, compounds: Compounds, options: PathwayOptions
) -> PathwayAnalysis:
    """Whatever is left out is reported to the logger."""
    with about("compounds"):
        id_list = read_ids(compounds, options)
    entries = _identify(connection, id_list, options)
    background_entries = measured = None
    if (background := options.get("background")) is not None:
        with about("background"):
            background = read_background(background, options)
            background_entries = _identify(connection, background, options)
            if not (measured := _counted_ids(background_entries)):
                raise InputError(
                    f"{background.name}: no compound of the background is in a pathway."
                )
        if added := _counted_ids(entries) - measured:
            _log.info("Added to the background, which lacked them: %s compounds.", len(added))
    query = call(
        "rank_pathways",
        compound_ids=_counted_ids(entries),
        background=measured,
        **given(options, PathwayRankOptions),
    )
    return PathwayAnalysis(results.fetch(connection, query), id_list, entries, background_entries)


def describe_compounds(compound_ids: Iterable[int]) -> Query:
    """What the pathway sheet says of each compound."""
    return Query(
        "select * from mzdepot.compound where compound_id = any(%(compound_ids)s::bigint[])",
        {"compound_ids": list(compound_ids)},
    )


def _identify(
    connection: Connection, id_list: IdList, options: PathwayOptions
) -> list[IdentifiedEntry]:
    ids = [(number, each) for number, entry in enumerate(id_list.entries) for each in entry.ids]
    query = call(
        "mzdepot_internal.identify_entries",
        entries=[number for number, _ in ids],
        ids=[each.text for _, each in ids],
        id_databases=[each.database for _, each in ids],
        source=options.get("source"),
        database=options.get("database"),
    )
    rows = results.fetch(connection, query).values
    entries = [IdentifiedEntry(id_list.entries[number], *found) for number, *found in rows]
    _report(id_list, entries)
    return entries


def _report(id_list: IdList, entries: list[IdentifiedEntry]) -> None:
    report(id_list)
    if unknown := _labels(entries, "unknown"):
        _log.warning("%s: %s matched nothing: %s.", id_list.name, len(unknown), listing(unknown))
    if ambiguous := _labels(entries, "ambiguous"):
        _log.warning(
            "%s: %s left out as ambiguous: %s. Say what bare numbers are with --database,"
            " and give ids in place of names that several compounds share.",
            id_list.name,
            len(ambiguous),
            listing(ambiguous),
        )
    _log.info(
        "%s: %s in a pathway, %s known but in none.",
        id_list.name,
        len(_labels(entries, "counted")),
        len(_labels(entries, "no_pathway")),
    )


def _labels(entries: list[IdentifiedEntry], status: str) -> list[str]:
    return list(dict.fromkeys(each.entry.label for each in entries if each.status == status))


def _counted_ids(entries: list[IdentifiedEntry]) -> set[int]:
    counted = (each for each in entries if each.status == "counted")
    return {compound_id for each in counted for compound_id in each.compound_ids}
