"""Matches features to compounds in memory: COMPOUNDS.csv FEATURES.tsv OUT.csv."""

import sys

import numpy as np
import pandas as pd

SHIFTS = {
    "[M+H]+": 1.007276,
    "[M+Na]+": 22.989221,
    "[M+K]+": 38.963158,
    "[M+NH4]+": 18.033826,
    "[M+H-H2O]+": -17.003288,
}
TOLERANCE = 10e-6

if __name__ == "__main__":
    compounds = pd.read_csv(sys.argv[1]).sort_values("search_mass", ignore_index=True)
    features = pd.read_csv(sys.argv[2], sep="\t")
    masses, mz = compounds["search_mass"].to_numpy(), features["mz"].to_numpy()
    hits = []
    for adduct, shift in SHIFTS.items():
        first = np.searchsorted(masses, mz / (1 + TOLERANCE) - shift)
        counts = np.searchsorted(masses, mz / (1 - TOLERANCE) - shift, side="right") - first
        feature = np.repeat(np.arange(len(mz)), counts)
        found = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts - first, counts)
        hits.append(
            compounds.iloc[found, :4].assign(
                feature=feature + 1,
                mz=mz[feature],
                rt=features["rt"].to_numpy()[feature],
                adduct=adduct,
                error_ppm=((mz[feature] / (masses[found] + shift) - 1) * 1e6).round(4),
            )
        )
    pd.concat(hits).sort_values("feature", kind="stable").to_csv(sys.argv[3], index=False)
