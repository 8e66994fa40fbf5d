"""The compounds of the spectra in mzdepot's own MSP and MGF files."""

from collections.abc import Iterator

from etl.formats.exported import read_exported
from etl.formats.record import Record
from etl.formats.spectra.blocks import RawSpectrum

COMPOUND_KEYS = {"monoisotopic_mass": "exactmass", "is_predicted": "compound_is_predicted"}
"""The columns that go by another key beside a spectrum."""
SYNONYM_KEY = "synon"


def read_exported_compound(raw: RawSpectrum) -> Record:
    fields = {key.lower(): text for key, text, _ in raw.fields}
    fields |= {column: fields.get(key, "") for column, key in COMPOUND_KEYS.items()}
    synonyms = [text for key, text, _ in raw.fields if key.lower() == SYNONYM_KEY]
    return read_exported(raw.place, fields, synonyms)


class KeylessCompounds:
    """Only an InChIKey joins records, so the spectra of a compound without one share a record."""

    def __init__(self) -> None:
        self._records: dict[tuple[str, str | None], list[Record]] = {}

    def add(self, compound: Record, record: Record) -> None:
        self._records.setdefault((compound.accession, compound.name), []).append(record)

    def records(self) -> Iterator[Record]:
        return (_joined(*records) for records in self._records.values())


def _joined(first: Record, *others: Record) -> Record:
    if not others:
        return first
    return first._replace(
        accession=f"{first.accession} and {len(others)} more",
        spectra=tuple(spectrum for record in (first, *others) for spectrum in record.spectra),
    )
