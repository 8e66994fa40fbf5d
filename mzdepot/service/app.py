"""Puts the service together."""

import contextlib
from collections.abc import AsyncIterator, Sequence

from anyio import to_thread
from fastapi import FastAPI
from fastapi.middleware.cors import CORSMiddleware

from mzdepot.pages import add_pages
from mzdepot.service import cmm, limits, v1
from mzdepot.service.answers import RELEASE_HEADER
from mzdepot.service.body_limit import BodyLimit
from mzdepot.service.departure import WatchDeparture
from mzdepot.service.documentation import add_documentation
from mzdepot.service.errors import add_error_handlers
from mzdepot.service.origins import OwnSiteOnly, read_host, read_origin
from mzdepot.service.pool import Pool
from mzdepot.service.readers import Readers
from warehouse.version import __version__


def create_app(
    db: str | None = None,
    hosts: Sequence[str] = (),
    origins: Sequence[str] = (),
    is_on_loopback: bool = True,
) -> FastAPI:
    """The ASGI application. It connects when the first request comes.

    `hosts` are the service's further names, and `origins` the other sites that may call it.
    """
    app = FastAPI(
        title="mzdepot",
        summary="A warehouse of metabolites. The fields are those of its SQL functions.",
        version=__version__,
        openapi_url="/v1/openapi.json",
        docs_url=None,
        redoc_url=None,
        lifespan=_lifespan,
    )
    app.state.pool = Pool(db)
    app.state.health_pool = Pool(db, size_per_host=1)
    app.state.readers = Readers()
    app.add_middleware(BodyLimit)
    app.add_middleware(WatchDeparture)
    if origins := list(map(read_origin, origins)):
        app.add_middleware(
            CORSMiddleware,
            allow_origins=origins,
            allow_methods=["GET", "POST"],
            expose_headers=[RELEASE_HEADER],
        )
    if is_on_loopback or hosts:
        app.add_middleware(OwnSiteOnly, hosts=list(map(read_host, hosts)), origins=origins)
    add_error_handlers(app)
    v1.add_routes(app)
    cmm.add_routes(app)
    add_documentation(app)
    add_pages(app)
    return app


@contextlib.asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    to_thread.current_default_thread_limiter().total_tokens = limits.THREADS
    with (
        contextlib.closing(app.state.pool),
        contextlib.closing(app.state.health_pool),
        contextlib.closing(app.state.readers),
    ):
        yield
