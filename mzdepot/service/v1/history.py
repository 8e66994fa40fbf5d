"""The state of the service and of the warehouse."""

from typing import Annotated

import fastapi
from fastapi import Response
from pydantic import ConfigDict

from mzdepot.service.answers import object_answer
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import make_router
from mzdepot.service.v1.arguments import Arguments
from mzdepot.service.v1.rows import Released, RowsAnswer, rows_answer
from mzdepot.service.values import Count
from warehouse import history, results
from warehouse.version import __version__

router = make_router("warehouse")


class Health(Released):
    status: str
    version: str


class Diff(Arguments):
    model_config = ConfigDict(strict=False)
    from_release: Count
    to_release: Count | None = None


@router.get("/health", response_model=Health)
def health(warehouse: Warehouse) -> Response:
    """200 while the warehouse can be read, and 503 otherwise."""
    with warehouse.reading() as connection:
        release_id = results.current_release(connection)
    content = {"release_id": release_id, "status": "ok", "version": __version__}
    return object_answer(release_id, content)


@router.get("/status", response_model=RowsAnswer)
def status(warehouse: Warehouse) -> Response:
    """The loaded sources, with their counts and terms of use. SQL: `status`."""
    return rows_answer(warehouse, history.status())


@router.get("/releases", response_model=RowsAnswer)
def releases(warehouse: Warehouse) -> Response:
    """Every load and rollback. SQL: `release`."""
    return rows_answer(warehouse, history.releases())


@router.get("/diff", response_model=RowsAnswer)
def diff(asked: Annotated[Diff, fastapi.Query()], warehouse: Warehouse) -> Response:
    """What changed between two releases. 0 is the empty warehouse. SQL: `diff`."""
    return rows_answer(warehouse, history.diff(asked.from_release, asked.to_release))
