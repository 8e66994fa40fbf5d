"""MassBank's record format: one record to a file, or several joined."""

from collections.abc import Iterator
from functools import lru_cache

from etl.formats.archives import Input
from etl.formats.record import Reject, Skipped
from etl.formats.spectra.blocks import Block, RawItem, place_of
from etl.formats.spectra.stated import TAGS_WITH_SUBTAGS
from etl.formats.text import read_lines

DEPRECATED = "a record that MassBank marks as deprecated"

_READ_TAGS = {
    "ACCESSION", "RECORD_TITLE", "AUTHORS", "LICENSE", "CH$NAME", "CH$FORMULA", "CH$EXACT_MASS",
    "CH$SMILES", "CH$IUPAC", "AC$INSTRUMENT", "AC$INSTRUMENT_TYPE", "PK$SPLASH",
}  # fmt: skip


@lru_cache(maxsize=256)
def is_read(tag: str) -> bool:
    """Others would be mistaken: SP$NAME is a species, and a comment may speak of any spectrum."""
    return tag in _READ_TAGS or tag.startswith(TAGS_WITH_SUBTAGS)


class _MassBankBlock(Block):
    is_deprecated = False
    has_peak_table = False

    def close(self, has_end_mark: bool, is_last: bool = False) -> Iterator[RawItem]:
        if self.is_deprecated:
            yield Skipped(self.place, DEPRECATED)
        elif self.has_peak_table:
            yield from self.finish(may_be_cut=is_last and not has_end_mark)
        elif is_last and not has_end_mark:
            yield self.cut_short()
        else:
            yield Reject(self.place, "the record has no PK$PEAK table", self.accession)


def read_massbank(file: Input) -> Iterator[RawItem]:
    """Yield each record's spectrum."""
    block: _MassBankBlock | None = None
    is_in_peaks = False
    for number, line in read_lines(file):
        text = line.strip()
        if not text:
            continue
        if block and text[0].isdigit():
            if is_in_peaks:
                block.add_peak_line(number, text)
            continue
        if text.startswith("//"):
            if block:
                yield from block.close(has_end_mark=True)
            block, is_in_peaks, text = None, False, text[2:].lstrip("\ufeff")
            if not text:
                continue
        tag, colon, value = text.partition(":")
        if block and is_in_peaks and not (colon and tag.isupper()):
            # A record with no peaks has this one row.
            if not text.startswith("N/A"):
                block.add_peak_line(number, text)
            continue
        if block and tag == "ACCESSION" and (block.accession or block.has_peak_table):
            yield from block.close(has_end_mark=False)
            block = None
        block = block or _MassBankBlock(file.name, number)
        is_in_peaks = tag == "PK$PEAK"
        if is_read(tag):
            block.add_field(tag, value, number)
            if tag == "ACCESSION":
                block.accession = value.strip()
        elif is_in_peaks:
            if block.has_peak_table:
                yield Reject(place_of(file.name, number), "a second PK$PEAK table", block.accession)
                is_in_peaks = False
            block.has_peak_table = True
        elif tag == "PK$NUM_PEAK":
            block.state_count(value)
        elif tag == "DEPRECATED":
            block.is_deprecated = True
        elif colon and tag.isupper() and tag not in block.unread and len(block.unread) < 100:
            block.unread = [*block.unread, tag]
    if block:
        yield from block.close(has_end_mark=False, is_last=True)
