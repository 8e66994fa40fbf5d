"""From what a user has, to a table of features or of markers."""

import logging
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, cast

from annotate.declaration import given, listed
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.files import FILE_TYPES, File, Frame, read_one
from annotate.inputs.options import LayoutOptions
from annotate.options import Mode

if TYPE_CHECKING:
    from annotate.inputs.features.options import TableOptions
    from annotate.inputs.ids.model import IdList
    from annotate.inputs.markers import Markers

Features = File | Frame | FeatureTable | float | Iterable[float | Iterable[float]]
"""A list holds masses, or pairs of m/z and RT."""

_log = logging.getLogger("mzdepot")


def read_table(features: Features, mode: Mode | None, options: Mapping[str, Any]) -> FeatureTable:
    """Says how the table was read. Of the options, `mass_type` and those of the layout count."""
    if isinstance(features, FeatureTable):
        return features
    from annotate.inputs.features.reader import features_from_rows, read_features

    how = table_options(mode, options)
    if isinstance(features, FILE_TYPES):
        table = read_one(features, lambda file: read_features(file, how))
    elif isinstance(features, Frame):
        table = features_from_rows(list(features.columns), features.itertuples(index=False), how)
    else:
        table = features_from_rows([], map(listed, listed(features)), how, "the list")
    report(table)
    return table


def table_options(mode: Mode | None, options: Mapping[str, Any]) -> "TableOptions":
    layout = given(options, LayoutOptions)
    return cast("TableOptions", layout | {"mode": mode, "mass_type": options.get("mass_type")})


def read_marker_table(file: File, options: LayoutOptions) -> "Markers":
    from annotate.inputs.markers import read_markers

    markers = read_one(file, lambda each: read_markers(each, options.get("rt_unit")))
    report(markers)
    return markers


def report(read: "FeatureTable | Markers | IdList") -> None:
    for choice in read.choices:
        _log.info("%s", choice)
    for notice in read.notices:
        _log.warning("%s", notice)
