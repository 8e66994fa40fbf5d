"""Named text fields of an entry, and the values that every source writes in the same ways."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property, lru_cache

MISSING_MARKS = frozenset({"", "-", "NA", "N/A", "n/a", "NULL", "null", "None", "Not Available"})
INCHIKEY = re.compile(r"[A-Z]{14}-[A-Z]{10}-[A-Z]")


@lru_cache(maxsize=4096)
def _fold(tag: str) -> str:
    return re.sub(r"(?<=.)[\s_]", "", tag.strip().lower())


class Fields(dict[str, str]):
    """Values under their tags as the file spells them."""

    @cached_property
    def _by_folded_tag(self) -> dict[str, str]:
        return {
            _fold(tag): value for tag, value in reversed(self.items()) if value not in MISSING_MARKS
        }

    def first_of(self, *tags: str) -> str | None:
        """The value of the first tag that has one, whatever its case, spaces and underscores."""
        for tag in tags:
            if value := self._by_folded_tag.get(_fold(tag)):
                return value
        return None


def parse_mass(text: str | None) -> float | None:
    """A stated mass. It is only a last resort, so one that is no positive number is left out."""
    try:
        mass = float(unicodedata.normalize("NFKC", text).replace(",", ".")) if text else 0.0
    except ValueError:
        return None
    return mass if 0 < mass < math.inf else None


def split_names(text: str | None) -> list[str]:
    """The names in a list. A semicolon with no space after it is part of a name: `ST 27:1;O`."""
    return re.split(r";\s+|;$|\n", text) if text else []


def name_and_synonyms(names: Iterable[str | None]) -> tuple[str | None, tuple[str, ...]]:
    """The first name that is given, and the other distinct ones."""
    trimmed = (" ".join(name.split()) for name in names if name)
    distinct = tuple(dict.fromkeys(name for name in trimmed if name not in MISSING_MARKS))
    return (distinct[0] if distinct else None), distinct[1:]


def prefixed_inchi(text: str | None) -> str | None:
    """Some LIPID MAPS releases leave `InChI=` out."""
    return f"InChI={text}" if text and text.startswith(("1S/", "1/")) else text


def bare_inchikey(text: str | None) -> str | None:
    """HMDB 3 writes `InChIKey=` before the key."""
    return (text.removeprefix("InChIKey=") or None) if text else None
