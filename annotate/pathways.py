"""From a user's list of compounds to its ranked pathways, and to what became of each entry."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple, TypedDict

from annotate.declaration import Option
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


_SOURCES = {
    "kegg": "KEGG's pathways",
    "reactome": "Reactome's pathways",
    "hmdb": "HMDB's pathways",
    "chemical_class": "HMDB's chemical classes",
    "lipid_class": "Lipid classes",
    "disease": "HMDB's diseases",
}
_LOADED_BY = {"chemical_class": "hmdb", "lipid_class": "lipidmaps", "disease": "hmdb"}


class PathwayRankOptions(TypedDict, total=False):
    source: Annotated[
        Literal["kegg", "reactome", "hmdb", "chemical_class", "lipid_class", "disease"] | None,
        Option(
            "Test",
            "The pathways, classes or diseases that are ranked.",
            unset="the first loaded of KEGG, Reactome and HMDB",
            choices=_SOURCES,
        ),
    ]
    order_by: Annotated[
        Literal["specificity", "max_specificity", "percentage", "p_value"] | None,
        Option(
            "Order by",
            "What orders the pathways.",
            unset="specificity for pathways, else p-value",
            choices={
                "specificity": "Specificity",
                "max_specificity": "Greatest specificity",
                "percentage": "Percentage found",
                "p_value": "p-value",
            },
        ),
    ]


class SpeciesOptions(TypedDict, total=False):
    species: Annotated[
        str | None,
        Option("Species", "Reactome's species, such as mouse or Mus musculus.", unset="human"),
    ]


class PathwayOptions(PathwayRankOptions, SpeciesOptions, IdOptions, total=False):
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
    matched_by: str
    suggestion: str | None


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
    source = _choose_source(connection, options)
    entries = _identify(connection, id_list, source, options)
    background_entries = measured = None
    if (background := options.get("background")) is not None:
        with about("background"):
            background = read_background(background, options)
            background_entries = _identify(connection, background, source, options)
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
        source=source,
        order_by=options.get("order_by"),
    )
    return PathwayAnalysis(results.fetch(connection, query), id_list, entries, background_entries)


def describe_compounds(compound_ids: Iterable[int]) -> Query:
    """What the pathway sheet says of each compound."""
    return Query(
        "select * from mzdepot.compound where compound_id = any(%(compound_ids)s::bigint[])",
        {"compound_ids": list(compound_ids)},
    )


def _choose_source(connection: Connection, options: PathwayOptions) -> str:
    """Says which it is, or why there is nothing to find in it."""
    asked: str | None = options.get("source")
    if species := options.get("species"):
        asked = f"{asked or 'reactome'}:{species}"
    query = Query(
        "select source, mzdepot_internal.has_sets(source)"
        " from mzdepot_internal.pathway_source(%(asked)s) as source",
        {"asked": asked},
    )
    [(source, is_loaded)] = results.fetch(connection, query).values
    kind = source.partition(":")[0]
    title = _SOURCES[kind] + (f" ({species or 'human'})" if kind == "reactome" else "")
    if is_loaded:
        _log.info("Testing: %s.", title)
    elif asked:
        _log.warning("%s are not loaded. Run `mzdepot load %s`.", title, _LOADED_BY.get(kind, kind))
    else:
        _log.warning("No pathways are loaded. Run `mzdepot setup`, or load KEGG or HMDB.")
    return str(source)


def _identify(
    connection: Connection, id_list: IdList, source: str, options: PathwayOptions
) -> list[IdentifiedEntry]:
    ids = [(number, each) for number, entry in enumerate(id_list.entries) for each in entry.ids]
    query = call(
        "mzdepot_internal.identify_entries",
        entries=[number for number, _ in ids],
        ids=[each.text for _, each in ids],
        id_databases=[each.database for _, each in ids],
        source=source,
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
    if near := [f"{each.entry.label} ({each.suggestion}?)" for each in entries if each.suggestion]:
        _log.warning("%s: near misses, which are not counted: %s.", id_list.name, listing(near))
    respelt = (each for each in entries if each.matched_by.startswith("name_"))
    if pairs := [f"{each.entry.label} as {each.names[0]}" for each in respelt]:
        _log.info("%s: taken in another spelling: %s.", id_list.name, listing(pairs))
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
