"""The Mascot generic format, as GNPS, mzmine, matchms, SIRIUS and others write it."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.record import Notice, Reject
from etl.formats.spectra.blocks import DIGIT_KEY, Block, Field, RawItem, place_of
from etl.formats.text import read_lines

_FIELD = re.compile(rf"([A-Za-z_][^=]{{0,80}}|{DIGIT_KEY} *)=(.*)", re.DOTALL)
_BOUNDARY = re.compile(r"(BEGIN|END)\s+IONS[\s\ufeff]*", re.IGNORECASE)
_COMMENT_MARKS = "#;!/"
# Only these can hold for a whole file. A stray title or precursor must reach no spectrum.
_GLOBAL_KEY = re.compile(
    r"charge|ion_?mode|polarity|instrument(?:_?type)?|ms_?level|collision_?energy"
    r"|licen[cs]e|authors|predicted",
    re.IGNORECASE,
)


def read_mgf(file: Input) -> Iterator[RawItem]:
    """Yield each spectrum, with the global parameters that last stood outside a spectrum."""
    block: Block | None = None
    outside = Block(file.name, 0)
    defaults: list[Field] = []
    unread: list[str] = []
    for number, line in read_lines(file):
        text = line.strip()
        # Files are joined with no line end between them: `END IONSBEGIN IONS`.
        while text and not text[0].isdigit() and (boundary := _BOUNDARY.match(text)):
            text = text[boundary.end() :]
            if boundary[1].upper() == "END":
                yield from block.finish() if block else [_unopened(outside, number)]
                block = None
            else:
                if block:
                    yield Reject(block.place, "the spectrum has no END IONS line")
                elif outside.peak_lines:
                    yield _unopened(outside, number)
                elif outside.fields:
                    defaults = [f for f in outside.fields if _GLOBAL_KEY.fullmatch(f[0])]
                    unread = [f[0] for f in outside.fields[:99] if not _GLOBAL_KEY.fullmatch(f[0])]
                block = Block(file.name, number, defaults=defaults, unread=unread)
            outside = Block(file.name, 0)
        if not text or text[0] in _COMMENT_MARKS:
            continue
        target = block or outside
        target.line = target.line or number
        if "=" in text and (match := _FIELD.match(text)):
            target.add_field(match[1].strip(), match[2], number)
        elif not text[0].isalpha() and text[0] != "_":
            target.add_peak_line(number, text)
        elif block and block.peak_lines:
            block.add_peak_line(number, text)
        else:
            message = f'"{text[:60]}" is no `KEY=value` line, and is left out'
            yield Notice(place_of(file.name, number), message)
    if block:
        yield block.cut_short()
    elif outside.peak_lines:
        yield _unopened(outside, outside.line)


def _unopened(outside: Block, line: int) -> Reject:
    place = place_of(outside.file_name, outside.line or line)
    return Reject(place, "the spectrum has no BEGIN IONS line")
