"""Creates and upgrades a warehouse: tables by migration, then views and functions."""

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
from warehouse import installation, merge, seeds
from warehouse.errors import MzdepotError, UnavailableError
from warehouse.version import __version__

_OLDEST_SERVER = 15


def upgrade(connection: Connection) -> None:
    """Bring the warehouse up to this program, within the caller's transaction.

    Views and functions are replaced in place, so what analysts have built on them survives.
    """
    merge.lock(connection)
    if installation.inspect(connection) is not installation.State.CURRENT:
        migrate(connection, "head")
    seeds.insert(connection)
    with connection.cursor() as cursor:
        for path, definition in queries.definitions():
            try:
                cursor.execute(definition)
            except psycopg2.errors.InsufficientPrivilege:
                raise
            except psycopg2.ProgrammingError as error:
                raise MzdepotError(f"queries/{path}.sql: {error}") from error
        cursor.execute("delete from mzdepot_store.installation returning merge_fingerprint")
        previous = cursor.fetchone()
        cursor.execute(
            "insert into mzdepot_store.installation values (%s, %s, %s)",
            [__version__, queries.fingerprint(), queries.fingerprint("merge/")],
        )
    if previous and previous[0] != queries.fingerprint("merge/"):
        merge.rebuild(connection)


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
        for name in installation.SCHEMAS:
            cursor.execute(sql.SQL("create schema if not exists {}").format(sql.Identifier(name)))
        cursor.execute("create extension if not exists pg_trgm schema mzdepot_internal")
        # The extension may have been there before, in any schema.
        cursor.execute(
            "select set_config('search_path', extnamespace::regnamespace::text, true)"
            " from pg_extension where extname = 'pg_trgm'"
        )
