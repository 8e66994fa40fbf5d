"""The command that searches CE-MS features."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from annotate.cems import CemsOptions, Measure
from mzdepot.cli.app import command
from mzdepot.cli.compounds import report_matches
from mzdepot.cli.options import Filters, TableLayout, Window, split
from mzdepot.cli.output import Output
from warehouse.errors import UsageError

_MAIN_COLUMNS = ("name", "mz", "matched_by", "adduct", "error_ppm", "error_percent", "feature_id")


@dataclass
class Separation:
    percent: Annotated[
        float | None, Option(min=0, help="Tolerance of the RMT or mobility, in %. Default: 10.")
    ] = None
    mobility_tolerance: Annotated[
        float | None, Option(min=0, help="Adds to --percent, for mobilities near 0.")
    ] = None
    reference: Annotated[
        str | None,
        Option(help="What the RMTs are relative to, such as methionine-sulfone or paracetamol."),
    ] = None
    buffer: Annotated[str | None, Option(help="The background electrolyte, or all.")] = None
    polarity: Annotated[str | None, Option(help="direct, reverse or all.")] = None
    method: Annotated[str | None, Option(help="The library's label for the conditions.")] = None
    library: Annotated[list[str] | None, Option(metavar="LIST", help="Only these libraries.")] = (
        None
    )
    reference_time: Annotated[
        float | None, Option(help="The reference's time in minutes, to turn times into RMTs.")
    ] = None
    marker: Annotated[
        list[str] | None,
        Option(
            metavar="MINUTES:MOBILITY",
            help="Turns times into mobilities; once or twice. A library's compound may be named"
            " in place of its mobility.",
        ),
    ] = None
    capillary_mm: Annotated[float | None, Option(help="Its length, with one marker.")] = None
    voltage_kv: Annotated[
        float | None, Option(help="With one marker. Negative for reverse polarity.")
    ] = None
    ramp_time: Annotated[
        float | None, Option(min=0, help="The minutes that the voltage takes to rise.")
    ] = None

    def options(self, window: Window, filters: Filters) -> CemsOptions:
        markers = list(map(_read_marker, self.marker or ()))
        return {
            **window.options(filters),
            "tolerance_percent": self.percent,
            "mobility_tolerance": self.mobility_tolerance,
            "reference": self.reference,
            "buffer": self.buffer,
            "polarity": self.polarity,
            "method": self.method,
            "libraries": split(self.library),
            "reference_time": self.reference_time,
            "marker_time": [time for time, _, _ in markers] or None,
            "marker_mobility": [mobility for _, mobility, _ in markers] or None,
            "marker_name": [name for _, _, name in markers] or None,
            "capillary_length_mm": self.capillary_mm,
            "voltage_kv": self.voltage_kv,
            "ramp_time": self.ramp_time,
        }


def _read_marker(text: str) -> tuple[float, float | None, str | None]:
    """Its time, and its mobility or else its name."""
    stated_time, _, compound = text.partition(":")
    time, mobility = _number(stated_time), _number(compound)
    if time is None or not compound:
        raise UsageError(f'--marker takes a form like 14.2:0 or 14.2:paracetamol, not "{text}".')
    return time, mobility, compound if mobility is None else None


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


@command("cems")
def cems(
    file: Annotated[
        Path, Argument(help="Masses with RMTs, mobilities or times; - is standard input.")
    ],
    window: Window,
    separation: Separation,
    filters: Filters,
    layout: TableLayout,
    output: Output,
    db: str | None,
    by: Annotated[
        Measure | None,
        Option(help="Default: times if they can be converted, else RMTs, else mobilities."),
    ] = None,
) -> None:
    """Find CE-MS features among the standards of your libraries."""
    from annotate.inputs import cems_input, feature_input

    options = separation.options(window, filters)
    table = feature_input.read_file(file, layout.options(window))
    feature_input.report(table)
    query = cems_input.search(table, window.mode, by, options)
    report_matches(len(table), output.show(db, query, _MAIN_COLUMNS))
