"""Rows without a header: whether a row is data, and what separates its cells."""

import re
from collections.abc import Iterable, Sequence

from etl.formats.numbers import is_number
from etl.formats.tables.advice import GIVE_AN_OPTION, Advice
from etl.formats.tables.delimited import NO_SEPARATOR, WHITESPACE
from warehouse.errors import InputError

_GROUPED_MASS = re.compile(r"\d,\d{3}\.\d+")
_DECIMAL_COMMA = re.compile(r"(\d+|\d\.\d{3})(,\d+)?")


def is_data_row(cells: Sequence[str]) -> bool:
    """Whether the cells are values, and not names: numbers, after an optional label."""
    words = [word for cell in cells for word in re.split(r"[\s;|]+|,(?!\d+$)", cell) if word]
    numbers = sum(map(is_number, words))
    return numbers > 0 and (numbers == len(words) or any(map(_is_fraction, cells)))


def _is_fraction(cell: str) -> bool:
    return is_number(cell) and not cell.isdigit()


def choose_separator(name: str, lines: Iterable[str], advice: Advice = GIVE_AN_OPTION) -> str:
    """Without a header to count the columns, a comma separates only if it is no decimal mark."""
    text = "\n".join(line.strip() for line in lines)
    for separator in "\t;|":
        if separator in text:
            return separator
    words = text.split()
    # Where every line is like 1,180.06, the first number is more likely that of the row.
    if not all("," in word for word in words):
        words = [word for word in words if not _GROUPED_MASS.fullmatch(word)]
    if any("," in word and not _DECIMAL_COMMA.fullmatch(word.strip('"')) for word in words):
        if "." not in text and '"' not in text and ", " not in text:
            raise InputError(
                f"{name}: the commas may separate values or mark decimals. {advice.separator}."
            )
        return ","
    return WHITESPACE if " " in text else NO_SEPARATOR
