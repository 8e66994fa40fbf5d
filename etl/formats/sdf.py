"""SD files and bare molfiles, read as text. No molecule is built here."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from etl.formats.archives import Input
from etl.formats.fields import Fields
from etl.formats.text import PADDING, open_text
from warehouse.errors import InputError

MAX_ENTRY_CHARACTERS = 16 * 1024 * 1024
_CHUNK_CHARACTERS = 256 * 1024
_HEADER_LINES = 3

_SEPARATOR = re.compile(r"\n\$\$\$\$[ \t]*(?=\n)")
_TAG = re.compile(r"\n>[^<\n]*<([^>\n]*)>.*")
_COUNTS = re.compile(r"\n[ 0-9]{6,}[vV][23]000")
_NO_ATOMS = re.compile(r"\n  0[ 0-9]*(?:[vV]2000|\n)|.*\nM  V30 BEGIN CTAB\nM  V30 COUNTS 0 ")
_END = "\nM  END"


class SdfEntry(NamedTuple):
    place: str
    title: str
    molfile: str | None
    """None where no atom is drawn."""
    fields: Fields
    """The values of a repeated tag are joined by line ends."""

    def first_of(self, *tags: str) -> str | None:
        return self.fields.first_of(*tags)


def read_sdf(file: Input) -> Iterator[SdfEntry]:
    """Yield each entry. Only a file of bare molfiles may end without `$$$$`."""
    line = 1
    for block, is_closed in _read_blocks(file):
        for text in _split_joined(block):
            place = f"{file.name}, line {line}"
            if not is_closed and not text.rstrip(PADDING).endswith(_END):
                raise InputError(
                    f"{place}: the file ends inside this entry, with no $$$$ line."
                    " It is cut short: fetch it again."
                )
            yield _parse_entry(place, text)
            line += text.count("\n")
        line += 1


def _read_blocks(file: Input) -> Iterator[tuple[str, bool]]:
    """Yield the text before each `$$$$`, with a line end in front of every line."""
    stream = open_text(file)
    rest = "\n"
    has_fields = False
    while chunk := stream.read(_CHUNK_CHARACTERS):
        *blocks, rest = _SEPARATOR.split(rest + chunk.replace("\ufeff", ""))
        for block in blocks:
            has_fields = has_fields or _TAG.search(block) is not None
            yield block, True
        if len(rest) > MAX_ENTRY_CHARACTERS:
            raise InputError(f"{file.name}: an entry has over {MAX_ENTRY_CHARACTERS:,} characters.")
    rest = rest.rstrip(PADDING)
    if rest.endswith("\n$$$$"):
        yield rest.removesuffix("\n$$$$"), True
    elif has_fields and rest.endswith(_END):
        raise InputError(
            f"{file.name}: the file ends before the fields of its last entry."
            " It is cut short: fetch it again."
        )
    elif rest:
        yield rest, False


def _split_joined(block: str) -> Iterator[str]:
    """Part entries with no `$$$$` between them, so that none takes the fields of the next."""
    start = 0
    while (end := block.find(_END, start)) >= 0 and (counts := _COUNTS.search(block, end)):
        cut = counts.start()
        for _ in range(_HEADER_LINES):
            cut = max(block.rfind("\n", end, cut), end + len(_END))
        yield block[start:cut]
        start = cut
    yield block[start:]


def _parse_entry(place: str, text: str) -> SdfEntry:
    drawing, end, data = text.partition(_END)
    before, *tagged = _TAG.split(data if end else text)
    fields = Fields()
    for tag, value in zip(tagged[::2], tagged[1::2], strict=True):
        if value := value.strip():
            fields[tag] = f"{fields[tag]}\n{value}" if tag in fields else value
    header, table = _split_header(drawing if end else before)
    has_atoms = bool(table.strip()) and not _NO_ATOMS.match(table)
    molfile = "\n".join(header) + f"{table}{end}\n" if has_atoms else None
    return SdfEntry(place, header[0].strip(), molfile, fields)


def _split_header(drawing: str) -> tuple[list[str], str]:
    """The three header lines and the rest. Editors drop and add blank lines before a molfile."""
    if counts := _COUNTS.search(drawing):
        lines = [""] * _HEADER_LINES + drawing[: counts.start()].split("\n")
        return lines[-_HEADER_LINES:], drawing[counts.start() :]
    lines = drawing.split("\n")[1:]
    header = (lines + [""] * _HEADER_LINES)[:_HEADER_LINES]
    return header, "\n" + "\n".join(lines[_HEADER_LINES:])
