"""Creates and upgrades a warehouse: tables by migration, then views and functions."""

import logging
import time

import psycopg2
from alembic import command
from alembic.config import Config
from psycopg2 import sql
from psycopg2.extensions import connection as Connection
from sqlalchemy import Connection as AlchemyConnection
from sqlalchemy import StaticPool, create_engine
from sqlalchemy.exc import DBAPIError

import migrations
import queries
from warehouse import definitions, foreign_keys, installation, merge, seeds, sessions
from warehouse.errors import UnavailableError
from warehouse.installation import State
from warehouse.version import __version__

_OLDEST_SERVER = 15
_PAUSE_SECONDS = 0.5
_PATIENCE_SECONDS = 120
_log = logging.getLogger("mzdepot")


def upgrade(connection: Connection) -> bool:
    """Bring the warehouse up to this program, and commit. False if there was nothing to do.

    Deriving the compounds anew can take minutes, so it has a transaction of its own, in which
    no view is locked.
    """
    sessions.lift_time_limits(connection)
    is_needed = installation.inspect(connection) is not State.CURRENT
    if is_needed:
        for step in (install, derive):
            step(connection)
            connection.commit()
    return is_needed


def lock(connection: Connection) -> State:
    """Become the only writer, as the owner. Returns the state that the last writer left."""
    merge.lock(connection, lambda: _log.warning("Waiting for another load or upgrade to finish."))
    installation.act_as_owner(connection)
    return installation.inspect(connection)


def install(connection: Connection) -> None:
    """Bring tables, views and functions up to date, within the caller's transaction."""
    if lock(connection) in installation.READABLE:
        return
    deadline = time.monotonic() + _PATIENCE_SECONDS
    if _try_to_install(connection):
        return
    _log.warning("Waiting for running queries to finish.")
    while time.monotonic() < deadline:
        time.sleep(_PAUSE_SECONDS)
        if _try_to_install(connection):
            return
    raise UnavailableError(
        f"Other sessions kept the warehouse in use for {_PATIENCE_SECONDS} s, so it was not"
        " upgraded. End the long transactions that pg_stat_activity lists, and try again."
    )


def derive(connection: Connection) -> None:
    """Derive the compounds anew if the steps for it have changed, in the caller's transaction."""
    if lock(connection) is State.UNDERIVED:
        _log.info("Deriving the compounds anew.")
        merge.rebuild(connection)
        with connection.cursor() as cursor:
            cursor.execute(
                "update mzdepot_store.installation set merge_fingerprint = %s",
                [queries.merge_fingerprint()],
            )


def _try_to_install(connection: Connection) -> bool:
    """False if readers were in the way, in which case every lock has been given up again."""
    with connection.cursor() as cursor:
        cursor.execute("savepoint attempt")
        try:
            definitions.limit_lock_wait(connection)
            with foreign_keys.sparing_users_rows(connection):
                migrate(connection, "head")
                seeds.insert(connection)
                definitions.install(connection)
        except psycopg2.errors.LockNotAvailable:
            cursor.execute("rollback to attempt; release attempt")
            return False
        cursor.execute("release attempt; set local lock_timeout = 0")
        cursor.execute("delete from mzdepot_store.installation returning merge_fingerprint")
        derived_by = queries.merge_fingerprint()
        if cursor.fetchone() not in (None, (derived_by,)):
            derived_by = installation.NOT_DERIVED
        cursor.execute(
            "insert into mzdepot_store.installation values (%s, %s, %s)",
            [__version__, queries.fingerprint(), derived_by],
        )
    return True


def migrate(connection: Connection, revision: str) -> None:
    """Create or alter the storage tables, within the caller's transaction."""
    _prepare_database(connection)
    config = Config()
    config.set_main_option("script_location", str(migrations.FOLDER).replace("%", "%%"))
    config.attributes["connection"] = as_alchemy(connection)
    try:
        command.upgrade(config, revision)
    except DBAPIError as error:
        raise error.orig or error from None


def as_alchemy(connection: Connection) -> AlchemyConnection:
    """The connection as SQLAlchemy's, which leaves commit and rollback to us."""
    engine = create_engine(
        "postgresql+psycopg2://",
        creator=lambda: connection,
        poolclass=StaticPool,
        pool_reset_on_return=None,
        use_native_hstore=False,
    )
    engine.dialect.do_rollback = lambda dbapi_connection: None  # type: ignore[method-assign]
    wrapped = engine.connect()
    wrapped.begin()
    return wrapped


def _prepare_database(connection: Connection) -> None:
    if connection.server_version < _OLDEST_SERVER * 10_000:
        raise UnavailableError(f"mzdepot needs PostgreSQL {_OLDEST_SERVER} or newer.")
    if connection.get_parameter_status("server_encoding") != "UTF8":
        raise UnavailableError(
            "The database must be in UTF-8: create it with `encoding 'UTF8' template template0`."
        )
    with connection.cursor() as cursor:
        # `if not exists` would ask for the right to create, even of schemas made for us.
        cursor.execute("select nspname from pg_namespace")
        for name in sorted(set(installation.SCHEMAS) - {name for (name,) in cursor}):
            cursor.execute(sql.SQL("create schema {}").format(sql.Identifier(name)))
        cursor.execute("create extension if not exists pg_trgm schema mzdepot_internal")
        # The extension may have been there before, in any schema.
        cursor.execute(
            "select set_config('search_path', extnamespace::regnamespace::text, true),"
            " has_schema_privilege(extnamespace, 'usage'), quote_ident(current_user)"
            " from pg_extension where extname = 'pg_trgm'"
        )
        [(home, may_use, role)] = cursor.fetchall()
    if not may_use:
        raise UnavailableError(
            f"The extension pg_trgm is in the schema {home}, which {role} may not use."
            f" Have an administrator run `grant usage on schema {home} to {role};`."
        )
