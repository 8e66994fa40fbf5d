"""The home page, and the search box that every page has."""

import re

from fastapi import APIRouter, Request, Response

from annotate import compounds, listings
from mzdepot.pages.paging import fetch_page
from mzdepot.pages.rendering import redirect, render
from mzdepot.service.limits import PATTERN_SECONDS
from mzdepot.service.pool import Warehouse
from mzdepot.service.retrying import RetryingRoute

router = APIRouter(route_class=RetryingRoute)

_MASS = re.compile(r"[0-9]+\.[0-9]*")


@router.get("/")
def home(request: Request, warehouse: Warehouse) -> Response:
    with warehouse.reading() as connection:
        sources = listings.column(connection, listings.sources())
        return render(request, connection, "home.html", sources=sources)


@router.get("/find")
def find(request: Request, warehouse: Warehouse, query: str = "") -> Response:
    """Leads to the compound that the text stands for, or else to the search that suits it."""
    query = query.strip()
    if not query:
        return redirect(request, "/browse")
    if _MASS.fullmatch(query):
        return redirect(request, "/search", mz=query)
    with warehouse.reading(PATTERN_SECONDS) as connection:
        rows, page = fetch_page(connection, compounds.lookup([query]), 1)
        first = rows[0]
        if first["compound_id"] is None:
            is_formula = query.isalnum() and listings.fetch(
                connection, compounds.browse(None, query, {"is_exact": True, "max_rows": 1})
            )
            if is_formula:
                return redirect(request, "/browse", formula=query, is_exact="on")
            return redirect(request, "/browse", pattern=query)
        if first["is_ambiguous"] or first["is_withdrawn"]:
            return render(request, connection, "find.html", query=query, rows=rows, page=page)
    return redirect(request, f"/compound/{first['compound_id']}")
