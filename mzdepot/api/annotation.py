"""Annotating a table of features."""

import os
from pathlib import Path
from typing import Unpack

import pandas as pd

from annotate.options import MassOptions, Mode
from etl.features import TableOptions, features_from_rows
from mzdepot import feature_input
from mzdepot.api.frames import frame


def annotate(
    features: str | os.PathLike[str] | pd.DataFrame,
    mode: Mode,
    *,
    db: str | None = None,
    **options: Unpack[MassOptions],
) -> pd.DataFrame:
    """The candidates of each feature in a file or DataFrame. The options are those of `search`."""
    table_options = TableOptions(mode=mode, mass_type=options.get("mass_type"))
    if isinstance(features, pd.DataFrame):
        rows = features.itertuples(index=False)
        table = features_from_rows(list(features.columns), rows, table_options)
    else:
        table = feature_input.read_file(Path(features), table_options)
    feature_input.report(table)
    return frame(feature_input.match(table, mode, options), db)
