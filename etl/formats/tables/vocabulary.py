"""Column names and software layouts, from the data files beside this module."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal

TimeUnit = Literal["min", "s"]


MASS_ROLES = ("mz", "neutral_mass", "listed_mass", "ambiguous_mass")
MAX_NAME_CHARACTERS = 500

_TIME_UNITS: dict[str, TimeUnit] = {
    **dict.fromkeys(("min", "mins", "minute", "minutes"), "min"),
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), "s"),
}
_UNITS = {*_TIME_UNITS, "da", "amu", "u", "th"}
_JOINED_UNIT = re.compile(r"(rt|retentiontime)(?:in)?(min|minutes|sec|seconds)")


@dataclass(frozen=True)
class ExportLayout:
    """One program's export. layouts.toml explains the fields."""

    name: str
    signature: Sequence[str] = ()
    other_signatures: Sequence[Sequence[str]] = ()
    columns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    rt_unit: TimeUnit | None = None
    may_be_minutes: bool = False
    is_derived: bool = False
    samples_after: Sequence[str] = ()
    samples_under: Sequence[str] = ()


def _load(file_name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(file_name).read_text(encoding="utf-8"))


def words_of(name: str) -> list[str]:
    name = unicodedata.normalize("NFKC", name[:MAX_NAME_CHARACTERS])
    return re.findall(r"[^\W_]+", name.casefold())


def key_of(name: str) -> str:
    """The name without case, spaces and punctuation, which R and spreadsheets all change."""
    return "".join(words_of(name))


@lru_cache(maxsize=4096)
def split_unit(name: str) -> tuple[str, TimeUnit | None]:
    """The name's key without its trailing unit, and that unit if it is one of time."""
    words = words_of(name)
    # No mass is in minutes, so "mz_min" is the edge of a window.
    if words[-1:] == ["min"] and re.search("mz|mass", "".join(words)):
        return "".join(words), None
    if len(words) > 1 and words[-1] in _UNITS:
        end = -2 if len(words) > 2 and words[-2] == "in" else -1
        return "".join(words[:end]), _TIME_UNITS.get(words[-1])
    if joined := _JOINED_UNIT.fullmatch("".join(words)):
        return joined[1], _TIME_UNITS[joined[2]]
    return "".join(words), None


def find_lower_edges(header: Sequence[str]) -> set[int]:
    """Beside "rt_max", "rt_min" is where a window starts, and not a time in minutes."""
    names, keys = {name.casefold() for name in header}, set(map(key_of, header))

    def is_edge(name: str) -> bool:
        start, found, end = name.casefold().rpartition("min")
        if not found or key_of(end):
            return False
        # "RT (min)" is a time beside "RT max", but an edge beside "RT (max)".
        return f"{start}max{end}" in names if end else key_of(f"{start}max") in keys

    return {column for column, name in enumerate(header) if is_edge(name)}


def is_unit(cell: str) -> bool:
    """Whether the cell is a unit of mass or time, or anything in brackets."""
    return key_of(cell) in {*_UNITS, "mz"} or re.fullmatch(r"\(.+\)|\[.+\]", cell) is not None


def time_unit(cell: str) -> TimeUnit | None:
    """The unit in a cell such as `(min)`."""
    return _TIME_UNITS.get(key_of(cell))


def find_layout(header: Iterable[str]) -> ExportLayout:
    keys = set(map(key_of, header))
    fitting = (layout for signature, layout in _SIGNATURES if signature <= keys)
    return next(fitting, ExportLayout("plain table"))


def count_known_names(cells: list[str]) -> int:
    """How many cells are known column names; 0 unless one of them names a mass."""
    keys = {split_unit(cell)[0] for cell in cells if not cell[:1].isdigit()}
    return (len(keys & KNOWN_KEYS) if keys & _MASS_KEYS else 0) + count_layout_names(cells)


def count_layout_names(cells: list[str]) -> int:
    """How many cells are names that have a meaning in the layout that they show."""
    cells = [cell for cell in cells if cell[:1].isalpha()]
    keys = {key_of(name) for names in find_layout(cells).columns.values() for name in names}
    return len(keys.intersection(map(key_of, cells))) if keys else 0


_COLUMNS = _load("columns.toml")
_LAYOUTS = [ExportLayout(**entry) for entry in _load("layouts.toml")["layout"]]
_SIGNATURES = [
    (set(map(key_of, signature)), layout)
    for layout in _LAYOUTS
    for signature in (layout.signature, *layout.other_signatures)
]

SYNONYMS: dict[str, list[str]] = _COLUMNS["synonyms"]
SAMPLE_PATTERNS: list[str] = _COLUMNS["samples"]["patterns"]
DESCRIPTIVE_WORDS = frozenset(_COLUMNS["samples"]["descriptive_words"])
KNOWN_KEYS = frozenset(key_of(name) for names in SYNONYMS.values() for name in names)
_MASS_KEYS = frozenset(key_of(name) for role in MASS_ROLES for name in SYNONYMS[role])
