"""The pages: rendered on the server, without scripts, and without state between requests."""

from pathlib import Path

from fastapi import APIRouter, FastAPI
from fastapi.staticfiles import StaticFiles

from mzdepot.pages import (
    annotation,
    browse,
    cems,
    compound,
    home,
    msms,
    oxidation,
    pathways,
    quality,
    status,
    studies,
)
from mzdepot.pages.rendering import render_problem
from mzdepot.pages.tool import add_tool
from mzdepot.service.errors import set_error_page
from mzdepot.service.retrying import RetryingRoute

_TOOLS = (
    annotation.MASS_SEARCH,
    annotation.BATCH,
    browse.BROWSE,
    msms.MSMS,
    pathways.PATHWAYS,
    oxidation.OXIDISED_PCS,
    cems.CEMS,
    quality.QUALITY,
    studies.STUDY,
    status.CHANGES,
    status.REJECTS,
    status.CONFLICTS,
)


def add_pages(app: FastAPI) -> None:
    tools = APIRouter(route_class=RetryingRoute)
    for tool in _TOOLS:
        add_tool(tools, tool)
    for router in (home.router, compound.router, status.router, studies.router, tools):
        app.include_router(router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    set_error_page(app, render_problem)
