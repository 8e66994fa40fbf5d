"""How often the lipid search is right, and how often it names what is no lipid."""

import argparse
import logging
import re
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rdkit import Chem

import mzdepot
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.inputs.spectra import numbered_entries, to_query

# The first that fits a structure is its class.
_HEADS = {
    "SM": "C(=O)NC(COP(=O)(O)OCC[N+](C)(C)C)CO",
    "HexCer": "C(=O)NC(COC1OC([CH2][OH])C([OH])C([OH])C1[OH])CO",
    "Cer": "C(=O)NC([CH2][OH])C([OH])CCCCCC",
    "PC": "OCC(O)COP(=O)(O)OCC[N+](C)(C)C",
    "PS": "OCC(O)COP(=O)(O)OCC([NH2,NH3])C(=O)O",
    "PE": "OCC(O)COP(=O)(O)O[CH2][CH2][NH2,NH3]",
    "PI": "OCC(O)COP(=O)(O)OC1C([OH])C([OH])C([OH])C([OH])C1[OH]",
    "PG": "OCC(O)COP(=O)(O)OCC([OH])[CH2][OH]",
    "PA": "OCC(O)COP(=O)([OH,O-])[OH,O-]",
    "TG": "C(=O)O[CH2][CH](OC=O)[CH2]OC=O",
    "DG": "C(=O)O[CH2][CH](OC=O)[CH2][OH]",
    "CAR": "C(=O)OC(CC(=O)O)C[N+](C)(C)C",
}
_PATTERNS = {
    head: Chem.MolFromSmarts(smarts.replace("CCCCCC", "C~C~C~C~C~C"))
    for head, smarts in _HEADS.items()
}
_LONG_CHAIN = Chem.MolFromSmarts("[C;R0]" + "~[C;R0]" * 7)
_CH2_DA, _H2_DA = 14.01565, 2.01565


class Chain(NamedTuple):
    order: int
    """0 for a base or an ether, and 1 for an acyl."""
    carbons: int
    double_bonds: int
    oxygens: int


