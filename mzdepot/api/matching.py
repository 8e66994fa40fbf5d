"""Tools for lists of values and peaks. They need a warehouse, but nothing loaded into it."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal, Unpack

import pandas as pd

from annotate import matching
from annotate.inputs import peak_input
from annotate.inputs.features import TableOptions, features_from_rows
from annotate.inputs.substitutions import read_substitutions
from annotate.matching import Adducts, IsotopeOptions, MatchOptions, Values
from etl.formats.archives import Input
from mzdepot.api.frames import frame
from warehouse import results
from warehouse.connection import reading
from warehouse.query import Query

Table = str | os.PathLike[str] | pd.DataFrame


def series(query: Query, given: Values, db: str | None) -> "pd.Series[float]":
    """The query's one column. It takes the index of a Series, so that it can be assigned back."""
    found = frame(query, db).iloc[:, 0]
    return found.set_axis(given.index) if isinstance(given, pd.Series) else found


def match_values(
    mz: Values,
    *,
    adducts: Adducts | None = None,
    query_adducts: str | Sequence[str] | None = None,
    db: str | None = None,
    **options: Unpack[MatchOptions],
) -> pd.DataFrame:
    """Every pair of an m/z and one of `target_mz` or `target_mass` that agree, counted from 1.

    `adducts` may map a name to its own (mass multiplier, m/z shift).
    """
    return frame(matching.match_values(mz, adducts, query_adducts, **options), db)


def closest(
    queries: Values,
    targets: Values,
    *,
    tolerance: float | Iterable[float] | None = None,
    tolerance_ppm: float | None = None,
    duplicates: Literal["keep", "closest", "remove"] | None = None,
    db: str | None = None,
) -> pd.DataFrame:
    """The nearest target of each query, counted from 1. Each query may have its own tolerance."""
    return frame(matching.closest(queries, targets, tolerance, tolerance_ppm, duplicates), db)


def isotopologues(
    peaks: Table,
    *,
    substitutions: Table | None = None,
    db: str | None = None,
    **options: Unpack[IsotopeOptions],
) -> pd.DataFrame:
    """Each peak of a table, or of a file's MS1 spectra, with the monoisotopic peak of its group."""
    peak_lists: Iterable[peak_input.PeakList]
    if isinstance(peaks, pd.DataFrame):
        table = features_from_rows(list(peaks.columns), peaks.itertuples(index=False))
        peak_lists = [peak_input.from_table(table)]
    else:
        peak_lists = peak_input.read_peak_lists(Path(peaks), TableOptions())
    with reading(db) as connection:
        rows = peak_input.group(connection, peak_lists, _substitutions(substitutions), options)
        return results.to_frame(rows)


def _substitutions(table: Table | None) -> list[dict[str, object]] | None:
    if isinstance(table, pd.DataFrame):
        content = table.to_csv(index=False).encode()
        return read_substitutions(Input.from_bytes("substitutions", content))
    return None if table is None else peak_input.read_substitution_file(Path(table))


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
