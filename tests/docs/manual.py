"""The README and the pages under docs/, taken apart."""

import re
from typing import NamedTuple

from tests.commands import ROOT

_BLOCK = re.compile(r"^( *)```(.*)\n((?:.*\n)*?)\1```$", re.MULTILINE)
_HEADING = re.compile(r"^#+ (.+)", re.MULTILINE)
_SPAN = re.compile(r"`([^`]+)`")


class Block(NamedTuple):
    mark: str
    code: str
    heading: str


class Page:
    def __init__(self, path):
        self.path = path
        self.text = path.read_text(encoding="utf-8")
        self.prose = _BLOCK.sub("", self.text)

    def __str__(self):
        return self.path.name

    @property
    def blocks(self):
        return [
            Block(found[2], found[3], _headings(self.text[: found.start()])[-1])
            for found in _BLOCK.finditer(self.text)
        ]

    @property
    def anchors(self):
        """As GitHub makes them of the headings."""
        titles = _headings(self.text)
        return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}

    @property
    def links(self):
        return re.findall(r"(?<!\\)\]\(([^)\s]+)\)", _SPAN.sub("code", self.prose))

    def cells(self, column):
        """The cells of every table's column of this name."""
        for table in re.findall(r"(?:^\|.*\n)+", self.prose, re.MULTILINE):
            header, _, *rows = (
                [cell.strip() for cell in re.split(r"(?<!\\)\|", line)]
                for line in table.splitlines()
            )
            if column in header:
                yield from (row[header.index(column)] for row in rows)


def _headings(text):
    return _HEADING.findall(_BLOCK.sub("", text))


def code_spans(text):
    return [" ".join(span.split()) for span in _SPAN.findall(text)]


def shell_lines(code):
    return [line for line in code.replace("\\\n", " ").splitlines() if line.strip()]


def page(name):
    return Page(ROOT / "docs" / name)


PAGES = [Page(path) for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]]
