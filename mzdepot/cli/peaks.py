"""The command that groups the isotopologues of MS1 peaks."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from annotate.isotopologues import PeakFileOptions, group_file
from mzdepot.cli.app import command
from mzdepot.cli.output import Output
from warehouse.connection import reading


@command("isotopologues")
def isotopologues(
    file: Annotated[Path, Argument(help="A peak list, or MS1 spectra; - is standard input.")],
    options: PeakFileOptions,
    output: Output,
    db: str | None,
) -> None:
    """Group MS1 peaks under their monoisotopic peak."""
    with reading(db) as connection:
        output.write(group_file(connection, file, options))
