"""Matching and converting lists of values that the caller gives."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Annotated, Literal, TypedDict

from annotate.declaration import Option, Texts, given, listed
from annotate.options import mda, ppm
from warehouse.query import Query, call

Values = Iterable[float | None]
Adducts = str | Sequence[str] | Mapping[str, tuple[float, float] | None]
"""Names, or names with the mass multiplier and m/z shift that define them."""


class MatchOptions(TypedDict, total=False):
    target_mz: Annotated[Values | None, Option("Target m/z", "The m/z values to match with.")]
    target_mass: Annotated[
        Values | None, Option("Target masses", "Neutral masses to match with, as the adducts.")
    ]
    query_adducts: Annotated[
        Texts, Option("Query adducts", "Adducts that turn the m/z values into neutral masses.")
    ]
    tolerance_ppm: Annotated[float | None, ppm("Mass")]
    tolerance_mda: Annotated[float | None, mda("Mass")]
    rt: Annotated[Values | None, Option("RTs", "The RT of each m/z.")]
    target_rt: Annotated[Values | None, Option("Target RTs", "The RT of each target.")]
    rt_tolerance: Annotated[float | None, Option("RT tolerance", "How far two RTs may differ.")]


class ClosestOptions(TypedDict, total=False):
    tolerance_ppm: Annotated[float | None, ppm("Relative")]
    duplicates: Annotated[
        Literal["keep", "closest", "remove"] | None,
        Option("Duplicates", "What becomes of queries that share a target.", default="keep"),
    ]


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


def match_values(mz: Values, adducts: Adducts | None, options: MatchOptions) -> Query:
    arguments = given(options, MatchOptions)
    if isinstance(adducts, Mapping):
        lines = [line or (None, None) for line in adducts.values()]
        arguments["mass_multipliers"] = [multiplier for multiplier, _ in lines]
        arguments["mz_shifts"] = [shift for _, shift in lines]
    names = None if adducts is None else listed(adducts)
    return call("match_values", mz=mz, adducts=names, **arguments)


def closest(
    queries: Values,
    targets: Values,
    tolerance: float | Iterable[float] | None,
    options: ClosestOptions,
) -> Query:
    arguments = given(options, ClosestOptions)
    arguments["tolerances" if isinstance(tolerance, Iterable) else "tolerance"] = tolerance
    return call("closest", queries=queries, targets=targets, **arguments)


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
