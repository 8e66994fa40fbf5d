"""A user's spectrum, and how SQL takes it."""

import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from annotate.options import Polarity
from warehouse.errors import InputError


class QuerySpectrum(NamedTuple):
    """A spectrum to search with or to compare. Its peaks may come in any order."""

    mz: Sequence[float]
    intensity: Sequence[float]
    precursor_mz: float | None = None
    mode: Polarity | None = None
    rt: float | None = None
    """In minutes."""
    query_id: str | None = None
    query: int | None = None
    """Its number in the results. Unless given, its position from 1."""
    retention_index: float | None = None


def to_json(spectra: Iterable[QuerySpectrum]) -> str:
    """Spectra as the batch functions take them."""
    objects = (_to_object(position, spectrum) for position, spectrum in enumerate(spectra, 1))
    return f"[{','.join(objects)}]"


def _to_object(position: int, spectrum: QuerySpectrum) -> str:
    query_id = spectrum.query_id
    try:
        fields = {
            "query": None if spectrum.query is None else int(spectrum.query),
            # PostgreSQL's text cannot hold NUL.
            "query_id": None if query_id is None else str(query_id).replace("\x00", ""),
            "mz": list(map(float, spectrum.mz)),
            "intensity": list(map(float, spectrum.intensity)),
            "precursor_mz": if_known(spectrum.precursor_mz),
            "mode": spectrum.mode,
            "rt": if_known(spectrum.rt),
            "retention_index": if_known(spectrum.retention_index),
        }
        return json.dumps(fields, allow_nan=False, ensure_ascii=False, separators=(",", ":"))
    except (TypeError, ValueError) as error:
        raise InputError(
            f"Spectrum {spectrum.query or position} has a value that is not a finite number.",
            option="spectra",
        ) from error


def if_known(value: float | None) -> float | None:
    """Tables mark a missing number as NaN."""
    return None if value is None or value != value else float(value)
