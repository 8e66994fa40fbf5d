"""The command that finds in-source fragments in a table of features."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from annotate import fragments
from annotate.fragments import InSourceTableOptions
from annotate.inputs.tables import read_table
from annotate.options import IonMode
from annotate.spectra import warn_if_no_library
from mzdepot.cli.app import command, log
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
    mode: IonMode,
    options: InSourceTableOptions,
    output: Output,
    db: str | None,
) -> None:
    """Find the features that may be in-source fragments, and their possible parents."""
    table = read_table(file, mode, options)
    query = fragments.search(table, mode, options)
    with reading(db) as connection:
        warn_if_no_library(connection)
        written = output.write_query(connection, query, _MAIN_COLUMNS)
    log.info(
        "Found %s among %s.",
        counted(written.row_count, "possible parent"),
        counted(len(table), "feature"),
    )
