"""A few answers of the R packages, and the fixture that runs a check on them and on the full keys.

The inputs are made up, or are the formulas of real compounds. The answers are those of
MsCoreUtils 1.23.10, MetaboCoreUtils 1.21.1 and MetaboAnnotation 1.15.2, except where they are
worked out here from the function's definition. Fields are named as in R.
"""

import csv
import json

import pytest

PROTON, SODIUM = 1.007276, 22.98922
"""As MetaboCoreUtils rounds them."""


def _closest(x, table, tolerance, ppm, *answers):
    by_mode = dict(zip(("keep", "closest", "remove"), answers, strict=True))
    return {"x": x, "table": table, "tolerance": tolerance, "ppm": ppm, **by_mode}


# MsCoreUtils::closest
CLOSEST = [
    # The two tolerances add up, and the ppm are those of the query.
    _closest([200], [200.0115], 0.01, 10, [1], [1], [1]),
    _closest([100], [101.005], 0, 10_000, [None], [None], [None]),
    # Queries compete for a value: in a tie, as equals, and at three distances.
    _closest([1, 3], [2], 1.5, 0, [1, 1], [1, None], [None, None]),
    _closest([1, 1, 2], [1, 2], 0, 0, [1, 1, 2], [1, None, 2], [None, None, 2]),
    _closest([1, 1.01, 1.03], [1.012, 5], 0.1, 0, [1, 1, 1], [None, 1, None], [None] * 3),
]

# MetaboAnnotation::matchValues, worked out
TABLES = {
    "features": {"mz": [181.0712, None, 203.052, 300.25], "rt": [60, 60, 95, None]},
    "ions": {"mz": [300, 181.07, 181.07], "rt": [10, 53, 52]},
    "compounds": {"exactmass": [180.0634], "rt": [62]},
}
GLUCOSE_H, GLUCOSE_NA = 180.0634 + PROTON, 180.0634 + SODIUM


def _matching(param, target, args, *hits, **other_columns):
    """Each hit is a feature, a target, and the target's m/z."""
    features, targets, ions = map(list, zip(*hits, strict=True))
    errors = [TABLES["features"]["mz"][feature - 1] - mz for feature, _, mz in hits]
    ppm = [abs(error) / mz * 1e6 for error, mz in zip(errors, ions, strict=True)]
    matches = {"query_idx": features, "target_idx": targets, "score": errors, "ppm_error": ppm}
    given = {"param": param, "query": "features", "target": target, "args": args}
    return given | {"matches": matches | other_columns}


BOTH_ADDUCTS = ["[M+H]+", "[M+Na]+"]
MATCHINGS = [
    # Both windows hold their ends, and a missing value matches nothing.
    _matching(
        "MzParam",
        "ions",
        {"tolerance": 0.25, "ppm": 0},
        *[(1, 2, 181.07), (1, 3, 181.07), (4, 1, 300)],
    ),
    _matching(
        "MzRtParam", "ions", {"tolerance": 0.25, "toleranceRt": 7}, (1, 2, 181.07), score_rt=[7]
    ),
    _matching(
        "Mass2MzParam",
        "compounds",
        {"adducts": BOTH_ADDUCTS},
        *[(1, 1, GLUCOSE_H), (3, 1, GLUCOSE_NA)],
        adduct=BOTH_ADDUCTS,
    ),
    _matching(
        "Mass2MzRtParam",
        "compounds",
        {"adducts": BOTH_ADDUCTS, "toleranceRt": 10},
        (1, 1, GLUCOSE_H),
        score_rt=[-2],
    ),
]

# MetaboCoreUtils::convertMtime, with one marker and with two
RAMPED = {"tR": 0.5, "U": 25}
MOBILITIES = [
    {"x": [7.08, 26.276], "rtime": [20.88], "mobility": [0], "L": 900, **RAMPED}
    | {"result": [3173.2490956538, -325.6194195454]},
    {"x": [4.606, 11.97], "rtime": [11.97], "mobility": [-2736.9], "L": 800, **RAMPED}
    | {"result": [955.7509901999, -2736.9]},
    {"x": [16.772, 24.886], "rtime": [22.84, 24.32], "mobility": [-1425.4, 0], "tR": 0.5}
    | {"result": [-9939.4085824961, 499.8474786404]},
]

