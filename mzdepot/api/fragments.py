"""In-source fragments in a table of features."""

from typing import Unpack, cast

import pandas as pd

from annotate.fragments import InSourceOptions
from annotate.inputs.feature_input import in_source_query
from annotate.options import Mode, checked
from mzdepot.api.frames import frame
from mzdepot.api.tables import Features, LayoutOptions, read_table, split_layout


class InSourceTableOptions(InSourceOptions, LayoutOptions, total=False):
    pass


def in_source_fragments(
    features: Features,
    mode: Mode,
    *,
    db: str | None = None,
    **options: Unpack[InSourceTableOptions],
) -> pd.DataFrame:
    """The features that may be in-source fragments, with a row for each possible parent.

    `features` is a path, a DataFrame or a list of (m/z, RT) pairs. The options are those of the
    SQL function, and the overrides of how a table is read.
    """
    table_options, others = split_layout(mode, checked(options, InSourceTableOptions))
    table = read_table(features, table_options)
    return frame(in_source_query(table, mode, cast(InSourceOptions, others)), db)
