"""A small made-up warehouse, with its masses worked out apart from the project's chemistry."""

import re
from typing import NamedTuple

from warehouse.query import call

ATOMS = {"C": 12, "H": 1.00782503207, "N": 14.0030740048, "O": 15.9949146196, "P": 30.97376163}
SHIFTS = {
    "[M+H]+": 1.00727645,
    "[M+Na]+": 22.9892207,
    "[M+K]+": 38.9631581,
    "[M+NH4]+": 18.03382555,
    "[M+H-H2O]+": -17.00328823,
    "[M-H]-": -1.00727645,
    "[M+Cl]-": 34.9694013,
    "[M+FA-H]-": 44.99820285,
    "[M+Hac-H]-": 59.01385292,
}
# The atoms of each class beside its chains' C(n)H(2n - 2d): carbons, hydrogens, the rest.
HEADS = {"PC": (8, 16, "NO8P"), "PE": (5, 10, "NO8P"), "TG": (3, 2, "O6")}


class Lipid(NamedTuple):
    lipid_class: str
    carbons: int
    double_bonds: int

    @property
    def name(self):
        return f"{self.lipid_class} {self.carbons}:{self.double_bonds}"

    @property
    def formula(self):
        carbons, hydrogens, rest = HEADS[self.lipid_class]
        hydrogens += 2 * (self.carbons - self.double_bonds)
        return f"C{carbons + self.carbons}H{hydrogens}{rest}"


LIPIDS = [
    Lipid(lipid_class, carbons, double_bonds)
    for lipid_class, lengths in (("PC", (32, 34, 36)), ("PE", (34, 35, 37)), ("TG", (50, 52)))
    for carbons in lengths
    for double_bonds in range(5)
]
NAMED_FORMULAS = {lipid.name: lipid.formula for lipid in LIPIDS} | {
    "PC(16:0/18:1)": "C42H82NO8P",
    "PC(O-16:0/18:2)": "C42H82NO7P",
    "PC(P-16:0/18:1)": "C42H82NO7P",
    "Glutamine": "C5H10N2O3",
    "Alanylglycine": "C5H10N2O3",
    "Pyroglutamic acid": "C5H7NO3",
    "Limonene": "C10H16",
    "Caffeine": "C8H10N4O2",
}
# HMDB number, name, SMILES and biospecimens. The first four are isomers.
METABOLITES = [
    (641, "L-Glutamine", "NC(=O)CC[C@H](N)C(=O)O", ["Blood", "Urine", "Saliva", "Feces", "Sweat"]),
    (3423, "D-Glutamine", "NC(=O)CC[C@@H](N)C(=O)O", []),
    (6899, "Alanylglycine", "CC(N)C(=O)NCC(=O)O", ["Blood"]),
    (6900, "Glycylalanine", "NCC(=O)NC(C)C(=O)O", ["Urine"]),
    (267, "Pyroglutamic acid", "O=C1CCC(N1)C(=O)O", ["Blood"]),
    # Its [M+H]+ is 5 ppm from the 13C peak of glutamine's.
    (250000, "5-Methylthiopentanaldoxime", "CSCCCCC=NO", []),
]


def mass_of(name):
    counts = re.findall(r"([A-Z])(\d*)", NAMED_FORMULAS[name])
    return sum(ATOMS[element] * int(count or 1) for element, count in counts)


def mz_of(name, adduct="[M+H]+"):
    return mass_of(name) + SHIFTS[adduct]


def run(database, function, **arguments):
    """The rows of a function in the schema mzdepot."""
    query = call(function, **arguments)
    return database.rows(query.text, query.parameters)


def annotate(database, mz, rt=None, **arguments):
    return run(database, "annotate", mz=mz, rt=rt, **arguments)


def annotate_by_rules(database, mz, rt=None, **arguments):
    return annotate(database, mz, rt, rank_by="rules", **arguments)


def row_of(rows, name, feature=1):
    [row] = [row for row in rows if (row["name"], row["feature"]) == (name, feature)]
    return row


def scores_of(row):
    return [row[f"{part}score"] for part in ("ionization_", "adduct_", "rt_", "")]
