"""Where a command's rows go, and in what format."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, ClassVar

from typer import Option

from mzdepot.cli.app import log
from mzdepot.output import text
from mzdepot.output.formats import FILE_FORMATS, write_rows
from mzdepot.output.provenance import Provenance, read_provenance
from mzdepot.output.tally import Tally, Written
from warehouse import results
from warehouse.connection import Connection, reading
from warehouse.errors import UsageError
from warehouse.files import open_output
from warehouse.query import Query
from warehouse.results import Rows

__all__ = ["Output", "Written", "format_option", "report_release"]

_EXTENSIONS = {"": "csv", "txt": "tsv", "tab": "tsv", "htm": "html"}


def format_option(formats: Sequence[str]) -> object:
    return Option(
        "--format",
        metavar="|".join(formats),
        help="Default: by the file's extension, else a table on a terminal and CSV in a pipe.",
    )


@dataclass
class Output:
    formats: ClassVar[tuple[str, ...]] = ("table", *FILE_FORMATS)

    format: Annotated[str | None, format_option(formats)] = None
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="Write to this file.")
    ] = None

    def __post_init__(self) -> None:
        if self.format is None and self.output is not None:
            extension = self.output.suffix.lower().lstrip(".")
            self.format = _EXTENSIONS.get(extension, extension)
        self.format = (self.format or ("table" if sys.stdout.isatty() else "csv")).lower()
        if self.format not in self.formats:
            raise UsageError(
                f'There is no format "{self.format}". Use --format {"|".join(self.formats)}.'
            )
        if self.format == "table" and self.output is not None:
            raise UsageError("A table is for the terminal. Give the file another format.")
        if self.format == "xlsx" and str(self.output or "-") == "-" and sys.stdout.isatty():
            raise UsageError("A workbook cannot be shown on a terminal. Give it a file with -o.")

    def show(self, db: str | None, query: Query, main_columns: Sequence[str] = ()) -> Written:
        """Run a query on the current release, and write its rows as they arrive."""
        with reading(db) as connection:
            report_release(connection)
            return self.write_query(connection, query, main_columns)

    def write_query(
        self, connection: Connection, query: Query, main_columns: Sequence[str] = ()
    ) -> Written:
        if self.format not in text.DELIMITERS:
            provenance = read_provenance(connection, query.parameters)
            return self.write(results.stream(connection, query), main_columns, provenance)
        delimiter = text.DELIMITERS[self.format]
        with open_output(self.output) as file:
            return Written(*results.copy_delimited(connection, query, delimiter, file.write))

    def write(
        self, rows: Rows, main_columns: Sequence[str] = (), provenance: Provenance | None = None
    ) -> Written:
        """`main_columns` are those that fit a terminal. A workbook records `provenance`."""
        tally = Tally(rows)
        if self.format == "table":
            from mzdepot.output import terminal

            terminal.print_table(tally.rows, main_columns)
        else:
            with open_output(self.output) as file:
                write_rows(tally.rows, file, str(self.format), provenance)
        return tally.written


def report_release(connection: Connection) -> None:
    release_id = results.current_release(connection)
    if release_id is None:
        log.warning(
            "The warehouse is empty. Fill it with `mzdepot setup` or `mzdepot load`,"
            " or run `mzdepot demo` and add `--db demo` to search the sample."
        )
    else:
        log.info("From release %s.", release_id)
