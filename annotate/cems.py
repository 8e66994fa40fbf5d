"""Searching CE-MS libraries."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Annotated, Literal, TypedDict

from annotate.declaration import Option, Texts, given
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.options import LayoutOptions
from annotate.matching import Values, call_for_each
from annotate.options import MassOptions, Mode
from warehouse.errors import InputError, UsageError
from warehouse.query import Query, call

Measure = Literal["rmt", "mobility", "migration_time"]

_DESCRIPTIONS: dict[Measure, str] = {
    "rmt": "relative migration time",
    "mobility": "effective mobility",
    "migration_time": "migration time",
}

_log = logging.getLogger("mzdepot")


class CapillaryOptions(TypedDict, total=False):
    capillary_length_mm: Annotated[
        float | None,
        Option(
            "Capillary length (mm)",
            "The capillary's length in mm, which one marker needs.",
            flags="--capillary-mm",
        ),
    ]
    voltage_kv: Annotated[
        float | None,
        Option("Voltage (kV)", "In kV, which one marker needs. Negative for reverse polarity."),
    ]
    ramp_time: Annotated[
        float | None,
        Option("Ramp time (min)", "The minutes that the voltage takes to rise.", default=0, min=0),
    ]


class ConversionOptions(CapillaryOptions, total=False):
    reference_time: Annotated[
        float | None,
        Option(
            "Time of the reference (min)",
            "The reference's time in minutes, to turn times into RMTs.",
        ),
    ]
    mobility_tolerance: Annotated[
        float | None,
        Option(
            "Further mobility tolerance",
            "Adds to the tolerance in percent, for mobilities near 0.",
            default=0,
            min=0,
        ),
    ]


class MarkerOptions(TypedDict, total=False):
    """One or two markers, as parallel lists. Users give them as `read_markers` takes them."""

    marker_time: Annotated[
        float | Sequence[float] | None,
        Option("Marker times", "The minutes of one or two markers, to turn times into mobilities."),
    ]
    marker_mobility: Annotated[
        float | Sequence[float | None] | None, Option("Marker mobilities", "Their mobilities.")
    ]
    marker_name: Annotated[
        str | Sequence[str | None] | None,
        Option("Marker names", "Their names in a library, in place of mobilities."),
    ]


class MigrationOptions(MassOptions, ConversionOptions, total=False):
    tolerance_percent: Annotated[
        float | None,
        Option(
            "Migration (± %)",
            "Tolerance of the RMT or mobility, in percent.",
            default=10,
            flags="--percent",
            min=0,
        ),
    ]
    reference: Annotated[
        str | None,
        Option("RMT relative to", "What the RMTs are relative to, such as paracetamol; or all."),
    ]
    buffer: Annotated[str | None, Option("Buffer", "The background electrolyte, or all.")]
    polarity: Annotated[
        str | None,
        Option("Polarity", "The polarity of the separation.", choices=("direct", "reverse", "all")),
    ]
    method: Annotated[
        str | None, Option("Method", "The library's label for the conditions.", unset="any")
    ]
    libraries: Annotated[
        Texts, Option("Only these libraries", "Only these libraries.", flags="--library")
    ]


class MigrationTableOptions(MigrationOptions, LayoutOptions, total=False):
    by: Annotated[
        Measure | None,
        Option(
            "Search by",
            "What to compare.",
            unset="times if they can be converted, else RMTs, else mobilities",
            choices={"rmt": "RMT", "mobility": "Mobility", "migration_time": "Migration time"},
        ),
    ]


class CemsOptions(MigrationTableOptions, MarkerOptions, total=False):
    pass


def read_markers(markers: Sequence[tuple[float, str]]) -> MarkerOptions:
    """Each is a time, and a text that is a mobility or else the name of a compound."""
    mobilities = [_as_number(text) for _, text in markers]
    return {
        "marker_time": [time for time, _ in markers] or None,
        "marker_mobility": mobilities or None,
        "marker_name": [text if _as_number(text) is None else None for _, text in markers] or None,
    }


def _as_number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


def search_table(table: FeatureTable, mode: Mode, options: CemsOptions) -> Query:
    """Chooses what to compare from what the table has, and says so."""
    by = options.get("by")
    if by is not None and by not in _DESCRIPTIONS:
        raise UsageError(f'by takes {", ".join(_DESCRIPTIONS)}, not "{by}".', option="by")
    # Software that was written for LC calls a migration time RT.
    if not any(table.migration_time):
        table = replace(table, migration_time=table.rt)
    stated = [name for name in _DESCRIPTIONS if table.stated(name)]
    if options.get("marker_time") is not None or options.get("reference_time") is not None:
        by = by or "migration_time"
    by = by or next(iter(stated), "rmt")
    if by not in stated:
        raise InputError(
            f"The features have no {_DESCRIPTIONS[by]}."
            ' CE-MS features need a column "RMT", "mobility" or "MT".',
            option="features",
        )
    _log.info("Searching by %s.", _DESCRIPTIONS[by])
    return search(table, by, mode, options)


def search(table: FeatureTable, by: Measure, mode: Mode, options: CemsOptions) -> Query:
    arguments = given(options, MigrationOptions, MarkerOptions) | {"mass_type": table.mass_type}
    arguments |= {by: getattr(table, by), **table.stated("feature_id", "feature")}
    return call("search_cems", mz=table.mz, mode=mode, **arguments)


def effective_mobility(
    migration_time: Values,
    marker_time: Iterable[float],
    marker_mobility: Iterable[float],
    options: CapillaryOptions,
) -> Query:
    return call_for_each(
        "effective_mobility",
        migration_time,
        marker_time=marker_time,
        marker_mobility=marker_mobility,
        **given(options, CapillaryOptions),
    )
