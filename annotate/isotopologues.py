"""Grouping MS1 peaks under their monoisotopic peak."""

import json
from collections.abc import Iterable
from itertools import chain
from typing import TYPE_CHECKING, Annotated, TypedDict

from annotate.declaration import Option, given
from annotate.inputs.files import File, FileBytes, Frame, open_all
from annotate.inputs.options import LayoutOptions
from annotate.matching import Values
from annotate.options import mda, ppm
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import InputError
from warehouse.query import Query, call
from warehouse.results import Rows

if TYPE_CHECKING:
    from annotate.inputs.peaks import PeakList


class IsotopeOptions(TypedDict, total=False):
    tolerance_ppm: Annotated[float | None, ppm("Mass", "20", "--ppm")]
    tolerance_mda: Annotated[float | None, mda("Mass", flags="--mda")]
    charge: Annotated[int | None, Option("Charge", "The charge of the ions.", default=1)]
    seed_mz: Annotated[Values | None, Option("Seed peaks", "Start groups only at these m/z.")]
    rt_tolerance: Annotated[
        float | None,
        Option(
            "RT tolerance (min)",
            "How many minutes apart the peaks of a table with RTs may be.",
            default=0.1,
            min=0,
        ),
    ]


class PeakFileOptions(IsotopeOptions, LayoutOptions, total=False):
    substitutions: Annotated[
        File | Frame | None, Option("Substitutions", "Your own table of isotope substitutions.")
    ]


def group_file(connection: Connection, peaks: File | Frame, options: PeakFileOptions) -> Rows:
    """The rows of `group` for each list of peaks in turn, after its number."""
    from annotate.inputs.peaks import read_peak_lists

    table = options.get("substitutions")
    substitutions = None if table is None else json.dumps(list(_read_substitutions(table)))

    def group_one(each: "PeakList") -> Rows:
        query = group(each.mz, each.intensity, each.rt, options, substitutions)
        rows = results.fetch(connection, query)
        numbered = [(each.query, *row) for row in rows.values]
        return Rows(["query", *rows.columns], ["integer", *rows.kinds], numbered)

    grouped = map(group_one, read_peak_lists(peaks, options))
    first = next(grouped, None)
    if first is None:
        raise InputError("The file holds no MS1 spectrum.")
    values = chain.from_iterable(rows.values for rows in chain([first], grouped))
    return Rows(first.columns, first.kinds, values)


def group(
    mz: Values,
    intensity: Values,
    rt: Values | None,
    options: IsotopeOptions,
    substitutions: str | None = None,
) -> Query:
    arguments = given(options, IsotopeOptions)
    return call(
        "isotopologues", mz=mz, intensity=intensity, rt=rt, substitutions=substitutions, **arguments
    )


def _read_substitutions(table: File | Frame) -> Iterable[dict[str, object]]:
    from annotate.inputs.substitutions import read_substitutions

    if isinstance(table, Frame):
        table = FileBytes("substitutions", table.to_csv(index=False).encode())
    return chain.from_iterable(map(read_substitutions, open_all(table)))
