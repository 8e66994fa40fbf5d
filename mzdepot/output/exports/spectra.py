"""Spectra as MSP or MGF, each with its compound and its provenance in ordinary fields."""

from collections.abc import Iterable
from functools import lru_cache
from typing import BinaryIO

from annotate.exports import Row
from etl.formats.exported import COMPOUND_COLUMNS
from etl.formats.spectra.exported import COMPOUND_KEYS, SYNONYM_KEY
from mzdepot.output.exports.contents import Contents
from mzdepot.output.exports.text import as_line
from warehouse.chemistry.adducts import parse_adduct
from warehouse.errors import InputError

Fields = list[tuple[str, object]]

# Readers would take the compound's charge for the precursor's. Each format places the names itself.
_COMPOUND_KEYS = {
    column: COMPOUND_KEYS.get(column, column)
    for column in COMPOUND_COLUMNS
    if column not in ("name", "synonyms", "charge")
}
_SPECTRUM_KEYS = {
    "mode": "ionmode",
    "ms_level": "mslevel",
    "collision_energy": "collisionenergy",
    "energy_level": "energylevel",
    "instrument": "instrument",
    "instrument_type": "instrumenttype",
    "rt": "rtinminutes",
    "is_spectrum_predicted": "predicted",
    "licence": "license",
    "authors": "authors",
    "splash": "splash",
    "source": "library",
}


def write_msp(contents: Contents, file: BinaryIO) -> None:
    for spectrum in contents.selection.spectra():
        fields: Fields = [
            ("name", spectrum["name"]),
            *((SYNONYM_KEY, synonym) for synonym in spectrum["synonyms"]),
            ("db#", spectrum["accession"]),
            ("precursormz", spectrum["precursor_mz"]),
            ("precursortype", spectrum["adduct"]),
            ("retentiontime", spectrum["rt"]),
            *_shared_fields(contents, spectrum),
        ]
        count = f"Num Peaks: {len(spectrum['mz'])}\n"
        file.write((_lines(fields, ": ") + count + _peaks(spectrum, "\t") + "\n").encode())


def write_mgf(contents: Contents, file: BinaryIO) -> None:
    for spectrum in contents.selection.spectra():
        fields: Fields = [
            # Readers index a file by its titles, so no two may be equal.
            ("title", f"{spectrum['name']}, spectrum {spectrum['spectrum_id']}"),
            ("pepmass", spectrum["precursor_mz"]),
            ("charge", _charge_of(spectrum["adduct"])),
            ("adduct", spectrum["adduct"]),
            ("rtinseconds", as_seconds(spectrum["rt"])),
            ("spectrumid", spectrum["accession"]),
            ("name", spectrum["name"]),
            ("synonyms", spectrum["synonyms"]),
            *_shared_fields(contents, spectrum),
        ]
        body = _lines(fields, "=") + _peaks(spectrum, " ")
        file.write(f"BEGIN IONS\n{body}END IONS\n\n".encode())


def as_seconds(minutes: float | None) -> float | None:
    """Rounded to a nanosecond, so that 4.1 minutes are 246 seconds and not a hair less."""
    return None if minutes is None else round(minutes * 60, 9)


def _shared_fields(contents: Contents, spectrum: Row) -> Fields:
    return [
        *((key, spectrum[column]) for column, key in (_SPECTRUM_KEYS | _COMPOUND_KEYS).items()),
        *contents.entry_provenance([spectrum["source"], *spectrum["sources"]]).items(),
    ]


def _lines(fields: Iterable[tuple[str, object]], separator: str) -> str:
    return "".join(
        f"{key.upper()}{separator}{text}\n" for key, value in fields if (text := as_line(value))
    )


def _peaks(spectrum: Row, separator: str) -> str:
    pairs = zip(spectrum["mz"], spectrum["intensity"], strict=True)
    return "".join([f"{mz!r}{separator}{intensity!r}\n" for mz, intensity in pairs])


@lru_cache(maxsize=1024)
def _charge_of(adduct: str | None) -> str | None:
    try:
        charge = parse_adduct(adduct or "").charge
    except InputError:
        return None
    return f"{abs(charge)}{'+' if charge > 0 else '-'}" if charge else None
