"""The rows of a source's table as named fields, in the shape that an SDF entry has."""

from collections.abc import Collection, Iterator

from etl.formats.archives import Input
from etl.formats.fields import Fields
from etl.formats.recognise import wrong_source
from etl.formats.record import Reject
from etl.formats.sdf import SdfEntry
from etl.formats.tables.reader import BadRow, read_table
from warehouse.errors import InputError


def read_table_entries(
    file: Input, source: str, key_columns: Collection[str]
) -> Iterator[SdfEntry | Reject]:
    """Yield each row. A table with none of the key columns is not the source's."""

    def count_keys(cells: list[str]) -> int:
        return int(Fields(zip(cells, cells, strict=True)).first_of(*key_columns) is not None)

    table = read_table(file, count_keys)
    if not table.is_header_recognised:
        columns = " or ".join(key_columns)
        raise InputError(f"{wrong_source(file, source)} It has no column named {columns}.")
    last_line = None
    empty_ends = 0
    is_nearly_whole = False
    for row in table.rows_and_bad_rows():
        last_line = row.line
        if isinstance(row, BadRow):
            yield Reject(table.place(row.line), row.reason)
        elif row.cells != table.header:
            empty_ends += not row.cells[-1]
            fields = Fields(zip(table.header, row.cells, strict=True))
            yield SdfEntry(table.place(row.line), "", None, fields)
            is_nearly_whole = empty_ends > 1 and bool(row.cells[-2:][0])
    # An editor may have trimmed empty cells: from other rows too, or one that others leave empty.
    if last_line and table.short_lines == [last_line] and not (table.sheet or is_nearly_whole):
        raise InputError(
            f"{table.place(last_line)}: the last row has too few fields."
            " The file is cut short: fetch it again."
        )
