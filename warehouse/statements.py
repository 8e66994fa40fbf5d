"""Runs a user's own SQL."""

import contextlib

from psycopg2.errors import ActiveSqlTransaction, InsufficientPrivilege
from psycopg2.errors import InvalidTransactionTermination as CommitInTransaction

from queries.parsing import split
from warehouse import addresses, installation, results, sessions
from warehouse.connection import Connection, connect, require_warehouse
from warehouse.query import Query
from warehouse.results import Rows

# Our schema comes last, so that a user's new tables do not land in it.
_EXTEND_SEARCH_PATH = """
    select set_config('search_path', current_setting('search_path') || ', mzdepot', %(is_local)s)
"""


def run_statement(query: Query, db: str | None) -> Rows:
    """As psql would: it commits, and may be one that no transaction can hold, such as VACUUM."""
    with connect(db) as connection:
        if addresses.embedded_database(db):
            require_warehouse(connection, may_install=True)
        connection.autocommit = True
        # Refuses a newer warehouse. A role that may not look can still query its own tables.
        with contextlib.suppress(InsufficientPrivilege):
            installation.inspect(connection)
        if sessions.is_pooled(connection):
            return _run_in_shared_session(connection, query)
        # The session ends with us, and its setting also holds after a script's own COMMIT.
        results.fetch(connection, Query(_EXTEND_SEARCH_PATH, {"is_local": False}))
        return results.fetch(connection, query)


def _run_in_shared_session(connection: Connection, query: Query) -> Rows:
    connection.autocommit = False
    results.fetch(connection, Query(_EXTEND_SEARCH_PATH, {"is_local": True}))
    try:
        return results.fetch(connection, query)
    except (ActiveSqlTransaction, CommitInTransaction):
        # A script may have committed a part, which must not run twice.
        if len(split(query.text)) > 1:
            raise
    connection.rollback()
    connection.autocommit = True
    return results.fetch(connection, query)
