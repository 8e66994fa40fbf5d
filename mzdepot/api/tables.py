"""A Python caller's features, whether a path, a DataFrame or a list."""

import dataclasses
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal, TypedDict

import pandas as pd

from annotate.inputs import feature_input
from annotate.inputs.features import FeatureTable, TableOptions, features_from_rows
from annotate.options import Mode
from mzdepot.api.arguments import listed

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
        table = features_from_rows([], map(listed, values), options, "the list")
    feature_input.report(table)
    return table
