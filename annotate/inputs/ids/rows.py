"""The entries in the rows of a table of ids."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from annotate.inputs.ids import columns as id_columns
from annotate.inputs.ids.columns import NUMBER, IdColumn, fold
from annotate.inputs.ids.matrices import find_compound_headings
from annotate.inputs.ids.model import Entry, Id, IdList
from annotate.inputs.options import IdOptions
from etl.formats.numbers import is_missing, is_number, read_numbers
from etl.formats.tables.columns import LISTED_COLUMNS
from etl.formats.tables.grid import is_mostly_odd, quote_names
from etl.formats.tables.workbooks import cell_text
from warehouse.errors import InputError, UsageError

MAX_IDS = 1_000_000
MAX_ID_CHARACTERS = 20_000

_MEASUREMENTS = {
    "mz": ("mz", "experimentalmass", "masstocharge", "moverzquant"),
    "rt": ("rt", "retentiontime"),
    "adduct": ("adduct",),
    "error_ppm": ("errorppm", "ppmerror", "mzerrorppm"),
}
_TOO_LONG = "is too long to be an id"
_NO_COMPOUND = ("0", "No compounds found")

Value = TypeVar("Value")


def ids_from_values(name: str, values: Iterable[object], options: IdOptions) -> IdList:
    found = ids_from_rows(name, [""], ([value] for value in values), options)
    return IdList(
        name, found.entries, notices=[each for each in found.notices if _TOO_LONG in each]
    )


def ids_from_rows(
    name: str,
    header: Sequence[str],
    values: Iterable[Iterable[object]],
    options: IdOptions,
) -> IdList:
    rows = [[cell_text(value) for value in row] for row in within_limit(name, values)]
    if not options.get("id_column") and (found := _from_headings(name, header, rows)):
        return found
    notices: list[str] = []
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
        rows = _within_rank(name, rows, headings.get("rank"), max_rank, notices)
    _empty_overlong(name, rows, columns, notices)

    entries = [
        Entry(ids, {quantity: row[position] for quantity, position in measured.items()})
        for row in rows
        if (ids := _ids(row, columns))
    ]
    used = (f'"{header[each.position] or each.position + 1}"' for each in columns)
    found = IdList(name, entries, [f"{name}: ids from column {', else '.join(used)}."], notices)
    taken = {*(each.position for each in columns), *measured.values()}
    if max_rank is not None:
        taken.add(headings["rank"])
    _report_unused(found, header, taken)
    if len(entries) < len(rows):
        found.notices.append(f"{name}: {len(rows) - len(entries):,} of the rows have no id.")
    if max_rank is None and _has_rival_candidates(entries):
        remedy = "Give --max-rank 1" if "rank" in headings else "Keep only the identified ones"
        found.notices.append(
            f"{name}: features have several candidates, and all of them count. {remedy}."
        )
    return found


def _from_headings(name: str, header: Sequence[str], rows: list[list[str]]) -> IdList | None:
    if not (positions := find_compound_headings(header, rows)):
        return None
    found = ids_from_values(name, (header[position] for position in positions), {})
    found.choices.append(
        f"{name}: the samples are rows, so the compounds are the names of {len(positions):,}"
        " columns. If not, give --id-column."
    )
    _report_unused(found, header, set(positions))
    return found


def _report_unused(found: IdList, header: Sequence[str], taken: set[int]) -> None:
    if unused := [each for position, each in enumerate(header) if each and position not in taken]:
        found.choices.append(f"Columns not used: {quote_names(unused, LISTED_COLUMNS)}.")


def within_limit(name: str, values: Iterable[Value]) -> Iterator[Value]:
    for count, value in enumerate(values, 1):
        if count > MAX_IDS:
            raise InputError(f"{name}: the list has over {MAX_IDS:,} entries. Split it.")
        yield value


def _within_rank(
    name: str, rows: list[list[str]], position: int | None, max_rank: int, notices: list[str]
) -> list[list[str]]:
    if position is None:
        raise UsageError(f'{name}: --max-rank needs a column "rank", and there is none.')
    cells = [row[position] for row in rows]
    ranks = read_numbers(cells, lambda _: f'{name}, column "rank"', allows_text=True)
    if odd := [cell for cell in cells if not is_number(cell) and not is_missing(cell)]:
        message = f'{name}, column "rank": {quote_names(odd)} is not a number'
        if is_mostly_odd(len(odd), len(odd) + len(ranks) - ranks.count(None), len(rows)):
            raise InputError(f"{message}.")
        notices.append(f"{message}, so its row is left out.")
    return [row for row, rank in zip(rows, ranks, strict=True) if rank and rank <= max_rank]


def _empty_overlong(
    name: str, rows: list[list[str]], columns: list[IdColumn], notices: list[str]
) -> None:
    for row in rows:
        for position, _ in columns:
            if len(row[position]) > MAX_ID_CHARACTERS:
                notices.append(f'{name}: "{row[position][:40]}..." {_TOO_LONG}.')
                row[position] = ""


def _ids(row: list[str], columns: list[IdColumn]) -> tuple[Id, ...]:
    ids: list[Id] = []
    for position, database in columns:
        text = row[position]
        # A compound_id of another warehouse means another compound, so it is the last resort.
        if is_missing(text) or text in _NO_COMPOUND or (database == "mzdepot" and ids):
            continue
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
