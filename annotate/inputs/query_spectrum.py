"""A user's spectrum, and how SQL takes it."""

import math
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

import orjson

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
    try:
        mz, intensity = list(map(float, spectrum.mz)), list(map(float, spectrum.intensity))
        numbers = {
            "precursor_mz": if_known(spectrum.precursor_mz),
            "rt": if_known(spectrum.rt),
            "retention_index": if_known(spectrum.retention_index),
        }
        # orjson would write null for them.
        if not all(map(math.isfinite, chain(mz, intensity, filter(None, numbers.values())))):
            raise ValueError("not finite")
        fields = {
            "query": None if spectrum.query is None else int(spectrum.query),
            "query_id": _storable(spectrum.query_id),
            "mz": mz,
            "intensity": intensity,
            "mode": spectrum.mode,
            **numbers,
        }
        return orjson.dumps(fields).decode()
    except (TypeError, ValueError) as error:
        raise InputError(
            f"Spectrum {spectrum.query or position} has a value that is not a finite number.",
            option="spectra",
        ) from error


def _storable(text: object) -> str | None:
    """PostgreSQL's text can hold neither NUL nor half a surrogate pair."""
    return None if text is None else str(text).replace("\x00", "").encode(errors="replace").decode()


def if_known(value: float | None) -> float | None:
    """Tables mark a missing number as NaN."""
    return None if value is None or value != value else float(value)
