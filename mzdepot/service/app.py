"""Puts the service together."""

import contextlib
from collections.abc import AsyncIterator

from fastapi import FastAPI

from mzdepot.pages import add_pages
from mzdepot.service import cmm, v1
from mzdepot.service.body_limit import BodyLimit
from mzdepot.service.documentation import add_documentation
from mzdepot.service.errors import add_error_handlers
from mzdepot.service.pool import Pool
from warehouse import addresses
from warehouse.version import __version__


def create_app(db: str | None = None) -> FastAPI:
    """The ASGI application. It connects when the first request comes."""
    # A malformed address would never recover, so it is refused at once.
    if addresses.embedded_database(db) is None:
        addresses.parse(addresses.to_url(db))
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
    app.add_middleware(BodyLimit)
    add_error_handlers(app)
    v1.add_routes(app)
    cmm.add_routes(app)
    add_documentation(app)
    add_pages(app)
    return app


@contextlib.asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    with contextlib.closing(app.state.pool):
        yield
