"""Files that hold several tables, with each line's first field naming its table."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from etl.formats.archives import Input
from etl.formats.copies import Copy
from etl.formats.record import Polarity
from etl.formats.tables.grid import Grid
from etl.formats.tables.reader import Table, decode_lines, read_table
from etl.formats.text import head_text
from warehouse.errors import InputError

_FIRST_FIELD = re.compile(r'"?(#?[A-Z]+)"?[\t,;]')
_SIGNATURE = re.compile(r'^"?(MTD"?[\t,;]"?mzTab-|(SFH|#CONSENSUS|#FEATURE)"?[\t,;])', re.MULTILINE)
_SCAN_POLARITIES: dict[str, Polarity] = {"MS:1000130": "positive", "MS:1000129": "negative"}


class PrefixedTable(NamedTuple):
    header_prefix: str
    row_prefix: str


# Best first: mzTab-M's features, then mzTab 1.0's molecules, then OpenMS's TextExporter.
_SECTIONS = (
    PrefixedTable("SFH", "SMF"),
    PrefixedTable("SMH", "SML"),
    PrefixedTable("#CONSENSUS", "CONSENSUS"),
    PrefixedTable("#FEATURE", "FEATURE"),
)


def has_sections(file: Input) -> bool:
    return _SIGNATURE.search(head_text(file)) is not None


def read_first_section(
    copy: Copy, sections: Sequence[PrefixedTable], encoding: str | None
) -> Table | None:
    """The table of the first of these sections that the file has."""
    prefixes = {_prefix(text) for _, text in decode_lines(copy.open(), encoding)}
    section = next((each for each in sections if each.header_prefix in prefixes), None)
    if not section:
        return None
    lines = decode_lines(copy.open(), encoding)
    # The other lines are emptied, not removed, so that messages give the file's line numbers.
    kept = Copy.of_lines(copy.name, (text if _prefix(text) in section else "" for _, text in lines))
    return read_table(kept.open(), [section.header_prefix])


def read_section(copy: Copy, encoding: str | None) -> Grid:
    """The table of features in an mzTab file or an OpenMS text export."""
    table = read_first_section(copy, _SECTIONS, encoding)
    if not table:
        raise InputError(f"{copy.name}: the mzTab file has no small-molecule features (SMF rows).")
    grid = Grid.from_table(table)
    lines = decode_lines(copy.open(), encoding)
    metadata = "".join(text for _, text in lines if _prefix(text) == "MTD")
    polarities = [polarity for term, polarity in _SCAN_POLARITIES.items() if term in metadata]
    grid.polarity = polarities[0] if len(polarities) == 1 else None
    return grid


def _prefix(line: str) -> str | None:
    match = _FIRST_FIELD.match(line)
    return match[1] if match else None
