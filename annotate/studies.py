"""Studies that are kept in the warehouse: saving them, reading them, and annotating them again."""

import json
import logging
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath
from typing import Any, Literal, NamedTuple

from annotate.annotation import FEATURE_LISTS, Annotation
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.files import FILE_TYPES, name_of
from annotate.inputs.query_spectrum import to_json
from annotate.inputs.tables import Features
from warehouse import results
from warehouse.connection import Connection, reading, saving
from warehouse.errors import MzdepotError, UsageError, about
from warehouse.query import Query, call, statement
from warehouse.results import Rows
from warehouse.wording import counted

Decision = Literal["confirmed", "rejected", "none"]
View = Literal[
    "study_candidate", "study_feature", "study_decision", "study_change", "study_standard"
]

_ORDERS = {
    "study_candidate": "feature, rank",
    "study_change": "version, feature",
    "study_standard": "rt_minutes, name",
}
# PostgreSQL's text cannot hold it.
_ESCAPED_NUL = re.compile(r"(\\\\)|\\u0000")
_log = logging.getLogger("mzdepot")


def save(db: str | None, name: str, annotation: Annotation, features: Features) -> Annotation:
    """Annotates and stores it. What is returned reads its rows from the store."""
    if not annotation.is_scored:
        raise UsageError("Only a scored annotation can be saved.", option="save")
    table = annotation.table
    has_samples = any(
        each and len(each) == len(table.sample_columns) for each in table.sample_intensities
    )
    sample_names = table.sample_columns if has_samples else None
    query = call(
        "save_study",
        study=name,
        features=_as_json(list(_features(table, sample_names or []))),
        settings=_as_json(annotation.given_settings()),
        spectra=None if annotation.spectra is None else to_json(annotation.spectra),
        sample_names=sample_names,
        file_name=PurePath(name_of(features)).name if isinstance(features, FILE_TYPES) else None,
    )
    with saving(db) as connection, about("save"):
        [(study_id,)] = results.fetch(connection, query).values
    _log.info('Saved the study "%s".', name)
    return replace(annotation, study_id=study_id)


def _features(table: FeatureTable, sample_names: list[str]) -> Iterator[dict[str, Any]]:
    lists = table.stated("mz", *FEATURE_LISTS)
    others = {
        name: cells for name, cells in table.other_columns.items() if name not in sample_names
    }
    for row in range(len(table)):
        # The features that a full list has added have no cells.
        cells = {name: each[row] for name, each in others.items() if row < len(each) and each[row]}
        yield {name: values[row] for name, values in lists.items()} | {
            "other_columns": cells or None
        }


def _as_json(value: object) -> str:
    try:
        text = json.dumps(value, allow_nan=False, ensure_ascii=False, default=_plain)
    except ValueError:
        # JSON has no NaN or infinity, so they become null.
        text = json.dumps(value, default=_plain)
        text = json.dumps(json.loads(text, parse_constant=lambda _: None), ensure_ascii=False)
    return _ESCAPED_NUL.sub(r"\1", text) if "\\u0000" in text else text


def _plain(value: Any) -> object:
    """Of an array, or a number of NumPy's."""
    return value.tolist() if hasattr(value, "tolist") else list(value)


def listed() -> Query:
    return Query("select * from mzdepot.study order by study")


def describe(connection: Connection, name: str) -> dict[str, Any]:
    """Its row in the view `study`. Raises if there is none."""
    results.fetch(
        connection, Query("select name from mzdepot_internal.find_study(%(name)s)", {"name": name})
    )
    return next(
        results.fetch(
            connection, Query("select * from mzdepot.study where study = %(name)s", {"name": name})
        ).dicts()
    )


def rows_of(connection: Connection, view: View, name: str) -> Query:
    describe(connection, name)
    order = _ORDERS.get(view, "feature")
    return Query(
        f"select * from mzdepot.{view} where study = %(name)s order by {order}", {"name": name}
    )


def best_answers(name: str) -> Query:
    candidates = Query(
        "select * from mzdepot.study_candidate where study = %(name)s", {"name": name}
    )
    return statement("best_answers", candidates)


def best_answers_of(annotation: Annotation) -> Query:
    first = annotation.with_options({"top": 1}).query()
    text = f"select *, null::text as decision, null::text as note from ({first.text}) as undecided"
    return statement("best_answers", Query(text, first.parameters))


def remove(db: str | None, name: str, keep_latest: bool) -> int:
    """Returns how many results went."""
    [(count,)] = _change(db, call("remove_study", study=name, keep_latest=keep_latest)).values
    return int(count)


def decide(
    db: str | None,
    name: str,
    feature: object,
    decision: Decision,
    compound: object,
    note: str | None,
) -> Rows:
    query = call(
        "decide", study=name, feature=feature, decision=decision, compound=compound, note=note
    )
    return _change(db, query)


class Reannotated(NamedTuple):
    changes: Rows
    failed: list[str]


def reannotate(db: str | None, name: str) -> Rows:
    changes = _change(db, call("reannotate", study=name))
    _log.info("%s: %s changed.", name, counted(len(list(changes.values)), "best answer"))
    return changes


def reannotate_outdated(db: str | None) -> Reannotated:
    """Each study whose result is of an earlier release, whatever becomes of the others."""
    with reading(db) as connection:
        release_id = results.current_release(connection) or 0
        every = list(results.fetch(connection, listed()).dicts())
        empty = results.fetch(connection, Query("select * from mzdepot.study_change limit 0"))
    names = [study["study"] for study in every if study["release_id"] != release_id]
    changes, failed = list(empty.values), []
    for name in names:
        try:
            changes += reannotate(db, name).values
        except MzdepotError as error:
            _log.error("%s: %s", name, error)
            failed.append(name)
    _log.info(
        "Reannotated %s of %s studies: %s changed.",
        *(len(names) - len(failed), len(every), counted(len(changes), "best answer")),
    )
    return Reannotated(replace(empty, values=changes), failed)


def refuse_failures(failed: list[str]) -> None:
    if failed:
        raise MzdepotError(f"Not reannotated: {', '.join(failed)}.")


def _change(db: str | None, query: Query) -> Rows:
    with saving(db) as connection:
        return results.fetch(connection, query)
