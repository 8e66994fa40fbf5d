"""Connections to a warehouse, with the database's errors turned into ours."""

import contextlib
import logging
import socket
import weakref
from collections.abc import Iterator
from typing import Any

import psycopg2
from psycopg2 import errors
from psycopg2.extensions import connection as Connection

from warehouse import addresses, installation, sessions
from warehouse.errors import InputError, MzdepotError, UnavailableError, UsageError
from warehouse.server.layout import Layout

__all__ = [
    "Connection",
    "cancel_running_queries",
    "connect",
    "hang_up",
    "open_connection",
    "reading",
    "saving",
    "writing",
]

_CONNECT_TIMEOUT_SECONDS = 10
_OPEN: "weakref.WeakSet[Connection]" = weakref.WeakSet()
_log = logging.getLogger("mzdepot")


class _Notices(list[str]):
    """The server's notices. A warning of `warn_of_empty_filters` is logged, unless it is here."""

    def append(self, notice: str) -> None:
        message = notice.partition(":")[2].strip().partition("\n")[0]
        if message.startswith("Nothing passes the filter") and notice not in self:
            _log.warning("%s", message)
        super().append(notice)


def open_connection(db: str | None = None) -> Connection:
    """A bare connection, starting the embedded server if need be. The caller closes it."""
    database = addresses.embedded_database(db)
    if database is None:
        return _dial(addresses.to_url(db))
    layout = Layout()
    # Only our server can answer on our socket, but a port on record may be anyone's by now.
    if not layout.uses_tcp:
        with contextlib.suppress(UnavailableError):
            return _dial(layout.url(database))
    from warehouse.server import control

    with translated_errors():
        control.start(layout, database)
    return _dial(layout.url(database))


def _dial(url: str) -> Connection:
    stated = addresses.parse(url)
    defaults = {"connect_timeout": _CONNECT_TIMEOUT_SECONDS, "application_name": "mzdepot"}
    settings: dict[str, Any] = defaults | stated | {"client_encoding": "UTF8"}
    try:
        connection: Connection = psycopg2.connect(**settings)
    except psycopg2.OperationalError as error:
        cause = " ".join(str(error).split())
        raise UnavailableError(
            f"Cannot connect to {addresses.without_password(url)}: {cause}"
        ) from None
    _OPEN.add(connection)
    connection.notices = _Notices()
    with (
        translated_errors(),
        contextlib.suppress(errors.InvalidParameterValue),
        connection,
        connection.cursor() as cursor,
    ):
        # Ends the query of a client that was killed. Servers on Windows cannot do it.
        if not sessions.is_pooled(connection):
            cursor.execute("set client_connection_check_interval = '1s'")
    return connection


@contextlib.contextmanager
def connect(db: str | None = None) -> Iterator[Connection]:
    """A transaction on a database that need not hold a warehouse."""
    with contextlib.closing(open_connection(db)) as connection, translated_errors():
        yield connection
        connection.commit()


@contextlib.contextmanager
def reading(db: str | None = None) -> Iterator[Connection]:
    """A read-only transaction that sees one release from start to end."""
    with connect(db) as connection:
        require_warehouse(connection, may_install=addresses.embedded_database(db) is not None)
        connection.set_session(isolation_level="repeatable read", readonly=True)
        yield connection


@contextlib.contextmanager
def writing(db: str | None = None) -> Iterator[Connection]:
    """One transaction on a warehouse, which is first created or upgraded if need be."""
    with connect(addresses.of_primary(db)) as connection:
        # Whatever the server's default: a writer that has waited must see the one before it.
        connection.set_session(isolation_level="read committed")
        sessions.lift_time_limits(connection)
        require_warehouse(connection, may_install=True)
        sessions.lift_time_limits(connection)
        if installation.inspect(connection) is installation.State.UNDERIVED:
            _upgrade(connection)
            sessions.lift_time_limits(connection)
        with connection.cursor() as cursor:
            # Deletes nothing, but refuses a reader or a replica before the work and not after it.
            cursor.execute("delete from mzdepot_store.release where false")
        connection.rollback()
        sessions.lift_time_limits(connection)
        yield connection


@contextlib.contextmanager
def saving(db: str | None = None) -> Iterator[Connection]:
    """One transaction for changing studies, which others than the owner may be allowed to do."""
    with connect(addresses.of_primary(db)) as connection:
        require_warehouse(connection, may_install=addresses.embedded_database(db) is not None)
        connection.set_session(isolation_level="read committed")
        yield connection


def _upgrade(connection: Connection) -> None:
    from warehouse import schema

    schema.upgrade(connection)


def require_warehouse(connection: Connection, may_install: bool = False) -> None:
    state = installation.inspect(connection)
    connection.rollback()
    if state in installation.READABLE:
        return
    if may_install:
        _upgrade(connection)
    elif state is installation.State.ABSENT:
        raise UnavailableError(installation.NO_WAREHOUSE)
    else:
        raise UnavailableError(
            "The warehouse was made by an older mzdepot. Have its owner run `mzdepot db upgrade`."
        )


@contextlib.contextmanager
def translated_errors() -> Iterator[None]:
    try:
        yield
    except psycopg2.Error as error:
        raise _translate(error) from error


def _translate(error: psycopg2.Error) -> MzdepotError:
    cause = error.diag.message_primary or " ".join(str(error).split())
    message = " ".join(filter(None, [cause.rstrip(".") + ".", error.diag.message_hint]))
    code = error.pgcode or ""
    if isinstance(error, psycopg2.DataError):
        # Our functions name the argument at fault with `raise ... using column`.
        kind = UsageError if isinstance(error, errors.InvalidParameterValue) else InputError
        return kind(message, option=error.diag.column_name)
    if isinstance(error, errors.DiskFull):
        return UnavailableError(f"The database's disk is full, so nothing was changed: {message}")
    if isinstance(error, errors.InsufficientPrivilege):
        return MzdepotError(
            f"{message} Only the warehouse's owner may change it,"
            " and lets others read it with `mzdepot db grant ROLE`."
            " With --studies, they may save studies."
        )
    if isinstance(error, errors.ReadOnlySqlTransaction):
        return MzdepotError(f"{message} This needs the warehouse's owner, on the primary server.")
    if isinstance(error, errors.SerializationFailure):
        # A replica cancels a query that holds up its replay for too long.
        return UnavailableError(f"{message} Try again.")
    if not code or code.startswith(("08", "57P")):
        return UnavailableError(
            f"The connection to the database was lost: {message}"
            " The server's log says why: perhaps it restarted, its disk is full, or the session"
            " reached a time limit such as idle_in_transaction_session_timeout."
        )
    return MzdepotError(message)


def hang_up(connection: Connection) -> None:
    """Ends another thread's wait for the server, even for one that no longer answers."""
    with (
        contextlib.suppress(psycopg2.Error, OSError),
        socket.socket(fileno=socket.dup(connection.fileno())) as line,
    ):
        line.shutdown(socket.SHUT_RDWR)


def cancel_running_queries() -> None:
    """Safe to call from any thread."""
    for connection in list(_OPEN):
        with contextlib.suppress(psycopg2.Error):
            connection.cancel()
