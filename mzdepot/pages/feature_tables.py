"""A table of features, pasted or uploaded."""

import csv
import io
from collections.abc import Sequence

from annotate.inputs import feature_input
from annotate.inputs.features import FeatureTable, TableOptions, read_features
from mzdepot.pages.fields import Field, Section, choices_of
from mzdepot.pages.forms import Form, blaming
from mzdepot.pages.mass_fields import MASS_TYPE
from mzdepot.pages.uploads import Upload
from mzdepot.service.limits import MAX_FEATURES
from warehouse.errors import InputError

_DETECT = {"": "Detect"}
_SEPARATORS = choices_of("comma", "tab", "semicolon", "pipe", "whitespace", "none")


def _column(name: str, label: str) -> Field:
    return Field(f"{name}_column", f"{label} column", placeholder="name or number")


LAYOUT = Section(
    (
        _column("mz", "m/z"),
        _column("mass", "Neutral mass"),
        _column("rt", "RT"),
        _column("id", "Id"),
        _column("intensity", "Intensity"),
        MASS_TYPE,
        Field("rt_unit", "RT unit", "select", {**_DETECT, "min": "Minutes", "s": "Seconds"}),
        Field("separator", "Separator", "select", {**_DETECT, **_SEPARATORS}),
        Field("decimal", "Decimal mark", "select", {**_DETECT, ".": "Point", ",": "Comma"}),
        Field("encoding", "Encoding", placeholder="detect"),
        Field("sheet", "Sheet", placeholder="name or number"),
        Field("header_row", "Header row", "integer", placeholder="detect; 0 for none"),
    ),
    "Columns and file format",
)


def read_table(form: Form, name: str) -> FeatureTable:
    options = form.options(LAYOUT.fields)
    if form[name].is_pasted:
        options.pop("encoding", None)
    with blaming(name):
        table = read_features(form[name].only_file(), TableOptions(**options, mode=form["mode"]))
        if len(table) > MAX_FEATURES:
            raise InputError(
                f"{form[name].name} has {len(table):,} features, and this page takes"
                f" {MAX_FEATURES:,}. The command line takes more."
            )
    feature_input.report(table)
    return table


def keep_what_is_used(form: Form, tables: dict[str, FeatureTable]) -> None:
    """Has the page carry only the columns in use, if a file is too large for it as a whole."""
    if all(form[name].is_pasted or form[name].kept for name in tables):
        return
    for name, table in tables.items():
        form.values[name] = Upload(f"{form[name].name} (only the columns in use)", _to_csv(table))
        form.texts |= {each.name: [""] for each in LAYOUT.fields}
        form.texts |= {name: [""], MASS_TYPE.name: [table.mass_type], "decimal": ["."]}


def _to_csv(table: FeatureTable) -> bytes:
    composite = [
        " ".join(f"{mz}:{intensity}" for mz, intensity in peaks) if peaks else None
        for peaks in table.composite
    ]
    columns: dict[str, Sequence[object]] = {
        "row": table.feature,
        "id": table.feature_id,
        "m/z" if table.mass_type == "mz" else "neutral mass": table.mz,
        "RT (min)": table.rt,
        "intensity": table.intensity,
        "CS": composite,
        "adduct": table.adduct,
        "polarity": table.polarity,
        "significant": table.is_significant,
        "RI": table.retention_index,
        "RMT": table.rmt,
        "MT (min)": table.migration_time,
        "mobility": table.mobility,
    }
    stated = {name: cells for name, cells in columns.items() if cells.count(None) < len(table)}
    rows = dict(zip(table.feature, zip(*stated.values(), strict=True), strict=True))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(stated)
    # The rows that had no mass stay, so that the features keep their numbers.
    for number in range(1, table.feature[-1] + 1):
        writer.writerow(rows.get(number) or [number, *[""] * (len(stated) - 1)])
    return text.getvalue().encode()
