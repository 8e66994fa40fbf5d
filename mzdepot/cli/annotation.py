"""The command that annotates a table of features."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from mzdepot.cli.app import command
from mzdepot.cli.compounds import MATCH_COLUMNS, report_matches
from mzdepot.cli.options import Filters, TableLayout, Window
from mzdepot.cli.output import Output


@command("annotate")
def annotate(
    file: Annotated[Path, Argument(help="A feature table or list of masses; - is standard input.")],
    no_score: Annotated[bool, Option("--no-score", help="Only match the masses.")],
    window: Window,
    filters: Filters,
    layout: TableLayout,
    output: Output,
    db: str | None,
) -> None:
    """Find the candidates of each feature in a table."""
    from mzdepot import feature_input

    options = window.options(filters)
    table = feature_input.read_file(file, layout.options(window))
    feature_input.report(table)
    query = feature_input.match(table, window.mode, options)
    report_matches(len(table), output.show(db, query, MATCH_COLUMNS))
