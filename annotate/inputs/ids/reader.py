"""A user's list of compounds: bare ids, a table, or a result of ours or of CEU Mass Mediator."""

import itertools
import re
from collections.abc import Iterable
from functools import partial
from typing import Any

from annotate.inputs.ids import columns as id_columns
from annotate.inputs.ids.columns import NUMBER, SELF_EVIDENT_ID, fold
from annotate.inputs.ids.matrices import find_compound_headings
from annotate.inputs.ids.model import IdList
from annotate.inputs.ids.mztab import read_mztab_ids
from annotate.inputs.ids.rows import ids_from_rows, ids_from_values, within_limit
from annotate.inputs.options import IdOptions
from etl.formats.archives import Input
from etl.formats.copies import Copy
from etl.formats.json import read_json
from etl.formats.numbers import is_number
from etl.formats.recognise import recognise, wrong_command
from etl.formats.record import Reject
from etl.formats.tables.delimited import WHITESPACE
from etl.formats.tables.dialects import in_plain_shape
from etl.formats.tables.grid import PROBED_ROWS, Grid
from etl.formats.tables.metaboanalyst import is_group_label, remove_group_row
from etl.formats.tables.mwtab import is_mwtab, read_mwtab
from etl.formats.tables.reader import BadRow, Table, decode_lines, read_table
from etl.formats.tables.workbooks import is_workbook
from etl.formats.text import PADDING, head_text
from warehouse.errors import InputError

_BETWEEN_IDS = re.compile(r"""[\s,;|"']+""")
_COMMENT_MARKS = ("#", "//")
_COMMENT_LINES = re.compile(r"\A(?:(?:#|//).*+\s*+)++")
_JSON_START = re.compile(r'\{\s*"|\[\s*[]{"\d]')


def read_id_list(file: Input, options: IdOptions | None = None) -> IdList:
    """Raises unless the file holds at least one id."""
    options = options or {}
    if not recognise(file).may_be_table:
        raise wrong_command(file, "ids")
    start = "" if is_workbook(file) else head_text(file).lstrip(PADDING)
    uncommented = _COMMENT_LINES.sub("", start)
    if "MTD\tmzTab-version" in start:
        found = ids_from_rows(
            file.name, *read_mztab_ids(Copy.of(file), options.get("encoding")), options
        )
    elif is_mwtab(file):
        found = _from_grid(read_mwtab(file, options.get("encoding")), options)
    elif _JSON_START.match(start):
        found = _read_json(file, options)
    elif _JSON_START.match(uncommented):
        found = _read_json(_without_comments(file, options.get("encoding")), options)
    else:
        found = _read_list_or_table(Copy.of(file), options)
    if not found.entries:
        raise InputError(" ".join([f"{file.name}: there are no ids in it.", *found.notices]))
    return found


def _from_grid(grid: Grid, options: IdOptions) -> IdList:
    grid = in_plain_shape(grid)
    grid.remove_void_rows()
    if remove_group_row(grid) and not options.get("id_column"):
        options = {**options, "id_column": "1"}
    found = ids_from_rows(grid.name, grid.header, zip(*grid.columns, strict=True), options)
    found.notices[:0] = grid.notices
    return found


def _is_matrix(table: Table) -> bool:
    """Whether it has samples and compounds for its rows and columns, either way round."""
    rows = itertools.islice(table.rows_and_bad_rows(), PROBED_ROWS)
    cells = [row.cells for row in rows if not isinstance(row, BadRow)]
    has_group_row = len(table.header) > 2 and bool(cells) and is_group_label(cells[0][0])
    return has_group_row or bool(find_compound_headings(table.header, cells))


def _without_comments(file: Input, encoding: str | None) -> Input:
    lines = (text for _, text in decode_lines(file, encoding))
    kept = ("" if text.lstrip().startswith(_COMMENT_MARKS) else text for text in lines)
    return Copy.of_lines(file.name, kept).open()


