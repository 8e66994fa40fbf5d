"""NIST's MSP, as MoNA, MassBank, MS-DIAL, Golm, mzmine and others write it."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.record import Notice, Reject
from etl.formats.spectra.blocks import DIGIT_KEY, Block, RawItem, place_of
from etl.formats.spectra.peaks import starts_with_peak
from etl.formats.text import head_text, read_lines

_FIELD = re.compile(rf"([A-Za-z_][\w #/.$()\[\]%-]{{0,60}}?|{DIGIT_KEY})\s*:(.*)", re.DOTALL)
_COUNT_KEY = re.compile(r"num(?:ber)?[ _]?(?:of )?peaks", re.IGNORECASE)
_NAME_KEY = re.compile(r"(?:compound[ _]?)?name", re.IGNORECASE)
_LONG_KEY = re.compile(r"(?:compound[ _]?)?name|synon(?:ym)?|inchi|smiles|comments?", re.IGNORECASE)
_KEY_WITHOUT_COLON = re.compile(r"[A-Z_]{4,}\s|[A-Za-z_]{4,}\s+[0-9.]+$")
_LONGEST_WRAPPED_VALUE = 100_000


class _MspBlock(Block):
    has_name = False
    has_count_line = False

    def takes(self, key: str, is_after_gap: bool) -> bool:
        """Whether the key is still this spectrum's. The announced count never ends one."""
        if self.peak_lines or self.stated_count == 0:
            return False
        if _COUNT_KEY.fullmatch(key):
            return not self.has_count_line
        return not is_after_gap and not (self.has_name and _NAME_KEY.fullmatch(key))

    def add(self, key: str, value: str, line: int) -> None:
        if _COUNT_KEY.fullmatch(key):
            self.has_count_line = True
            self.state_count(value)
        else:
            self.has_name = self.has_name or _NAME_KEY.fullmatch(key) is not None
            self.add_field(key, value, line)

    def add_loose_line(self, line: int, text: str) -> Notice:
        """A line with no key continues a value that is long enough to have been wrapped."""
        place = place_of(self.file_name, line)
        if self.fields and not _KEY_WITHOUT_COLON.match(text):
            key, value, key_line = self.fields[-1]
            if _LONG_KEY.fullmatch(key) and len(value) < _LONGEST_WRAPPED_VALUE:
                self.fields[-1] = (key, value + text, key_line)
                return Notice(place, f"the line has no key, and is read as the rest of {key}")
        return Notice(place, f'"{text[:60]}" is no `key: value` line, and is left out')

    def close(self, is_last: bool = False) -> Iterator[RawItem]:
        if self.has_count_line or self.peak_lines:
            yield from self.finish(may_be_cut=is_last)
        elif is_last and self.has_name:
            yield self.cut_short()
        else:
            yield Reject(self.place, "fields with no `Num Peaks` line and no peaks")


def read_msp(file: Input) -> Iterator[RawItem]:
    """Yield each spectrum. One ends at the first key after its peaks, or after a blank line."""
    # Converting line ends twice puts a blank line after every line.
    is_double_spaced = re.search(r"\S[^\S\n]*\n[^\S\n]*\S", head_text(file)) is None
    block: _MspBlock | None = None
    is_after_gap = False
    for number, line in read_lines(file):
        text = line.strip()
        if not text:
            is_after_gap = not is_double_spaced
            continue
        if text.startswith(("#", "//")):
            continue
        if ":" in text and (match := _FIELD.match(text)):
            if block and not block.takes(match[1], is_after_gap):
                yield from block.close()
                block = None
            block = block or _MspBlock(file.name, number)
            block.add(match[1], match[2], number)
        elif block is None or (is_after_gap and block.peak_lines and text[0].isalpha()):
            yield Notice(place_of(file.name, number), "the line belongs to no spectrum")
        elif block.has_count_line or block.peak_lines or starts_with_peak(text):
            block.add_peak_line(number, text)
        else:
            yield block.add_loose_line(number, text)
        is_after_gap = False
    if block:
        yield from block.close(is_last=True)