# MetaboCoreUtils::indexRtime and correctRindex
AWKWARD_MARKERS = {
    "rtime": [6.5, 2.5, 3.5, 3.5, None, 10.5],
    "rindex": [400, 100, 200, 300, 350, 500],
}
INDICES = {"x": [2, 3, 3.5, 4.8, 10.5, 10.6], "result": [None, 175, 250, 315, 500, None]}
CORRECTIONS = {"x": [61.7, 1325.2], "result": [44.0786516854, 1321.7752808989]}

# MetaboCoreUtils::mass2mz of 414.3134, and mz2mass of 550.3873233
CONVERSIONS = {
    "[M+H]+": (415.320676, 549.380047),
    "[M+2H]2+": (208.163976, 1098.760095),
    "[2M+Na]+": (851.61602, 263.699052),
    "[M]+": (414.3134, 550.387323),
    "[M+CHO2]-": (459.3116, 505.389123),
    "[M-3H]3-": (137.097191, 1654.183798),
}

# MetaboCoreUtils::countElements and calculateMass. The last two it reads only in its own notation.
MASSES = [
    ("C21H30N7O17P3", {"C": 21, "H": 30, "N": 7, "O": 17, "P": 3}, 745.091102),
    ("C6H7NO3S", {"C": 6, "H": 7, "N": 1, "O": 3, "S": 1}, 173.014664),
    ("CH3[37Cl]", {"C": 1, "H": 3, "37Cl": 1}, 51.989378),
    ("D2O", {"2H": 2, "O": 1}, 20.023118),
    ("CuSO4.5H2O", {"Cu": 1, "S": 1, "O": 9, "H": 10}, 248.93415),
]
ARITHMETIC = ("x", "y", "addElements", "subtractElements", "containsElements")
SUMS = [
    ("C9H10O4", "H2O", "C9H12O5", "C9H8O3", True),
    ("C60H111NO13S", "NH3", "C60H114N2O13S", "C60H108O13S", True),
    ("C74H136O9", "NH3", "C74H139NO9", None, False),
]

BUNDLED = {
    "closest": {"cases": CLOSEST},
    "match_values": {"tables": TABLES, "cases": MATCHINGS},
    "adduct_table": [
        {"name": name, "mass_multi": 1, "mass_add": shift}
        for name, shift in zip(BOTH_ADDUCTS, (PROTON, SODIUM), strict=True)
    ],
    "convert_mtime": {"cases": MOBILITIES},
    "index_rtime": {
        "indexRtime": [{"markers": AWKWARD_MARKERS, **INDICES}],
        "correctRindex": [{"y": {"rindex": [117, 1897], "refindex": [100, 1900]}, **CORRECTIONS}],
    },
    "adducts": {
        "mass": [414.3134],
        "mz": [550.3873233],
        "conversions": [
            {"adduct": adduct, "mass2mz": [mz], "mz2mass": [mass]}
            for adduct, (mz, mass) in CONVERSIONS.items()
        ],
    },
    "formulas": {
        "single": [
            {"formula": formula, "countElements": atoms.items(), "calculateMass": mass}
            for formula, atoms, mass in MASSES
        ],
        "other_notation": [],
        "binary": [dict(zip(ARITHMETIC, case, strict=True)) for case in SUMS],
        "multiplyElements": [{"x": "C3H7NO2", "k": 3, "result": "C9H21N3O6"}],
    },
}


@pytest.fixture(params=["bundled", "full"])
def answer_key(request):
    """Gives a key by its name. The run on the full keys needs MZDEPOT_REFERENCE."""
    if request.param == "bundled":
        return BUNDLED.__getitem__
    folder = request.getfixturevalue("reference") / "data/answer-keys"

    def read(name):
        if (table := folder / f"{name}.tsv").exists():
            return list(csv.DictReader(table.read_text().splitlines(), delimiter="\t"))
        return json.loads((folder / f"{name}.json").read_text())

    return read