def _read_list_or_table(copy: Copy, options: IdOptions) -> IdList:
    name = copy.name

    def count_headings(cells: list[str]) -> int:
        wanted = options.get("id_column")
        is_named = wanted and not wanted.isdigit() and fold(wanted) in map(fold, cells)
        return id_columns.count_id_headings(cells) + (len(cells) if is_named else 0)

    open_table = partial(read_table, encoding=options.get("encoding"), sheet=options.get("sheet"))
    table = open_table(copy.open(), count_headings)
    # Spaces part the words of a name far more often than they part columns.
    if table.separator == WHITESPACE and not (
        options.get("id_column") or any(map(id_columns.database_of, table.header))
    ):
        table = open_table(copy.open(), count_headings, separator="none")
    elif not table.is_header_recognised and _is_matrix(open_table(copy.open())):
        return _from_grid(Grid.from_table(table), options)
    if table.is_header_recognised:
        return _with_ids_above(_from_grid(Grid.from_table(table), options), table.titles)

    if table.sheet is None and not options.get("id_column"):
        lines = (line.strip() for _, line in decode_lines(copy.open(), options.get("encoding")))
        if (
            ids := _bare_list(list(within_limit(name, filter(None, lines))), table.separator)
        ) is not None:
            return ids_from_values(name, ids, options)

    grid = Grid.from_table(table)
    grid.remove_void_rows()
    found = _from_unknown_table(table, map(list, zip(*grid.columns, strict=True)), options)
    found.notices[:0] = grid.notices
    return found


def _from_unknown_table(table: Table, below: Iterable[list[str]], options: IdOptions) -> IdList:
    name = table.name
    rows = [*table.titles, table.header, *within_limit(name, below)]
    width = len(table.header)
    rows = [(row + [""] * width)[:width] for row in rows]
    cells = [cell for row in rows for cell in row if cell]
    if not options.get("id_column") and all(map(SELF_EVIDENT_ID.fullmatch, cells)):
        return ids_from_values(name, cells, options)
    # In doubt the first row counts as data: as an id it is reported, and not lost.
    has_header = width > 1 and not any(
        SELF_EVIDENT_ID.fullmatch(cell) or is_number(cell) for cell in table.header
    )
    if has_header:
        return ids_from_rows(name, table.header, rows[len(table.titles) + 1 :], options)
    return ids_from_rows(name, [""] * width, rows, options)


def _with_ids_above(found: IdList, titles: list[list[str]]) -> IdList:
    """Lists that were joined together can have ids above their only heading."""
    above = [row[0] for row in titles if SELF_EVIDENT_ID.fullmatch(row[0]) and not any(row[1:])]
    found.entries[:0] = ids_from_values(found.name, above, {}).entries
    return found


def _bare_list(lines: list[str], separator: str | None) -> list[str] | None:
    """The ids, or None for a table. Names and InChIs have commas and spaces of their own."""
    ids: list[str] = []
    for line in lines:
        words = [word for word in _BETWEEN_IDS.split(line) if word]
        are_ids = [
            SELF_EVIDENT_ID.fullmatch(word) or (len(lines) == 1 and NUMBER.fullmatch(word))
            for word in words
        ]
        if all(are_ids):
            ids += words
        elif separator and separator in line and (any(are_ids) or separator in "\t|"):
            return None
        elif are_ids[0]:
            # An id, and then its name or a remark.
            ids.append(words[0])
        elif not line.startswith("#"):
            ids.append(line.rstrip(",;").strip('"'))
    return ids


def _read_json(file: Input, options: IdOptions) -> IdList:
    items: list[Any] = []
    for item in within_limit(file.name, read_json(file)):
        if isinstance(item, Reject):
            raise InputError(f"{item.place}: {item.reason}.")
        items.append(item.value)
    # A service wraps its rows, as in {"results": [...]}.
    if len(items) == 1 and isinstance(items[0], dict) and len(items[0]) == 1:
        [inner] = items[0].values()
        items = inner if isinstance(inner, list) else items
    if not any(isinstance(item, dict) for item in items):
        return ids_from_values(file.name, items, options)
    if not all(isinstance(item, dict) for item in items):
        raise InputError(f"{file.name}: the JSON mixes objects with plain values.")
    header = list(dict.fromkeys(itertools.chain.from_iterable(items)))
    return ids_from_rows(file.name, header, (map(item.get, header) for item in items), options)
