"""From a user's peak list or MS1 spectra to lists of peaks."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from annotate.inputs.features.model import FeatureTable
from annotate.inputs.features.reader import read_features
from annotate.inputs.files import FILE_TYPES, File, Frame, open_one
from annotate.inputs.options import LayoutOptions
from annotate.inputs.spectra import with_hints
from annotate.inputs.tables import read_table, report, table_options
from etl.formats.recognise import recognise
from etl.formats.record import Notice
from etl.formats.spectra.entries import SpectrumEntry, SpectrumItem
from etl.formats.spectra.reader import read_spectra
from warehouse.errors import InputError

_log = logging.getLogger("mzdepot")


class PeakList(NamedTuple):
    query: int
    """The number of the spectrum in its file, from 1."""
    mz: Sequence[float | None]
    intensity: Sequence[float | None]
    rt: Sequence[float | None] | None = None


def read_peak_lists(peaks: File | Frame, options: LayoutOptions) -> Iterator[PeakList]:
    """One list for a table, and one for each MS1 spectrum of a file of spectra."""
    if not isinstance(peaks, FILE_TYPES):
        yield _from_table(read_table(peaks, None, options))
        return
    for file in open_one(peaks):
        if (content := recognise(file)).format == "table" or content.is_plain_text:
            table = read_features(file, table_options(None, options))
            report(table)
            yield _from_table(table)
        else:
            yield from _from_spectra(read_spectra(with_hints(file, options)))


def _from_table(table: FeatureTable) -> PeakList:
    """A row without a mass keeps its place, so that peaks are numbered as the table's rows."""
    intensity = table.intensity
    if not any(intensity):
        raise InputError(
            "The peaks have no intensities. Name their column with --intensity-column."
        )
    rows = dict(zip(table.feature, zip(table.mz, intensity, table.rt, strict=True), strict=True))
    numbers = range(1, table.feature[-1] + 1)
    return PeakList(1, *zip(*(rows.get(number, (None,) * 3) for number in numbers), strict=True))


def _from_spectra(items: Iterable[SpectrumItem]) -> Iterator[PeakList]:
    number = fragment_count = 0
    for item in items:
        if not isinstance(item, SpectrumEntry):
            _log.warning("%s: %s", item[0], item[1])
            number += not isinstance(item, Notice)
            continue
        number += 1
        if (item.spectrum.ms_level or 1) > 1:
            fragment_count += 1
        else:
            yield PeakList(number, item.spectrum.mz, item.spectrum.intensity)
    if fragment_count:
        _log.warning("Skipped %s: spectra of fragments", f"{fragment_count:,}")
