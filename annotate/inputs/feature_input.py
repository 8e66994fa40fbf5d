"""From what a user has, to a table of features."""

import dataclasses
import logging
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast

from annotate.features import FeatureLists
from annotate.fragments import InSourceOptions, search_in_source_fragments
from annotate.inputs.features import FeatureTable, TableOptions, read_features
from annotate.options import Mode
from etl.formats.archives import Input, open_inputs
from etl.formats.tables.vocabulary import TimeUnit
from warehouse.errors import InputError
from warehouse.query import Query

if TYPE_CHECKING:
    from annotate.inputs.markers import Markers

_Content = TypeVar("_Content")
_log = logging.getLogger("mzdepot")
_PER_FEATURE = [
    field.name
    for field in dataclasses.fields(FeatureTable)
    if field.name not in ("mass_type", "other_columns", "sample_columns", "choices", "notices")
]


def read_file(path: Path, options: TableOptions) -> FeatureTable:
    """The path may be an archive with one file in it, or `-` for standard input."""
    return _read_one(path, lambda file: read_features(file, options))


def read_marker_file(path: Path, rt_unit: TimeUnit | None) -> "Markers":
    from annotate.inputs.markers import read_markers

    return _read_one(path, lambda file: read_markers(file, rt_unit))


def _read_one(path: Path, read: Callable[[Input], _Content]) -> _Content:
    inputs = open_inputs([path])
    first = next(inputs, None)
    if first is None:
        raise InputError(f"{path}: the archive holds no file.")
    content = read(first)
    if second := next(inputs, None):
        raise InputError(f"{path} holds several files ({first.name}, {second.name}). Give one.")
    return content


def report(table: "FeatureTable | Markers") -> None:
    for choice in table.choices:
        _log.info("%s", choice)
    for notice in table.notices:
        _log.warning("%s", notice)


def stated_lists(table: FeatureTable) -> FeatureLists:
    """What the table says of its features beside their masses, without the empty columns."""
    lists: dict[str, Sequence[object]] = {
        "rt": table.rt,
        "feature_id": table.feature_id,
        "feature": table.feature,
        "intensity": table.intensity,
        "composite_spectrum": table.composite,
        "is_significant": table.is_significant,
        "stated_adduct": table.adduct,
        "stated_mode": table.polarity,
        "retention_index": table.retention_index,
    }
    stated = {name: values for name, values in lists.items() if values.count(None) < len(table)}
    return cast(FeatureLists, stated)


def in_source_query(table: FeatureTable, mode: Mode, options: InSourceOptions) -> Query:
    """The search for in-source fragments among the features of a table."""
    with_type: InSourceOptions = {**options, "mass_type": table.mass_type}
    return search_in_source_fragments(table.mz, mode, stated_lists(table), **with_type)


def with_evidence(table: FeatureTable, full_list: FeatureTable) -> FeatureTable:
    """The table, followed by the full list's other features, which are not significant.

    A feature that is in both takes from the full list what the table does not state.
    """
    if full_list.mass_type != table.mass_type:
        raise InputError(
            f"The features hold masses of type {table.mass_type}, and the full list of type"
            f" {full_list.mass_type}. Give both in the same way."
        )
    lists: dict[str, list[Any]] = {name: list(getattr(table, name)) for name in _PER_FEATURE}
    rows = {key: row for row, key in enumerate(zip(table.mz, table.rt, strict=True))}
    for other_row, key in enumerate(zip(full_list.mz, full_list.rt, strict=True)):
        values = {name: getattr(full_list, name)[other_row] for name in _PER_FEATURE}
        if key in rows:
            for name in ("intensity", "composite"):
                lists[name][rows[key]] = lists[name][rows[key]] or values[name]
            continue
        values |= {"feature": lists["feature"][-1] + 1, "is_significant": False}
        for name, value in values.items():
            lists[name].append(value)
    changes: dict[str, Any] = lists
    return dataclasses.replace(table, **changes)
