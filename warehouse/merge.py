"""Runs the merge steps of `queries/merge/`, which turn changed records into compounds."""

import logging
import time
from collections.abc import Callable, Mapping

from psycopg2.extensions import connection as Connection

import queries
from warehouse import foreign_keys, sessions

_LOCK = int.from_bytes(b"mzdepot")
_log = logging.getLogger("mzdepot.merge")


def lock(connection: Connection, on_wait: Callable[[], None] = lambda: None) -> None:
    """Become the only writer until the transaction ends. Readers are not held up."""
    sessions.lift_time_limits(connection)
    with connection.cursor() as cursor:
        cursor.execute("select pg_try_advisory_xact_lock(%s)", [_LOCK])
        if cursor.fetchone() == (False,):
            on_wait()
            cursor.execute("select pg_advisory_xact_lock(%s)", [_LOCK])


def run(connection: Connection, stage: str, parameters: Mapping[str, object] | None = None) -> None:
    with foreign_keys.sparing_users_rows(connection), connection.cursor() as cursor:
        for path, statement in queries.merge_steps(stage):
            started = time.perf_counter()
            cursor.execute(statement, parameters)
            _log.debug("%s took %.2f s", path, time.perf_counter() - started)


def rebuild(connection: Connection) -> None:
    """Derive every compound and index anew from the current records."""
    lock(connection)
    for stage in ("begin", "rebuild", "derive"):
        run(connection, stage)
