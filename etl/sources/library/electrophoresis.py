"""The CE-MS columns of a library: how each compound migrates, and under what conditions."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, Literal

from etl.formats.archives import Input
from etl.formats.json import read_json
from etl.formats.numbers import is_missing
from etl.formats.record import Fragment, Migration, Polarity, Reject
from etl.formats.tables.columns import read_optional_numbers
from etl.formats.tables.delimited import Row
from etl.formats.tables.grid import Grid
from etl.formats.tables.library_columns import RMT_REFERENCES, LibraryColumns, positive
from etl.formats.tables.vocabulary import key_of, words_of
from etl.formats.tables.words import read_polarities
from warehouse.errors import InputError

SeparationPolarity = Literal["direct", "reverse"]

_SEPARATION_POLARITIES: dict[str, SeparationPolarity] = {
    **dict.fromkeys(("direct", "normal", "forward"), "direct"),
    **dict.fromkeys(("reverse", "reversed", "inverse"), "reverse"),
}
_CONDITIONS = ("reference", "buffer", "temperature_c", "polarity", "mode", "source_voltage_v")
_NUMBER = r"\d{1,6}(?:\.\d+)?"
_FRAGMENT = re.compile(rf"\(\s*({_NUMBER})\s*,\s*([\d.]+)\s*\)|({_NUMBER})(?:\s*:\s*([\d.]+))?")


def read_separation_polarities(columns: LibraryColumns) -> list[SeparationPolarity | None]:
    """A column called "polarity" may hold the ion mode instead, which only its words show."""
    for column in columns.candidates("separation_polarity"):
        found = [_SEPARATION_POLARITIES.get(key_of(cell)) for cell in columns.grid.columns[column]]
        if any(found):
            columns.take(column, "Separation polarity")
            cells = enumerate(columns.grid.columns[column])
            odd = [row for row, cell in cells if not (found[row] or is_missing(cell))]
            columns.warn(column, odd, "is not understood, and counts as unknown")
            return found
    return columns.nothing()


def read_migrations(
    columns: LibraryColumns,
    mz: list[float | None],
    modes: list[Polarity | None],
    polarities: list[SeparationPolarity | None],
) -> list[tuple[Migration, ...]]:
    """For each row, one migration for each reference compound that it has an RMT against."""
    rmts = positive(columns.measure("rmt", "Relative migration time"))
    named_rmts = dict(_read_named_rmts(columns))
    mobilities = columns.measure("mobility", "Mobility")
    times = columns.times("migration_time", "Migration time")
    # In a library for LC, "reference" and "method" mean something else.
    if all(value is None for value in (*rmts, *named_rmts, *mobilities, *times)):
        return [()] * len(mz)
    conditions = _read_conditions(columns, "method", modes, polarities)
    fragments = _read_fragments(columns)

    def migrations_of(row: int) -> Iterator[Migration]:
        migration = conditions[row]._replace(
            rmt=rmts[row],
            mobility=mobilities[row],
            migration_time=times[row],
            mz=mz[row],
            fragments=fragments[row],
        )
        named = {name: values[row] for name, values in named_rmts.items() if values[row]}
        for reference, rmt in named.items():
            yield migration._replace(reference=reference, rmt=rmt)
        if rmts[row] or (not named and (times[row] or mobilities[row] is not None)):
            yield migration

    return [tuple(migrations_of(row)) for row in range(len(mz))]


def _read_named_rmts(columns: LibraryColumns) -> Iterator[tuple[str, list[float | None]]]:
    """Columns such as "RMT vs paracetamol"."""
    references = {key_of(name): name for name in RMT_REFERENCES}
    for column, name in enumerate(columns.grid.header):
        words = words_of(name)
        rest = "".join(word for word in words if word not in ("rmt", "vs", "to"))
        if "rmt" in words and rest in references:
            purpose = f"RMT against {references[rest]}"
            yield references[rest], positive(read_optional_numbers(columns, column, purpose))


def _read_conditions(
    columns: LibraryColumns,
    method_role: str,
    modes: list[Polarity | None],
    polarities: list[SeparationPolarity | None],
) -> list[Migration]:
    stated = zip(
        columns.text("reference", "RMT reference"),
        columns.text(method_role, "Method"),
        columns.text("buffer", "Buffer"),
        _read_settings(columns, "temperature", "Temperature"),
        polarities,
        modes,
        _read_settings(columns, "source_voltage", "Source voltage"),
        strict=True,
    )
    return [Migration(None, None, None, None, *conditions) for conditions in stated]


def _read_settings(columns: LibraryColumns, role: str, purpose: str) -> list[float | None]:
    texts = columns.text(role, purpose)
    values = list(map(_leading_number, texts))
    rows = zip(columns.grid.lines, texts, values, strict=True)
    unread = [line for line, text, value in rows if text and value is None]
    columns.grid.warn(unread, f"the {purpose.lower()} is not a number, and is not used")
    return values


def _leading_number(text: str | None) -> float | None:
    """As in `20 °C` or `200V`."""
    match = re.match(_NUMBER, (text or "").replace(",", "."))
    return float(match[0]) if match else None


def _read_fragments(columns: LibraryColumns) -> list[tuple[Fragment, ...]]:
    """One fragment a row, or a list of `mz`, `mz:intensity` or `(mz, intensity)`."""
    cells = columns.text("fragments", "In-source fragments")
    intensities = columns.measure("fragment_intensity", "Fragment intensity")
    names = columns.text("fragment_name", "Fragment name")
    found, unread_lines = [], []
    for line, cell, intensity, name in zip(
        columns.grid.lines, cells, intensities, names, strict=True
    ):
        text = cell or ""
        if columns.decimal_hint == "," and "." not in text:
            text = re.sub(r"(?<=\d),(?=\d)", ".", text)
        try:
            fragments = _parse_fragments(text)
        except ValueError:
            fragments = ()
            unread_lines.append(line)
        if len(fragments) == 1:
            fragments = (Fragment(fragments[0].mz, fragments[0].intensity or intensity, name),)
        found.append(fragments)
    columns.grid.warn(unread_lines, "the fragments are not a list of m/z values, and are not used")
    return found


def _parse_fragments(text: str) -> tuple[Fragment, ...]:
    if _FRAGMENT.sub("", text).strip(" \t\n,;|/[]"):
        raise ValueError(text)
    peaks = ((peak[0] or peak[2], peak[1] or peak[3]) for peak in _FRAGMENT.findall(text))
    return tuple(
        Fragment(float(mz), float(intensity) if intensity else None)
        for mz, intensity in peaks
        if float(mz)
    )


def read_methods(file: Input) -> dict[str, Migration]:
    """The conditions of each method, from a JSON list of objects that have its label as `id`."""
    documents: list[Any] = []
    for item in read_json(file):
        if isinstance(item, Reject) or not isinstance(item.value, dict):
            raise _no_methods(file)
        # The list may stand under a key of its own.
        wrapped = next(iter(item.value.values())) if len(item.value) == 1 else None
        documents += wrapped if isinstance(wrapped, list) else [item.value]
    if not all(isinstance(document, dict) for document in documents):
        raise _no_methods(file)
    header = list(dict.fromkeys(name for document in documents for name in document))
    rows = (
        Row(number, [str(document.get(name) or "") for name in header])
        for number, document in enumerate(documents, 1)
    )
    columns = LibraryColumns(
        Grid.from_rows(file.name, header, rows, lambda number: f"{file.name}, entry {number}")
    )
    polarities = read_separation_polarities(columns)
    modes = read_polarities(columns, columns.nothing())
    methods = _read_conditions(columns, "id", modes, polarities)
    if not any(method.buffer for method in methods):
        raise _no_methods(file)
    return {method.method: method for method in methods if method.method}


def _no_methods(file: Input) -> InputError:
    return InputError(
        f"{file.name}: a library is a table, an SDF, or spectra in MSP or MGF. JSON can only list"
        ' CE-MS methods, as objects with an "id" and a "buffer".'
    )


def with_conditions(migration: Migration, methods: Mapping[str, Migration]) -> Migration:
    """The migration with what its method says, where its own row says nothing."""
    method = methods.get(migration.method or "", Migration())
    unstated = (name for name in _CONDITIONS if getattr(migration, name) is None)
    return migration._replace(**{name: getattr(method, name) for name in unstated})
