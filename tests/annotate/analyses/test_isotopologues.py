"""Isotopologue grouping. The patterns are simulated here, from the formulas of real compounds."""

import csv
import json
from collections import defaultdict
from itertools import product
from math import comb, prod

import pandas as pd
import pytest

from mzdepot import isotopologues
from warehouse.chemistry.formulas import formula_atoms, formula_mass
from warehouse.errors import MzdepotError

# The step in mass to the main heavy isotope, and its abundance relative to the light one.
HEAVY = {
    "C": (1.003355, 0.010816),
    "N": (0.997035, 0.003653),
    "O": (2.004246, 0.002055),
    "S": (1.995796, 0.044742),
    "Cl": (1.997050, 0.319958),
    "Br": (1.997953, 0.972776),
}
FORMULAS = {
    "glycine": "C2H5NO2",
    "cystine": "C6H12N2O4S2",
    "triclosan": "C12H7Cl3O2",
    "bromhexine": "C14H20Br2N2",
    "ATP": "C10H16N5O13P3",
    "phytic acid": "C6H18O24P6",
    "PC 34:1": "C42H82NO8P",
    "CL 72:8": "C81H142O17P2",
}


def pattern(formula):
    """The peaks above 1% of the monoisotopic one, which comes first."""
    counts = {element: n for element, n in formula_atoms(formula).items() if element in HEAVY}
    for heavy in product(*(range(min(n, 4) + 1) for n in counts.values())):
        chosen = list(zip(counts, heavy, strict=True))
        intensity = prod(comb(counts[each], k) * HEAVY[each][1] ** k for each, k in chosen)
        if intensity >= 0.01:
            yield formula_mass(formula) + sum(HEAVY[each][0] * k for each, k in chosen), intensity


def groups(frame):
    found = defaultdict(list)
    for row in frame.dropna(subset="monoisotopic_peak").itertuples():
        found[row.monoisotopic_peak].append(row.peak)
    return list(found.values())


@pytest.mark.parametrize("charge", [1, -2])
def test_the_default_table_sorts_a_mixture(shared_db, charge):
    peaks = pd.DataFrame(
        [
            (name, mass / abs(charge), intensity)
            for name, formula in FORMULAS.items()
            for mass, intensity in pattern(formula)
        ],
        columns=["compound", "mz", "intensity"],
    )
    found = isotopologues(peaks, charge=charge, tolerance_ppm=5, db=shared_db.url)
    assert groups(found) == [
        list(rows.index + 1) for _, rows in peaks.groupby("compound", sort=False)
    ]


def test_the_command_numbers_rows_and_heeds_intensity_and_rt(cli, shared_db, tmp_path):
    path = tmp_path / "peaks.csv"
    path.write_text(
        "mz,intensity,rt\n182.0740,66,1\n,5,1\n181.0707,1000,1\n"
        "300.1000,100,1\n301.1034,900,1\n"
        "400.1000,100,1\n401.1034,20,5\n"
    )
    finished = cli(shared_db, "isotopologues", path)
    assert finished.column("peak") == ["1", "3", "4", "5", "6", "7"]
    assert finished.column("monoisotopic_peak") == ["3", "3", "", "", "", ""]
    assert finished.column("substitution")[:2] == ["[13C]1", ""]


def test_two_heavy_atoms_are_not_accepted_without_one(shared_db):
    peaks = pd.DataFrame({"mz": [760.5851, 761.5885, 762.5918], "intensity": [100, 45, 10]})
    assert groups(isotopologues(peaks, db=shared_db.url)) == [[1, 2, 3]]
    assert groups(isotopologues(peaks.drop(1), tolerance_ppm=2, db=shared_db.url)) == []


def test_each_spectrum_of_a_file_is_grouped_by_itself(cli, shared_db, tmp_path):
    path = tmp_path / "scans.mgf"
    scans = [(1, "181.0707 1000\n182.0740 66"), (2, "50 1"), (1, "182.0740 66")]
    path.write_text("".join(f"BEGIN IONS\nMSLEVEL={n}\n{peaks}\nEND IONS\n" for n, peaks in scans))
    finished = cli(shared_db, "isotopologues", path)
    assert finished.column("query") == ["1", "1", "3"]
    assert finished.column("monoisotopic_peak") == ["1", "1", ""]
    assert "Skipped 1" in finished.err


