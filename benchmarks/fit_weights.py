"""Fits the weights of the ranking, and shows what each term is worth on held-out laboratories."""

import argparse
import re
from collections.abc import Collection
from pathlib import Path

import numpy as np

from benchmarks.measure import ROOT
from benchmarks.model import Sample, Weights, collect_cases, read_weights
from benchmarks.studies import read_spectrum_studies, read_studies

WEIGHTS_FILE = ROOT / "queries/ranking/evidence_weight.sql"
SPECTRUM_TERM = "spectrum"
"""The studies have no spectra, so this one is fitted apart."""


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.fit_weights", description=__doc__)
    parser.add_argument("studies", type=Path, help="folder with MANIFEST.tsv")
    parser.add_argument("--spectra", type=Path, help="known spectra that the library lacks")
    parser.add_argument("--db", help="a warehouse with the sources; default as for mzdepot")
    parser.add_argument("--write", action="store_true", help=f"put them in {WEIGHTS_FILE.name}")
    arguments = parser.parse_args()

    weights, fitted = read_weights(arguments.db)
    free = [term for term in fitted if term != SPECTRUM_TERM]
    sample = Sample(collect_cases(arguments.db, read_studies(arguments.studies)), weights)
    weights = sample.fit(weights, free)
    print("| term | weight | held-out loss without it | right first without it |")
    print("|---|---|---|---|")
    print("| none left out | | {:.3f} | {} |".format(*held_out(sample, weights, free)))
    for term in free:
        loss, count = held_out(sample, weights | {term: 0}, set(free) - {term})
        print(f"| `{term}` | {weights[term]:.2f} | {loss:.3f} | {count} |")

    if arguments.spectra:
        studies = read_spectrum_studies(arguments.spectra)
        sample = Sample(collect_cases(arguments.db, studies, has_decoys=False), weights)
        # Standards are not picked as a study's compounds are, so they get a baseline of their own.
        weights[SPECTRUM_TERM] = sample.fit(weights, ["baseline", SPECTRUM_TERM])[SPECTRUM_TERM]
        print(f"| `{SPECTRUM_TERM}` | {weights[SPECTRUM_TERM]:.2f} | | |")
    if arguments.write:
        write_weights({term: weights[term] for term in fitted})


def held_out(sample: Sample, start: Weights, free: Collection[str]) -> tuple[float, int]:
    """The mean loss of the identified features, and how many have a right answer first."""
    losses, count = [], 0
    for laboratory in np.unique(sample.laboratories[~sample.is_decoy]):
        loss, is_first = sample.judge(sample.fit(start, free, without=laboratory))
        is_scored = (sample.laboratories == laboratory) & ~sample.is_decoy
        losses.append(loss[is_scored])
        count += int(is_first[is_scored].sum())
    return float(np.concatenate(losses).mean()), count


def write_weights(weights: Weights) -> None:
    text = WEIGHTS_FILE.read_text(encoding="utf-8")
    for term, weight in weights.items():
        text = re.sub(rf"(?<=\('{term}', )[-\d.]+", f"{weight:.2f}", text)
    WEIGHTS_FILE.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
