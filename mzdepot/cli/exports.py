"""The command that writes a release to a file."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from annotate.exports import ExportOptions
from mzdepot.cli.app import command, log
from warehouse.errors import UsageError
from warehouse.wording import counted

if TYPE_CHECKING:
    from mzdepot.output.exports.exporting import Export


@command("export")
def export(
    options: ExportOptions,
    db: str | None,
    file: Annotated[
        Path | None, Argument(help="The file to write; .gz compresses, and - is standard output.")
    ] = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="The same as FILE.")
    ] = None,
    format: Annotated[
        str | None,
        Option(metavar="compdb|parquet|tsv|csv|sdf|msp|mgf", help="Default: by the extension."),
    ] = None,
    release: Annotated[
        int | None,
        Option(metavar="N", help="An earlier release, which needs the warehouse's owner."),
    ] = None,
) -> None:
    """Write a release, or a part of it, for use without a server."""
    from mzdepot.cli.progress import shown_progress
    from mzdepot.output.exports import exporting
    from mzdepot.output.exports.formats import choose_format

    if file and output:
        raise UsageError("Give the file once: as FILE or with -o.")
    if not (file or output or format):
        raise UsageError("Give the file to write, as in `mzdepot export compounds.sqlite`.")
    path = file or output or Path("-")
    chosen = choose_format(path, format)
    if chosen.is_binary and str(path) == "-" and sys.stdout.isatty():
        raise UsageError("This format cannot be shown on a terminal. Give it a file.")
    with shown_progress() as progress:
        written = exporting.export(path, chosen, release, options, db, progress)
    _report(written)


def _report(written: "Export") -> None:
    counts = [counted(written.compound_count, "compound")]
    if count := written.spectrum_count:
        counts.append(f"{count:,} {'spectrum' if count == 1 else 'spectra'}")
    if written.ion_count:
        counts.append(counted(written.ion_count, "ion"))
    log.info("Exported release %s: %s.", written.release_id, ", ".join(counts))
    if count := written.left_out_predicted_count:
        log.info("Left out %s. --predicted includes them.", counted(count, "predicted compound"))
