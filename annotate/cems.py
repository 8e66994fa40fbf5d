"""Searching CE-MS libraries."""

from collections.abc import Iterable, Sequence
from typing import Literal, Unpack

from annotate.matching import call_for_each
from annotate.options import MassOptions, Mode, checked
from warehouse.query import Query, call

Measure = Literal["rmt", "mobility", "migration_time"]

_LISTS = ("libraries", "marker_time", "marker_mobility", "marker_name")


class CemsOptions(MassOptions, total=False):
    tolerance_percent: float | None
    mobility_tolerance: float | None
    reference: str | None
    buffer: str | None
    polarity: str | None
    method: str | None
    libraries: str | Sequence[str] | None
    reference_time: float | None
    marker_time: float | Sequence[float] | None
    marker_mobility: float | Sequence[float | None] | None
    marker_name: str | Sequence[str | None] | None
    capillary_length_mm: float | None
    voltage_kv: float | None
    ramp_time: float | None


def search_cems(
    mz: Iterable[float | None],
    measure: Measure,
    values: Iterable[float | None],
    mode: Mode,
    feature_id: Iterable[str | None] | None = None,
    feature: Iterable[int] | None = None,
    **options: Unpack[CemsOptions],
) -> Query:
    """`values` are the features' RMTs, mobilities or migration times, as `measure` says."""
    arguments = {
        name: [value] if name in _LISTS and isinstance(value, str | int | float) else value
        for name, value in checked(options, CemsOptions).items()
    }
    arguments[measure] = values
    return call(
        "search_cems", mz=mz, mode=mode, feature_id=feature_id, feature=feature, **arguments
    )


def effective_mobility(
    migration_time: Iterable[float | None],
    marker_time: Iterable[float],
    marker_mobility: Iterable[float],
    capillary_length_mm: float | None,
    voltage_kv: float | None,
    ramp_time: float | None,
) -> Query:
    return call_for_each(
        "effective_mobility",
        migration_time,
        marker_time=marker_time,
        marker_mobility=marker_mobility,
        capillary_length_mm=capillary_length_mm,
        voltage_kv=voltage_kv,
        ramp_time=ramp_time,
    )
