"""Rows as an xlsx workbook, in constant memory. Text is never written as a formula."""

import datetime
import io
import itertools
import shutil
import tempfile
from collections.abc import Iterable, Sequence
from typing import BinaryIO, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from mzdepot.output.cells import MAX_CHARACTERS
from mzdepot.output.provenance import Provenance
from mzdepot.output.sheet import MAX_LINKS, Sheet
from warehouse.errors import UsageError
from warehouse.results import Rows
from warehouse.version import __version__

_MAX_COLUMNS = 16_384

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
    if len(headings) > _MAX_COLUMNS:
        raise UsageError(f"A sheet holds {_MAX_COLUMNS:,} columns. Use another format.")
    # Zipped apart from the file, which may be a pipe or fail halfway.
    with tempfile.TemporaryFile() as draft:
        with ZipFile(draft, "w", ZIP_DEFLATED, compresslevel=1) as archive:
            book = _Book(archive)
            book.fill("Results", [[title], headings] if title else [headings], rows)
            facts = [*_describe(provenance), *_describe_limits(book.sheets)]
            book.fill("About", [["name", "value"]], facts)
            if appendix:
                book.fill(appendix.name, [appendix.headings], appendix.rows)
            book.finish()
        draft.seek(0)
        shutil.copyfileobj(draft, file)


def _describe(provenance: Provenance) -> Iterable[tuple[str, object]]:
    yield "program", f"mzdepot {__version__}"
    yield "written", datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds")
    if provenance.release_id is not None:
        yield "release", provenance.release_id
    for source, version in provenance.source_versions.items():
        yield f"source {source}", version or "version unknown"
    yield from provenance.parameters.items()


def _describe_limits(sheets: Sequence[Sheet]) -> Iterable[tuple[str, str]]:
    if len(sheets) > 1:
        yield "note", f"The rows fill {len(sheets)} sheets."
    if any(sheet.has_lost_links for sheet in sheets):
        yield "note", f"A sheet holds {MAX_LINKS:,} links. Later ids and pathways are plain text."
    if any(sheet.has_cut_text for sheet in sheets):
        yield "note", f"A cell holds {MAX_CHARACTERS:,} characters. Longer text is cut off."


class _Book:
    """XlsxWriter makes a workbook with the styles and with empty sheets, which ours replace."""

    def __init__(self, archive: ZipFile) -> None:
        from xlsxwriter import Workbook

        self._archive = archive
        self._frame_file = io.BytesIO()
        self._frame = Workbook(self._frame_file, {"in_memory": True})
        self._style_numbers = {
            name: self._frame.add_format(style)._get_xf_index() for name, style in _STYLES.items()
        }
        self.sheets: list[Sheet] = []

    def fill(
        self, name: str, top_rows: Sequence[Sequence[str]], rows: Iterable[Sequence[object]]
    ) -> None:
        """Add as many sheets as the rows need."""
        rest = iter(rows)
        first = list(itertools.islice(rest, 1))
        for number in itertools.count(1):
            self._frame.add_worksheet(name if number == 1 else f"{name} {number}")
            self.sheets.append(Sheet(len(self.sheets) + 1, self._style_numbers))
            self.sheets[-1].write(self._archive, top_rows, itertools.chain(first, rest))
            if not (first := list(itertools.islice(rest, 1))):
                return

    def finish(self) -> None:
        self._frame.close()
        with ZipFile(self._frame_file) as frame:
            for name in frame.namelist():
                if name not in (sheet.path for sheet in self.sheets):
                    self._archive.writestr(name, frame.read(name))
