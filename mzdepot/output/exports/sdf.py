"""Compounds as an SD file. Drawing is slow, so worker processes make the entries."""

import logging
import re
from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO

from annotate.exports import Row
from etl.formats.workers import map_in_order
from mzdepot.output.exports.contents import Contents
from mzdepot.output.exports.drawings import draw
from mzdepot.output.exports.text import as_line

_BATCH_ENTRIES = 500
_TITLE_CHARACTERS = 80
_NO_DRAWING = "\n     mzdepot        2D\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n"
_LOOKS_LIKE_MARKUP = re.compile(r"[$>]|M  ")
_log = logging.getLogger("mzdepot")


def write_sdf(contents: Contents, file: BinaryIO) -> None:
    undrawn_count = 0
    for entries, count in map_in_order(_make_entries, _batches(contents)):
        file.write(entries)
        undrawn_count += count
    if undrawn_count:
        _log.warning(
            "Structures with an InChI but no drawing, since none gave their InChIKey: %s.",
            f"{undrawn_count:,}",
        )


def _batches(contents: Contents) -> Iterator[list[Row]]:
    compounds = contents.selection.compounds()
    while batch := list(islice(compounds, _BATCH_ENTRIES)):
        yield [compound | contents.entry_provenance(compound["sources"]) for compound in batch]


def _make_entries(compounds: list[Row]) -> tuple[bytes, int]:
    """The entries, and how many of the structures could not be drawn."""
    parts: list[str] = []
    undrawn_count = 0
    for compound in compounds:
        molfile = draw(compound["inchikey"], compound["inchi"], compound["smiles"])
        undrawn_count += bool(compound["inchi"] and not molfile)
        parts += (_as_data(compound["name"])[:_TITLE_CHARACTERS], molfile or _NO_DRAWING)
        for column, value in compound.items():
            if text := _as_data(value):
                parts.append(f"> <{column.upper()}>\n{text}\n\n")
        parts.append("$$$$\n")
    return "".join(parts).encode(), undrawn_count


def _as_data(value: object) -> str:
    """Markup counts only at the start of a line, so a space in front keeps a value text."""
    line = as_line(value)
    return f" {line}" if _LOOKS_LIKE_MARKUP.match(line) else line
