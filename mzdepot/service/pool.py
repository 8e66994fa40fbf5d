"""The service's connections to the warehouse."""

import contextlib
import math
import threading
import time
from collections.abc import Iterator
from typing import Annotated

import psycopg2
from fastapi import Depends, Request
from psycopg2 import errors

from mzdepot.service import limits
from mzdepot.service.limits import LimitError
from warehouse import addresses
from warehouse.connection import Connection, open_connection, require_warehouse, translated_errors
from warehouse.errors import UnavailableError


class Pool:
    """Connections are opened on demand, so the service starts without its database."""

    def __init__(self, db: str | None, size: int = limits.CONNECTIONS) -> None:
        self._db = db
        self._turns = threading.BoundedSemaphore(size)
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
        with self._turn(), translated_errors():
            connection = self._begin(seconds)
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

    @contextlib.contextmanager
    def _turn(self) -> Iterator[None]:
        if not self._turns.acquire(timeout=limits.QUEUE_SECONDS):
            raise UnavailableError("Every connection to the database is busy. Try again.")
        try:
            yield
        finally:
            self._turns.release()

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
        # Compiling the statements that wrap a search would take longer than it saves.
        cursor.execute(
            "set local statement_timeout = %s; set local jit = off", [math.ceil(seconds * 1000)]
        )
    return connection


async def _pool_of(request: Request) -> Pool:
    pool: Pool = request.app.state.pool
    return pool


Warehouse = Annotated[Pool, Depends(_pool_of)]