def chains_of(molecule: Chem.Mol, head: str) -> list[Chain]:
    """The skeletons of carbon that are left when every other atom is taken out."""
    seen: set[int] = set()
    chains = []
    for start in molecule.GetAtoms():
        if start.GetSymbol() != "C" or start.GetIdx() in seen:
            continue
        atoms = [start]
        seen.add(start.GetIdx())
        for atom in atoms:
            for other in atom.GetNeighbors():
                if other.GetSymbol() == "C" and other.GetIdx() not in seen:
                    seen.add(other.GetIdx())
                    atoms.append(other)
        bonds = [
            (b.GetOtherAtom(a).GetSymbol(), b.GetBondTypeAsDouble())
            for a in atoms
            for b in a.GetBonds()
        ]
        has_acyl_ester = ("O", 2) in bonds and not any(
            a.GetSymbol() == "N" and a.GetTotalNumHs() > 1
            for each in atoms
            for a in each.GetNeighbors()
        )
        is_carnitine = head == "CAR" and ("N", 1) in bonds
        if (len(atoms) > 6 or has_acyl_ester) and not is_carnitine:
            is_acyl = ("O", 2) in bonds
            oxygens = sum(symbol == "O" for symbol, _ in bonds)
            oxygens -= (1 if ("N", 1) in bonds else 2) if is_acyl else ("N", 1) not in bonds
            chains.append(Chain(int(is_acyl), len(atoms), bonds.count(("C", 2)) // 2, oxygens))
    return sorted(chains)


def _write(carbons: int, double_bonds: int, oxygens: int) -> str:
    return f"{carbons}:{double_bonds}" + {0: "", 1: ";O"}.get(oxygens, f";O{oxygens}")


class Truth(NamedTuple):
    species: str
    name: str
    chains: list[Chain]
    is_oxidised: bool


def truth_of(molecule: Chem.Mol) -> Truth | None:
    """From the structure, since a title may give only the sum."""
    head = next(
        (head for head, each in _PATTERNS.items() if molecule.HasSubstructMatch(each)), None
    )
    chains = chains_of(molecule, head) if head else []
    if not head or not 0 < len(chains) <= (3 if head == "TG" else 2):
        return None
    is_sphingoid = head in ("SM", "Cer", "HexCer")
    is_lyso = head.startswith("P") and len(chains) == 1
    start = f"{'L' * is_lyso}{head} {'O-' * (not is_sphingoid and not chains[0].order)}"
    _, *sums = map(sum, zip(*chains, strict=True))
    written = ("/" if is_sphingoid else "_").join(_write(*chain[1:]) for chain in chains)
    return Truth(start + _write(*sums), start + written, chains, sums[2] > 0 and not is_sphingoid)


def shows_chains(query: QuerySpectrum, truth: Truth) -> bool:
    """Whether it has, at 1% of its strongest fragment, the usual ion of each acyl or the base."""
    precursor = query.precursor_mz or 0
    peaks = [(mz, i) for mz, i in zip(query.mz, query.intensity, strict=True) if mz < precursor - 5]
    least = max((intensity for _, intensity in peaks), default=0) / 100

    def has(*values: float) -> bool:
        return any(abs(mz - v) < 0.02 and i >= least for mz, i in peaks for v in values)

    tails = [chain.carbons * _CH2_DA - chain.double_bonds * _H2_DA for chain in truth.chains]
    acids = [
        tail + 31.98983 + 15.99491 * c.oxygens
        for tail, c in zip(tails, truth.chains, strict=True)
        if c.order
    ]
    is_negative = query.mode == "negative"
    if "/" in truth.name:
        base_ion = tails[0] + 14.00252 + 15.99491 * (truth.chains[0].oxygens - 2)
        return has(acids[0] - 1.00728, acids[0] + 24.02433) if is_negative else has(base_ion)
    losses = (0, -18.01056, 17.02655, 59.0735, 21.98194)
    return len(truth.chains) > 1 and all(
        has(acid - 1.00728)
        if is_negative
        else has(acid + 57.03349, *(precursor - acid - loss for loss in losses))
        for acid in acids
    )


def read(paths: list[Path]) -> Iterator[tuple[QuerySpectrum, Chem.Mol]]:
    for path in paths:
        for _, entry in numbered_entries(path):
            molecule = Chem.MolFromSmiles(entry.compound.smiles or "")
            if entry.spectrum.precursor_mz and molecule and molecule.GetNumAtoms():
                yield to_query(entry, 0)._replace(query=None), molecule


def first_names(queries: list[QuerySpectrum], db: str | None) -> list[tuple[str, str]]:
    hits = mzdepot.msms(queries, search="lipid", top=1, db=db)[["species", "name"]].fillna("")
    return list(hits.itertuples(index=False, name=None))


def tally(paths: list[Path], db: str | None) -> dict[str, Counter[str]]:
    """By half of the species, and for the oxidised lipids, which the rules do not cover."""
    known = [(query, truth) for query, molecule in read(paths) if (truth := truth_of(molecule))]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    answers = first_names([query for query, _ in known], db)
    for (query, truth), (species, name) in zip(known, answers, strict=True):
        half = "held out" if zlib.crc32(truth.species.encode()) % 2 else "development"
        count = counts["oxidised" if truth.is_oxidised else half]
        count["spectra"] += 1
        count["unnamed" if not species else "right" if species == truth.species else "wrong"] += 1
        count["wrong chains"] += species == truth.species and name not in (species, truth.name)
        if shows_chains(query, truth):
            count["show chains"] += 1
            count["right chains"] += name == truth.name
    return counts


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.lipid_spectra", description=__doc__)
    parser.add_argument("lipids", type=Path, nargs="+", help="spectra of lipids, with SMILES")
    parser.add_argument("--library", type=Path, help="spectra of all kinds")
    parser.add_argument("--db")
    arguments = parser.parse_args()
    logging.disable(logging.WARNING)
    for part, count in tally(arguments.lipids, arguments.db).items():
        print(part, dict(count))
    if arguments.library:
        others = [
            query
            for query, molecule in read([arguments.library])
            if not molecule.HasSubstructMatch(_LONG_CHAIN) and not truth_of(molecule)
        ]
        named = Counter(re.sub(" .*", "", name) for _, name in first_names(others, arguments.db))
        print(f"not lipids: {len(others)};", dict(named))


if __name__ == "__main__":
    main()
