"""Tools for lists of values and peaks. They need a warehouse, but nothing loaded into it."""

from collections.abc import Iterable
from typing import Unpack

import pandas as pd

from annotate import matching
from annotate.inputs.files import File, Frame
from annotate.isotopologues import PeakFileOptions, group_file
from annotate.matching import Adducts, ClosestOptions, MatchOptions, Values
from mzdepot.api.frames import frame, series
from mzdepot.api.keywords import with_keywords
from warehouse import results
from warehouse.connection import reading


@with_keywords
def match_values(
    mz: Values,
    *,
    adducts: Adducts | None = None,
    db: str | None = None,
    **options: Unpack[MatchOptions],
) -> pd.DataFrame:
    """Every pair of an m/z and one of `target_mz` or `target_mass` that agree, counted from 1.

    `adducts` may map a name to its own (mass multiplier, m/z shift).
    """
    return frame(matching.match_values(mz, adducts, options), db)


@with_keywords
def closest(
    queries: Values,
    targets: Values,
    *,
    tolerance: float | Iterable[float] | None = None,
    db: str | None = None,
    **options: Unpack[ClosestOptions],
) -> pd.DataFrame:
    """The nearest target of each query, counted from 1. Each query may have its own tolerance."""
    return frame(matching.closest(queries, targets, tolerance, options), db)


@with_keywords
def isotopologues(
    peaks: File | Frame, *, db: str | None = None, **options: Unpack[PeakFileOptions]
) -> pd.DataFrame:
    """Each peak of a table, or of a file's MS1 spectra, with the monoisotopic peak of its group."""
    with reading(db) as connection:
        return results.to_frame(group_file(connection, peaks, options))


def retention_index(
    rt: Values, marker_rt: Values, marker_index: Values, *, db: str | None = None
) -> "pd.Series[float]":
    """The index of each RT between its two neighbouring markers; NaN outside their range."""
    return series(matching.retention_index(rt, marker_rt, marker_index), rt, db)


def correct_retention_index(
    retention_index: Values,
    measured_index: Values,
    reference_index: Values,
    *,
    db: str | None = None,
) -> "pd.Series[float]":
    """Moves indices along the line that takes two measured indices to their reference values."""
    query = matching.correct_retention_index(retention_index, measured_index, reference_index)
    return series(query, retention_index, db)
