"""Files that hold several tables, with each line's first field naming its table."""

import re
from typing import NamedTuple

from etl.features.grid import Grid
from etl.formats.archives import Input
from etl.formats.tables import decode_lines, read_table
from etl.formats.text import head_text
from etl.record import Polarity
from warehouse.errors import InputError

_FIRST_FIELD = re.compile(r'"?(#?[A-Z]+)"?[\t,;]')
_SIGNATURE = re.compile(r'^"?(MTD"?[\t,;]"?mzTab-|(SFH|#CONSENSUS|#FEATURE)"?[\t,;])', re.MULTILINE)
_SCAN_POLARITIES: dict[str, Polarity] = {"MS:1000130": "positive", "MS:1000129": "negative"}


class _Section(NamedTuple):
    header_prefix: str
    row_prefix: str


# Best first: mzTab-M's features, then mzTab 1.0's molecules, then OpenMS's TextExporter.
_SECTIONS = (
    _Section("SFH", "SMF"),
    _Section("SMH", "SML"),
    _Section("#CONSENSUS", "CONSENSUS"),
    _Section("#FEATURE", "FEATURE"),
)


def has_sections(file: Input) -> bool:
    return _SIGNATURE.search(head_text(file)) is not None


def read_section(file: Input, encoding: str | None) -> Grid:
    """The table of features in an mzTab file or an OpenMS text export."""
    lines = [(_prefix(text), text) for _, text in decode_lines(file, encoding)]
    prefixes = [prefix for prefix, _ in lines]
    section = next((each for each in _SECTIONS if each.header_prefix in prefixes), None)
    if not section:
        raise InputError(f"{file.name}: the mzTab file has no small-molecule features (SMF rows).")
    # The other lines are emptied, not removed, so that messages give the file's line numbers.
    content = "\n".join(text if prefix in section else "" for prefix, text in lines)
    table = read_table(
        Input.from_bytes(file.name, content.encode(errors="replace")), [section.header_prefix]
    )
    grid = Grid.from_table(table)
    metadata = "".join(text for prefix, text in lines if prefix == "MTD")
    polarities = [polarity for term, polarity in _SCAN_POLARITIES.items() if term in metadata]
    grid.polarity = polarities[0] if len(polarities) == 1 else None
    return grid


def _prefix(line: str) -> str | None:
    match = _FIRST_FIELD.match(line)
    return match[1] if match else None
