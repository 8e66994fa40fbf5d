"""Fills a database from a dump, within the caller's transaction."""

import logging
from collections.abc import Mapping

import psycopg2
from psycopg2 import sql
from psycopg2.extensions import connection as Connection

import migrations
from warehouse import catalogue, dump_format, foreign_keys, schema
from warehouse.dump_format import Dump
from warehouse.errors import InputError, MzdepotError
from warehouse.foreign_keys import IDS
from warehouse.installation import STORE, State
from warehouse.tables import metadata
from warehouse.wording import listing

_SET_ASIDE = "mzdepot_store_set_aside"
# In these, {0} is the warehouse's table, {1} has the dump's rows, and {2} are the columns.
_INSERT = "insert into {0} ({2}) overriding system value select {2} from {1}"
_EXCHANGE_ROWS = f"""
    delete from {{0}} as old
    where not exists (select from {{1}} as new where row(new.*)::text = row(old.*)::text);
    {_INSERT} on conflict do nothing
"""
# An id that the dump does not know stays, for the day when its compound is loaded again.
_EXCHANGE_IDS = f"""
    delete from {{0}} as old using {{1}} as new
    where new.compound_id = old.compound_id and new.identity_key <> old.identity_key;
    delete from {{0}} as old using {{1}} as new
    where new.identity_key = old.identity_key and new.compound_id <> old.compound_id;
    {_INSERT} on conflict do nothing
"""
_log = logging.getLogger("mzdepot")


def restore_dump(
    connection: Connection, dump: Dump, is_replacement: bool, discards_studies: bool = False
) -> None:
    """The tables stay and their rows are exchanged, so grants and analysts' views stay too."""
    _execute(connection, dump_format.COPY_SETTINGS)
    if schema.lock(connection) is not State.ABSENT and not is_replacement:
        _require_no_release(connection)
    schema.install(connection)
    if not discards_studies:
        _require_no_study(connection)
    with foreign_keys.sparing_users_rows(connection):
        if dump.manifest.revision == migrations.revisions()[-1]:
            _exchange_rows(connection, dump)
        else:
            _exchange_rows_through_migrations(connection, dump)
    for table in _our_tables(connection):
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


def _require_no_study(connection: Connection) -> None:
    with connection.cursor() as cursor:
        # Whoever is saving one has to finish first, or to wait.
        cursor.execute("lock table mzdepot_store.study in exclusive mode")
        cursor.execute("select name from mzdepot_store.study order by name")
        if names := [name for (name,) in cursor]:
            raise MzdepotError(
                f"This would remove the studies {listing(names)} with their decisions, and leave"
                " only those of the dump. Nothing was changed. Add --discard-studies to go on, or"
                " restore into another database."
            )


def _our_tables(connection: Connection) -> dict[str, list[str]]:
    """A table that a user has put among ours is left alone."""
    stored = catalogue.stored_tables(connection)
    return {table: stored[table] for table in stored if f"{STORE}.{table}" in metadata.tables}


def _exchange_rows(connection: Connection, dump: Dump) -> None:
    tables = _our_tables(connection)
    _compare_tables(dump, tables)
    referenced = foreign_keys.referenced_tables(connection) | {IDS}
    for table, columns in tables.items():
        target, staged = sql.Identifier(STORE, table), sql.Identifier("pg_temp", f"dumped_{table}")
        if table in referenced:
            _execute(connection, "create temp table {} (like {}) on commit drop", staged, target)
            _copy_table(connection, dump, table, staged)
            _exchange_differing(connection, table, columns, target, staged)
        else:
            # Not TRUNCATE, which would make readers wait and then show them empty tables.
            _execute(connection, "delete from {}", target)
            _copy_table(connection, dump, table, target)
    _advance_sequences(connection, STORE, dump.manifest.sequences)


def _exchange_rows_through_migrations(connection: Connection, dump: Dump) -> None:
    """Migrate the dump in tables of its own, which take the schema's name for that long."""
    referenced = foreign_keys.referenced_tables(connection) | {IDS}
    store, set_aside = sql.Identifier(STORE), sql.Identifier(_SET_ASIDE)
    _execute(connection, "alter schema {} rename to {}", store, set_aside)
    schema.migrate(connection, dump.manifest.revision)
    _copy_in(connection, dump)
    schema.migrate(connection, "head")
    for table, columns in catalogue.stored_tables(connection).items():
        target, migrated = sql.Identifier(_SET_ASIDE, table), sql.Identifier(STORE, table)
        if table in referenced:
            _exchange_differing(connection, table, columns, target, migrated)
        else:
            template = "delete from {0};" + _INSERT
            _execute(connection, template, target, migrated, catalogue.column_list(columns))
    _advance_sequences(connection, _SET_ASIDE, catalogue.next_values(connection))
    # Nothing of a user's can depend on these tables, which no other transaction has seen.
    _execute(
        connection, "drop schema {0} cascade; alter schema {1} rename to {0}", store, set_aside
    )


def _copy_in(connection: Connection, dump: Dump) -> None:
    """Into tables that the migrations have just made."""
    tables = catalogue.stored_tables(connection)
    _compare_tables(dump, tables)
    for table in tables:
        target = sql.Identifier(STORE, table)
        _execute(connection, "delete from {}", target)
        _copy_table(connection, dump, table, target)
    _advance_sequences(connection, STORE, dump.manifest.sequences)


def _exchange_differing(
    connection: Connection,
    table: str,
    columns: list[str],
    target: sql.Identifier,
    dumped: sql.Identifier,
) -> None:
    """A row that the dump has too is not touched, so a foreign key to it has no cause to act."""
    template = _EXCHANGE_IDS if table == IDS else _EXCHANGE_ROWS
    _execute(connection, "analyze {1};" + template, target, dumped, catalogue.column_list(columns))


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


def _copy_table(connection: Connection, dump: Dump, table: str, target: sql.Identifier) -> None:
    dumped = dump.manifest.tables[table]
    _log.debug("Restoring %s rows of %s.", f"{dumped.row_count:,}", table)
    statement = sql.SQL("copy {} ({}) from stdin").format(
        target, catalogue.column_list(dumped.columns)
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
