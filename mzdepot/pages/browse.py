"""Compounds by name or formula."""

from annotate import compounds
from annotate.compounds import BrowseOptions
from annotate.options import FilterOptions
from mzdepot.pages import downloads, mass_fields
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import OptionFields
from mzdepot.pages.paging import ROWS_PER_PAGE, Page, fetch_page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.service.limits import PATTERN_SECONDS
from warehouse.connection import Connection

_PATTERNS = (
    Field(
        "pattern",
        "Name",
        hint="Part of a name or synonym, lipid shorthand, or a regular expression.",
        is_wide=True,
    ),
    Field("formula", "Formula"),
)


def _sections(connection: Connection) -> list[Section]:
    fields = OptionFields(BrowseOptions, sources=mass_fields.source_filters(connection))
    return [
        Section([*_PATTERNS, *fields.take("is_exact")]),
        Section(fields.take_group(FilterOptions), "Compounds"),
    ]


def _browse(connection: Connection, form: Form) -> Outcome:
    number = wanted_page(form)
    max_rows = 0 if downloads.is_wanted(form) else number * ROWS_PER_PAGE
    options = form.options(BrowseOptions) | {"max_rows": max_rows}
    query = compounds.browse(form["pattern"], form["formula"], options)
    if downloads.is_wanted(form):
        return downloads.download_query(connection, form, "compounds", query)
    rows, page = fetch_page(connection, query, number)
    match_count = rows[0]["match_count"] if rows else 0
    return {"rows": rows, "page": Page(page.number, page.size, match_count)}


BROWSE = Tool(
    "/browse", "browse.html", _sections, _browse, {"pattern": "carnitine"}, seconds=PATTERN_SECONDS
)
