"""Annotating a table of features."""

import dataclasses
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal, TypedDict, Unpack, cast

import pandas as pd

from annotate import results
from annotate.features import ScoreOptions
from annotate.options import Mode, checked
from annotate.spectra import QuerySpectrum
from etl.features import FeatureTable, TableOptions, features_from_rows
from mzdepot.annotating import Annotation
from mzdepot.inputs import feature_input, feature_spectra
from warehouse.connection import reading

Features = str | os.PathLike[str] | pd.DataFrame | float | Iterable[float | Iterable[float]]


class LayoutOptions(TypedDict, total=False):
    mz_column: str | None
    mass_column: str | None
    rt_column: str | None
    id_column: str | None
    intensity_column: str | None
    rt_unit: Literal["min", "s"] | None
    separator: str | None
    decimal: Literal[".", ","] | None
    encoding: str | None
    sheet: str | int | None
    header_row: int | None


class AnnotateOptions(ScoreOptions, LayoutOptions, total=False):
    pass


def annotate(
    features: Features,
    mode: Mode,
    *,
    is_scored: bool = True,
    by_species: bool = False,
    keep_columns: bool = False,
    all_features: Features | None = None,
    markers: str | os.PathLike[str] | None = None,
    spectra: str | os.PathLike[str] | Iterable[QuerySpectrum] | None = None,
    ignore_significance: bool = False,
    db: str | None = None,
    **options: Unpack[AnnotateOptions],
) -> pd.DataFrame:
    """The scored and ranked candidates of each feature. A feature without any gets one empty row.

    `features` is a path, a DataFrame, or a list of masses or of (m/z, RT) pairs, and so is
    `all_features`, which only serves as evidence. `markers` is a file of retention index markers.
    `spectra` are the features' MS/MS spectra: a path, or spectra whose `query_id` may be a
    feature's id.

    The options are those of `search`; those of the SQL function `annotate`, from `modifier` to
    `spectrum_types`; and the overrides of how a table is read, such as `mz_column` and `rt_unit`.
    """
    table_options, others = split_layout(mode, checked(options, AnnotateOptions))
    scoring = cast(ScoreOptions, others)
    table = read_table(features, table_options)
    annotation = Annotation(table, mode, scoring, is_scored, by_species, keep_columns)
    if ignore_significance:
        annotation = annotation.ignoring_significance()
    if all_features is not None:
        annotation = annotation.with_full_list(read_table(all_features, table_options))
    if markers is not None:
        marker_table = feature_input.read_marker_file(Path(markers), table_options.rt_unit)
        feature_input.report(marker_table)
        with reading(db) as connection:
            annotation = annotation.with_markers(marker_table, connection)
    if isinstance(spectra, str | os.PathLike):
        spectra = feature_spectra.read_file(Path(spectra), annotation.table)
    if spectra is not None:
        with reading(db) as connection:
            annotation = annotation.with_spectra(spectra, connection)
    annotation.report()
    with reading(db) as connection:
        found = results.to_frame(annotation.rows(connection))
        found.attrs["release_id"] = results.current_release(connection)
    return found


def split_layout(mode: Mode, given: dict[str, Any]) -> tuple[TableOptions, dict[str, Any]]:
    """The options that say how a table is read, and the others."""
    layout = {field.name for field in dataclasses.fields(TableOptions)}
    table_options = TableOptions(mode=mode, **{name: given[name] for name in given.keys() & layout})
    return table_options, {name: given[name] for name in given if name not in layout}


def read_table(features: Features, options: TableOptions) -> FeatureTable:
    if isinstance(features, str | os.PathLike):
        table = feature_input.read_file(Path(features), options)
    elif isinstance(features, pd.DataFrame):
        rows = features.itertuples(index=False)
        table = features_from_rows(list(features.columns), rows, options)
    else:
        values = features if isinstance(features, Iterable) else [features]
        table = features_from_rows([], map(_as_row, values), options, "the list")
    feature_input.report(table)
    return table


def _as_row(value: object) -> Iterable[object]:
    return value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
