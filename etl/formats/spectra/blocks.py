"""A spectrum as its format gives it: peaks, and named texts that nobody has interpreted yet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from etl.formats.numbers import is_number
from etl.formats.record import Notice, Reject, Skipped
from etl.formats.spectra.peaks import MAX_PEAKS, Line, PeakError, Peaks, read_peaks
from warehouse.errors import InputError

MAX_FIELDS = 100_000
MAX_SPECTRUM_CHARACTERS = 96 * 1024 * 1024

Field = tuple[str, str, int | None]
"""Key, value, and the number of its line where the format has lines."""
Shape = Literal["centroid", "profile", "mobility"]
"""What a file says that its points are. With mobility, an ion has a point in each of many scans."""

DIGIT_KEY = r"[0-9]{1,2}[/_]?(?![eE][-+0-9])[A-Za-z][\w/()]{0,40}"
"""A key that starts as a peak does, such as `1/K0`."""


class RawSpectrum(NamedTuple):
    file_name: str
    place: str
    peaks: Peaks
    fields: Sequence[Field]
    defaults: Sequence[Field] = ()
    """What counts only where the spectrum's own fields are silent."""
    unread: Sequence[str] = ()
    """The names of what the format's reader has passed over."""
    shape: Shape | None = None


class CutShort(Reject):
    """The spectrum inside which its file ends."""

    __slots__ = ()

    def as_error(self) -> InputError:
        """For a load, which would otherwise withdraw the missing spectra."""
        return InputError(f"{self.place}: {self.reason}. It is cut short: fetch it again.")


RawItem = RawSpectrum | Reject | Notice | Skipped


def place_of(file_name: str, line: int) -> str:
    return f"{file_name}, line {line}"


@dataclass
class Block:
    """Collects the lines of one spectrum of a text file."""

    file_name: str
    line: int
    fields: list[Field] = field(default_factory=list)
    peak_lines: list[Line] = field(default_factory=list)
    stated_count: int | None = None
    defaults: Sequence[Field] = ()
    unread: Sequence[str] = ()
    accession: str | None = None
    character_count: int = 0

    @property
    def place(self) -> str:
        return place_of(self.file_name, self.line)

    def add_field(self, key: str, value: str, line: int) -> None:
        self.fields.append((key, value.strip(), line))
        self.character_count += len(value)
        if len(self.fields) > MAX_FIELDS or self.character_count > MAX_SPECTRUM_CHARACTERS:
            raise self._endless()

    def add_peak_line(self, line: int, text: str) -> None:
        self.peak_lines.append((line, text))
        self.character_count += len(text)
        if len(self.peak_lines) > MAX_PEAKS or self.character_count > MAX_SPECTRUM_CHARACTERS:
            raise self._endless()

    def _endless(self) -> InputError:
        return InputError(
            f"{self.place}: the spectrum does not end within {MAX_PEAKS:,} peaks,"
            f" {MAX_FIELDS:,} fields or {MAX_SPECTRUM_CHARACTERS:,} characters."
        )

    def state_count(self, text: str) -> None:
        text = text.strip()
        self.stated_count = int(text) if text.isdecimal() and len(text) < 10 else None

    def cut_short(self) -> CutShort:
        return CutShort(self.place, "the file ends inside this spectrum", self.accession)

    def finish(self, may_be_cut: bool = False) -> Iterator[RawItem]:
        """`may_be_cut` is for a block that only the end of the file has closed."""
        expected = self.stated_count
        try:
            peaks = read_peaks(self.peak_lines, expected)
        except PeakError as error:
            line = error.line or self.line
            last_line, last_text = self.peak_lines[-1]
            lacks_peaks = len(self.peak_lines) < (expected or 0) or is_number(last_text)
            if may_be_cut and line == last_line and lacks_peaks:
                yield self.cut_short()
            else:
                yield Reject(place_of(self.file_name, line), str(error), self.accession)
            return
        if expected is not None and expected != len(peaks.mz):
            if may_be_cut and len(peaks.mz) < expected:
                yield self.cut_short()
                return
            yield Notice(self.place, f"{expected} peaks are announced, and {len(peaks.mz)} follow")
        yield RawSpectrum(
            self.file_name, self.place, peaks, self.fields, self.defaults, self.unread
        )
