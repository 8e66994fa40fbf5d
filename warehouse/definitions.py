"""Installs the types, views and functions of `queries/` over those that a warehouse has.

An object whose shape stays is replaced in place, so running searches and analysts' objects do
not notice. Any other is retired and made anew. Only PostgreSQL can tell what shapes the files
define, so an upgrade first installs them on trial, and takes that back.
"""

import time
from collections.abc import Mapping

import psycopg2
from psycopg2.extensions import connection as Connection
from psycopg2.extensions import quote_ident

import queries
from queries.parsing import split
from warehouse import retirement, roles
from warehouse.errors import MzdepotError
from warehouse.installation import INTERNAL, PUBLIC
from warehouse.shapes import Shape, read_shapes

# Readers queue behind a request for an exclusive lock, so an attempt may not wait for long.
LOCK_WAIT_SECONDS = 0.4
_RULES = {
    "type": "A public type may only gain columns at its end.",
    "routine": "A public function keeps its result, and may only gain optional last arguments.",
}


def install(connection: Connection) -> None:
    """Within the caller's transaction. Raises `LockNotAvailable` if readers are in the way."""
    if old := _installed(connection):
        _upgrade(connection, old)
    else:
        _run_files(_LockAllowance(connection), {})
    roles.reserve_maintenance(connection)


def limit_lock_wait(connection: Connection, seconds: float = LOCK_WAIT_SECONDS) -> None:
    with connection.cursor() as cursor:
        cursor.execute("set local lock_timeout = %s", [max(1, round(seconds * 1000))])


class _LockAllowance:
    """One allowance for all the views, since the first stays locked while we wait for the next."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._deadline = time.monotonic() + LOCK_WAIT_SECONDS

    def execute(self, statement: str) -> None:
        limit_lock_wait(self._connection, self._deadline - time.monotonic())
        with self._connection.cursor() as cursor:
            cursor.execute(statement)


def _upgrade(connection: Connection, old: list[Shape]) -> None:
    suffix = retirement.unused_suffix(connection)
    wanted = _try_out(connection, old, suffix)
    successors = {
        shape: _successor(shape, wanted)
        for shape in old
        if shape.schema == PUBLIC and shape.kind != "view"
    }
    allowance = _LockAllowance(connection)
    # Renaming a type changes the shape of all that mention it, which then go in the next round.
    while changed := [shape for shape in old if shape not in wanted and not _grows(shape)]:
        for shape in changed:
            allowance.execute(retirement.renaming(shape, suffix))
        old = _installed(connection)
    type_changes = {
        shape.full_name: _added_columns(connection, shape, successors.get(shape, shape))
        for shape in old
        if shape.kind == "type"
    }
    _run_files(allowance, type_changes)
    retirement.settle(connection, suffix)


def _installed(connection: Connection) -> list[Shape]:
    """What is ours: all that a file defines, and all of the owner's in the internal schema."""
    defined = queries.defined_names()
    return [
        shape
        for shape in read_shapes(connection, (PUBLIC, INTERNAL))
        if (shape.kind, shape.full_name) in defined
        or (shape.schema == INTERNAL and shape.is_owned and not retirement.is_retired(shape))
    ]


def _try_out(connection: Connection, old: list[Shape], suffix: str) -> set[Shape]:
    """The shapes that a fresh install would have."""
    with connection.cursor() as cursor:
        cursor.execute("savepoint trial; set local check_function_bodies = off")
        allowance = _LockAllowance(connection)
        for shape in old:
            allowance.execute(retirement.renaming(shape, suffix))
        for path, text in queries.definitions():
            code = "\n".join(each.text for each in split(text) if not each.is_comment)
            _run_file(allowance, path, code)
        wanted = set(_installed(connection))
        cursor.execute("rollback to trial; release trial")
    return wanted


def _grows(shape: Shape) -> bool:
    """Public types and views gain their columns in place, since analysts' objects hold them."""
    return shape.schema == PUBLIC and shape.kind != "routine"


def _successor(shape: Shape, wanted: set[Shape]) -> Shape:
    """What a public type or function becomes. Refuses an edit that would break its users."""
    for later in wanted:
        if later.full_name == shape.full_name and shape.is_extended_by(later):
            return later
    path = queries.defined_names()[shape.kind, shape.full_name]
    raise MzdepotError(
        f"queries/{path}.sql does not fit {shape.full_name}{shape.signature} as the warehouse"
        f" has it, so nothing was changed. {_RULES[shape.kind]}"
    )


def _added_columns(connection: Connection, shape: Shape, later: Shape) -> str:
    return "".join(
        f"{shape.statement('alter')} add attribute {quote_ident(name, connection)} {kind} cascade;"
        for name, kind in later.columns[len(shape.columns) :]
    )


def _run_files(allowance: _LockAllowance, type_changes: Mapping[str, str]) -> None:
    """There is no `create or replace type`, so a type that is there gets its change instead."""
    for path, text in queries.definitions():
        for statement in split(text):
            if statement.name and statement.kind == "type" and statement.name in type_changes:
                text = text.replace(statement.text, type_changes[statement.name])
        if split(text):
            _run_file(allowance, path, text)


def _run_file(allowance: _LockAllowance, path: str, text: str) -> None:
    try:
        allowance.execute(text)
    except psycopg2.errors.InsufficientPrivilege:
        raise
    except psycopg2.ProgrammingError as error:
        raise MzdepotError(f"queries/{path}.sql: {error}") from error
