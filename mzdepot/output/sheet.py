"""One sheet of a workbook, written straight into its zip file."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from xml.sax.saxutils import escape
from zipfile import ZipFile

from mzdepot.output.cells import Cell, RowEncoder, column_name

# Excel's limits.
MAX_ROWS = 1_048_576
MAX_LINKS = 65_530
_MAX_LINK_LENGTH = 2000
# Beyond 2 GiB a sheet would need ZIP64, which some readers refuse.
_MAX_BYTES = 1_900_000_000
_BLOCK_ROWS = 1000

_WIDE_COLUMNS = {"name": 40, "answer": 40, "inchikey": 32, "explanation": 60, "formula": 16}
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONSHIPS = f"{_SCHEMAS}/officeDocument/2006/relationships"

Row = Sequence[object]


class Sheet:
    def __init__(self, number: int, style_numbers: Mapping[str, int]) -> None:
        self.path = f"xl/worksheets/sheet{number}.xml"
        self._links_path = f"xl/worksheets/_rels/sheet{number}.xml.rels"
        self._encoder = RowEncoder(style_numbers)
        # The address of each linked cell, and its URL.
        self._links: list[tuple[str, str]] = []
        self.has_lost_links = False

    @property
    def has_cut_text(self) -> bool:
        return self._encoder.has_cut_text

    def write(
        self, archive: ZipFile, top_rows: Sequence[Sequence[str]], rows: Iterator[Row]
    ) -> None:
        """Takes only the rows that it has room for."""
        headings = ([Cell(text, "heading") for text in row] for row in top_rows)
        numbered = enumerate(itertools.islice(itertools.chain(headings, rows), MAX_ROWS), 1)
        size = 0
        # One block is compressed while the next is made.
        with archive.open(self.path, "w") as part, ThreadPoolExecutor(1) as thread:
            written = thread.submit(part.write, _opening(top_rows).encode())
            while size < _MAX_BYTES and (block := self._encode_block(numbered)):
                size += written.result()
                written = thread.submit(part.write, block)
            written.result()
            part.write(self._ending().encode())
        if self._links:
            archive.writestr(self._links_path, self._link_targets())

    def _encode_block(self, numbered: Iterator[tuple[int, Row]]) -> bytes:
        encode = self._encoder.encode
        lines = [
            encode(number, row if self.has_lost_links else self._with_links(number, row))
            for number, row in itertools.islice(numbered, _BLOCK_ROWS)
        ]
        return b"".join(map(str.encode, lines))

    def _with_links(self, number: int, row: Row) -> Row:
        shown = list(row)
        for column, cell in enumerate(row):
            if isinstance(cell, Cell) and cell.url and len(cell.url) <= _MAX_LINK_LENGTH:
                self.has_lost_links = len(self._links) == MAX_LINKS
                if not self.has_lost_links:
                    self._links.append((f"{column_name(column)}{number}", cell.url))
                    shown[column] = Cell(cell.value, "link")
        return shown

    def _ending(self) -> str:
        links = "".join(
            f'<hyperlink ref="{address}" r:id="rId{number}"/>'
            for number, (address, _) in enumerate(self._links, 1)
        )
        return f"</sheetData>{links and f'<hyperlinks>{links}</hyperlinks>'}</worksheet>"

    def _link_targets(self) -> str:
        quotes = {'"': "&quot;"}
        targets = "".join(
            f'<Relationship Id="rId{number}" Type="{_RELATIONSHIPS}/hyperlink"'
            f' Target="{escape(url, quotes)}" TargetMode="External"/>'
            for number, (_, url) in enumerate(self._links, 1)
        )
        return (
            f'{_DECLARATION}<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
            f"{targets}</Relationships>"
        )


def _opening(top_rows: Sequence[Sequence[str]]) -> str:
    """The top rows stay in view, and each column is wide enough for its heading."""
    widths = (
        _WIDE_COLUMNS.get(text.lower(), min(max(len(text) + 3, 14), 255)) for text in top_rows[-1]
    )
    columns = "".join(
        f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
        for number, width in enumerate(widths, 1)
    )
    return (
        f'{_DECLARATION}<worksheet xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
        f' xmlns:r="{_RELATIONSHIPS}"><sheetViews><sheetView workbookViewId="0">'
        f'<pane ySplit="{len(top_rows)}" topLeftCell="A{len(top_rows) + 1}"'
        ' activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"{columns and f'<cols>{columns}</cols>'}<sheetData>"
    )
