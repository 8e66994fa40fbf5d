"""A library without a header: a list of masses, or of structures with their names."""

import re
from collections.abc import Sequence
from itertools import islice

from etl.formats.copies import Copy
from etl.formats.fields import INCHIKEY
from etl.formats.numbers import is_number
from etl.formats.tables.advice import EDIT_THE_FILE
from etl.formats.tables.delimited import NO_SEPARATOR, WHITESPACE
from etl.formats.tables.grid import PROBED_ROWS, is_comment, quote_names
from etl.formats.tables.headless import choose_separator, is_data_row
from etl.formats.tables.reader import BadRow, Table, decode_lines, read_table
from warehouse.chemistry import structures
from warehouse.errors import InputError

_PROBED_STRUCTURES = 20


def read_without_header(table: Table, copy: Copy, encoding: str | None) -> Table:
    """`table` is the file as it was read in search of a header."""
    if found := _as_structures(table, copy, encoding) or _as_masses(table, copy, encoding):
        return found
    raise InputError(
        f"{table.name}: no column among {quote_names(table.header)} says what compound a row is."
        ' Expected a header with names such as "name", "formula", "exact mass", "InChI" or'
        ' "SMILES".'
    )


def _as_masses(table: Table, copy: Copy, encoding: str | None) -> Table | None:
    if not is_data_row(table.header):
        return None
    separator = None
    if table.sheet is None:
        lines = islice(decode_lines(copy.open(), encoding), PROBED_ROWS)
        separator = choose_separator(table.name, (text for _, text in lines), EDIT_THE_FILE)
    bare = read_table(copy.open(), separator=separator, encoding=encoding, header_row=0)
    if len(bare.header) > 1:
        return None
    bare.header = ["neutral mass"]
    return bare


def _as_structures(table: Table, copy: Copy, encoding: str | None) -> Table | None:
    attempts = [(copy, table.separator, encoding)]
    if table.sheet is None:
        # In a .smi file, all that follows the first space is the name, commas included.
        lines = (text.strip() for _, text in decode_lines(copy.open(), encoding))
        parted = (
            "" if is_comment(text) else re.sub(r"\s+|$", "\t", text, count=1) for text in lines
        )
        smi = (Copy.of_lines(copy.name, parted), "\t", "utf-8")
        is_spaced = table.separator in (WHITESPACE, NO_SEPARATOR)
        has_inchis = any(cell.startswith("InChI=") for cell in table.header[:1])
        attempts.insert(0 if is_spaced or has_inchis else 1, smi)
    for source, separator, codec in attempts:
        probe, bare = (
            read_table(source.open(), separator=separator, encoding=codec, header_row=0)
            for _ in range(2)
        )
        rows = islice(probe.rows_and_bad_rows(), _PROBED_STRUCTURES)
        columns = list(
            zip(*(row.cells for row in rows if not isinstance(row, BadRow)), strict=True)
        )
        header = list(map(_heading, columns))
        if set(header) - {"", "name"}:
            # Of several columns of text, only the first is likely to hold names.
            bare.header = [
                "" if name in header[:column] else name for column, name in enumerate(header)
            ]
            return bare
    return None


def _heading(cells: Sequence[str]) -> str:
    kinds = [_kind(cell) for cell in cells if cell]
    return next((kind for kind in set(kinds) if 2 * kinds.count(kind) > len(kinds)), "")


def _kind(cell: str) -> str:
    if cell.startswith("InChI="):
        return "InChI"
    if INCHIKEY.fullmatch(cell):
        return "InChIKey"
    if is_number(cell):
        return ""
    try:
        structures.from_smiles(cell)
    except structures.StructureError:
        return "name"
    # RDKit takes what follows a space for a name.
    return "name" if re.search(r"\s", cell) else "SMILES"
