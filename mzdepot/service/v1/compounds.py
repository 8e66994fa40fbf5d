"""Compounds by id, by name and by shorthand."""

import re
from http import HTTPStatus
from typing import Annotated, Any

import fastapi
from fastapi import Response
from pydantic import ConfigDict

from annotate import compounds, profiles, relations
from annotate.options import FilterOptions
from mzdepot.service import limits
from mzdepot.service.answers import object_answer
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.v1.arguments import Arguments, with_options
from mzdepot.service.v1.rows import Released, Rows, rows_answer
from mzdepot.service.values import Batch, Count, Identifier, Text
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


class IdKind(Arguments):
    database: Text | None = None


@with_options(FilterOptions)
class Browse(Arguments):
    model_config = example(pattern="carnitine")
    pattern: Text | None = None
    formula: Text | None = None
    is_exact: bool | None = None
    is_formula_exact: bool | None = None
    max_rows: Count | None = None


class BrowseByUrl(Browse):
    model_config = ConfigDict(strict=False)


class Ids(IdKind):
    model_config = example(queries=["HMDB0000222", "C00031"])
    queries: Batch[Identifier]


class Translation(Ids):
    model_config = example(queries=["HMDB0000222"], target="kegg")
    target: Text


class Shorthands(Arguments):
    model_config = example(queries=["PC 34:2"])
    queries: Batch[Text]
    include_isomers: bool | None = None


@router.get("/compounds/{query:path}", response_model=Compound)
def compound(
    query: Annotated[Text, fastapi.Path(examples=["HMDB0000222"])],
    kind: Annotated[IdKind, fastapi.Query()],
    warehouse: Warehouse,
) -> Response:
    """One compound by any id, InChI, InChIKey or name. A bare number is its `compound_id`."""
    database = kind.database or ("mzdepot" if re.fullmatch(r"\s*[\d.]+\s*", query) else None)
    with warehouse.reading() as connection:
        hit = _only_hit(connection, query, database)
        compound_id = hit["compound_id"]
        details = next(results.fetch(connection, profiles.compound(compound_id)).dicts(), {})
        [lists] = results.fetch(connection, profiles.compound_lists(compound_id)).dicts()
        release_id = results.current_release(connection)
    return object_answer(release_id, {"release_id": release_id} | hit | details | lists)


def _only_hit(connection: Connection, query: str, database: str | None) -> dict[str, Any]:
    found = results.fetch(connection, compounds.lookup_batch([query], database)).dicts()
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


@router.post("/browse", response_model=Rows)
def browse(asked: Browse, warehouse: Warehouse) -> Response:
    """Compounds by name or formula. `is_truncated` marks a cut at `max_rows`. SQL: `browse`."""
    with warehouse.reading(limits.PATTERN_SECONDS) as connection:
        return rows_answer(connection, compounds.browse(**asked.given()))


@router.get("/browse", response_model=Rows)
def browse_by_url(asked: Annotated[BrowseByUrl, fastapi.Query()], warehouse: Warehouse) -> Response:
    """The same, with the fields in the URL."""
    return browse(asked, warehouse)


@router.post("/lookup", response_model=Rows)
def lookup(asked: Ids, warehouse: Warehouse) -> Response:
    """The compounds that ids, structures or names stand for. SQL: `lookup_batch`."""
    with warehouse.reading() as connection:
        return rows_answer(connection, compounds.lookup_batch(**asked.given()))


@router.post("/translate", response_model=Rows)
def translate(asked: Translation, warehouse: Warehouse) -> Response:
    """Their ids in another database. SQL: `translate_id`."""
    with warehouse.reading() as connection:
        return rows_answer(connection, relations.translate_ids(**asked.given()))


@router.post("/related", response_model=Rows)
def related(asked: Ids, warehouse: Warehouse) -> Response:
    """The compounds of the same skeleton. SQL: `related_compounds`."""
    with warehouse.reading() as connection:
        return rows_answer(connection, relations.related_compounds(**asked.given()))


@router.post("/lipids", response_model=Rows)
def lipids(asked: Shorthands, warehouse: Warehouse) -> Response:
    """The lipids that shorthand covers. SQL: `search_lipid`."""
    with warehouse.reading() as connection:
        return rows_answer(connection, relations.search_lipids(**asked.given()))
