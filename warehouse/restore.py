"""Fills a database from a dump, within the caller's transaction."""

import logging
from collections.abc import Mapping

import psycopg2
from psycopg2 import sql
from psycopg2.extensions import connection as Connection

import migrations
from warehouse import catalogue, dump_format, schema
from warehouse.dump_format import Dump
from warehouse.errors import InputError, MzdepotError
from warehouse.installation import STORE, State

_SET_ASIDE = "mzdepot_store_set_aside"
_log = logging.getLogger("mzdepot")


def restore_dump(connection: Connection, dump: Dump, is_replacement: bool) -> None:
    """The tables stay and their rows are exchanged, so grants and analysts' views stay too."""
    _execute(connection, dump_format.COPY_SETTINGS)
    if schema.lock(connection) is not State.ABSENT and not is_replacement:
        _require_no_release(connection)
    schema.install(connection)
    if dump.manifest.revision == migrations.revisions()[-1]:
        _copy_in(connection, dump)
    else:
        _copy_in_through_migrations(connection, dump)
    for table in catalogue.stored_tables(connection):
        _execute(connection, "analyze {}", sql.Identifier(STORE, table))
    # The record of the installation is now the dump's, so these act only if that is older.
    schema.install(connection)
    schema.derive(connection)


def _require_no_release(connection: Connection) -> None:
    with connection.cursor() as cursor:
        cursor.execute("select from mzdepot_store.release limit 1")
        if cursor.rowcount:
            raise MzdepotError(
                "The warehouse already holds releases, so nothing was changed."
                " Add --replace to discard them, or restore into another database."
            )


def _copy_in(connection: Connection, dump: Dump) -> None:
    tables = catalogue.stored_tables(connection)
    _compare_tables(dump, tables)
    _empty(connection, STORE)
    for table in tables:
        _copy_table(connection, dump, table)
    _advance_sequences(connection, STORE, dump.manifest.sequences)


def _copy_in_through_migrations(connection: Connection, dump: Dump) -> None:
    """Migrate the dump in tables of its own, which take the schema's name for that long."""
    store, set_aside = sql.Identifier(STORE), sql.Identifier(_SET_ASIDE)
    _execute(connection, "alter schema {} rename to {}", store, set_aside)
    schema.migrate(connection, dump.manifest.revision)
    _copy_in(connection, dump)
    schema.migrate(connection, "head")
    _empty(connection, _SET_ASIDE)
    for table, columns in catalogue.stored_tables(connection).items():
        _execute(
            connection,
            "insert into {0} ({1}) overriding system value select {1} from {2}",
            sql.Identifier(_SET_ASIDE, table),
            catalogue.column_list(columns),
            sql.Identifier(STORE, table),
        )
    _advance_sequences(connection, _SET_ASIDE, catalogue.next_values(connection))
    _execute(
        connection, "drop schema {0} cascade; alter schema {1} rename to {0}", store, set_aside
    )


def _compare_tables(dump: Dump, tables: Mapping[str, list[str]]) -> None:
    dumped = dump.manifest.tables
    for table, columns in tables.items():
        if table not in dumped or sorted(dumped[table].columns) != sorted(columns):
            fault = "has other columns in" if table in dumped else "is not in"
            raise InputError(
                f"{dump.path}: the table {STORE}.{table} {fault} the dump, although both are at"
                f" revision {dump.manifest.revision}. Nothing was changed."
            )
    for table in sorted(dumped.keys() - tables.keys()):
        _log.warning(
            "Not restored: %s.%s is no table of mzdepot's. Its rows are in %s of the dump.",
            STORE,
            table,
            dump_format.member_name(table),
        )


def _empty(connection: Connection, schema_name: str) -> None:
    # Not TRUNCATE, which would make readers wait and then show them empty tables.
    for table in reversed(catalogue.stored_tables(connection, schema_name)):
        _execute(connection, "delete from {}", sql.Identifier(schema_name, table))


def _copy_table(connection: Connection, dump: Dump, table: str) -> None:
    dumped = dump.manifest.tables[table]
    _log.debug("Restoring %s rows of %s.", f"{dumped.row_count:,}", table)
    statement = sql.SQL("copy {} ({}) from stdin").format(
        sql.Identifier(STORE, table), catalogue.column_list(dumped.columns)
    )
    with dump.archive.open(dump_format.member_name(table)) as rows, connection.cursor() as cursor:
        try:
            cursor.copy_expert(statement, rows, size=dump_format.CHUNK_BYTES)
        except (psycopg2.DataError, psycopg2.IntegrityError) as error:
            raise dump_format.damaged(
                dump.path, f"{table}: {error.diag.message_primary}"
            ) from error
        if cursor.rowcount != dumped.row_count:
            cause = f"{table} has {cursor.rowcount:,} rows of {dumped.row_count:,}"
            raise dump_format.damaged(dump.path, cause)


def _advance_sequences(connection: Connection, schema_name: str, wanted: Mapping[str, int]) -> None:
    """Never backwards: an id that the replaced warehouse gave out is not given out again."""
    for name, next_value in catalogue.next_values(connection, schema_name).items():
        if wanted.get(name, 0) > next_value:
            # Unlike setval(), this is undone if the restore fails.
            _execute(
                connection,
                "alter sequence {} restart with {}",
                sql.Identifier(schema_name, name),
                sql.Literal(wanted[name]),
            )


def _execute(connection: Connection, template: str, *parts: sql.Composable) -> None:
    with connection.cursor() as cursor:
        cursor.execute(sql.SQL(template).format(*parts))
