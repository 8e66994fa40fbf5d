"""Where a command's rows go, and in what format."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from typer import Option

from annotate import results
from annotate.query import Query
from annotate.results import Rows
from mzdepot.cli.app import log
from mzdepot.writers import text
from mzdepot.writers.files import open_output
from warehouse.connection import Connection, reading
from warehouse.errors import UsageError

FORMATS = ("table", "csv", "tsv", "json")
_EXTENSIONS = {"": "csv", "txt": "tsv", "tab": "tsv"}


class Written(NamedTuple):
    row_count: int
    unmatched_count: int
    """The rows that have no compound."""


@dataclass
class Output:
    format: Annotated[
        str | None,
        Option(
            "--format",
            metavar="|".join(FORMATS),
            help="Default: by the file's extension, else a table on a terminal and CSV in a pipe.",
        ),
    ] = None
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="Write to this file.")
    ] = None

    def __post_init__(self) -> None:
        if self.format is None and self.output is not None:
            extension = self.output.suffix.lower().lstrip(".")
            self.format = _EXTENSIONS.get(extension, extension)
        self.format = (self.format or ("table" if sys.stdout.isatty() else "csv")).lower()
        if self.format not in FORMATS:
            raise UsageError(
                f'There is no format "{self.format}". Use --format {"|".join(FORMATS)}.'
            )
        if self.format == "table" and self.output is not None:
            raise UsageError("A table is for the terminal. Give the file another format.")

    def show(self, db: str | None, query: Query, main_columns: Sequence[str] = ()) -> Written:
        """Run a query on the current release, and write its rows as they arrive."""
        with reading(db) as connection:
            warn_if_empty(connection)
            return self.write_query(connection, query, main_columns)

    def write_query(
        self, connection: Connection, query: Query, main_columns: Sequence[str] = ()
    ) -> Written:
        if self.format not in text.DELIMITERS:
            return self.write(results.stream(connection, query), main_columns)
        delimiter = text.DELIMITERS[self.format]
        with open_output(self.output) as file:
            return Written(*results.copy_delimited(connection, query, delimiter, file.write))

    def write(self, rows: Rows, main_columns: Sequence[str] = ()) -> Written:
        """`main_columns` are those that a terminal has room for."""
        counter = _Counter(rows)
        rows = replace(rows, values=counter)
        if self.format == "table":
            from mzdepot.writers import terminal

            terminal.print_table(rows, main_columns)
        else:
            with open_output(self.output) as file:
                if self.format in text.DELIMITERS:
                    text.write_delimited(rows, file, text.DELIMITERS[self.format])
                else:
                    text.write_json(rows, file)
        return Written(counter.row_count, counter.unmatched_count)


class _Counter:
    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self.row_count = self.unmatched_count = 0

    def __iter__(self) -> Iterator[Sequence[Any]]:
        columns = self._rows.columns
        position = columns.index("compound_id") if "compound_id" in columns else None
        for row in self._rows.values:
            self.row_count += 1
            self.unmatched_count += position is not None and row[position] is None
            yield row


def warn_if_empty(connection: Connection) -> None:
    release_id = results.current_release(connection)
    if release_id is None:
        log.warning(
            "The warehouse is empty. Fill it with `mzdepot load`,"
            " or run `mzdepot demo` and add `--db demo` to search the sample."
        )
    else:
        log.debug("Release %s.", release_id)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
