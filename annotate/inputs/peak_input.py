"""From a user's peak list or MS1 spectra to their isotopologues."""

import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from annotate import matching
from annotate.inputs import feature_input
from annotate.inputs.features import FeatureTable, TableOptions, read_features
from annotate.inputs.substitutions import read_substitutions
from annotate.matching import IsotopeOptions
from etl.formats.archives import open_inputs
from etl.formats.recognise import recognise
from etl.formats.record import Notice
from etl.formats.spectra.entries import SpectrumEntry, SpectrumItem
from etl.formats.spectra.reader import read_spectra
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import InputError
from warehouse.results import Rows

_log = logging.getLogger("mzdepot")


class PeakList(NamedTuple):
    query: int
    """The number of the spectrum in its file, from 1."""
    mz: Sequence[float | None]
    intensity: Sequence[float | None]
    rt: Sequence[float | None] | None = None


def read_peak_lists(path: Path, options: TableOptions) -> Iterator[PeakList]:
    """One list for a table, and one for each MS1 spectrum of a file of spectra."""
    inputs = open_inputs([path])
    file = next(inputs, None)
    if file is None:
        raise InputError(f"{path}: the archive holds no file.")
    if recognise(file).format in ("table", "other"):
        yield from_table(read_features(file, options))
    else:
        yield from _from_spectra(read_spectra(file))
    if second := next(inputs, None):
        raise InputError(f"{path} holds several files ({file.name}, {second.name}). Give one.")


def from_table(table: FeatureTable) -> PeakList:
    """A row without a mass keeps its place, so that peaks are numbered as the table's rows."""
    feature_input.report(table)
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


def read_substitution_file(path: Path) -> list[dict[str, object]]:
    return [row for file in open_inputs([path]) for row in read_substitutions(file)]


def group(
    connection: Connection,
    peak_lists: Iterable[PeakList],
    substitutions: Sequence[Mapping[str, object]] | None,
    options: IsotopeOptions,
) -> Rows:
    """The rows of `mzdepot.isotopologues` for each list in turn, after its number."""

    def group_one(peaks: PeakList) -> Rows:
        query = matching.isotopologues(
            peaks.mz, peaks.intensity, peaks.rt, substitutions, **options
        )
        rows = results.fetch(connection, query)
        numbered = [(peaks.query, *row) for row in rows.values]
        return Rows(["query", *rows.columns], ["integer", *rows.kinds], numbered)

    grouped = map(group_one, peak_lists)
    first = next(grouped, None)
    if first is None:
        raise InputError("The file holds no MS1 spectrum.")
    values = chain.from_iterable(rows.values for rows in chain([first], grouped))
    return Rows(first.columns, first.kinds, values)
