"""Annotating a table of features."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack, cast

import pandas as pd

from annotate.features import ScoreOptions
from annotate.inputs import feature_input, feature_spectra
from annotate.options import Mode, checked
from annotate.spectra import QuerySpectrum
from mzdepot.annotating import Annotation
from mzdepot.api.frames import frame_of
from mzdepot.api.tables import Features, LayoutOptions, read_table, split_layout
from warehouse.connection import reading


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
        return frame_of(connection, annotation.rows(connection))
