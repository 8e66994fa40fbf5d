"""One spectrum as a pasted or exported list of peaks, with or without a header."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.numbers import is_number
from etl.formats.recognise import TABLE_COMMANDS
from etl.formats.record import Notice
from etl.formats.spectra.blocks import Block, RawItem, place_of
from etl.formats.spectra.peaks import starts_with_peak
from etl.formats.text import read_lines
from warehouse.errors import InputError

MAX_LINES_BEFORE_PEAKS = 200

_FIELD = re.compile(r"([A-Za-z][\w /]{0,40}?)\s*[:=]\s*(.+)")
_MZ_HEADER = re.compile(r"(?:m[/._ ]?z|mass|masse|m/e)\b", re.IGNORECASE)
_INTENSITY_HEADER = re.compile(r"\bi\b|int|abund|height|area|count|signal", re.IGNORECASE)
_TIME_HEADER = re.compile(r"(?:row |average |mean |med)?(?:rt|retention|time)", re.IGNORECASE)
_FEATURE_MASS_HEADER = re.compile(r"[^:=]*(?:m[/._ ]?z|mass|\bMW)", re.IGNORECASE)
_STARTS_WITH_NUMBER = re.compile(r"[-+0-9.,]+(?:[\s;]|$)")
# Neither a spreadsheet's error, nor a header whose first column counts the rows.
_COMMENT = re.compile(r"#(?![A-Z/0]+[!?]|N/A|[\t,;])")
_ONLY_MARKS = re.compile(r"[\W_]*")


def read_peak_list(file: Input) -> Iterator[RawItem]:
    """Lines such as `precursor: 195.0877` may stand before the peaks."""
    block = Block(file.name, 1)
    columns: _Columns | None = None
    titles = []
    for number, line in read_lines(file):
        text = line.strip()
        if _ONLY_MARKS.fullmatch(text) or _COMMENT.match(text):
            continue
        row = columns.pick(line) if columns else text
        if block.peak_lines or starts_with_peak(row) or _STARTS_WITH_NUMBER.match(text):
            block.add_peak_line(number, row)
        elif number > MAX_LINES_BEFORE_PEAKS:
            break
        elif header := _read_header(place_of(file.name, number), line):
            columns, block.unread = header, header.unread
        elif match := _FIELD.fullmatch(text):
            block.add_field(match[1], match[2], number)
        elif columns and re.search("[0-9]", text):
            block.add_peak_line(number, row)
        else:
            titles.append(Notice(place_of(file.name, number), f'"{text[:60]}" is left out'))
    if not block.peak_lines:
        raise InputError(
            f"{file.name}: no spectra. Give MGF, MSP, MassBank text, mzML, mzXML, netCDF, GNPS"
            " JSON, SIRIUS .ms, or a list with an m/z and an intensity on each line."
            f" {TABLE_COMMANDS}"
        )
    yield from titles
    yield from block.finish()


class _Columns:
    """Where a header puts m/z and intensity."""

    def __init__(self, delimiter: str | None, names: list[str], mz: int, intensity: int):
        self._delimiter, self._mz, self._intensity = delimiter, mz, intensity
        self._width = len(names)
        self.unread = [name for i, name in enumerate(names) if name and i not in (mz, intensity)]

    def pick(self, line: str) -> str:
        cells = [cell.strip(' "') for cell in _split(line, self._delimiter)]
        # R writes row names, and no header above them.
        if len(cells) == self._width + 1 and re.match(r'"|[0-9]+[\t ]+[0-9]+[.,]', line):
            cells = cells[1:]
        # Words that only spaces part, as in `Mass (Da) Abundance`, need not be one to a column.
        least_width = max(self._mz, self._intensity) + 1 if self._delimiter else self._width
        if len(cells) < max(least_width, self._intensity + 1) or any(cells[self._width :]):
            return line
        return f"{cells[self._mz]}\t{cells[self._intensity]}"


def _split(line: str, delimiter: str | None) -> list[str]:
    if delimiter is None:
        return line.split()
    return re.findall(rf'(?:^|{delimiter}) *+("[^"]*"|[^{delimiter}]*)', f" {line}")


def _read_header(place: str, line: str) -> _Columns | None:
    delimiter = next((mark for mark in "\t;," if mark in line.strip()), None)
    names = [name.strip(' "') for name in _split(line, delimiter)]
    if len(names) < 2 or any(map(is_number, names)):
        return None
    mz = next((i for i, name in enumerate(names) if _MZ_HEADER.match(name)), None)
    has_mass = mz is not None or (delimiter and any(map(_FEATURE_MASS_HEADER.match, names)))
    if has_mass and any(_TIME_HEADER.match(name) and ": " not in name for name in names):
        raise InputError(
            f"{place}: a table with retention times lists features, not a spectrum."
            " Annotate them with `mzdepot annotate FILE`."
        )
    if mz is None:
        return None
    others = [(i, name) for i, name in enumerate(names) if i != mz]
    named = (i for i, name in others if _INTENSITY_HEADER.search(name))
    intensity = next(named, next((i for i, name in others if i > mz and name), mz + 1))
    return _Columns(delimiter, names, mz, intensity)
