"""CE-MS: searching features, and turning migration times into mobilities."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack

import pandas as pd

from annotate import cems as queries
from annotate.cems import CemsOptions, Measure
from annotate.inputs import cems_input, feature_input
from annotate.inputs.features import TableOptions, features_from_rows
from annotate.options import Mode
from mzdepot.api.frames import frame
from mzdepot.api.matching import series


def cems(
    features: str | os.PathLike[str] | pd.DataFrame,
    mode: Mode,
    *,
    by: Measure | None = None,
    db: str | None = None,
    **options: Unpack[CemsOptions],
) -> pd.DataFrame:
    """The standards and in-source fragments that fit each feature of a file or DataFrame.

    The options are the arguments of the SQL function `search_cems`.
    """
    table_options = TableOptions(mode=mode, mass_type=options.get("mass_type"))
    if isinstance(features, pd.DataFrame):
        rows = features.itertuples(index=False)
        table = features_from_rows(list(features.columns), rows, table_options)
    else:
        table = feature_input.read_file(Path(features), table_options)
    feature_input.report(table)
    return frame(cems_input.search(table, mode, by, options), db)


def effective_mobility(
    migration_time: Iterable[float | None],
    marker_time: Iterable[float],
    marker_mobility: Iterable[float],
    *,
    capillary_length_mm: float | None = None,
    voltage_kv: float | None = None,
    ramp_time: float | None = None,
    db: str | None = None,
) -> "pd.Series[float]":
    """In mm²/(kV·min), from times in minutes. One marker needs the capillary and the voltage."""
    query = queries.effective_mobility(
        migration_time, marker_time, marker_mobility, capillary_length_mm, voltage_kv, ramp_time
    )
    return series(query, migration_time, db)
