"""Runs a user's own SQL."""

import contextlib

from psycopg2.errors import InsufficientPrivilege

from warehouse import addresses, installation, results
from warehouse.connection import connect, require_warehouse
from warehouse.query import Query
from warehouse.results import Rows

# Our schema comes last, so that a user's new tables do not land in it.
_EXTEND_SEARCH_PATH = Query(
    "select set_config('search_path', current_setting('search_path') || ', mzdepot', false)"
)


def run_statement(query: Query, db: str | None) -> Rows:
    """As psql would: it commits, and may be one that no transaction can hold, such as VACUUM."""
    with connect(db) as connection:
        if addresses.embedded_database(db):
            require_warehouse(connection, may_install=True)
        connection.autocommit = True
        # Refuses a newer warehouse. A role that may not look can still query its own tables.
        with contextlib.suppress(InsufficientPrivilege):
            installation.inspect(connection)
        results.fetch(connection, _EXTEND_SEARCH_PATH)
        return results.fetch(connection, query)
