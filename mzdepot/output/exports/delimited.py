"""Compounds as TSV or CSV. Provenance is in columns, since comment lines need a reader's option."""

import re
from collections.abc import Iterable
from typing import BinaryIO

from etl.formats.exported import COMPOUND_COLUMNS, PROVENANCE_FIELDS
from mzdepot.output.exports.contents import Contents
from mzdepot.output.exports.text import as_text


def write_tsv(contents: Contents, file: BinaryIO) -> None:
    _write(contents, file, "\t")


def write_csv(contents: Contents, file: BinaryIO) -> None:
    _write(contents, file, ",")


def _write(contents: Contents, file: BinaryIO, delimiter: str) -> None:
    # Before Python 3.13 the csv module leaves a lone carriage return unquoted, which ends the row.
    needs_quotes = re.compile(f'["\r\n{delimiter}]').search

    def write_row(cells: Iterable[str]) -> None:
        quoted = ('"' + c.replace('"', '""') + '"' if needs_quotes(c) else c for c in cells)
        file.write(f"{delimiter.join(quoted)}\n".encode())

    write_row([*COMPOUND_COLUMNS, *PROVENANCE_FIELDS])
    for compound in contents.selection.compounds():
        provenance = contents.entry_provenance(compound["sources"])
        write_row([*(as_text(compound[name]) for name in COMPOUND_COLUMNS), *provenance.values()])
