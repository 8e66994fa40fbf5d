"""Analyses of a table of features."""

from collections.abc import Iterable
from typing import Unpack

import pandas as pd

from annotate import annotation, fragments, several_tables, studies
from annotate import cems as electrophoresis
from annotate.annotation_options import AnnotateOptions
from annotate.cems import CapillaryOptions, CemsOptions
from annotate.fragments import InSourceTableOptions
from annotate.inputs.files import FILE_TYPES
from annotate.inputs.tables import Features, read_table
from annotate.options import Mode
from mzdepot.api.frames import frame, frame_of, series
from mzdepot.api.keywords import with_keywords
from warehouse.addresses import of_primary
from warehouse.connection import Connection, reading
from warehouse.errors import UsageError
from warehouse.spreading import reading_from_all


@with_keywords
def annotate(
    features: Features,
    mode: Mode,
    *,
    save: str | None = None,
    db: str | None = None,
    **options: Unpack[AnnotateOptions],
) -> pd.DataFrame:
    """The scored and ranked candidates of each feature. A feature without any gets one empty row.

    `features` is a path, a DataFrame, or a list of masses or of (m/z, RT) pairs, and so is
    `all_features`. `spectra` is a path, or `QuerySpectrum`s whose `query_id` may be a feature's id.
    `save` keeps the study in the warehouse under that name.
    """
    with reading(db if save is None else of_primary(db)) as connection:
        prepared = annotation.prepare(connection, features, mode, options)
        if save is not None:
            # The next transaction sees the saved rows.
            connection.rollback()
            prepared = studies.save(db, save, prepared, features)
        return frame_of(connection, prepared.rows(connection))


@with_keywords
def annotate_tables(
    tables: Iterable[Features],
    mode: Mode,
    *,
    db: str | None = None,
    **options: Unpack[AnnotateOptions],
) -> list[pd.DataFrame]:
    """`annotate` for each of several tables, all from one release.

    They are spread over the hosts of `db`. `spectra` and `all_features` cannot be given.
    """

    def read(connection: Connection, prepared: annotation.Annotation) -> pd.DataFrame:
        return frame_of(connection, prepared.rows(connection))

    if isinstance(tables, (*FILE_TYPES, pd.DataFrame)):
        raise UsageError("Give a list of tables.", option="tables")
    checked = several_tables.read_tables(tables, mode, options)
    with reading_from_all(db) as hosts:
        return list(several_tables.annotate_each(hosts, checked, mode, options, read))


@with_keywords
def in_source_fragments(
    features: Features,
    mode: Mode,
    *,
    db: str | None = None,
    **options: Unpack[InSourceTableOptions],
) -> pd.DataFrame:
    """The features that may be in-source fragments, with a row for each possible parent.

    `features` is a path, a DataFrame or a list of (m/z, RT) pairs.
    """
    return frame(fragments.search(read_table(features, mode, options), mode, options), db)


@with_keywords
def cems(
    features: Features, mode: Mode, *, db: str | None = None, **options: Unpack[CemsOptions]
) -> pd.DataFrame:
    """The CE-MS standards and in-source fragments that fit each feature of a file or DataFrame."""
    table = read_table(features, mode, options)
    return frame(electrophoresis.search_table(table, mode, options), db)


@with_keywords
def effective_mobility(
    migration_time: Iterable[float | None],
    marker_time: Iterable[float],
    marker_mobility: Iterable[float],
    *,
    db: str | None = None,
    **options: Unpack[CapillaryOptions],
) -> "pd.Series[float]":
    """In mm²/(kV·min), from times in minutes. One marker needs the capillary and the voltage."""
    query = electrophoresis.effective_mobility(
        migration_time, marker_time, marker_mobility, options
    )
    return series(query, migration_time, db)
