"""The state of the service and of the warehouse."""

import asyncio
from typing import Annotated

import fastapi
from fastapi import Request, Response
from pydantic import ConfigDict

from mzdepot.service import file_names, limits
from mzdepot.service.answers import object_answer
from mzdepot.service.limits import LimitError
from mzdepot.service.pool import Pool, Warehouse
from mzdepot.service.routing import make_router
from mzdepot.service.v1.arguments import Arguments
from mzdepot.service.v1.rows import Released, RowsAnswer, rows_answer
from mzdepot.service.values import Count
from warehouse import history, results
from warehouse.errors import UnavailableError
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
async def health(request: Request) -> Response:
    """200 while the warehouse can be read, and 503 otherwise."""
    # It shares neither its connection nor its threads with the searches.
    release_id = await asyncio.to_thread(_current_release, request.app.state.health_pool)
    content = {"release_id": release_id, "status": "ok", "version": __version__}
    return object_answer(release_id, content)


def _current_release(pool: Pool) -> int | None:
    try:
        with pool.reading(limits.HEALTH_SECONDS) as connection:
            return results.current_release(connection)
    except LimitError:
        raise UnavailableError("The database does not answer in time.") from None


@router.get("/status", response_model=RowsAnswer)
def status(warehouse: Warehouse) -> Response:
    """The loaded sources, with their counts and terms of use. SQL: `status`."""
    return rows_answer(warehouse, history.status())


@router.get("/releases", response_model=RowsAnswer)
def releases(warehouse: Warehouse) -> Response:
    """Every load and rollback. SQL: `release`."""
    return rows_answer(warehouse, file_names.in_releases(history.releases()))


@router.get("/diff", response_model=RowsAnswer)
def diff(asked: Annotated[Diff, fastapi.Query()], warehouse: Warehouse) -> Response:
    """What changed between two releases. 0 is the empty warehouse. SQL: `diff`."""
    return rows_answer(warehouse, history.diff(asked.from_release, asked.to_release))
