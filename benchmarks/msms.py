"""Our library search against ms_entropy's Flash search: top-1 rate and time per query.

    python -m benchmarks.msms LIBRARY QUERIES [--db URL]

Both are MassBank records. The library is loaded as `massbank`, so use a scratch warehouse.
Times are by the clock. Our batches run in two server processes, and Flash in one.
"""

import argparse
import statistics
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from ms_entropy import FlashEntropySearch

import mzdepot
from annotate import spectra
from annotate.spectra import QuerySpectrum, Search
from etl.formats.archives import open_inputs
from mzdepot import spectrum_input
from warehouse.connection import reading

TIME_TARGETS: dict[Search, float] = {"identity": 1.5, "open": 10}
"""The most that we may take, in multiples of Flash's time."""
SKELETON_LENGTH = 14

Skeletons = list[str | None]


class Known(NamedTuple):
    skeleton: str
    spectrum: QuerySpectrum


class Comparison(NamedTuple):
    search: Search
    query_count: int
    top1_rate: float
    flash_top1_rate: float
    fragmented_top1_rate: float
    """Without the queries that hold only their precursor, which Flash cannot answer."""
    flash_fragmented_top1_rate: float
    ms_per_query: float
    flash_ms_per_query: float
    time_ratio: float
    """The median over rounds in which the two take turns."""


def read_known(path: Path) -> list[Known]:
    """The positive-mode spectra that state a precursor and an InChIKey."""
    return [
        Known(entry.compound.inchikey[:SKELETON_LENGTH], spectrum_input.to_query(entry, position))
        for position, entry in spectrum_input.numbered_entries(open_inputs([path]))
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
        found: Skeletons = []
        for query in queries:
            result = self._search.search(query.precursor_mz, _peaks(query), method=search)
            scores = result[f"{search}_search"]
            best = scores.argmax()
            found.append(self._skeletons[best] if scores[best] > 0 else None)
        return found


def _peaks(spectrum: QuerySpectrum) -> Any:
    return np.array([spectrum.mz, spectrum.intensity], dtype=np.float32).T


def our_best(queries: Sequence[QuerySpectrum], search: Search, db: str | None) -> Skeletons:
    """As `mzdepot msms` searches by default, from sending the spectra to receiving every row."""
    with reading(db) as connection:
        rows = spectra.search_in_batches(connection, queries, search=search)
        rank, inchikey = map(rows.columns.index, ("rank", "inchikey"))
        keys = [row[inchikey] for row in rows.values if row[rank] in (None, 1)]
    return [key and key[:SKELETON_LENGTH] for key in keys]


def measure(
    library: Path, queries: Path, db: str | None = None, round_count: int = 3
) -> list[Comparison]:
    mzdepot.load("massbank", library, db=db)
    references = read_known(library)
    flash = Flash(references)
    present = {each.skeleton for each in references}
    known = [each for each in read_known(queries) if each.skeleton in present]
    return [_compare(flash, known, search, db, round_count) for search in TIME_TARGETS]


def _compare(
    flash: Flash, known: Sequence[Known], search: Search, db: str | None, round_count: int
) -> Comparison:
    queries = [each.spectrum for each in known]

    def timed(run: Callable[[], Skeletons]) -> tuple[list[bool], float]:
        started = time.perf_counter()
        found = run()
        ms_per_query = 1000 * (time.perf_counter() - started) / len(queries)
        is_right = [each.skeleton == best for each, best in zip(known, found, strict=True)]
        return is_right, ms_per_query

    our_times, flash_times = [], []
    for _ in range(round_count):
        are_we_right, our_time = timed(lambda: our_best(queries, search, db))
        is_flash_right, flash_time = timed(lambda: flash.best(queries, search))
        our_times.append(our_time)
        flash_times.append(flash_time)
    ratios = (ours / theirs for ours, theirs in zip(our_times, flash_times, strict=True))
    medians = map(statistics.median, (our_times, flash_times, ratios))
    is_right = np.array([are_we_right, is_flash_right])
    is_fragmented = [flash.has_fragments(query) for query in queries]
    rates = [*is_right.mean(axis=1), *is_right[:, is_fragmented].mean(axis=1)]
    return Comparison(search, len(queries), *map(float, rates), *medians)


def _verdict(is_met: bool) -> str:
    return "met" if is_met else "MISSED"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", type=Path)
    parser.add_argument("queries", type=Path)
    parser.add_argument("--db")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    for each in measure(arguments.library, arguments.queries, arguments.db, arguments.rounds):
        target = TIME_TARGETS[each.search]
        print(
            f"{each.search}, {each.query_count:,} queries\n"
            f"  top-1 rate: {each.top1_rate:.3f}, Flash {each.flash_top1_rate:.3f}"
            f" ({_verdict(each.top1_rate >= each.flash_top1_rate)})\n"
            f"  of queries with fragments: {each.fragmented_top1_rate:.3f},"
            f" Flash {each.flash_fragmented_top1_rate:.3f}\n"
            f"  per query: {each.ms_per_query:.2f} ms, Flash {each.flash_ms_per_query:.2f} ms;"
            f" ratio {each.time_ratio:.2f}, at most {target}"
            f" ({_verdict(each.time_ratio <= target)})"
        )


if __name__ == "__main__":
    main()
