"""The command that writes a release to a file."""

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from typer import Argument, Option

from mzdepot.cli.app import command, log
from mzdepot.cli.options import Filters, split
from warehouse.errors import UsageError
from warehouse.wording import counted

if TYPE_CHECKING:
    from annotate.exports import ExportOptions
    from mzdepot.output.exports.exporting import Export


@dataclass
class Part:
    min_mass: Annotated[
        float | None, Option(min=0, help="Only compounds of at least this monoisotopic mass.")
    ] = None
    max_mass: Annotated[
        float | None, Option(min=0, help="Only compounds of at most this monoisotopic mass.")
    ] = None
    mode: Annotated[
        Literal["positive", "negative"] | None,
        Option(case_sensitive=False, help="Leave out spectra and ions of the other ion mode."),
    ] = None
    library: Annotated[
        list[str] | None,
        Option("--library", "--libraries", metavar="LIST", help="Only spectra and ions of these."),
    ] = None
    energy_level: Annotated[
        list[str] | None, Option(metavar="LIST", help="Only these spectra: low, medium, high.")
    ] = None
    spectrum_type: Annotated[
        list[str] | None,
        Option(metavar="LIST", help="Only these spectra: experimental, predicted."),
    ] = None

    def options(self, filters: Filters) -> "ExportOptions":
        return {
            **filters.options(),
            "min_mass": self.min_mass,
            "max_mass": self.max_mass,
            "mode": self.mode,
            "libraries": split(self.library),
            "energy_levels": split(self.energy_level),
            "spectrum_types": split(self.spectrum_type),
        }


@command("export")
def export(
    filters: Filters,
    part: Part,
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
        written = exporting.export(path, chosen, release, part.options(filters), db, progress)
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
