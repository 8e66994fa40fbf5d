"""Sheets of xls, xlsx, xlsb and ods workbooks as rows of text."""

import io
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from typing import TYPE_CHECKING

from etl.formats.archives import Input
from etl.formats.tables.delimited import Row
from warehouse.errors import InputError, UsageError

if TYPE_CHECKING:
    from python_calamine import CalamineWorkbook

    from etl.formats.tables.sheet_sizes import SheetSizes

MAX_WORKBOOK_BYTES = 256 * 1024 * 1024
BASE_MEMORY_BYTES = 768 * 1024 * 1024
MEMORY_PER_BYTE = 200
"""With the base, what a workbook that is not measured may take for each byte of its file."""

_ZIP = b"PK\x03\x04"
_SIGNATURES = (_ZIP, b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")


def is_workbook(file: Input) -> bool:
    """An ordinary zip file never arrives as an Input, so one that does is a workbook."""
    return file.head.startswith(_SIGNATURES)


def cell_text(value: object) -> str:
    """A typed cell as a text file would hold it."""
    if isinstance(value, float):
        return str(value).removesuffix(".0")
    return "" if value is None else str(value).strip()


def read_sheets(file: Input, sheet: str | int | None = None) -> dict[str, Iterator[Row]]:
    """The rows of each visible sheet, or of the one given by name or by number from 1.

    A sheet of an xlsx file is parsed only when its rows are asked for.
    """
    from etl.formats.tables.sheet_sizes import SheetSizes

    content = file.stream.read(MAX_WORKBOOK_BYTES + 1)
    if len(content) > MAX_WORKBOOK_BYTES:
        raise InputError(
            f"{file.name}: the workbook has over {MAX_WORKBOOK_BYTES:,} bytes."
            " Save the sheet as CSV."
        )
    with _reporting_damage(file.name):
        sizes = SheetSizes(file.name, io.BytesIO(content)) if content.startswith(_ZIP) else None
    if sizes and sizes.is_xlsx:
        return _open_sheets(file.name, content, sheet, sizes)
    return _read_isolated(file.name, content, sheet)


def _read_isolated(name: str, content: bytes, sheet: str | int | None) -> dict[str, Iterator[Row]]:
    """A cap on memory stands in for measuring each of the other formats."""
    from etl.formats.isolation import CrashError, IsolatedProcess

    max_bytes = BASE_MEMORY_BYTES + MEMORY_PER_BYTE * len(content)
    try:
        with closing(IsolatedProcess(max_bytes)) as process:
            sheets = process.call(partial(_read_whole, name, content, sheet))
    except CrashError:
        raise InputError(
            f"{name}: the workbook does not fit in {max_bytes // 2**20:,} MiB of memory. A sheet"
            " has stray cells far from its table, or the file is damaged. Delete the stray cells,"
            " or save the sheet as CSV."
        ) from None
    return {title: iter(rows) for title, rows in sheets.items()}


def _read_whole(name: str, content: bytes, sheet: str | int | None) -> dict[str, list[Row]]:
    return {title: list(rows) for title, rows in _open_sheets(name, content, sheet).items()}


def _open_sheets(
    file_name: str, content: bytes, sheet: str | int | None, sizes: "SheetSizes | None" = None
) -> dict[str, Iterator[Row]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with _reporting_damage(file_name):
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    if sheet is None:
        names = [
            each.name
            for each in workbook.sheets_metadata
            if each.typ == SheetTypeEnum.WorkSheet and each.visible == SheetVisibleEnum.Visible
        ]
    else:
        names = [_find_sheet(file_name, workbook.sheet_names, str(sheet))]
    return {name: _read_rows(file_name, workbook, name, sizes) for name in names}


def _find_sheet(file_name: str, names: list[str], wanted: str) -> str:
    by_number = {str(number): name for number, name in enumerate(names, 1)}
    by_name = {name.strip().casefold(): name for name in names}
    if found := (by_number | by_name).get(wanted.strip().casefold()):
        return found
    listed = ", ".join(f'"{name}"' for name in names)
    raise UsageError(f'{file_name}: no sheet "{wanted}" among {listed}. Name one with --sheet.')


def _read_rows(
    file_name: str, workbook: "CalamineWorkbook", sheet: str, sizes: "SheetSizes | None"
) -> Iterator[Row]:
    with _reporting_damage(file_name):
        if sizes:
            sizes.check(sheet)
        content = workbook.get_sheet_by_name(sheet)
    for number, values in enumerate(content.iter_rows() if content.start else (), 1):
        cells = list(map(cell_text, values))
        if any(cells):
            yield Row(number, cells)


@contextmanager
def _reporting_damage(file_name: str) -> Iterator[None]:
    try:
        yield
    except (KeyboardInterrupt, SystemExit, MemoryError, InputError):
        raise
    # A damaged file can make the Rust parser panic, and a panic is not an Exception.
    except BaseException as error:
        raise InputError(
            f"{file_name}: the workbook is damaged or has a password ({error})."
            " Save it again as xlsx or CSV."
        ) from error
