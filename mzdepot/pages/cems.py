"""The search of CE-MS libraries."""

from annotate import cems, listings
from annotate.cems import CemsOptions, ConversionOptions, MigrationTableOptions
from annotate.listings import Row
from annotate.options import WindowOptions
from mzdepot.pages import downloads, feature_tables, mass_fields
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import OptionFields
from mzdepot.pages.paging import fetch_page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.service.readers import Readers
from warehouse.connection import Connection
from warehouse.errors import InputError

_FEATURES = Field(
    "features",
    "Features",
    "data",
    hint="A table with a column of masses, and one named RMT, mobility or MT.",
    is_required=True,
)
_MARKERS = [
    (
        Field(f"marker_{number}_time", f"Time of marker {number} (min)", "number"),
        Field(f"marker_{number}", f"Mobility or name of marker {number}"),
    )
    for number in (1, 2)
]
_DEMO = """id,mz,RMT
C1,147.1129,0.61
C2,132.1018,0.86
C3,166.0864,0.94
C4,120.0809,0.94
C5,301.7512,0.70
"""


def _conditions(connection: Connection) -> list[Row]:
    return listings.fetch(connection, listings.migration_conditions())


def _sections(connection: Connection) -> list[Section]:
    conditions = _conditions(connection)

    def stated(*columns: str) -> dict[str, str]:
        values = {row[name] for row in conditions for name in columns} - {None}
        return {value: value for value in sorted(values)}

    fields = OptionFields(
        MigrationTableOptions,
        sources=mass_fields.source_filters(connection),
        reference=stated("reference") | {"all": "all"},
        buffer=stated("buffer", "buffer_at_temperature") | {"all": "all"},
        method=stated("method"),
        libraries=stated("library"),
    )
    main = fields.take(
        "tolerance_ppm", "tolerance_percent", "by", "reference", "buffer", "polarity"
    )
    layout = feature_tables.layout_section(fields)
    return [
        Section([_FEATURES, mass_fields.MODE, *main]),
        Section(
            [*fields.take_group(ConversionOptions), *_MARKERS[0], *_MARKERS[1]],
            "From migration times",
        ),
        Section(
            [*mass_fields.adduct_fields(connection), *fields.take_group(WindowOptions)], "Adducts"
        ),
        Section(fields.take_rest(), "Compounds and libraries"),
        layout,
    ]


def _read(readers: Readers, form: Form) -> None:
    feature_tables.read_upload(readers, form, _FEATURES.name)


def _search(connection: Connection, form: Form) -> Outcome:
    table = form.contents[_FEATURES.name]
    options = mass_fields.options_with_adducts(form, CemsOptions) | cems.read_markers(
        _markers(form)
    )
    query = cems.search_table(table, form["mode"], options)
    if downloads.is_wanted(form):
        return downloads.download_query(connection, form, "cems", query)
    feature_tables.keep_what_is_used(form, {_FEATURES.name: table})
    rows, page = fetch_page(connection, query, wanted_page(form))
    return {"rows": rows, "page": page, "choices": table.choices}


def _markers(form: Form) -> list[tuple[float, str]]:
    markers = []
    for time, compound in _MARKERS:
        empty = [each.name for each in (time, compound) if form[each.name] is None]
        if len(empty) == 1:
            raise InputError("A marker needs a time, and a mobility or a name.", option=empty[0])
        if not empty:
            markers.append((form[time.name], form[compound.name]))
    return markers


CEMS = Tool(
    "/cems",
    "cems.html",
    _sections,
    _search,
    {_FEATURES.name: _DEMO, "reference": "all", "buffer": "all", "polarity": "all"},
    method="post",
    read_uploads=_read,
    has_library=lambda connection: bool(_conditions(connection)),
)
