"""Tables of concentrations, in which the names of the columns are the compounds."""

import re
from collections.abc import Sequence

from annotate.inputs.ids.columns import SELF_EVIDENT_ID, database_of, is_mostly, is_name_heading
from etl.formats.numbers import is_missing, is_number
from etl.formats.tables.vocabulary import DESCRIPTIVE_WORDS, words_of

_SAMPLE_HEADING = re.compile(r"sample|patient|subject|specimen|file|mouse|animal", re.IGNORECASE)
# A lipid's name ends in a digit too, but has a colon.
_SAMPLE_NAME = re.compile(r"[^:]*\d[a-z]?", re.IGNORECASE)
_NOT_COMPOUNDS = {"label", "class", "group", "batch", "time", "age", "sex", "bmi"}
_FEWEST_UNDER_ANY_HEADING = 5
_PROBED_ROWS = 20


def find_compound_headings(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[int]:
    """The columns that are compounds, or none where the compounds are rows."""
    if not rows or any(map(database_of, header)) or is_mostly(SELF_EVIDENT_ID, rows, 0):
        return []
    if any(map(is_name_heading, header[1:])):
        return []
    measured = [
        position
        for position in range(1, len(header))
        if header[position].lower() not in ("", *_NOT_COMPOUNDS) and _is_numeric(rows, position)
    ]
    names = [[header[position]] for position in measured]
    if 2 * len(measured) < len(header) - 1 or len(measured) < 2:
        return []
    if is_mostly(SELF_EVIDENT_ID, names, 0):
        return measured
    statistics = sum(not DESCRIPTIVE_WORDS.isdisjoint(words_of(name)) for [name] in names)
    if is_mostly(_SAMPLE_NAME, names, 0) or 4 * statistics > len(names):
        return []
    has_samples_in_rows = _SAMPLE_HEADING.match(header[0]) or (
        len(measured) >= _FEWEST_UNDER_ANY_HEADING
        and is_mostly(_SAMPLE_NAME, rows, 0)
        and not _is_numeric(rows, 0)
    )
    return measured if has_samples_in_rows else []


def _is_numeric(rows: Sequence[Sequence[str]], position: int) -> bool:
    cells = [row[position] for row in rows[:_PROBED_ROWS] if not is_missing(row[position])]
    return 2 * sum(map(is_number, cells)) >= len(cells)
