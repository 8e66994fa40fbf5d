"""Our library search against ms_entropy's Flash search: time per query, and top-1 rate."""

import logging
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from ms_entropy import FlashEntropySearch

from annotate import spectra
from annotate.inputs import spectra as spectrum_input
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.spectrum_options import Search
from benchmarks.measure import Measured, by_turns, mzdepot, report, run, timed
from benchmarks.studies import SKELETON_LENGTH
from warehouse.connection import reading
from warehouse.hosts import OneHost

TIME_TARGETS: dict[Search, float] = {"identity": 1, "open": 4, "analogue": 1.5}
"""The most that we may take, in multiples of Flash's time."""

Skeletons = list[str | None]


class Known(NamedTuple):
    skeleton: str
    spectrum: QuerySpectrum


def read_known(path: Path) -> list[Known]:
    """The positive-mode spectra that state a precursor and an InChIKey."""
    return [
        Known(entry.compound.inchikey[:SKELETON_LENGTH], spectrum_input.to_query(entry, position))
        for position, entry in spectrum_input.numbered_entries(path)
        if entry.compound.inchikey
        and entry.spectrum.precursor_mz
        and entry.spectrum.polarity == "positive"
    ]


class Flash:
    def __init__(self, library: Sequence[Known]) -> None:
        self._search = FlashEntropySearch()
        indexed = self._search.build_index(
            [
                {"skeleton": skeleton, "precursor_mz": each.precursor_mz, "peaks": _peaks(each)}
                for skeleton, each in library
            ]
        )
        self._skeletons: list[str] = [each["skeleton"] for each in indexed]

    def has_fragments(self, query: QuerySpectrum) -> bool:
        return len(self._search.clean_spectrum_for_search(query.precursor_mz, _peaks(query))) > 0

    def best(self, queries: Sequence[QuerySpectrum], search: Search) -> Skeletons:
        method = "hybrid" if search == "analogue" else search
        found: Skeletons = []
        for query in queries:
            result = self._search.search(query.precursor_mz, _peaks(query), method=method)
            scores = result[f"{method}_search"]
            best = scores.argmax()
            found.append(self._skeletons[best] if scores[best] > 0 else None)
        return found


def _peaks(spectrum: QuerySpectrum) -> Any:
    return np.array([spectrum.mz, spectrum.intensity], dtype=np.float32).T


def our_best(queries: Sequence[QuerySpectrum], search: Search) -> Skeletons:
    """As `mzdepot msms` searches by default, from sending the spectra to receiving every row."""
    with reading() as connection:
        rows = spectra.search(OneHost(connection), queries, {"search": search})
        rank, inchikey = map(rows.columns.index, ("rank", "inchikey"))
        keys = [row[inchikey] for row in rows.values if row[rank] in (None, 1)]
    return [key and key[:SKELETON_LENGTH] for key in keys]


def measure(folder: Path) -> list[str]:
    """Report the times, and return a sentence on the top-1 rate of each kind of search."""
    library = folder / "library.tar.xz"
    run(mzdepot("load", "massbank", library))
    # The load has already given the files' warnings.
    logging.getLogger("mzdepot").setLevel(logging.ERROR)
    references = read_known(library)
    flash = Flash(references)
    present = {each.skeleton for each in references}
    known = [each for each in read_known(folder / "queries-ufz.tar.xz") if each.skeleton in present]
    run(mzdepot("sql", "vacuum analyze"))
    return [_compare(flash, known, search) for search in TIME_TARGETS]


def _compare(flash: Flash, known: Sequence[Known], search: Search) -> str:
    queries = [each.spectrum for each in known]
    answers: dict[str, Skeletons] = {}

    def job(name: str, find: Callable[[], Skeletons]) -> Callable[[], Measured]:
        def per_query() -> Measured:
            return Measured(timed(lambda: answers.update({name: find()})).seconds / len(queries))

        return per_query

    ours, theirs = by_turns(
        [
            job("ours", lambda: our_best(queries, search)),
            job("theirs", lambda: flash.best(queries, search)),
        ],
        rounds=5 if search == "identity" else 2,
    )
    report(f"MS/MS {search} search, per query", ours, "Flash", theirs, TIME_TARGETS[search])

    truth = np.array([each.skeleton for each in known])
    is_right = np.array([truth == np.array(answers[name]) for name in ("ours", "theirs")])
    # Flash cannot answer a query that holds only its precursor.
    is_fragmented = [flash.has_fragments(query) for query in queries]
    rates, fragmented = is_right.mean(axis=1), is_right[:, is_fragmented].mean(axis=1)
    return (
        f"Top-1 rate of the {search} search, on {len(queries):,} queries: {rates[0]:.3f}, and Flash"
        f" {rates[1]:.3f}. On those with fragments: {fragmented[0]:.3f} and {fragmented[1]:.3f}."
    )
