"""Reads a file of SQL just far enough to tell what each statement defines and what it uses."""

import re
from dataclasses import dataclass
from functools import cache

_NAME = r"mzdepot(?:_internal)?\.\w+"
_COMMENT = r"--[^\n]*|/\*.*?\*/"
_STRING = r"'[^']*'"
_PIECE = re.compile(
    rf"""{_COMMENT}|{_STRING}|"[^"]*"|(\$\w*\$).*?\1|[^-/'"$;]+|.""",
    re.DOTALL,
)
_OPENING = re.compile(rf"(?:\s|{_COMMENT})*", re.DOTALL)
_CREATION = re.compile(rf"create\s+(?:or\s+replace\s+)?(\w+)\s+({_NAME})", re.IGNORECASE)
_WRAPPING = re.compile(rf"call\s+mzdepot_internal\.create_wrapper\(\s*'({_NAME})'")
# A name in a message is no use of it, but a string of nothing else is, as for a regproc.
_USE = re.compile(rf"{_COMMENT}|'({_NAME})'|{_STRING}|\b({_NAME})", re.DOTALL)
_SPACING = re.compile(rf"({_STRING})|(?:\s|{_COMMENT})+", re.DOTALL)


@dataclass(frozen=True)
class Statement:
    text: str
    """From its first word to its semicolon."""
    kind: str | None = None
    """What it defines, if anything: `type`, `view` or `routine`."""
    name: str | None = None
    """Of what it defines, with the schema."""

    @property
    def is_comment(self) -> bool:
        return self.text.lower().startswith("comment on")

    def used_names(self) -> set[str]:
        return {quoted or bare for quoted, bare in _USE.findall(self.text) if quoted or bare}

    def code(self) -> str:
        """The text without its comments and layout."""
        return _SPACING.sub(lambda found: found[1] or " ", self.text)


@cache
def split(text: str) -> tuple[Statement, ...]:
    ends = [piece.end() for piece in _PIECE.finditer(text) if piece[0] == ";"]
    parts = (text[start:end] for start, end in zip([0, *ends], [*ends, len(text)], strict=True))
    bare = (_OPENING.sub("", part, count=1) for part in parts)
    return tuple(_read(part) for part in bare if part)


def _read(text: str) -> Statement:
    if created := _CREATION.match(text):
        kind = created[1].lower()
        return Statement(text, kind if kind in ("type", "view") else "routine", created[2])
    if wrapped := _WRAPPING.match(text):
        return Statement(text, "routine", wrapped[1])
    return Statement(text)
