"""The spectra that MINE predicts with CFM-ID, from its MSP downloads and inside its JSON."""

from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.fields import Fields
from etl.formats.record import Item, Record, Reject, Spectrum, Xref
from etl.formats.spectra.blocks import CutShort, RawSpectrum
from etl.formats.spectra.entries import SpectrumEntry, to_entries
from etl.formats.spectra.msp import read_msp
from etl.formats.spectra.peaks import read_peaks
from etl.formats.spectra.values import level_of_energy
from etl.mine.compounds import to_record


def read_msp_records(file: Input) -> Iterator[Item]:
    """Yield one record for each spectrum, named by its compound, mode and energy."""
    for raw in read_msp(file):
        if isinstance(raw, CutShort):
            raise raw.as_error()
        if not isinstance(raw, RawSpectrum):
            yield raw
            continue
        compound = to_record(raw.place, Fields((key, value) for key, value, _ in raw.fields))
        if isinstance(compound, Reject):
            yield compound
            continue
        for item in to_entries([raw]):
            yield _with_spectrum(compound, item) if isinstance(item, SpectrumEntry) else item


def predicted_spectrum(polarity: str, energy: str, pairs: Iterable[str]) -> Spectrum:
    """From one list of peaks in a JSON document. Raises PeakError."""
    peaks = read_peaks([(None, pair) for pair in pairs])
    return Spectrum(
        peaks.mz,
        peaks.intensity,
        polarity="positive" if polarity.lower().startswith("pos") else "negative",
        ms_level=2,
        collision_energy=energy,
        energy_level=level_of_energy(energy),
        instrument="CFM-ID",
        is_predicted=True,
    )


def _with_spectrum(compound: Record, entry: SpectrumEntry) -> Record | Reject:
    spectrum = entry.spectrum._replace(ms_level=2, is_predicted=True)
    if not spectrum.mz:
        return Reject(entry.place, "the spectrum has no peaks", compound.accession)
    energy = (spectrum.collision_energy or "").replace(" ", "")
    return compound._replace(
        accession="-".join(filter(None, (compound.accession, spectrum.polarity, energy))),
        synonyms=entry.compound.synonyms,
        # These ids stand for the compound, which has several such records.
        secondary_accessions=(),
        xrefs=(
            *compound.xrefs,
            *(Xref("mine", id_) for id_ in (compound.accession, *compound.secondary_accessions)),
        ),
        spectra=(spectrum,),
    )
