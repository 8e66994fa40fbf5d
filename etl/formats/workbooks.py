"""Sheets of xls, xlsx, xlsb and ods workbooks as rows of text."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from etl.formats.archives import Input
from etl.formats.delimited import Row
from warehouse.errors import InputError, UsageError

if TYPE_CHECKING:
    from python_calamine import CalamineWorkbook

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")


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

    A sheet is parsed only when its rows are asked for.
    """
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    content = io.BytesIO(file.stream.read())
    with _reporting_damage(file.name):
        workbook = CalamineWorkbook.from_filelike(content)
    if sheet is None:
        names = [
            each.name
            for each in workbook.sheets_metadata
            if each.typ == SheetTypeEnum.WorkSheet and each.visible == SheetVisibleEnum.Visible
        ]
    else:
        names = [_find_sheet(file.name, workbook.sheet_names, str(sheet))]
    return {name: _read_rows(file.name, workbook, name) for name in names}


def _find_sheet(file_name: str, names: list[str], wanted: str) -> str:
    by_number = {str(number): name for number, name in enumerate(names, 1)}
    by_name = {name.strip().casefold(): name for name in names}
    if found := (by_number | by_name).get(wanted.strip().casefold()):
        return found
    listed = ", ".join(f'"{name}"' for name in names)
    raise UsageError(f'{file_name}: no sheet "{wanted}" among {listed}. Name one with --sheet.')


def _read_rows(file_name: str, workbook: "CalamineWorkbook", sheet: str) -> Iterator[Row]:
    with _reporting_damage(file_name):
        content = workbook.get_sheet_by_name(sheet)
        rows = content.to_python()
    first_row = content.start[0] + 1 if content.start else 1
    for number, values in enumerate(rows, first_row):
        cells = list(map(cell_text, values))
        if any(cells):
            yield Row(number, cells)


@contextmanager
def _reporting_damage(file_name: str) -> Iterator[None]:
    try:
        yield
    except (KeyboardInterrupt, SystemExit):
        raise
    # A damaged file can make the Rust parser panic, and a panic is not an Exception.
    except BaseException as error:
        raise InputError(
            f"{file_name}: the workbook is damaged or has a password ({error})."
            " Save it again as xlsx or CSV."
        ) from error
