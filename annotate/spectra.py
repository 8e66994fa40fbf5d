"""Searching and comparing MS/MS spectra. The defaults and checks of the options live in SQL."""

import itertools
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, TypedDict, Unpack

from psycopg2.extensions import connection as Connection

from annotate.options import checked
from warehouse import results
from warehouse.errors import InputError
from warehouse.query import Query, call
from warehouse.results import Rows

Polarity = Literal["positive", "negative"]
Search = Literal["identity", "open", "analogue"]
JoinType = Literal["outer", "inner", "left", "right"]

# A file of any size goes to the server in parts, each far below the largest JSON value.
_BATCH_SPECTRA = 2000
_BATCH_PEAKS = 500_000
_LISTS = ("energy_levels", "spectrum_types")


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


class ToleranceOptions(TypedDict, total=False):
    fragment_ppm: float | None
    fragment_mda: float | None


class ScoreOptions(ToleranceOptions, total=False):
    score: str | None
    mz_power: float | None
    intensity_power: float | None
    remove_precursor: bool | None


class MirrorOptions(ScoreOptions, total=False):
    search: Search | None


class CompareOptions(ScoreOptions, total=False):
    merge_mda: float | None
    noise_fraction: float | None
    min_score: float | None


class LibraryOptions(TypedDict, total=False):
    mode: Polarity | None
    sources: str | Sequence[str] | None
    energy_levels: str | Sequence[str] | None
    spectrum_types: str | Sequence[str] | None
    include_predicted: bool | None


class SearchOptions(MirrorOptions, LibraryOptions, total=False):
    precursor_ppm: float | None
    precursor_mda: float | None
    top: int | None
    min_score: float | None
    min_matched_peaks: int | None
    include_all_spectra: bool | None
    rt_tolerance: float | None
    rt_tolerance_percent: float | None
    require_precursor_peak: bool | None
    max_shift_da: float | None
    tolerance_on: Literal["mz", "mass"] | None


class FragmentOptions(ToleranceOptions, LibraryOptions, total=False):
    min_intensity_percent: float | None
    require_all: bool | None


def search_spectrum_batch(
    spectra: Iterable[QuerySpectrum], **options: Unpack[SearchOptions]
) -> Query:
    arguments = _checked(options, SearchOptions)
    return call("search_spectrum_batch", spectra=to_json(spectra), **arguments)


def search_in_batches(
    connection: Connection, spectra: Iterable[QuerySpectrum], **options: Unpack[SearchOptions]
) -> Rows:
    """The hits of any number of spectra, which are taken as the rows are read."""
    found = (
        results.fetch(connection, search_spectrum_batch(batch, **options))
        for batch in _batches(spectra)
    )
    first = next(found)
    later = itertools.chain.from_iterable(rows.values for rows in found)
    return replace(first, values=itertools.chain(first.values, later))


def search_fragments(
    fragments: Iterable[float] | None = None,
    neutral_losses: Iterable[float] | None = None,
    **options: Unpack[FragmentOptions],
) -> Query:
    arguments = _checked(options, FragmentOptions)
    return call("search_fragments", fragments=fragments, neutral_losses=neutral_losses, **arguments)


def compare_spectra_batch(
    spectra: Iterable[QuerySpectrum],
    other_spectra: Iterable[QuerySpectrum],
    **options: Unpack[CompareOptions],
) -> Query:
    return call(
        "compare_spectra_batch",
        spectra=to_json(spectra),
        other_spectra=to_json(other_spectra),
        **checked(options, CompareOptions),
    )


def join_peaks(
    mz: Iterable[float],
    other_mz: Iterable[float],
    join_type: JoinType | None = None,
    **options: Unpack[ToleranceOptions],
) -> Query:
    arguments = checked(options, ToleranceOptions)
    return call("join_peaks", mz=mz, other_mz=other_mz, join_type=join_type, **arguments)


def mirror_peaks(
    spectrum: QuerySpectrum, spectrum_id: int, **options: Unpack[MirrorOptions]
) -> Query:
    return call(
        "mirror_peaks",
        spectrum_id=spectrum_id,
        mz=spectrum.mz,
        intensity=spectrum.intensity,
        precursor_mz=_known(spectrum.precursor_mz),
        **checked(options, MirrorOptions),
    )


def describe_spectrum(spectrum_id: int) -> Query:
    return Query(
        """
        select name, source, accession, adduct, collision_energy, search_precursor_mz
        from mzdepot.spectrum
        left join mzdepot.compound using (compound_id)
        where spectrum_id = %(spectrum_id)s
        """,
        {"spectrum_id": int(spectrum_id)},
    )


def has_library(connection: Connection) -> bool:
    query = Query("select exists (select from mzdepot.spectrum where ms_level is distinct from 1)")
    [(is_found,)] = results.fetch(connection, query).values
    return bool(is_found)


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
            "precursor_mz": _known(spectrum.precursor_mz),
            "mode": spectrum.mode,
            "rt": _known(spectrum.rt),
        }
        return json.dumps(fields, allow_nan=False, ensure_ascii=False, separators=(",", ":"))
    except (TypeError, ValueError) as error:
        raise InputError(
            f"Spectrum {spectrum.query or position} has a value that is not a finite number."
        ) from error


def _known(value: float | None) -> float | None:
    """Tables mark a missing number as NaN."""
    return None if value is None or value != value else float(value)


def _batches(spectra: Iterable[QuerySpectrum]) -> Iterator[list[QuerySpectrum]]:
    """At least one, since even an empty result has columns."""
    batch: list[QuerySpectrum] = []
    peak_count = 0
    for position, spectrum in enumerate(spectra, 1):
        if len(batch) == _BATCH_SPECTRA or peak_count >= _BATCH_PEAKS:
            yield batch
            batch, peak_count = [], 0
        batch.append(spectrum._replace(query=position) if spectrum.query is None else spectrum)
        peak_count += len(spectrum.mz)
    yield batch


def _checked(options: Mapping[str, object], kind: type) -> dict[str, object]:
    return {
        name: [value] if name in _LISTS and isinstance(value, str) else value
        for name, value in checked(options, kind).items()
    }
