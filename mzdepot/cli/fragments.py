"""The command that finds in-source fragments in a table of features."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from annotate.fragments import InSourceOptions
from annotate.spectra import has_library
from mzdepot.cli.app import command, log
from mzdepot.cli.options import Filters, TableLayout, Window, split
from mzdepot.cli.output import Output
from warehouse.connection import reading
from warehouse.wording import counted

_MAIN_COLUMNS = (
    "mz",
    "parent_mz",
    "name",
    "rt",
    "fragment_adduct",
    "parent_adduct",
    "peak_mz",
    "peak_intensity_percent",
    "is_spectrum_predicted",
)


@command("in-source-fragments")
def in_source_fragments(
    file: Annotated[Path, Argument(help="A feature table with RTs; - is standard input.")],
    window: Window,
    filters: Filters,
    layout: TableLayout,
    output: Output,
    db: str | None,
    rt_window: Annotated[
        float | None,
        Option(metavar="MIN", help="An RT group spans half of this. Default: 0.05."),
    ] = None,
    narrow_by: Annotated[
        list[str] | None,
        Option(
            metavar="LIST",
            help="Keep only the parent's adduct that these show: composite (default), rt-group,"
            " or none.",
        ),
    ] = None,
    fragment_mda: Annotated[
        float | None, Option(min=0, help="Tolerance for the library's peak in mDa. Default: 10.")
    ] = None,
    fragment_ppm: Annotated[float | None, Option(min=0, help="The same in ppm.")] = None,
    min_intensity_percent: Annotated[
        float | None,
        Option(min=0, max=100, help="Only library peaks with this share of their base peak."),
    ] = None,
    spectrum_type: Annotated[
        list[str] | None, Option(metavar="LIST", help="Only these: experimental, predicted.")
    ] = None,
) -> None:
    """Find the features that may be in-source fragments, and their possible parents."""
    from annotate.inputs import feature_input

    options: InSourceOptions = {
        **window.options(filters),
        "rt_window": rt_window,
        "narrow_by": split(narrow_by),
        "fragment_mda": fragment_mda,
        "fragment_ppm": fragment_ppm,
        "min_intensity_percent": min_intensity_percent,
        "spectrum_types": split(spectrum_type),
    }
    table = feature_input.read_file(file, layout.options(window))
    feature_input.report(table)
    query = feature_input.in_source_query(table, window.mode, options)
    with reading(db) as connection:
        if not has_library(connection):
            log.warning("No spectral library is loaded. Load one, as with `mzdepot load massbank`.")
        written = output.write_query(connection, query, _MAIN_COLUMNS)
    log.info(
        "Found %s among %s.",
        counted(written.row_count, "possible parent"),
        counted(len(table), "feature"),
    )
