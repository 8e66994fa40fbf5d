"""HMDB's MS/MS spectra, experimental and predicted. They name their compound only by its id."""

from collections.abc import Iterable, Iterator
from functools import partial

from etl.formats.archives import Input
from etl.formats.recognise import read_source, recognise, wrong_source
from etl.formats.record import Item, Record, Reject
from etl.formats.spectra.entries import SpectrumEntry
from etl.formats.spectra.reader import Reading


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield one record for each MS/MS spectrum. Other kinds of spectra are skipped."""
    reading = Reading()
    yield from read_source(inputs, "hmdb-spectra", {"xml": partial(_read_file, reading)})
    reading.report("HMDB's spectra")


def _read_file(reading: Reading, file: Input) -> Iterator[Item]:
    if recognise(file).source != "hmdb-spectra":
        raise wrong_source(file, "hmdb-spectra")
    for item in reading.read(file):
        yield _to_record(item) if isinstance(item, SpectrumEntry) else item


def _to_record(entry: SpectrumEntry) -> Record | Reject:
    if entry.accession is None:
        return Reject(entry.place, "the spectrum has no <id>, or no HMDB id in <database-id>")
    if not entry.spectrum.mz:
        return Reject(entry.place, "the spectrum has no peaks", entry.accession)
    (compound,) = entry.compound.xrefs
    return Record(entry.place, entry.accession, describes=compound, spectra=(entry.spectrum,))
