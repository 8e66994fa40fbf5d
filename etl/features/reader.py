"""A file or rows in memory to a table of features."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from etl.features.bare_lists import choose_separator, describe_bare_list, is_data_row
from etl.features.build import build_features
from etl.features.grid import PROBED_ROWS, Grid, is_comment
from etl.features.model import FeatureTable, TableOptions
from etl.features.sections import has_sections, read_section
from etl.features.vocabulary import count_known_names, key_of
from etl.formats.archives import Input
from etl.formats.delimited import Row
from etl.formats.tables import Table, decode_lines, read_table
from etl.formats.text import detect_encoding, head_text
from etl.formats.workbooks import cell_text, is_workbook
from warehouse.errors import InputError

MAX_FILE_BYTES = 1024**3

_XML_START = re.compile(r"\s*<(\?xml|!--|!DOCTYPE|CEF|html)", re.IGNORECASE)
_FALLBACK_ENCODING = "windows-1252"


def read_features(file: Input, options: TableOptions | None = None) -> FeatureTable:
    """Read an export or a bare list, recognised by its content."""
    options = options or TableOptions()
    content = file.stream.read(MAX_FILE_BYTES + 1)
    if len(content) > MAX_FILE_BYTES:
        raise InputError(f"{file.name}: the file has over {MAX_FILE_BYTES:,} bytes. Split it.")
    if is_workbook(file):
        grid = _read_grid(file.name, content, options)
    elif _XML_START.match(head_text(file)):
        grid = _read_xml(Input.from_bytes(file.name, content))
    else:
        grid = _read_text(file.name, content, options)
    return build_features(grid, options)


def features_from_rows(
    header: Sequence[object],
    rows: Iterable[Iterable[object]],
    options: TableOptions | None = None,
    name: str = "the table",
) -> FeatureTable:
    """Read a table in memory, such as a DataFrame's `columns` and `itertuples(index=False)`.

    An empty header, or pandas' default of 0, 1, 2, makes it a bare list.
    """
    options = options or TableOptions()
    names = list(map(cell_text, header))
    texts = [Row(number, list(map(cell_text, row))) for number, row in enumerate(rows, 1)]
    if not any(row.cells for row in texts):
        raise InputError(f"{name} is empty.")
    names = names or [""] * len(texts[0].cells)
    for row in texts:
        if len(row.cells) != len(names):
            raise InputError(
                f"{name}, row {row.line}: {len(names)} values expected and {len(row.cells)} found."
            )
    grid = Grid.from_rows(name, names, texts, lambda number: f"{name}, row {number}")
    if all(each in ("", str(position)) for position, each in enumerate(names)):
        describe_bare_list(grid, options)
    return build_features(grid, options)


def _read_xml(file: Input) -> Grid:
    if "<CEF" not in head_text(file):
        raise InputError(
            f"{file.name}: this is XML or HTML, but not Agilent's CEF."
            " Export the features as CSV, xlsx or mzTab-M."
        )
    # Only CEF pays for importing lxml.
    from etl.features.cef import read_cef

    return read_cef(file)


def _read_text(name: str, content: bytes, options: TableOptions) -> Grid:
    file = Input.from_bytes(name, content)
    encoding = options.encoding or _find_encoding(file, content)
    if has_sections(file):
        grid = read_section(file, options.encoding)
    else:
        grid = _read_grid(name, content, options)
    grid.choices.append(f"Encoding: {encoding}.")
    if encoding == _FALLBACK_ENCODING and not options.encoding:
        grid.notices.append(
            f"{name}: the file is not UTF-8, and is read as {encoding}."
            " If names look wrong, give --encoding."
        )
    return grid


def _find_encoding(file: Input, content: bytes) -> str:
    encoding = detect_encoding(file.head).removesuffix("-sig")
    if encoding == "utf-8" and not content.isascii():
        try:
            content.decode()
        except UnicodeDecodeError:
            return _FALLBACK_ENCODING
    return encoding


def _read_grid(name: str, content: bytes, options: TableOptions) -> Grid:
    table = _open(name, content, options)
    if options.header_row or (table.is_header_recognised and options.header_row is None):
        return Grid.from_table(table)
    if table.sheet is None:
        content = _without_comments(name, content, options.encoding)
        options = replace(options, encoding="utf-8")
        table = _open(name, content, options)
    if options.header_row is None and not is_data_row(table.header):
        return Grid.from_table(table)
    separator = options.separator
    if table.sheet is None and separator is None:
        lines = content.decode().split("\n", PROBED_ROWS)[:PROBED_ROWS]
        separator = choose_separator(name, lines[(table.header_line or 1) - 1 :])
    options = replace(options, separator=separator, header_row=0)
    grid = Grid.from_table(_open(name, content, options))
    describe_bare_list(grid, options)
    return grid


def _without_comments(name: str, content: bytes, encoding: str | None) -> bytes:
    """As UTF-8, with comments emptied and not removed, so that the lines keep their numbers."""
    lines = decode_lines(Input.from_bytes(name, content), encoding)
    return "\n".join("" if is_comment(text) else text for _, text in lines).encode(errors="replace")


def _open(name: str, content: bytes, options: TableOptions) -> Table:
    given = key_of(options.mz_column or options.mass_column or "")

    def score_header(cells: list[str]) -> int:
        has_given = bool(given) and not given.isdigit() and given in map(key_of, cells)
        return count_known_names(cells) + has_given * len(cells)

    return read_table(
        Input.from_bytes(name, content),
        score_header,
        separator=options.separator,
        encoding=options.encoding,
        sheet=options.sheet,
        header_row=options.header_row,
    )