def test_a_table_of_ones_own_replaces_the_default(shared_db):
    peaks = pd.DataFrame({"mz": [100, 101.0034, 103.0188], "intensity": [100, 5, 90]})
    bounds = {"lower_intercept": 0.5, "lower_slope": 0, "upper_intercept": 0, "upper_slope": 0.02}
    label = pd.DataFrame(
        [{"name": "d3", "mass_difference": 3.0188, "min_mass": 0, "max_mass": 500, **bounds}]
    )
    assert groups(isotopologues(peaks, substitutions=label, db=shared_db.url)) == [[1, 3]]
    with pytest.raises(MzdepotError, match='lack "max_mass"'):
        isotopologues(peaks, substitutions=label.drop(columns="max_mass"), db=shared_db.url)
    with pytest.raises(MzdepotError, match="no intensities"):
        isotopologues(peaks[["mz"]], db=shared_db.url)
    with pytest.raises(MzdepotError, match="charge cannot be 0"):
        isotopologues(peaks, charge=0, db=shared_db.url)


@pytest.mark.parametrize(
    ("options", "expected"),
    [({}, [[1, 2, 3], [4, 5, 6]]), ({"seed_mz": [194.0804]}, [[4, 5, 6]])],
)
def test_serine_and_caffeine_are_grouped_as_by_the_peer(shared_db, options, expected):
    """MetaboCoreUtils 1.21.1 gives each simulated pattern one group. These are their main peaks."""
    serine = [(105.0426, 100), (106.046, 3.2), (107.0468, 0.6)]
    caffeine = [(194.0804, 100), (195.0774, 1.4), (195.0838, 8.7)]
    peaks = pd.DataFrame(serine + caffeine, columns=["mz", "intensity"])
    assert groups(isotopologues(peaks, tolerance_ppm=5, **options, db=shared_db.url)) == expected


def test_the_peers_table_gives_the_peers_groups(shared_db, reference):
    folder = reference / "data/answer-keys"
    key = json.loads((folder / "isotopologues.json").read_text())
    for case in key["cases"]:
        given = case["args"]
        found = isotopologues(
            pd.DataFrame(key["spectra"][case["spectrum"]]),
            substitutions=folder / "isotope_substitutions.tsv",
            tolerance_ppm=given.get("ppm", 20),
            tolerance_mda=given.get("tolerance", 0) * 1000,
            charge=given.get("charge"),
            seed_mz=given.get("seedMz"),
            db=shared_db.url,
        )
        assert groups(found) == list(map(sorted, case["groups"])), (case["spectrum"], given)


def test_the_default_table_finds_the_compounds_of_the_published_simulation(shared_db, reference):
    path = reference / "data/r-examples/ms1/serine-alpha-lactose-caffeine.txt"
    with path.open() as file:
        compounds = [row[2] for row in list(csv.reader(file, delimiter="\t"))[2:]]
    found = isotopologues(path, db=shared_db.url)
    misplaced = [
        row.mz
        for row, compound in zip(found.itertuples(), compounds, strict=True)
        if row.monoisotopic_peak != compounds.index(compound) + 1
    ]
    # The file lists lactose's 18O peak twice, and a substitution takes only the nearer one.
    assert misplaced == [344.1205, 345.12386]


def test_the_default_table_separates_the_overlapping_patterns_of_the_key(shared_db, reference):
    key = json.loads((reference / "data/answer-keys/isotopologues.json").read_text())
    [case] = [case for case in key["cases"] if case["args"] == {"ppm": 2}]
    peaks = pd.DataFrame(key["spectra"][case["spectrum"]])
    assert groups(isotopologues(peaks, tolerance_ppm=2, db=shared_db.url)) == case["groups"]
