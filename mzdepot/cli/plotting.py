"""The output of a command whose result can also be a picture."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, ClassVar

from typer import Option

from mzdepot.cli.output import Output, format_option
from mzdepot.output.plots import images
from mzdepot.output.provenance import Provenance
from warehouse.results import Rows


@dataclass
class PlotOutput(Output):
    formats: ClassVar[tuple[str, ...]] = (*Output.formats, *images.FORMATS)

    format: Annotated[str | None, format_option(formats)] = None
    plot: Annotated[
        Path | None, Option(metavar="FILE", help="Also draw the result, as .png or .svg.")
    ] = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.plot:
            images.format_of(self.plot)

    def write_plots(self, draw: Callable[[str], bytes]) -> None:
        """`draw` makes the image in a given format."""
        if self.plot:
            images.save(self.plot, draw)
        if self.format in images.FORMATS:
            images.save(self.output, draw, self.format)

    def write_rows(
        self, rows: Rows, main_columns: Sequence[str] = (), provenance: Provenance | None = None
    ) -> None:
        """Nothing, where the picture stands in their place."""
        if self.format not in images.FORMATS:
            self.write(rows, main_columns, provenance)
