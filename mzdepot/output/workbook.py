"""Rows as an xlsx workbook, in constant memory. Text is never written as a formula."""

import datetime
import itertools
import shutil
import tempfile
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from mzdepot.output.provenance import Provenance
from mzdepot.output.sheet_rows import MAX_CHARACTERS, Cell, RowEncoder
from warehouse.errors import UsageError
from warehouse.results import Rows
from warehouse.version import __version__

# Excel's limits.
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_LINKS = 65_530
_MAX_LINK_LENGTH = 2000
# Some readers refuse ZIP64, so it is used only where it has to be.
_MAX_PLAIN_ZIP_BYTES = 2 * 10**9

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
    if len(headings) > MAX_COLUMNS:
        raise UsageError(f"A sheet holds {MAX_COLUMNS:,} columns. Use another format.")
    with tempfile.TemporaryDirectory(prefix="mzdepot-", ignore_cleanup_errors=True) as folder:
        book = _Book(Path(folder))
        book.fill("Results", [[title], headings] if title else [headings], rows)
        facts = itertools.chain(_describe(provenance), list(_describe_limits(book.sheets)))
        book.fill("About", [["name", "value"]], facts)
        if appendix:
            book.fill(appendix.name, [appendix.headings], appendix.rows)
        # Zipped apart from the file, which may be a pipe or fail halfway.
        with book.finish().open("rb") as finished:
            shutil.copyfileobj(finished, file)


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
    if any(sheet.encoder.has_cut_text for sheet in sheets):
        yield "note", f"A cell holds {MAX_CHARACTERS:,} characters. Longer text is cut off."


class _Book:
    """XlsxWriter makes the frame: the sheets, their styles and their links. We put in the cells."""

    def __init__(self, folder: Path) -> None:
        from xlsxwriter import Workbook

        self._folder = folder
        self._frame = Workbook(folder / "frame.xlsx", {"constant_memory": True, "tmpdir": folder})
        self._style_numbers = {
            name: self._frame.add_format(style)._get_xf_index() for name, style in _STYLES.items()
        }
        self.sheets: list[_Sheet] = []

    def fill(
        self, name: str, top_rows: Sequence[Sequence[str]], rows: Iterable[Sequence[object]]
    ) -> None:
        """Add as many sheets as the rows need."""
        rest = iter(rows)
        first = list(itertools.islice(rest, 1))
        for number in itertools.count(1):
            worksheet = self._frame.add_worksheet(name if number == 1 else f"{name} {number}")
            cells = self._folder / f"sheet{len(self.sheets) + 1}.xml"
            self.sheets.append(_Sheet(worksheet, RowEncoder(self._style_numbers), cells))
            self.sheets[-1].fill(top_rows, itertools.chain(first, rest))
            if not (first := list(itertools.islice(rest, 1))):
                return

    def finish(self) -> Path:
        from xlsxwriter.exceptions import FileCreateError

        try:
            self._frame.close()
        except FileCreateError as error:
            raise error.args[0] from None
        sheets = {f"xl/worksheets/{sheet.cells.name}": sheet for sheet in self.sheets}
        path = self._folder / "whole.xlsx"
        with (
            zipfile.ZipFile(self._frame.filename) as frame,
            zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as whole,
        ):
            for name in frame.namelist():
                if name in sheets:
                    sheets[name].write_into(whole, name, frame.read(name))
                else:
                    whole.writestr(name, frame.read(name))
        return path


class _Sheet:
    def __init__(self, worksheet: Any, encoder: RowEncoder, cells: Path) -> None:
        self._worksheet, self.encoder, self.cells = worksheet, encoder, cells
        self.link_count = 0

    def fill(self, top_rows: Sequence[Sequence[str]], rows: Iterable[Sequence[object]]) -> None:
        """Takes only the rows that it has room for."""
        for column, heading in enumerate(top_rows[-1]):
            width = _WIDE_COLUMNS.get(heading.lower(), max(len(heading) + 2, 13))
            self._worksheet.set_column(column, column, width)
        self._worksheet.freeze_panes(len(top_rows), 0)
        headings = ([Cell(text, "heading") for text in row] for row in top_rows)
        with self.cells.open("w", encoding="utf-8", newline="") as file:
            self._worksheet.write_number(0, 0, 0)
            for index, row in enumerate(
                itertools.islice(itertools.chain(headings, rows), MAX_ROWS)
            ):
                shown = self._with_links(index, row) if self.link_count <= MAX_LINKS else row
                file.write(self.encoder.encode(index + 1, shown))
        # With a cell in its first and its last corner, the frame states the right size.
        self._worksheet.write_number(index, max(self.encoder.width - 1, 0), 0)

    def _with_links(self, index: int, row: Sequence[object]) -> Sequence[object]:
        shown = list(row)
        for column, cell in enumerate(row):
            if isinstance(cell, Cell) and cell.url and len(cell.url) <= _MAX_LINK_LENGTH:
                self.link_count += 1
                if self.link_count <= MAX_LINKS:
                    self._worksheet.write_url(index, column, cell.url, string="")
                    shown[column] = Cell(cell.value, "link")
        return shown

    def write_into(self, archive: zipfile.ZipFile, name: str, frame: bytes) -> None:
        head, _, rest = frame.partition(b"<sheetData>")
        tail = rest[rest.index(b"</sheetData>") :]
        is_large = self.cells.stat().st_size + len(frame) > _MAX_PLAIN_ZIP_BYTES
        with archive.open(name, "w", force_zip64=is_large) as part, self.cells.open("rb") as cells:
            part.write(head + b"<sheetData>")
            shutil.copyfileobj(cells, part)
            part.write(tail)
