"""The tables of an SQLite file, which is copied and opened read-only."""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from etl.formats.archives import Input
from etl.formats.text import decode
from warehouse.errors import InputError

MAX_VALUE_BYTES = 16 * 1024 * 1024

Row = dict[str, Any]


class SqliteFile:
    def __init__(self, connection: sqlite3.Connection):
        self._connection = connection
        # Views and virtual tables, which have no page, could run any query, however long.
        names = connection.execute(
            "select lower(name) from sqlite_master where type = 'table' and rootpage > 0"
        )
        self.tables = {name for (name,) in names}

    def index(self, table: str, column: str) -> None:
        """Make rows quick to find by a column's text. The index lies outside the file."""
        if table in self.tables:
            self._connection.executescript(
                f"create temp table {table}_by_{column} as select"
                f" cast({column} as text) as value, rowid as position from {table};"
                f" create index temp.{table}_{column} on {table}_by_{column} (value, position)"
            )

    def rows(self, table: str) -> Iterator[Row]:
        """Every row, with column names in lower case. A table that is absent has none."""
        return self._select(table, f"select * from {table}")

    def rows_with(self, table: str, column: str, value: Any) -> Iterator[Row]:
        """The rows with this value in a column that `index` was given."""
        return self._select(
            table,
            f"select stored.* from {table}_by_{column} as found cross join {table} as stored"
            " on stored.rowid = found.position where found.value = cast(? as text)",
            value,
        )

    def rows_without(self, table: str, column: str, parent: str) -> Iterator[Row]:
        """The rows whose value is in no row of the parent table."""
        return self._select(
            table,
            f"select * from {table} where {column} is null or cast({column} as text) not in"
            f" (select cast({column} as text) from {parent} where {column} is not null)",
        )

    def _select(self, table: str, query: str, *parameters: Any) -> Iterator[Row]:
        if table in self.tables:
            cursor = self._connection.execute(query, parameters)
            names = [column[0].lower() for column in cursor.description]
            yield from (dict(zip(names, row, strict=True)) for row in cursor)


@contextmanager
def open_database(file: Input) -> Iterator[SqliteFile]:
    """Table and column names that are given to the database must be the caller's own."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "copy.sqlite")
        with path.open("wb") as copy:
            shutil.copyfileobj(file.stream, copy)
        try:
            with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro&immutable=1", uri=True)) as db:
                db.text_factory = partial(
                    decode, file, file.name, encoding=file.hints.encoding or "utf-8"
                )
                db.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MAX_VALUE_BYTES)
                db.execute("pragma trusted_schema = off")
                yield SqliteFile(db)
        except (sqlite3.Error, UnicodeDecodeError) as error:
            raise InputError(f"{file.name}: the SQLite file cannot be read ({error}).") from error
