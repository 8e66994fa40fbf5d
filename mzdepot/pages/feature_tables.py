"""A table of features, pasted or uploaded."""

import csv
import io
from collections.abc import Sequence

from annotate.declaration import declared
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.options import LayoutOptions
from mzdepot.output.text import cell_text
from mzdepot.pages.fields import Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import OptionFields
from mzdepot.pages.uploads import Upload
from mzdepot.service import uploads
from mzdepot.service.readers import Readers
from warehouse.errors import about


def layout_section(fields: OptionFields) -> Section:
    return Section(
        [*fields.take("mass_type"), *fields.take_group(LayoutOptions)], "Columns and file format"
    )


def read_upload(readers: Readers, form: Form, name: str) -> None:
    options = form.options(LayoutOptions) | {"mass_type": form["mass_type"]}
    if form[name].is_pasted:
        options.pop("encoding", None)
    with about(name):
        form.contents[name] = uploads.read_features(readers, form[name], form["mode"], options)


def keep_what_is_used(form: Form, tables: dict[str, FeatureTable]) -> None:
    """Has the page carry only the columns in use, if a file is too large for it as a whole."""
    if all(form[name].is_pasted or form[name].kept for name in tables):
        return
    reduced = {
        name: Upload(f"{form[name].name} (only the columns in use)", _to_csv(table))
        for name, table in tables.items()
    }
    if not all(upload.kept for upload in reduced.values()):
        # The files have to be chosen again, and then need their layout options.
        return
    for name, table in tables.items():
        form.values[name] = reduced[name]
        form.texts |= {option: [""] for option in declared(LayoutOptions)}
        form.texts |= {name: [""], "mass_type": [table.mass_type], "decimal": ["."]}


def _to_csv(table: FeatureTable) -> bytes:
    composite = [
        " ".join(f"{mz}:{intensity}" for mz, intensity in peaks) if peaks else None
        for peaks in table.composite_spectrum
    ]
    columns: dict[str, Sequence[object]] = {
        "row": table.feature,
        "id": table.feature_id,
        "m/z" if table.mass_type == "mz" else "neutral mass": table.mz,
        "RT (min)": table.rt,
        "intensity": table.intensity,
        "CS": composite,
        "adduct": table.stated_adduct,
        "polarity": table.stated_mode,
        "significant": table.is_significant,
        "RI": table.retention_index,
        "CCS": table.ccs,
        "RMT": table.rmt,
        "MT (min)": table.migration_time,
        "mobility": table.mobility,
    }
    samples = zip(
        *table.as_arguments("sample_intensities").get("sample_intensities", ()), strict=True
    )
    for number, values in enumerate(samples, 1):
        columns[f"intensity_{number}"] = list(map(cell_text, values))
    stated = {name: cells for name, cells in columns.items() if cells.count(None) < len(table)}
    rows = dict(zip(table.feature, zip(*stated.values(), strict=True), strict=True))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(stated)
    # The rows that had no mass stay, so that the features keep their numbers.
    for number in range(1, table.feature[-1] + 1):
        writer.writerow(rows.get(number) or [number, *[""] * (len(stated) - 1)])
    return text.getvalue().encode()
