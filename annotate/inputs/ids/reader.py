"""A user's list of compounds: bare ids, a table, or a result of ours or of CEU Mass Mediator."""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

from annotate.inputs.ids import columns as id_columns
from annotate.inputs.ids.columns import NUMBER, SELF_EVIDENT_ID, IdColumn, fold
from annotate.inputs.ids.model import Entry, Id, IdList
from annotate.inputs.ids.mztab import read_mztab_ids
from annotate.inputs.options import IdOptions
from etl.formats.archives import Input
from etl.formats.copies import Copy
from etl.formats.json import read_json
from etl.formats.numbers import is_missing, is_number, read_numbers
from etl.formats.record import Reject
from etl.formats.tables.delimited import WHITESPACE
from etl.formats.tables.reader import decode_lines, read_table
from etl.formats.tables.workbooks import cell_text, is_workbook
from etl.formats.text import PADDING, head_text
from warehouse.errors import InputError, UsageError

MAX_IDS = 1_000_000
MAX_ID_CHARACTERS = 20_000

_MEASUREMENTS = {
    "mz": ("mz", "experimentalmass"),
    "rt": ("rt", "retentiontime"),
    "adduct": ("adduct",),
    "error_ppm": ("errorppm", "ppmerror", "mzerrorppm"),
}
_BETWEEN_IDS = re.compile(r"""[\s,;|"']+""")
_COMMENT_MARKS = ("#", "//")
_COMMENT_LINES = re.compile(r"\A(?:(?:#|//).*+\s*+)++")
_JSON_START = re.compile(r'\{\s*"|\[\s*[]{"\d]')

Value = TypeVar("Value")


def read_id_list(file: Input, options: IdOptions | None = None) -> IdList:
    """Raises unless the file holds at least one id."""
    options = options or {}
    start = "" if is_workbook(file) else head_text(file).lstrip(PADDING)
    uncommented = _COMMENT_LINES.sub("", start)
    if "MTD\tmzTab-version" in start:
        found = ids_from_rows(
            file.name, *read_mztab_ids(Copy.of(file), options.get("encoding")), options
        )
    elif _JSON_START.match(start):
        found = _read_json(file, options)
    elif _JSON_START.match(uncommented):
        found = _read_json(_without_comments(file, options.get("encoding")), options)
    else:
        found = _read_list_or_table(Copy.of(file), options)
    if not found.entries:
        raise InputError(" ".join([f"{file.name}: there are no ids in it.", *found.notices]))
    return found


def ids_from_values(name: str, values: Iterable[object], options: IdOptions) -> IdList:
    found = ids_from_rows(name, [""], ([value] for value in values), options)
    return IdList(name, found.entries)


def ids_from_rows(
    name: str,
    header: Sequence[str],
    values: Iterable[Iterable[object]],
    options: IdOptions,
) -> IdList:
    rows = [[cell_text(value) for value in row] for row in _counted(name, values)]
    takes_numbers = options.get("database") is not None
    if wanted := options.get("id_column"):
        columns = [id_columns.named_column(name, header, wanted, takes_numbers)]
    else:
        columns = id_columns.find_id_columns(name, header, rows, takes_numbers)
    headings = {fold(heading): position for position, heading in reversed([*enumerate(header)])}
    measured = {
        quantity: headings[spelling]
        for quantity, spellings in _MEASUREMENTS.items()
        for spelling in spellings
        if spelling in headings
    }
    if (max_rank := options.get("max_rank")) is not None:
        rows = _within_rank(name, rows, headings.get("rank"), max_rank)

    entries = [
        Entry(ids, {quantity: row[position] for quantity, position in measured.items()})
        for row in rows
        if (ids := _ids(name, row, columns))
    ]
    used = (f'"{header[each.position] or each.position + 1}"' for each in columns)
    found = IdList(name, entries, [f"{name}: ids from column {', else '.join(used)}."])
    if len(entries) < len(rows):
        found.notices.append(f"{name}: {len(rows) - len(entries):,} of the rows have no id.")
    if max_rank is None and _has_rival_candidates(entries):
        remedy = "Give --max-rank 1" if "rank" in headings else "Keep only the identified ones"
        found.notices.append(
            f"{name}: features have several candidates, and all of them count. {remedy}."
        )
    return found


def _counted(name: str, values: Iterable[Value]) -> Iterator[Value]:
    for count, value in enumerate(values, 1):
        if count > MAX_IDS:
            raise InputError(f"{name}: the list has over {MAX_IDS:,} entries. Split it.")
        yield value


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

    table = read_table(
        copy.open(), count_headings, encoding=options.get("encoding"), sheet=options.get("sheet")
    )
    # Spaces part the words of a name far more often than they part columns.
    if table.separator == WHITESPACE and not (
        options.get("id_column") or any(map(id_columns.database_of, table.header))
    ):
        table = read_table(
            copy.open(), count_headings, separator="none", encoding=options.get("encoding")
        )
    if table.is_header_recognised:
        found = ids_from_rows(name, table.header, (row.cells for row in table.rows()), options)
        return _with_ids_above(found, table.titles)

    if table.sheet is None and not options.get("id_column"):
        lines = (line.strip() for _, line in decode_lines(copy.open(), options.get("encoding")))
        if (
            ids := _bare_list(list(_counted(name, filter(None, lines))), table.separator)
        ) is not None:
            return ids_from_values(name, ids, options)

    rows = [*table.titles, table.header, *(row.cells for row in _counted(name, table.rows()))]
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
    for item in _counted(file.name, read_json(file)):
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


def _within_rank(
    name: str, rows: list[list[str]], position: int | None, max_rank: int
) -> list[list[str]]:
    if position is None:
        raise UsageError(f'{name}: --max-rank needs a column "rank", and there is none.')
    ranks = read_numbers([row[position] for row in rows], lambda _: f'{name}, column "rank"')
    return [row for row, rank in zip(rows, ranks, strict=True) if rank and rank <= max_rank]


def _ids(name: str, row: list[str], columns: list[IdColumn]) -> tuple[Id, ...]:
    ids: list[Id] = []
    for position, database in columns:
        text = row[position]
        # A compound_id of another warehouse means another compound, so it is the last resort.
        if is_missing(text) or text == "0" or (database == "mzdepot" and ids):
            continue
        if len(text) > MAX_ID_CHARACTERS:
            raise InputError(f'{name}: "{text[:40]}..." is too long to be an id.')
        ids.append(
            Id(f"{database}:{text}" if database and NUMBER.fullmatch(text) else text, database)
        )
    return tuple(ids)


def _has_rival_candidates(entries: list[Entry]) -> bool:
    first_candidates: dict[tuple[str, str | None], str] = {}
    return any(
        first_candidates.setdefault((mz, entry.measurements.get("rt")), entry.label) != entry.label
        for entry in entries
        if (mz := entry.measurements.get("mz"))
    )
