"""The command that searches CE-MS features."""

import contextlib
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from annotate.cems import MigrationTableOptions, read_markers, search_table
from annotate.inputs.tables import read_table
from annotate.options import IonMode
from mzdepot.cli.app import command
from mzdepot.cli.compounds import report_matches
from mzdepot.cli.output import Output
from warehouse.errors import UsageError

_MAIN_COLUMNS = ("name", "mz", "matched_by", "adduct", "error_ppm", "error_percent", "feature_id")


@command("cems")
def cems(
    file: Annotated[
        Path, Argument(help="Masses with RMTs, mobilities or times; - is standard input.")
    ],
    mode: IonMode,
    options: MigrationTableOptions,
    output: Output,
    db: str | None,
    marker: Annotated[
        list[str] | None,
        Option(
            metavar="MINUTES:MOBILITY",
            help="Turns times into mobilities; once or twice. A library's compound may be named"
            " in place of its mobility.",
        ),
    ] = None,
) -> None:
    """Find CE-MS features among the standards of your libraries."""
    markers = read_markers([_split_marker(text) for text in marker or ()])
    table = read_table(file, mode, options)
    query = search_table(table, mode, {**options, **markers})
    report_matches(len(table), output.show(db, query, _MAIN_COLUMNS))


def _split_marker(text: str) -> tuple[float, str]:
    time, _, compound = text.partition(":")
    with contextlib.suppress(ValueError):
        if compound:
            return float(time), compound
    raise UsageError(f'--marker takes a form like 14.2:0 or 14.2:paracetamol, not "{text}".')
