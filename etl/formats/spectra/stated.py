"""The fields of one spectrum, found by quantity whatever their file calls them."""

import re
import tomllib
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from operator import itemgetter
from pathlib import Path
from typing import TypeVar

from etl.formats.record import Notice, Reject, Skipped
from etl.formats.spectra.blocks import Field, RawSpectrum, place_of
from etl.formats.spectra.values import TimeUnit

Value = TypeVar("Value")

_VOCABULARY = tomllib.loads(Path(__file__).with_name("keys.toml").read_text(encoding="utf-8"))
XREF_DATABASES: tuple[str, ...] = tuple(_VOCABULARY["xrefs"])

_MISSING = frozenset(
    {"", "-", "--", "?", "na", "n/a", "n.a.", "nan", "null", "none", "unknown", "not available"}
)
TAGS_WITH_SUBTAGS = ("CH$LINK", "AC$MASS_SPECTROMETRY", "AC$CHROMATOGRAPHY", "MS$FOCUSED_ION")
"""MassBank's, which converters carry into other formats. The value's first word is the key."""

_LINK = re.compile(r"(?:^|; *)(\w+):([^;]*)")
_COMMENT_PAIR = re.compile(
    r'"([^"=]{1,60})=([^"]*)"'  # MoNA
    r'|(?<![^\s;])([\w#]{1,60})="([^"]*)"'  # NIST
    r"|(?:^|(?<=; )|(?<=\|))([\w #]{1,60})=((?:(?!\s\w+=)[^;|])*)"  # lists with semicolons
    r"|(?<=\s)([\w#]{1,60})=([^\s;]*)"
)


def _fold(key: str) -> str:
    return re.sub(r"[^a-z0-9#]", "", key.lower())


_MEANINGS = {
    _fold(key): (quantity, rank)
    for quantity, keys in (_VOCABULARY["keys"] | _VOCABULARY["xrefs"]).items()
    for rank, key in enumerate(keys)
}


@lru_cache(maxsize=4096)
def _meaning(key: str) -> tuple[str, int] | None:
    return _MEANINGS.get(_fold(key)) or _MEANINGS.get(_fold(re.sub(r"^(?:CH|AC|MS|PK)\$", "", key)))


class Stated:
    """A spectrum's own fields come first, then pairs packed into its comments, then defaults."""

    def __init__(self, raw: RawSpectrum):
        self.notices: list[Notice] = []
        self.raw = raw
        self.rt_unit: TimeUnit | None = None
        """Of a time that states none."""
        self._fields: dict[str, list[Field]] = {}
        self.unread = [*self._add(raw.fields), *raw.unread]
        """The keys that have a value and no known meaning."""
        for _, text, line in self._fields.get("links", [])[:]:
            self.unread += self._add((key, value, line) for key, value in _LINK.findall(text))
        if comments := self._fields.get("comment"):
            self.unread += self._add([pair for comment in comments for pair in _unpack(comment)])
        if raw.defaults:
            self.unread += self._add(raw.defaults)

    def _add(self, fields: Iterable[Field]) -> list[str]:
        """Returns the keys that are not known."""
        known, unknown = [], []
        for key, text, line in fields:
            if key.upper() in TAGS_WITH_SUBTAGS:
                key, text, *_ = *text.split(maxsplit=1), "", ""
            if text.strip('" ').lower() in _MISSING:
                continue
            if meaning := _meaning(key):
                known.append((*meaning, (key, text, line)))
            else:
                unknown.append(key)
        known.sort(key=itemgetter(1))
        for quantity, _, field in known:
            self._fields.setdefault(quantity, []).append(field)
        return unknown

    def text(self, quantity: str) -> str | None:
        fields = self._fields.get(quantity)
        return fields[0][1] if fields else None

    def texts(self, quantity: str) -> list[str]:
        return [value for _, value, _ in self._fields.get(quantity, ())]

    def keys(self, quantity: str) -> list[str]:
        return [key for key, _, _ in self._fields.get(quantity, ())]

    def parse(self, quantity: str, parser: Callable[[str], Value | None]) -> Value | None:
        """The first value that the parser can read. Each that it refuses leaves a notice."""
        for key, text, line in self._fields.get(quantity, ()):
            try:
                if (value := parser(text)) is not None:
                    return value
            except ValueError as error:
                self.warn(f'{key} is left out: "{text[:60]}" {error}', line)
        return None

    def warn(self, message: str, line: int | None = None) -> None:
        place = place_of(self.raw.file_name, line) if line else self.raw.place
        self.notices.append(Notice(place, message))


StatedItem = Stated | Reject | Notice | Skipped


def _unpack(comment: Field) -> Iterator[Field]:
    _, text, line = comment
    for match in _COMMENT_PAIR.finditer(text):
        key, value = (group for group in match.groups() if group is not None)
        yield key.strip(), value.strip(), line
