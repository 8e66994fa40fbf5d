"""Searches one laboratory's EI spectra against another's, beside plain weighted cosines."""

import argparse
import logging
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import numpy.typing as npt

import mzdepot
from annotate.inputs.spectra import numbered_entries, to_query
from etl.formats.spectra.entries import SpectrumEntry

_BASELINE_POWERS = ((0, 0.5), (1, 0.5), (3, 0.6))
_MAX_MASS = 1200


def skeleton(entry: SpectrumEntry) -> str:
    return (entry.compound.inchikey or entry.place)[:14]


def vectors(
    entries: Sequence[SpectrumEntry], powers: tuple[float, float]
) -> npt.NDArray[np.float64]:
    heights = np.zeros((len(entries), _MAX_MASS))
    for row, entry in zip(heights, entries, strict=True):
        np.add.at(row, np.rint(entry.spectrum.mz).astype(int), entry.spectrum.intensity)
    weights = np.arange(_MAX_MASS) ** powers[0] * heights ** powers[1]
    return np.asarray(weights / np.linalg.norm(weights, axis=1, keepdims=True))


def top_1_rates(
    query_path: Path, library_path: Path, name: str, db: str | None
) -> dict[str, float]:
    """Among the queries whose skeleton the library has. The library stays loaded under the name."""
    mzdepot.load("library", library_path, name=name, db=db)
    library = [entry for _, entry in numbered_entries(library_path)]
    known = np.array(list(map(skeleton, library)))
    queries = [entry for _, entry in numbered_entries(query_path) if skeleton(entry) in known]
    truths = np.array(list(map(skeleton, queries)))
    asked = [to_query(entry, number) for number, entry in enumerate(queries, 1)]
    hits = mzdepot.msms(asked, search="ei", top=1, sources=f"library:{name}", db=db)
    rates = {"mzdepot": np.mean(hits["inchikey"].fillna("").str[:14].to_numpy() == truths)}
    for powers in _BASELINE_POWERS:
        best = (vectors(queries, powers) @ vectors(library, powers).T).argmax(axis=1)
        rates[f"cosine {powers}"] = np.mean(known[best] == truths)
    return {"queries": len(queries)} | {key: round(float(rate), 3) for key, rate in rates.items()}


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.gcms", description=__doc__)
    parser.add_argument("laboratories", type=Path, nargs=2, help="MassBank records")
    parser.add_argument("--db", help="a scratch warehouse")
    arguments = parser.parse_args()
    logging.disable(logging.WARNING)
    first, second = arguments.laboratories
    for queries, library, name in ((first, second, "second"), (second, first, "first")):
        print(queries.name, top_1_rates(queries, library, name, arguments.db))


if __name__ == "__main__":
    main()
