"""Spectra as the records of a library: one record a spectrum, which brings its compound."""

import hashlib
from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.cross_sections import cross_section
from etl.formats.recognise import recognise
from etl.formats.record import Ion, Item, Notice, Record, Reject, Skipped
from etl.formats.spectra.blocks import CutShort
from etl.formats.spectra.entries import SpectrumEntry, SpectrumItem
from etl.formats.spectra.reader import read_spectra
from warehouse.errors import InputError

_DIGEST_CHARACTERS = 16


class Accessions:
    """Gives each spectrum of a load an accession of its own, which is the same at each load."""

    def __init__(self) -> None:
        self._uses: dict[str, int] = {}

    def assign(self, entry: SpectrumEntry) -> str:
        accession = entry.accession
        # A bare number is a position, which starts again at 1 in the library's next file.
        if accession is None or accession.isdecimal() or accession in self._uses:
            accession = f"{accession or 'spectrum'}-{_digest(entry)}"
        uses = self._uses[accession] = self._uses.get(accession, 0) + 1
        return accession if uses == 1 else f"{accession}-{uses}"


def _digest(entry: SpectrumEntry) -> str:
    spectrum, compound = entry.spectrum, entry.compound
    content = (
        (entry.title, compound.inchikey, compound.inchi, compound.smiles),
        (spectrum.mz, spectrum.intensity, spectrum.precursor_mz, spectrum.polarity),
        (spectrum.collision_energy, spectrum.instrument, spectrum.rt),
    )
    return hashlib.sha256(ascii(content).encode()).hexdigest()[:_DIGEST_CHARACTERS]


def read_spectrum_records(file: Input, accessions: Accessions | None = None) -> Iterator[Item]:
    """Yield the records of an in-house library. The files of one load share their `accessions`."""
    items = read_spectra(file)
    if recognise(file).format == "sirius":
        items = map(_without_ms1, items)
    return to_records(items, accessions or Accessions())


def _without_ms1(item: SpectrumItem) -> SpectrumItem:
    is_ms1 = isinstance(item, SpectrumEntry) and item.spectrum.ms_level == 1
    return Skipped(item.place, "an MS1 spectrum beside the fragments") if is_ms1 else item


def to_records(
    items: Iterable[SpectrumItem], accessions: Accessions | None = None
) -> Iterator[Item]:
    """Without `accessions`, each spectrum has to state its own.

    With them the library is the user's, so a retention index is that of one of their standards.
    """
    # Only an InChIKey joins records, so the spectra of an exported compound with none share one.
    keyless: dict[tuple[str, str | None], list[Record]] = {}
    for item in items:
        if isinstance(item, CutShort):
            raise item.as_error()
        if not isinstance(item, SpectrumEntry):
            yield item
            continue
        record = _to_record(item, accessions.assign(item) if accessions else item.accession)
        spectrum = item.spectrum
        if isinstance(record, Record) and accessions and spectrum.retention_index:
            ion = Ion(spectrum.adduct, retention_index=spectrum.retention_index)
            record = record._replace(ions=(ion,))
        if isinstance(record, Record) and item.ccs:
            try:
                section = cross_section(spectrum.adduct, item.ccs, mode=spectrum.polarity)
                section = section._replace(is_predicted=spectrum.is_predicted)
                record = record._replace(cross_sections=(section,))
            except InputError as error:
                yield Notice(item.place, f"the CCS is left out: {error}")
        if isinstance(record, Record) and item.exported and not record.inchikey:
            keyless.setdefault((item.exported.accession, item.exported.name), []).append(record)
        else:
            yield record
    yield from (_joined(*records) for records in keyless.values())


def _joined(first: Record, *others: Record) -> Record:
    if not others:
        return first
    return first._replace(
        accession=f"{first.accession} and {len(others)} more",
        spectra=tuple(spectrum for record in (first, *others) for spectrum in record.spectra),
    )


def _to_record(entry: SpectrumEntry, accession: str | None) -> Record | Reject:
    if accession is None:
        return Reject(entry.place, "the spectrum has no id")
    if not entry.spectrum.mz:
        return Reject(entry.place, "the spectrum has no peaks", accession)
    if entry.exported:
        return entry.exported._replace(accession=accession, spectra=(entry.spectrum,))
    compound = entry.compound
    has_wildcard = "*" in (compound.smiles or "")
    if has_wildcard and (compound.inchikey or compound.inchi):
        # It would make the record generic, and so cost it the key that it states.
        compound = compound._replace(smiles=None)
    if compound.name is None and not (compound.inchi or compound.inchikey):
        compound = compound._replace(name=entry.title)
    return Record(entry.place, accession, spectra=(entry.spectrum,), **compound._asdict())
