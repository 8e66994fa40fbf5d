"""The spectra of a file in any format that is known."""

import logging
import pkgutil
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from etl.formats.archives import Input
from etl.formats.faults import refuse_endless_faults
from etl.formats.recognise import Content, Format, is_companion, recognise, wrong_command
from etl.formats.record import Skipped
from etl.formats.spectra.blocks import RawItem, RawSpectrum
from etl.formats.spectra.centroids import centroid_profile, looks_raw, merge_mobility
from etl.formats.spectra.entries import SpectrumEntry, SpectrumItem, interpret
from etl.formats.spectra.peaks import Peaks, starts_with_peak
from etl.formats.spectra.stated import Stated, StatedItem
from etl.formats.spectra.times import TimeRule, with_one_unit
from etl.formats.text import head_text
from warehouse.wording import counted

# Modules of this package with their readers. Only the one in use is imported, with its libraries.
_READERS: dict[Format | tuple[Format, str | None], str] = {
    "mgf": "mgf:read_mgf",
    "msp": "msp:read_msp",
    "massbank": "massbank:read_massbank",
    "sirius": "sirius:read_sirius",
    "spectra-json": "json_spectra:read_json_spectra",
    "mzml": "mzml:read_mzml",
    "mzxml": "mzxml:read_mzxml",
    "netcdf": "netcdf:read_netcdf",
    ("xml", "hmdb-spectra"): "hmdb:read_hmdb_spectra",
    ("json", "mona"): "mona:read_mona_json",
    ("sdf", "mona"): "mona:read_mona_sdf",
}
_PEAK_LIST = "peak_list:read_peak_list"
_CENTROIDERS = {
    "profile": (centroid_profile, "Centroided the profile points"),
    "mobility": (merge_mobility, "Merged the ion mobility scans"),
}
_MAX_NAMED_KEYS = 40

_log = logging.getLogger("mzdepot")


def read_spectra(file: Input, reading: "Reading | None" = None) -> Iterator[SpectrumItem]:
    """Yield the spectra of one file, and then say what was made of them."""
    reading = reading or Reading()
    yield from reading.read(file)
    reading.report(file.name)


@dataclass
class Reading:
    """Reads one file or many, and sums up what it changed and what it left out."""

    rt_flag: str = "--rt-unit"
    uses_ms1: bool = True
    """If not, MS1 scans stay raw once fragments have come: centroiding them takes most time."""
    unused: tuple[str, ...] = ()
    """The quantities that are read, but that the caller has no use for."""
    _left_out: dict[str, None] = field(default_factory=dict)
    _changes: Counter[str] = field(default_factory=Counter)
    _raw_count: int = 0
    _has_fragments: bool = False

    def read(self, file: Input, content: Content | None = None) -> Iterator[SpectrumItem]:
        """Yield each spectrum, even one with no peaks, or why it cannot be read."""
        content = content or recognise(file)
        items = map(self._stated, refuse_endless_faults(_read_raw(file, content)))
        rule = _fitted(TimeRule(file.hints.rt_unit, self.rt_flag), content)
        # MassBank's format has minutes, and a release is too many files to say so for each.
        is_settled = content.format == "massbank" and not rule.given_unit
        for item in interpret(items if is_settled else with_one_unit(items, rule)):
            yield self._centroided(item) if isinstance(item, SpectrumEntry) else item

    def add(self, other: "Reading") -> None:
        """Take over what another process has noted."""
        self._left_out |= other._left_out
        self._changes += other._changes
        self._raw_count += other._raw_count

    def report(self, name: str) -> None:
        if self._left_out:
            more = ", and more" if len(self._left_out) > _MAX_NAMED_KEYS else ""
            keys = ", ".join(list(self._left_out)[:_MAX_NAMED_KEYS])
            _log.info("%s: Fields left out: %s%s.", name, keys, more)
        for change, count in self._changes.items():
            _log.warning("%s: %s in %s.", name, change, counted(count, "scan"))
        if self._raw_count:
            _log.warning(
                "%s: the peaks of %s look like profile points, which score low. Centroid them.",
                name,
                counted(self._raw_count, "scan"),
            )

    def _stated(self, item: RawItem) -> StatedItem:
        if not isinstance(item, RawSpectrum):
            return item
        stated = Stated(item)
        # In mzdepot's own files, the other fields describe the compound.
        if len(self._left_out) <= _MAX_NAMED_KEYS and not stated.text("release"):
            unused = (key for quantity in self.unused for key in stated.keys(quantity))
            self._left_out |= dict.fromkeys(key[:60] for key in (*stated.unread, *unused))
        return stated

    def _centroided(self, entry: SpectrumEntry) -> SpectrumEntry:
        spectrum = entry.spectrum
        self._has_fragments |= spectrum.ms_level != 1
        if spectrum.ms_level == 1 and self._has_fragments and not self.uses_ms1:
            return entry
        if entry.shape not in _CENTROIDERS:
            self._raw_count += entry.shape is None and looks_raw(spectrum.mz)
            return entry
        centroid, change = _CENTROIDERS[entry.shape]
        self._changes[change] += 1
        mz, intensity = centroid(Peaks(spectrum.mz, spectrum.intensity))
        return entry._replace(spectrum=spectrum._replace(mz=mz, intensity=intensity))


def _fitted(rule: TimeRule, content: Content) -> TimeRule:
    if content.source in ("massbank", "mona"):
        # Their files may join many laboratories, of which a few work in seconds.
        return rule._replace(late_share=0.5)
    # MGF has seconds, which matchms writes under a key without the unit.
    return rule._replace(latest_minutes=60) if content.format == "mgf" else rule


def _read_raw(file: Input, content: Content) -> Iterator[RawItem]:
    reader = _READERS.get(content.format) or _READERS.get((content.format, content.source))
    if reader is None:
        has_peaks = content.is_plain_text and any(
            map(starts_with_peak, head_text(file).split("\n"))
        )
        if not has_peaks and content.format != "no-hits" and is_companion(file, content):
            return iter([Skipped(file.name, "not a data file")])
        if not content.is_plain_text:
            raise wrong_command(file, "spectra")
    items: Iterator[RawItem] = _imported(reader or _PEAK_LIST)(file)
    return items


@cache
def _imported(reader: str) -> Any:
    return pkgutil.resolve_name(f"{__package__}.{reader}")
