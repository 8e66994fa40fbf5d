"""The compounds of the spectra in mzdepot's own MSP and MGF files."""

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
