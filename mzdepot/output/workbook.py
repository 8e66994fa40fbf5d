"""Rows as an xlsx workbook, in constant memory. Text is never written as a formula."""

import datetime
import itertools
import math
import shutil
import tempfile
from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from mzdepot.output.provenance import Provenance
from mzdepot.output.text import cell_text
from warehouse.errors import UsageError
from warehouse.results import Rows
from warehouse.version import __version__

# Excel's limits.
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_LINKS = 65_530
MAX_CHARACTERS = 32_767
_MAX_LINK_LENGTH = 2000
_MAX_EXACT_INTEGER = 10**15

_SCORE = {"num_format": "0.00"}
_STYLES: dict[str, dict[str, object]] = {
    "heading": {"bold": True},
    "link": {"font_color": "#0563C1", "underline": 1},
    "mass": {"num_format": "0.0000"},
    "error": {"num_format": "0.0"},
    "probability": {"num_format": "0.0000"},
    "red": {**_SCORE, "bg_color": "#FF7C80"},
    "orange": {**_SCORE, "bg_color": "#FFC000"},
    "yellow": {**_SCORE, "bg_color": "#FFFF66"},
    "green": {**_SCORE, "bg_color": "#92D050"},
}
_WIDE_COLUMNS = {"name": 40, "answer": 40, "inchikey": 32, "explanation": 60, "formula": 16}


class Cell(NamedTuple):
    value: object
    style: str | None = None
    url: str | None = None


class Appendix(NamedTuple):
    """A sheet after all others. Its rows are read once those of the results are written."""

    name: str
    headings: Sequence[str]
    rows: Iterable[Sequence[object]]


def write_workbook(rows: Rows, file: BinaryIO, provenance: Provenance) -> None:
    write_sheets(rows.columns, rows.values, file, provenance)


def write_sheets(
    headings: Sequence[str],
    rows: Iterable[Sequence[object]],
    file: BinaryIO,
    provenance: Provenance,
    title: str | None = None,
    appendix: Appendix | None = None,
) -> None:
    """Fill as many sheets as the rows need, and one that says how they were made.

    A row holds plain values and Cells, and may run on past the headings.
    """
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    if len(headings) > MAX_COLUMNS:
        raise UsageError(f"A sheet holds {MAX_COLUMNS:,} columns. Use another format.")
    top_rows = [[title], headings] if title else [headings]
    with tempfile.TemporaryDirectory(prefix="mzdepot-", ignore_cleanup_errors=True) as folder:
        # Zipped apart from the file, which may be a pipe or fail halfway.
        draft = Path(folder, "draft.xlsx")
        workbook = Workbook(draft, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}
        sheets = _fill(workbook, "Results", styles, top_rows, rows)
        about = _Sheet(workbook.add_worksheet("About"), styles, [["name", "value"]])
        for fact in itertools.chain(_describe(provenance), _describe_limits(sheets)):
            about.add(fact)
        if appendix:
            _fill(workbook, appendix.name, styles, [appendix.headings], appendix.rows)
        try:
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None
        with draft.open("rb") as finished:
            shutil.copyfileobj(finished, file)


def _fill(
    workbook: Any,
    name: str,
    styles: dict[str, Any],
    top_rows: Sequence[Sequence[str]],
    rows: Iterable[Sequence[object]],
) -> list["_Sheet"]:
    sheets = [_Sheet(workbook.add_worksheet(name), styles, top_rows)]
    for row in rows:
        if sheets[-1].row_count == MAX_ROWS:
            worksheet = workbook.add_worksheet(f"{name} {len(sheets) + 1}")
            sheets.append(_Sheet(worksheet, styles, top_rows))
        sheets[-1].add(row)
    return sheets


def _describe(provenance: Provenance) -> Iterable[tuple[str, object]]:
    yield "program", f"mzdepot {__version__}"
    yield "written", datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds")
    if provenance.release_id is not None:
        yield "release", provenance.release_id
    for source, version in provenance.source_versions.items():
        yield f"source {source}", version or "version unknown"
    yield from provenance.parameters.items()


def _describe_limits(sheets: Sequence["_Sheet"]) -> Iterable[tuple[str, str]]:
    if len(sheets) > 1:
        yield "note", f"The rows fill {len(sheets)} sheets."
    if any(sheet.link_count > MAX_LINKS for sheet in sheets):
        yield "note", f"A sheet holds {MAX_LINKS:,} links. Later ids and pathways are plain text."
    if any(sheet.has_cut_text for sheet in sheets):
        yield "note", f"A cell holds {MAX_CHARACTERS:,} characters. Longer text is cut off."


class _Sheet:
    def __init__(
        self, worksheet: Any, styles: dict[str, Any], top_rows: Sequence[Sequence[str]]
    ) -> None:
        self._worksheet, self._styles = worksheet, styles
        self.row_count = self.link_count = 0
        self.has_cut_text = False
        for column, heading in enumerate(top_rows[-1]):
            width = _WIDE_COLUMNS.get(heading.lower(), max(len(heading) + 2, 13))
            worksheet.set_column(column, column, width)
        worksheet.freeze_panes(len(top_rows), 0)
        for row in top_rows:
            self.add([Cell(text, "heading") for text in row])

    def add(self, row: Sequence[object]) -> None:
        for column, cell in enumerate(row):
            if not isinstance(cell, Cell):
                self._write(column, cell, None)
            elif cell.url and self._add_link(column, cell.url):
                self._write(column, cell.value, self._styles["link"])
            else:
                self._write(column, cell.value, self._styles[cell.style] if cell.style else None)
        self.row_count += 1

    def _add_link(self, column: int, url: str) -> bool:
        if len(url) > _MAX_LINK_LENGTH:
            return False
        self.link_count += 1
        if self.link_count <= MAX_LINKS:
            self._worksheet.write_url(self.row_count, column, url)
        return self.link_count <= MAX_LINKS

    def _write(self, column: int, value: object, style: object) -> None:
        if value is None:
            return
        if isinstance(value, bool):
            self._worksheet.write_boolean(self.row_count, column, value, style)
        elif _fits_a_number(value):
            self._worksheet.write_number(self.row_count, column, value, style)
        else:
            self._write_text(column, cell_text(value), style)

    def _write_text(self, column: int, text: str, style: object) -> None:
        self.has_cut_text |= len(text) > MAX_CHARACTERS
        text = text[:MAX_CHARACTERS]
        if text.startswith("<r>"):
            # XlsxWriter would copy such text into the sheet as XML. In pieces, it is escaped.
            self._worksheet.write_rich_string(self.row_count, column, "<", "r", text[2:])
        else:
            self._worksheet.write_string(self.row_count, column, text, style)


def _fits_a_number(value: object) -> bool:
    if isinstance(value, int):
        return abs(value) < _MAX_EXACT_INTEGER
    return isinstance(value, float | Decimal) and math.isfinite(value)
