"""Compounds by id, by name and by shorthand."""

import re
from http import HTTPStatus
from typing import Annotated, Any

import fastapi
from fastapi import Response
from pydantic import ConfigDict

from annotate import compounds, listings, relations
from annotate.compounds import BrowseOptions
from annotate.options import IdKindOptions
from annotate.relations import LipidOptions
from mzdepot.service import limits
from mzdepot.service.answers import object_answer
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.v1.arguments import Arguments, with_options
from mzdepot.service.v1.rows import Released, RowsAnswer, rows_answer
from mzdepot.service.values import Batch, Identifier, Text
from warehouse import results
from warehouse.connection import Connection
from warehouse.wording import listing

router = make_router("compounds")


class Compound(Released):
    """With every column of the view `compound`, unless it is withdrawn."""

    compound_id: int
    matched_by: str
    is_withdrawn: bool
    synonyms: list[dict[str, Any]]
    xrefs: list[dict[str, Any]]
    source_records: list[dict[str, Any]]
    pathways: list[dict[str, Any]]
    related_compounds: list[dict[str, Any]]
    spectra: list[dict[str, Any]]
    cross_sections: list[dict[str, Any]]
    descriptions: list[dict[str, Any]]
    proteins: list[dict[str, Any]]
    diseases: list[dict[str, Any]]
    locations: list[dict[str, Any]]
    ontology: list[dict[str, Any]]
    concentrations: list[dict[str, Any]]
    references: list[dict[str, Any]]


@with_options(IdKindOptions)
class IdKind(Arguments):
    pass


@with_options(BrowseOptions)
class Browse(Arguments):
    model_config = example(pattern="carnitine")
    pattern: Text | None = None
    formula: Text | None = None


class BrowseByUrl(Browse):
    model_config = ConfigDict(strict=False)


class Ids(IdKind):
    model_config = example(queries=["HMDB0000222", "C00031"])
    queries: Batch[Identifier]


class Translation(Ids):
    model_config = example(queries=["HMDB0000222"], target="kegg")
    target: Text


@with_options(LipidOptions)
class Shorthands(Arguments):
    model_config = example(queries=["PC 34:2"])
    queries: Batch[Text]


@router.get("/compounds/{query:path}", response_model=Compound)
def compound(
    query: Annotated[Text, fastapi.Path(examples=["HMDB0000222"])],
    kind: Annotated[IdKind, fastapi.Query()],
    warehouse: Warehouse,
) -> Response:
    """One compound by any id, InChI, InChIKey or name. A bare number is its `compound_id`."""
    is_number = re.fullmatch(r"\s*[\d.]+\s*", query)
    database = kind.given().get("database") or ("mzdepot" if is_number else None)
    with warehouse.reading() as connection:
        hit = _only_hit(connection, query, database)
        compound_id = hit["compound_id"]
        details = next(results.fetch(connection, listings.compound(compound_id)).dicts(), {})
        [lists] = results.fetch(connection, listings.compound_lists(compound_id)).dicts()
        release_id = results.current_release(connection)
    return object_answer(release_id, {"release_id": release_id} | hit | details | lists)


def _only_hit(connection: Connection, query: str, database: str | None) -> dict[str, Any]:
    found = results.fetch(connection, compounds.lookup([query], {"database": database})).dicts()
    hits: dict[int, dict[str, Any]] = {}
    for hit in found:
        if hit["compound_id"] is not None:
            hits.setdefault(hit["compound_id"], hit)
    if not hits:
        raise Refusal("query", f'No compound is known as "{query}".', HTTPStatus.NOT_FOUND)
    if len(hits) > 1:
        named = listing([f"{compound_id}: {hit['name']}" for compound_id, hit in hits.items()])
        cause = f'"{query}" stands for {len(hits)} compounds: {named}. /v1/lookup lists them all.'
        raise Refusal("query", cause, HTTPStatus.CONFLICT)
    [hit] = hits.values()
    return hit


@router.post("/browse", response_model=RowsAnswer)
def browse(asked: Browse, warehouse: Warehouse) -> Response:
    """Compounds by name or formula. `is_truncated` marks a cut at `max_rows`. SQL: `browse`."""
    return rows_answer(
        warehouse,
        compounds.browse(asked.pattern, asked.formula, asked.given()),
        limits.PATTERN_SECONDS,
    )


@router.get("/browse", response_model=RowsAnswer)
def browse_by_url(asked: Annotated[BrowseByUrl, fastapi.Query()], warehouse: Warehouse) -> Response:
    """The same, with the fields in the URL."""
    return browse(asked, warehouse)


@router.post("/lookup", response_model=RowsAnswer)
def lookup(asked: Ids, warehouse: Warehouse) -> Response:
    """The compounds that ids, structures or names stand for. SQL: `lookup_batch`."""
    return rows_answer(warehouse, compounds.lookup(asked.queries, asked.given()))


@router.post("/translate", response_model=RowsAnswer)
def translate(asked: Translation, warehouse: Warehouse) -> Response:
    """Their ids in another database. SQL: `translate_id`."""
    return rows_answer(warehouse, relations.translate(asked.queries, asked.target, asked.given()))


@router.post("/related", response_model=RowsAnswer)
def related(asked: Ids, warehouse: Warehouse) -> Response:
    """The compounds of the same skeleton. SQL: `related_compounds`."""
    return rows_answer(warehouse, relations.related(asked.queries, asked.given()))


@router.post("/lipids", response_model=RowsAnswer)
def lipids(asked: Shorthands, warehouse: Warehouse) -> Response:
    """The lipids that shorthand covers. SQL: `search_lipid`."""
    return rows_answer(warehouse, relations.lipids(asked.queries, asked.given()))
