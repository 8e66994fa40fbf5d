"""A file or rows in memory to a table of features."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from annotate.inputs.features.bare_lists import describe_bare_list
from annotate.inputs.features.build import build_features
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.features.options import TableOptions, check_options
from etl.formats.archives import Input
from etl.formats.copies import Copy
from etl.formats.recognise import recognise, wrong_command
from etl.formats.tables.delimited import Row
from etl.formats.tables.grid import PROBED_ROWS, Grid, is_comment
from etl.formats.tables.headless import choose_separator, is_data_row
from etl.formats.tables.mwtab import is_mwtab, read_mwtab
from etl.formats.tables.reader import Table, decode_lines, read_table
from etl.formats.tables.sections import has_sections, read_section
from etl.formats.tables.vocabulary import count_known_names, key_of
from etl.formats.tables.workbooks import cell_text, is_workbook
from etl.formats.text import encoding_of, head_text
from warehouse.errors import InputError

_XML_START = re.compile(r"\s*<(\?xml|!--|!DOCTYPE|CEF|html)", re.IGNORECASE)


def read_features(file: Input, options: TableOptions | None = None) -> FeatureTable:
    """Read an export or a bare list, recognised by its content."""
    options = options or {}
    check_options(options)
    if not recognise(file).may_be_table:
        raise wrong_command(file, "features")
    if is_workbook(file):
        grid = _read_grid(Copy.of(file), options)
    elif _XML_START.match(head_text(file)):
        grid = _read_xml(file)
    else:
        grid = _read_text(Copy.of(file), options)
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
    options = options or {}
    check_options(options)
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
    from etl.formats.tables.cef import read_cef

    return read_cef(file)


def _read_text(copy: Copy, options: TableOptions) -> Grid:
    file = copy.open()
    if is_mwtab(file):
        grid = read_mwtab(file, options.get("encoding"))
    elif has_sections(file):
        grid = read_section(copy, options.get("encoding"))
    else:
        grid = _read_grid(copy, options)
    found = "windows-1252" if "encoding" in file.said else encoding_of(file).removesuffix("-sig")
    grid.choices.append(f"Encoding: {options.get('encoding') or found}.")
    return grid


def _read_grid(copy: Copy, options: TableOptions) -> Grid:
    table = _open(copy, options)
    if options.get("header_row") or (
        table.is_header_recognised and options.get("header_row") is None
    ):
        return Grid.from_table(table)
    if table.sheet is None:
        copy = _without_comments(copy, options.get("encoding"))
        options = {**options, "encoding": "utf-8"}
        table = _open(copy, options)
    if options.get("header_row") is None and not is_data_row(table.header):
        return Grid.from_table(table)
    separator = options.get("separator")
    if table.sheet is None and separator is None:
        lines = islice(decode_lines(copy.open(), "utf-8"), PROBED_ROWS)
        start = table.header_line or 1
        separator = choose_separator(copy.name, (text for number, text in lines if number >= start))
    options = {**options, "separator": separator, "header_row": 0}
    grid = Grid.from_table(_open(copy, options))
    describe_bare_list(grid, options)
    return grid


def _without_comments(copy: Copy, encoding: str | None) -> Copy:
    """As UTF-8, with comments emptied and not removed, so that the lines keep their numbers."""
    lines = decode_lines(copy.open(), encoding)
    return Copy.of_lines(copy.name, ("" if is_comment(text) else text for _, text in lines))


def _open(copy: Copy, options: TableOptions) -> Table:
    given = key_of(options.get("mz_column") or options.get("mass_column") or "")

    def score_header(cells: list[str]) -> int:
        has_given = bool(given) and not given.isdigit() and given in map(key_of, cells)
        return count_known_names(cells) + has_given * len(cells)

    return read_table(
        copy.open(),
        score_header,
        separator=options.get("separator"),
        encoding=options.get("encoding"),
        sheet=options.get("sheet"),
        header_row=options.get("header_row"),
    )
