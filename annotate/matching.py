"""Matching and converting lists of values that the caller gives."""

import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, TypedDict, Unpack

from annotate.options import checked
from warehouse.query import Query, call

Values = Iterable[float | None]
Adducts = str | Sequence[str] | Mapping[str, tuple[float, float] | None]
"""Names, or names with the mass multiplier and m/z shift that define them."""


class MatchOptions(TypedDict, total=False):
    target_mz: Values | None
    target_mass: Values | None
    tolerance_ppm: float | None
    tolerance_mda: float | None
    rt: Values | None
    target_rt: Values | None
    rt_tolerance: float | None


class IsotopeOptions(TypedDict, total=False):
    tolerance_ppm: float | None
    tolerance_mda: float | None
    charge: int | None
    seed_mz: Values | None
    rt_tolerance: float | None


def call_for_each(function: str, values: Values, /, **arguments: object) -> Query:
    """Call a function of one value on each in turn. The other arguments stay the same."""
    parameters = call(function, values=values, **arguments).parameters
    named = "".join(f', "{name}" => %({name})s' for name in parameters if name != "values")
    return Query(
        f"select mzdepot.{function}(value{named})"
        " from unnest(%(values)s::float8[]) with ordinality as given (value, position)"
        " order by position",
        parameters,
    )


def match_values(
    mz: Values,
    adducts: Adducts | None = None,
    query_adducts: str | Sequence[str] | None = None,
    **options: Unpack[MatchOptions],
) -> Query:
    arguments = checked(options, MatchOptions)
    if isinstance(adducts, Mapping):
        lines = [line or (None, None) for line in adducts.values()]
        arguments["mass_multipliers"] = [multiplier for multiplier, _ in lines]
        arguments["mz_shifts"] = [shift for _, shift in lines]
    return call(
        "match_values",
        mz=mz,
        adducts=[adducts] if isinstance(adducts, str) else adducts,
        query_adducts=[query_adducts] if isinstance(query_adducts, str) else query_adducts,
        **arguments,
    )


def closest(
    queries: Values,
    targets: Values,
    tolerance: float | Iterable[float] | None = None,
    tolerance_ppm: float | None = None,
    duplicates: Literal["keep", "closest", "remove"] | None = None,
) -> Query:
    return call(
        "closest",
        queries=queries,
        targets=targets,
        tolerance_ppm=tolerance_ppm,
        duplicates=duplicates,
        **{"tolerances" if isinstance(tolerance, Iterable) else "tolerance": tolerance},
    )


def isotopologues(
    mz: Values,
    intensity: Values,
    rt: Values | None = None,
    substitutions: Sequence[Mapping[str, object]] | None = None,
    **options: Unpack[IsotopeOptions],
) -> Query:
    return call(
        "isotopologues",
        mz=mz,
        intensity=intensity,
        rt=rt,
        substitutions=None if substitutions is None else json.dumps(substitutions),
        **checked(options, IsotopeOptions),
    )


def retention_index(rt: Values, marker_rt: Values, marker_index: Values) -> Query:
    return call_for_each("retention_index", rt, marker_rt=marker_rt, marker_index=marker_index)


def correct_retention_index(
    retention_index: Values, measured_index: Values, reference_index: Values
) -> Query:
    return call_for_each(
        "correct_retention_index",
        retention_index,
        measured_index=measured_index,
        reference_index=reference_index,
    )
