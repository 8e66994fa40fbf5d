"""From a user's feature table to the query that annotates it."""

import logging
from pathlib import Path

from annotate import compounds
from annotate.options import MassOptions, Mode
from annotate.query import Query
from etl.features import FeatureTable, TableOptions, read_features
from etl.formats.archives import open_inputs
from warehouse.errors import InputError

_log = logging.getLogger("mzdepot")


def read_file(path: Path, options: TableOptions) -> FeatureTable:
    """The path may be an archive with one file in it, or `-` for standard input."""
    inputs = open_inputs([path])
    first = next(inputs, None)
    if first is None:
        raise InputError(f"{path}: the archive holds no file.")
    table = read_features(first, options)
    if second := next(inputs, None):
        raise InputError(f"{path} holds several files ({first.name}, {second.name}). Give one.")
    return table


def report(table: FeatureTable) -> None:
    for choice in table.choices:
        _log.info("%s", choice)
    for notice in table.notices:
        _log.warning("%s", notice)


def match(table: FeatureTable, mode: Mode, options: MassOptions) -> Query:
    stated: MassOptions = {**options, "mass_type": table.mass_type}
    return compounds.search_batch(
        table.mz, mode, table.rt, table.feature_id, table.feature, **stated
    )
