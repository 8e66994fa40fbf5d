"""The service's connections to one host."""

import contextlib
import math
import time
from collections.abc import Iterator

import psycopg2
from psycopg2 import errors

from mzdepot.service.limits import LimitError
from warehouse import addresses
from warehouse.connection import Connection, open_connection, require_warehouse, translated_errors
from warehouse.errors import UnavailableError

# All are local to the transaction, since a pooler may give the next one another session.
# Compiling the statements that wrap a search would take longer than it saves.
# A server on Windows cannot check whether its client is still there.
_SETTINGS = """
    set local statement_timeout = %s;
    set local jit = off;
    do $$ begin
        set local client_connection_check_interval = '1s';
    exception when invalid_parameter_value then null;
    end $$
"""


class HostPool:
    """Connections are opened on demand, so the service starts without its database."""

    def __init__(self, db: str) -> None:
        self._db = db
        self._idle: list[Connection] = []

    @contextlib.contextmanager
    def transaction(self, seconds: float) -> Iterator[Connection]:
        with translated_errors():
            connection = self._begin(seconds)
            connection.notices.clear()
            deadline = time.monotonic() + seconds
            try:
                yield connection
            except errors.QueryCanceled:
                if time.monotonic() < deadline:
                    raise UnavailableError("The search was cancelled. Try again.") from None
                raise LimitError(
                    f"The search was stopped after {seconds:g} seconds. Narrow it, or split it."
                ) from None
            except (errors.ProgramLimitExceeded, errors.ConfigurationLimitExceeded):
                raise LimitError("The search is too large. Narrow it, or split it.") from None
            finally:
                self._take_back(connection)

    def close(self) -> None:
        while self._idle:
            self._idle.pop().close()

    def _begin(self, seconds: float) -> Connection:
        """The first statement shows whether an idle connection has outlived its server."""
        while connection := self._pop_idle():
            try:
                return _with_time_limit(connection, seconds)
            except psycopg2.Error:
                connection.close()
        connection = open_connection(self._db)
        try:
            is_embedded = addresses.embedded_database(self._db) is not None
            require_warehouse(connection, may_install=is_embedded)
            connection.set_session(isolation_level="repeatable read", readonly=True)
            return _with_time_limit(connection, seconds)
        except BaseException:
            connection.close()
            raise

    def _pop_idle(self) -> Connection | None:
        try:
            return self._idle.pop()
        except IndexError:
            return None

    def _take_back(self, connection: Connection) -> None:
        try:
            connection.rollback()
        except psycopg2.Error:
            connection.close()
        else:
            self._idle.append(connection)


def _with_time_limit(connection: Connection, seconds: float) -> Connection:
    with connection.cursor() as cursor:
        cursor.execute(_SETTINGS, [math.ceil(seconds * 1000)])
    return connection
