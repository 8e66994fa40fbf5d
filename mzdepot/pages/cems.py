"""The search of CE-MS libraries."""

from collections.abc import Sequence
from typing import cast

from annotate import listings
from annotate.cems import CemsOptions
from annotate.inputs import cems_input
from annotate.listings import Row
from mzdepot.pages import downloads, feature_tables, mass_fields
from mzdepot.pages.fields import Field, Section, choices_of
from mzdepot.pages.forms import FieldError, Form, blaming
from mzdepot.pages.paging import fetch_page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from warehouse.connection import Connection

_FEATURES = Field(
    "features",
    "Features",
    "data",
    hint="A table with a column of masses, and one named RMT, mobility or MT.",
    is_required=True,
)
_BY = Field(
    "by",
    "Search by",
    "select",
    {"": "Detect", "rmt": "RMT", "mobility": "Mobility", "migration_time": "Migration time"},
)
_PERCENT = Field("tolerance_percent", "Migration (± %)", "number", placeholder="10")
_POLARITY = Field(
    "polarity", "Polarity", "select", {"": "Not stated", **choices_of("direct", "reverse", "all")}
)
_CONVERSION = (
    Field("reference_time", "Time of the reference (min)", "number", cues=("Migration times",)),
    Field("capillary_length_mm", "Capillary length (mm)", "number", hint="With one marker."),
    Field("voltage_kv", "Voltage (kV)", "number", hint="Negative for reverse polarity."),
    Field("ramp_time", "Ramp time (min)", "number", placeholder="0"),
    Field("mobility_tolerance", "Further mobility tolerance", "number", placeholder="0"),
)
_MARKERS = [
    (
        Field(f"marker_{number}_time", f"Time of marker {number} (min)", "number"),
        Field(f"marker_{number}", f"Mobility or name of marker {number}", cues=("marker",)),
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


def _stated(conditions: Sequence[Row], *columns: str) -> dict[str, str]:
    return choices_of(*sorted({row[name] for row in conditions for name in columns} - {None}))


def _condition_field(name: str, label: str, stated: dict[str, str]) -> Field:
    return Field(name, label, "select", {"": "Not stated", **stated, "all": "all"})


def _sections(connection: Connection) -> list[Section]:
    conditions = _conditions(connection)
    reference = _condition_field("reference", "RMT relative to", _stated(conditions, "reference"))
    buffers = _stated(conditions, "buffer", "buffer_at_temperature")
    buffer = _condition_field("buffer", "Buffer", buffers)
    library = [
        Field("method", "Method", "select", {"": "Any", **_stated(conditions, "method")}),
        Field("libraries", "Only these libraries", "checks", _stated(conditions, "library")),
    ]
    return [
        Section([_FEATURES, *mass_fields.WINDOW, _PERCENT, _BY, reference, buffer, _POLARITY]),
        Section([*_CONVERSION, *_MARKERS[0], *_MARKERS[1]], "From migration times"),
        Section(mass_fields.adduct_fields(connection), "Adducts"),
        Section([*mass_fields.filter_fields(connection), *library], "Compounds and libraries"),
        feature_tables.LAYOUT,
    ]


def _search(connection: Connection, form: Form) -> Outcome:
    table = feature_tables.read_table(form, _FEATURES.name)
    conditions = [form.fields[name] for name in ("reference", "buffer", "method", "libraries")]
    options = {
        **mass_fields.mass_options(form),
        **form.options([_PERCENT, _POLARITY, *_CONVERSION, *conditions]),
        **_marker_options(form),
    }
    with blaming(_FEATURES.name):
        query = cems_input.search(table, form["mode"], form["by"], cast(CemsOptions, options))
    if downloads.is_wanted(form):
        return downloads.download_query(connection, form, "cems", query)
    feature_tables.keep_what_is_used(form, {_FEATURES.name: table})
    rows, page = fetch_page(connection, query, wanted_page(form))
    return {"rows": rows, "page": page, "choices": table.choices}


def _marker_options(form: Form) -> CemsOptions:
    times: list[float] = []
    mobilities: list[float | None] = []
    names: list[str | None] = []
    for time, compound in _MARKERS:
        if form[time.name] is None and form[compound.name] is None:
            continue
        for each in (time, compound):
            if form[each.name] is None:
                raise FieldError(each.name, "A marker needs a time, and a mobility or a name.")
        times.append(form[time.name])
        try:
            mobilities.append(float(form[compound.name]))
            names.append(None)
        except ValueError:
            mobilities.append(None)
            names.append(form[compound.name])
    if not times:
        return {}
    return {"marker_time": times, "marker_mobility": mobilities, "marker_name": names}


CEMS = Tool(
    "/cems",
    "cems.html",
    _sections,
    _search,
    {_FEATURES.name: _DEMO, "reference": "all", "buffer": "all", "polarity": "all"},
    method="post",
    has_library=lambda connection: bool(_conditions(connection)),
)
