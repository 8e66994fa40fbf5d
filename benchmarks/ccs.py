"""How far CCS tells an ion from its isobars: fitted on half of the studies, tried on the others."""

import argparse
from pathlib import Path

import numpy as np
import numpy.typing as npt
import pandas as pd
from rdkit import Chem, rdBase

_WINDOW_PPM = 10
Numbers = npt.NDArray[np.float64]


def read(path: Path) -> pd.DataFrame:
    ions = pd.read_csv(path, sep="\t").dropna(subset="smiles")
    molecules = {smiles: Chem.MolFromSmiles(smiles) for smiles in set(ions["smiles"])}
    keys = {smiles: Chem.MolToInchiKey(each)[:14] for smiles, each in molecules.items() if each}
    return ions.assign(skeleton=ions["smiles"].map(keys)).dropna(subset="skeleton")


def errors(queries: pd.DataFrame, ions: pd.DataFrame) -> pd.DataFrame:
    """Each query against the other studies' median for each skeleton of its adduct and m/z."""
    pairs = (
        queries.reset_index()
        .assign(mass=lambda frame: frame["mz"].round())
        .merge(ions.assign(mass=ions["mz"].round()), on=["adduct", "mass"], suffixes=("", "_known"))
    )
    is_near = (pairs["mz"] / pairs["mz_known"] - 1).abs() <= _WINDOW_PPM / 1e6
    pairs = pairs[is_near & (pairs["src_tag"] != pairs["src_tag_known"])]
    found = pairs.groupby(["index", "skeleton", "skeleton_known", "ccs"], as_index=False).agg(
        known=("ccs_known", "median")
    )
    return found.assign(
        error=(found["ccs"] / found["known"] - 1) * 100,
        is_right=found["skeleton"] == found["skeleton_known"],
    )


def log_bell(error: Numbers, spread: float) -> Numbers:
    """As the SQL function of this name."""
    return np.asarray(-2.5 * np.log1p((error / spread) ** 2 / 4) - np.log(spread))


def fit_spread(error: Numbers) -> float:
    return max((tenths / 10 for tenths in range(3, 100)), key=lambda s: log_bell(error, s).sum())


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.ccs", description=__doc__)
    parser.add_argument("table", type=Path, help="c3sdb, with src_tag, adduct, mz, ccs and smiles")
    rdBase.DisableLog("rdApp.*")
    ions = read(parser.parse_args().table)
    is_fitted = ions["src_tag"].isin(sorted(set(ions["src_tag"]))[::2])
    fitted = errors(ions[is_fitted], ions[is_fitted])
    right, wrong = (
        fit_spread(fitted["error"][fitted["is_right"] == each].to_numpy()) for each in (True, False)
    )
    print(f"spread of one ion: {right}%; of its isobars: {wrong}%")

    tried = errors(ions[~is_fitted], ions)
    by_query = tried.groupby("index")["is_right"]
    tried = tried[by_query.transform("any") & ~by_query.transform("all")]
    error = tried["error"].to_numpy()
    odds = tried.assign(odds=np.exp(log_bell(error, right) - log_bell(error, wrong))).groupby(
        "index"
    )["odds"]
    sizes = odds.size()
    chance = odds.transform(lambda each: each / each.sum())[tried["is_right"]]
    print(
        f"{len(sizes)} held-out ions with isobars. First by CCS alone:"
        f" {tried['is_right'][odds.idxmax()].mean():.3f}, by chance: {(1 / sizes).mean():.3f}."
        f" Log loss: {-np.log(chance).mean():.3f}, without CCS: {np.log(sizes).mean():.3f}."
    )


if __name__ == "__main__":
    main()
