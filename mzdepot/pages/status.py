"""The state of the warehouse: sources, releases, changes, rejects and conflicts."""

from fastapi import APIRouter, Request, Response

from annotate import listings
from mzdepot.pages import downloads
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form, Submitted
from mzdepot.pages.mass_fields import source_choices
from mzdepot.pages.paging import fetch_page, wanted_page
from mzdepot.pages.rendering import render
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.pages.wording import CONFLICT_KINDS
from mzdepot.service import file_names
from mzdepot.service.pool import Warehouse
from mzdepot.service.retrying import RetryingRoute
from warehouse import history, results
from warehouse.connection import Connection
from warehouse.query import Query

RELEASES_PER_PAGE = 25

router = APIRouter(route_class=RetryingRoute)

_RELEASES = (
    Field(
        "from_release",
        "From release",
        "integer",
        placeholder="the one before",
        hint="0 is the empty warehouse.",
    ),
    Field("to_release", "To release", "integer", placeholder="the latest"),
)


@router.get("/status")
def status(request: Request, warehouse: Warehouse, submission: Submitted) -> Response:
    with warehouse.reading() as connection:
        query = listings.newest_first(history.releases())
        number = wanted_page(Form([], submission))
        releases, page = fetch_page(connection, query, number, RELEASES_PER_PAGE)
        return render(
            request,
            connection,
            "status.html",
            sources=listings.fetch(connection, history.status()),
            overlap=listings.fetch(connection, history.overlap()),
            releases=releases,
            page=page,
        )


def _source_field(connection: Connection) -> Field:
    return Field("source", "Source", "select", {"": "All", **source_choices(connection)})


def _reject_sections(connection: Connection) -> list[Section]:
    release = Field("release_id", "Release", "integer", placeholder="those in effect")
    return [Section([_source_field(connection), release])]


def _conflict_sections(connection: Connection) -> list[Section]:
    kind = Field("kind", "Kind", "select", {"": "All", **CONFLICT_KINDS}, is_wide=True)
    return [Section([_source_field(connection), kind])]


def _changes(connection: Connection, form: Form) -> Outcome:
    later, earlier = form["to_release"], form["from_release"]
    if later is None:
        later = results.current_release(connection) or 0
    if earlier is None:
        earlier = max(later - 1, 0)
    query = history.diff(earlier, later)
    return _listing(connection, form, "changes", query, from_release=earlier, to_release=later)


def _rejects(connection: Connection, form: Form) -> Outcome:
    query = file_names.in_rejects(listings.rejects(form["source"], form["release_id"]))
    return _listing(connection, form, "rejects", query)


def _conflicts(connection: Connection, form: Form) -> Outcome:
    return _listing(connection, form, "conflicts", listings.conflicts(form["source"], form["kind"]))


def _listing(
    connection: Connection, form: Form, subject: str, query: Query, **context: object
) -> Outcome:
    if downloads.is_wanted(form):
        return downloads.download_query(connection, form, subject, query)
    rows, page = fetch_page(connection, query, wanted_page(form))
    return {"rows": rows, "page": page, **context}


CHANGES = Tool(
    "/status/changes", "changes.html", lambda _: [Section(_RELEASES)], _changes, runs_unasked=True
)
REJECTS = Tool("/status/rejects", "rejects.html", _reject_sections, _rejects, runs_unasked=True)
CONFLICTS = Tool(
    "/status/conflicts", "conflicts.html", _conflict_sections, _conflicts, runs_unasked=True
)
