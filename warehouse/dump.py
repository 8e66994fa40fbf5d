"""Writes a warehouse to a file that any supported PostgreSQL can restore without a superuser."""

import contextlib
import io
import logging
import zipfile
from typing import Any, BinaryIO

from psycopg2 import sql
from psycopg2.extensions import connection as Connection

from warehouse import catalogue, dump_format, installation, sessions
from warehouse.dump_format import DumpedTable, Manifest
from warehouse.errors import UnavailableError
from warehouse.installation import STORE
from warehouse.server.programs import program_path

_NAMED_OBJECTS = 50
_EMBEDDED_VERSION = 18
_log = logging.getLogger("mzdepot")


def write_dump(connection: Connection, file: BinaryIO) -> Manifest:
    """The caller's transaction must be repeatable read, so that all tables show one release."""
    sessions.lift_time_limits(connection)
    if installation.inspect(connection) is installation.State.ABSENT:
        raise UnavailableError(installation.NO_WAREHOUSE)
    columns = catalogue.stored_tables(connection)
    with connection.cursor() as cursor:
        cursor.execute(dump_format.COPY_SETTINGS)
        # Loads go on, but a migration cannot rewrite a table that we have yet to read.
        names = sql.SQL(", ").join(sql.Identifier(STORE, table) for table in columns)
        cursor.execute(sql.SQL("lock table {} in access share mode").format(names))
        cursor.execute(
            "select version_num, program_version"
            " from mzdepot_store.alembic_version, mzdepot_store.installation"
        )
        [(revision, program_version)] = cursor.fetchall()
    sequences = catalogue.next_values(connection)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        tables = {table: _copy_out(connection, archive, table, columns[table]) for table in columns}
        manifest = Manifest(revision, program_version, tables, sequences)
        # Last, so that a dump which broke off has none.
        archive.writestr(dump_format.MANIFEST, manifest.to_json())
    _warn_of_users_objects(connection)
    return manifest


def _copy_out(
    connection: Connection, archive: zipfile.ZipFile, table: str, columns: list[str]
) -> DumpedTable:
    statement = sql.SQL("copy (select {} from {}) to stdout").format(
        catalogue.column_list(columns), sql.Identifier(STORE, table)
    )
    member: Any = archive.open(dump_format.member_name(table), "w", force_zip64=True)
    # Rows arrive one by one, and compress faster in bulk.
    with io.BufferedWriter(member, dump_format.CHUNK_BYTES) as sink, connection.cursor() as cursor:
        cursor.copy_expert(statement, sink)
        return DumpedTable(columns, cursor.rowcount)


def _warn_of_users_objects(connection: Connection) -> None:
    names = catalogue.users_objects(connection)
    if len(names) > _NAMED_OBJECTS:
        names[_NAMED_OBJECTS:] = [f"and {len(names) - _NAMED_OBJECTS:,} more"]
    if names:
        _log.warning(
            "Not in the dump, since they are no part of mzdepot: %s. Copy them with %s.",
            ", ".join(names),
            _matching_pg_dump(connection.server_version // 10_000),
        )


def _matching_pg_dump(version: int) -> str:
    """pg_dump refuses a server that is newer than itself."""
    advice = f"pg_dump {version} or newer"
    with contextlib.suppress(UnavailableError):
        if version <= _EMBEDDED_VERSION:
            return f"{advice}, such as {program_path('pg_dump')}"
    return advice
