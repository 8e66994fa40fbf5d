"""From a user's list of compounds to its ranked pathways, and to what became of each entry."""

import logging
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from annotate import pathways
from annotate.inputs.ids.reader import Entry, IdList
from annotate.pathways import PathwayOrder, PathwaySource
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import InputError
from warehouse.results import Rows
from warehouse.wording import listing

_log = logging.getLogger("mzdepot")
_USEFULNESS = {"unknown": 0, "ambiguous": 1, "no_pathway": 2, "counted": 3}


class Outcome(NamedTuple):
    entry: Entry
    status: str
    """As `pathway_inputs` gives it."""
    compound_ids: list[int]


@dataclass(frozen=True)
class Analysis:
    pathways: Rows
    outcomes: list[Outcome]

    def labels(self, status: str) -> list[str]:
        return _labels(self.outcomes, status)


def analyse(
    connection: Connection,
    compounds: IdList,
    background: IdList | None = None,
    source: PathwaySource | None = None,
    order_by: PathwayOrder | None = None,
    database: str | None = None,
) -> Analysis:
    """Whatever is left out is reported to the logger."""
    outcomes = _identify(connection, compounds, source, database)
    measured = None
    if background is not None:
        measured = _counted_ids(_identify(connection, background, source, database))
        if not measured:
            raise InputError(f"{background.name}: no compound of the background is in a pathway.")
        if added := _counted_ids(outcomes) - measured:
            _log.info("Added to the background, which lacked them: %s compounds.", len(added))
    query = pathways.rank_pathways(_counted_ids(outcomes), source, measured, order_by)
    return Analysis(results.fetch(connection, query), outcomes)


def _identify(
    connection: Connection, given: IdList, source: PathwaySource | None, database: str | None
) -> list[Outcome]:
    """Try each entry's ids in turn, until one names a compound."""
    outcomes = [Outcome(entry, "unknown", []) for entry in given.entries]
    for turn in range(max((len(entry.ids) for entry in given.entries), default=0)):
        waiting = defaultdict(list)
        for position, outcome in enumerate(outcomes):
            if _is_worth_trying(outcome, turn):
                waiting[outcome.entry.ids[turn].text].append(position)
        query = pathways.pathway_inputs(waiting, source, database)
        for row in results.fetch(connection, query).dicts():
            for position in waiting[row["query"]]:
                entry, status, _ = outcomes[position]
                if _USEFULNESS[row["status"]] > _USEFULNESS[status]:
                    outcomes[position] = Outcome(entry, row["status"], row["compound_ids"])
    _report(given, outcomes)
    return outcomes


def _is_worth_trying(outcome: Outcome, turn: int) -> bool:
    if turn >= len(outcome.entry.ids) or outcome.status == "counted":
        return False
    # Only the sources of pathways can add to a compound that is known already.
    return outcome.status != "no_pathway" or outcome.entry.ids[turn].database in ("kegg", "hmdb")


def _report(given: IdList, outcomes: list[Outcome]) -> None:
    for choice in given.choices:
        _log.info("%s", choice)
    for notice in given.notices:
        _log.warning("%s", notice)
    if unknown := _labels(outcomes, "unknown"):
        _log.warning("%s: %s matched nothing: %s.", given.name, len(unknown), listing(unknown))
    if ambiguous := _labels(outcomes, "ambiguous"):
        _log.warning(
            "%s: %s left out as ambiguous: %s. Say what bare numbers are with --database,"
            " and give ids in place of names that several compounds share.",
            given.name,
            len(ambiguous),
            listing(ambiguous),
        )
    _log.info(
        "%s: %s in a pathway, %s known but in none.",
        given.name,
        len(_labels(outcomes, "counted")),
        len(_labels(outcomes, "no_pathway")),
    )


def _labels(outcomes: list[Outcome], status: str) -> list[str]:
    return list(dict.fromkeys(each.entry.label for each in outcomes if each.status == status))


def _counted_ids(outcomes: list[Outcome]) -> set[int]:
    counted = (outcome for outcome in outcomes if outcome.status == "counted")
    return {compound_id for outcome in counted for compound_id in outcome.compound_ids}
