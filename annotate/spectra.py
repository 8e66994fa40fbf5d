"""Searching and comparing MS/MS spectra."""

import itertools
import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Literal, cast

from annotate.declaration import given
from annotate.inputs.options import QueryFileOptions, SpectrumFileOptions
from annotate.inputs.query_spectrum import QuerySpectrum, if_known, to_json
from annotate.inputs.spectra import Spectra, kind_of_search, read_spectra
from annotate.spectrum_options import (
    CompareOptions,
    FragmentOptions,
    LibraryOptions,
    MirrorOptions,
    MsmsOptions,
    PairOptions,
    SearchOptions,
    ToleranceOptions,
)
from warehouse import results
from warehouse.connection import Connection
from warehouse.hosts import Hosts
from warehouse.query import Query, call
from warehouse.results import Rows

JoinType = Literal["outer", "inner", "left", "right"]

# A file of any size goes to the server in parts, each far below the largest JSON value.
_BATCH_SPECTRA = 2000
_BATCH_PEAKS = 500_000
# Over several hosts, smaller parts share out more evenly, and less is lost with a host.
_SPREAD_SPECTRA = 200

_log = logging.getLogger("mzdepot")


def search(hosts: Hosts, queries: Spectra, options: MsmsOptions) -> Rows:
    """The hits of any number of spectra, which are read as the rows are."""
    found = _search_in_batches(hosts, read_spectra(queries, options), options)
    first = next(found)
    later = itertools.chain.from_iterable(rows.values for rows in found)
    return replace(first, values=itertools.chain(first.values, later))


def _search_in_batches(
    hosts: Hosts, queries: Iterable[QuerySpectrum], options: MsmsOptions
) -> Iterator[Rows]:
    """Ends by saying what may have kept the spectra from their hits."""
    kind = kind_of_search(options)
    if kind == "ei" and not hosts.run(has_ei_library):
        _log.warning("No EI spectra are loaded. Add some with `mzdepot load` massbank or library.")
    is_loaded = kind not in ("lipid", "ei") and hosts.run(warn_if_no_library)
    stated_modes: Counter[str | None] = Counter()

    def noting_modes() -> Iterator[QuerySpectrum]:
        for spectrum in queries:
            stated_modes[spectrum.mode] += 1
            yield spectrum

    has_hit = False
    for rows in hosts.map(results.fetch, search_in_parts(noting_modes(), options, hosts.count)):
        values, position = list(rows.values), rows.columns.index("spectrum_id")
        has_hit = has_hit or any(row[position] is not None for row in values)
        yield replace(rows, values=values)
    mode = options.get("mode")
    for stated, count in stated_modes.items():
        if mode and stated and stated.lower() != mode.lower():
            _log.warning(
                "%s of %s spectra state the %s mode, but were searched as %s. Leave out --mode.",
                *(f"{count:,}", f"{stated_modes.total():,}", stated, mode),
            )
    if is_loaded and not has_hit:
        for searched_mode in [mode] if mode else stated_modes:
            arguments = given({**options, "mode": searched_mode}, LibraryOptions)
            query = call("mzdepot_internal.library_obstacle", **arguments)
            [(obstacle,)] = hosts.run(partial(results.fetch, query=query)).values
            if obstacle:
                _log.warning("Nothing can match: %s.", obstacle)


def search_in_parts(
    spectra: Iterable[QuerySpectrum], options: SearchOptions, host_count: int
) -> Iterator[Query]:
    size = _BATCH_SPECTRA if host_count == 1 else _SPREAD_SPECTRA
    return (search_batch(batch, options) for batch in _batches(spectra, size))


def search_batch(spectra: Iterable[QuerySpectrum], options: SearchOptions) -> Query:
    return call("search_spectrum_batch", spectra=to_json(spectra), **given(options, SearchOptions))


def search_fragments(
    fragments: Iterable[float] | None,
    neutral_losses: Iterable[float] | None,
    options: FragmentOptions,
) -> Query:
    arguments = given(options, FragmentOptions)
    return call("search_fragments", fragments=fragments, neutral_losses=neutral_losses, **arguments)


def compare(spectra: Spectra, others: Spectra | None, options: CompareOptions) -> Query:
    """Without others, the spectra are compared with each other."""
    how = cast(QueryFileOptions, given(options, SpectrumFileOptions))
    own = to_json(read_spectra(spectra, how))
    other = own if others is None else to_json(read_spectra(others, how))
    arguments = given(options, PairOptions)
    return call("compare_spectra_batch", spectra=own, other_spectra=other, **arguments)


def join_peaks(
    mz: Iterable[float], other_mz: Iterable[float], join_type: JoinType, options: ToleranceOptions
) -> Query:
    arguments = given(options, ToleranceOptions)
    return call("join_peaks", mz=mz, other_mz=other_mz, join_type=join_type, **arguments)


def mirror_peaks(spectrum: QuerySpectrum, spectrum_id: int, options: MirrorOptions) -> Query:
    return call(
        "mirror_peaks",
        spectrum_id=spectrum_id,
        mz=spectrum.mz,
        intensity=spectrum.intensity,
        precursor_mz=if_known(spectrum.precursor_mz),
        **given(options, MirrorOptions),
    )


def has_library(connection: Connection) -> bool:
    query = Query("select exists (select from mzdepot.spectrum where ms_level is distinct from 1)")
    [(is_found,)] = results.fetch(connection, query).values
    return bool(is_found)


def has_ei_library(connection: Connection) -> bool:
    [(is_found,)] = results.fetch(connection, call("mzdepot_internal.has_ei_spectra")).values
    return bool(is_found)


def warn_if_no_library(connection: Connection) -> bool:
    """Returns whether there is one."""
    if not (is_loaded := has_library(connection)):
        _log.warning(
            "No spectral library is loaded, so spectra can match nothing. Add one with"
            " `mzdepot load` massbank, mona, hmdb-spectra or library."
        )
    return is_loaded


def _batches(spectra: Iterable[QuerySpectrum], size: int) -> Iterator[list[QuerySpectrum]]:
    """At least one, since even an empty result has columns."""
    batch: list[QuerySpectrum] = []
    peak_count = 0
    for position, spectrum in enumerate(spectra, 1):
        if len(batch) == size or peak_count >= _BATCH_PEAKS:
            yield batch
            batch, peak_count = [], 0
        batch.append(spectrum._replace(query=position) if spectrum.query is None else spectrum)
        peak_count += len(spectrum.mz)
    yield batch
