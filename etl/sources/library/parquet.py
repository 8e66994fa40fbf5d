"""A library's Parquet file as a grid of cells."""

import shutil
import tempfile
from collections.abc import Iterator
from typing import Any

from etl.formats.archives import Input
from etl.formats.exported import RELEASE_FIELD, join_list
from etl.formats.tables.delimited import Row
from etl.formats.tables.grid import Grid, quote_names
from etl.formats.tables.library_columns import count_known_names
from warehouse.errors import InputError, MissingExtraError

_BATCH_ROWS = 5000


def import_pyarrow() -> Any:
    try:
        import pyarrow.parquet
    except ImportError:
        raise MissingExtraError("Parquet", "parquet") from None
    return pyarrow


def read_parquet_grid(file: Input) -> Grid:
    arrow = import_pyarrow()
    # The description of the columns stands at the end, and the stream reads only forward.
    with tempfile.TemporaryFile() as copy:
        shutil.copyfileobj(file.stream, copy)
        try:
            return _read_grid(file.name, arrow.parquet.ParquetFile(copy))
        except (arrow.ArrowException, OSError, UnicodeError, OverflowError) as error:
            raise InputError(
                f"{file.name}: the Parquet file is cut short or damaged ({error}). Fetch it again."
            ) from error


def _read_grid(name: str, table: Any) -> Grid:
    header = table.schema_arrow.names
    if not count_known_names(header):
        raise InputError(
            f"{name}: no column among {quote_names(header)} says what compound a row is."
        )
    release = (table.metadata.metadata or {}).get(RELEASE_FIELD.encode())
    added = {RELEASE_FIELD: release.decode()} if release else {}
    rows = (Row(line, [*cells, *added.values()]) for line, cells in enumerate(_cells(table), 1))
    return Grid.from_rows(name, [*header, *added], rows, lambda line: f"{name}, row {line}")


def _cells(table: Any) -> Iterator[tuple[str, ...]]:
    for batch in table.iter_batches(_BATCH_ROWS):
        yield from zip(*(map(_cell, column.to_pylist()) for column in batch.columns), strict=True)


def _cell(value: object) -> str:
    if isinstance(value, list):
        return join_list(filter(None, map(_cell, value)))
    if isinstance(value, bytes):
        value = value.decode(errors="replace")
    return "" if value is None else str(value).strip()
