"""The service's connections to the warehouse."""

import contextlib
import math
import socket
import time
from collections.abc import Iterator
from functools import partial
from typing import Annotated

import psycopg2
from fastapi import Depends, Request
from psycopg2 import errors

from mzdepot.service import departure, limits
from mzdepot.service.limits import LimitError
from mzdepot.service.turns import Turns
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


class Pool:
    """Connections are opened on demand, so the service starts without its database."""

    def __init__(self, db: str | None, size: int = limits.CONNECTIONS) -> None:
        self._db = db
        self._turns = Turns(size, "connection to the database")
        self._idle: list[Connection] = []

    @contextlib.contextmanager
    def reading(self, seconds: float = limits.STATEMENT_SECONDS) -> Iterator[Connection]:
        """A read-only transaction that sees one release, and gives each statement `seconds`.

        A route is a plain `def` with a parameter of the type `Warehouse`:

            def status(warehouse: Warehouse) -> Response:
                with warehouse.reading() as connection:
                    rows = results.fetch(connection, history.status())

        Read the rows inside the block. Do not nest blocks: each waits for a connection.
        """
        with self._turns.taking(), translated_errors():
            connection = self._begin(seconds)
            connection.notices.clear()
            deadline = time.monotonic() + seconds
            try:
                with departure.interrupting(partial(_hang_up, connection)):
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


def _hang_up(connection: Connection) -> None:
    """Cancelling alone would miss a request that is between two statements."""
    with contextlib.suppress(psycopg2.Error):
        connection.cancel()
    with (
        contextlib.suppress(psycopg2.Error, OSError),
        socket.socket(fileno=socket.dup(connection.fileno())) as line,
    ):
        line.shutdown(socket.SHUT_RDWR)


async def _pool_of(request: Request) -> Pool:
    pool: Pool = request.app.state.pool
    return pool


Warehouse = Annotated[Pool, Depends(_pool_of)]
