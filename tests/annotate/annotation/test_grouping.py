"""Features that are other ions of one compound, and the answers that they inherit."""

import math

import pytest

import mzdepot
from tests.annotate.annotation.compounds import ATOMS, SHIFTS, annotate, mass_of, mz_of, row_of
from tests.records import hmdb_file, metabolite

GLUTAMINE = mz_of("Glutamine")
CARBON_13 = 13.00335484 - ATOMS["C"]
DIMER = 2 * mass_of("Glutamine") + SHIFTS["[M+H]+"]
SODIATED = mz_of("Glutamine", "[M+Na]+")
SAMPLES = [1e5, 2e5, 4e5, 8e5, 16e5, 32e5]
# A sodiated dimer that is 5 ppm and most of the RT window away.
DOUBTFUL = {"mz": (mass_of("Glutamine") + SODIATED) * (1 + 5e-6), "rt": 2.03}


def leaders(rows):
    """The first row of each feature."""
    return [row for row in rows if row["rank"] in (1, None)]


def roles(rows):
    return [(row["role"], row["parent_feature"]) for row in leaders(rows)]


def with_child(database, mz, rt=2.0, ratio=0.055, **arguments):
    """Glutamine's [M+H]+ and a second feature."""
    return annotate(database, [GLUTAMINE, mz], [2.0, rt], intensity=[1e6, 1e6 * ratio], **arguments)


def test_the_13c_peak_of_glutamine_is_glutamine(metabolites):
    rows = with_child(metabolites, GLUTAMINE + CARBON_13, feature_id=["light", "heavy"])
    assert roles(rows) == [(None, None), ("isotope", 1)]
    parent, child = leaders(rows)
    assert (child["name"], child["adduct"]) == ("L-Glutamine", "[M+H]+")
    assert child["theoretical_mz"] == pytest.approx(GLUTAMINE + CARBON_13, abs=1e-5)
    assert "the 13C peak of feature light" in child["explanation"]
    assert child["probability"] <= parent["probability"]

    [alone] = annotate(metabolites, [GLUTAMINE + CARBON_13])
    assert alone["name"] == "5-Methylthiopentanaldoxime"
    assert row_of(rows, alone["name"], feature=2)["log_odds"] < alone["log_odds"]


@pytest.mark.parametrize(
    ("mz", "role", "adduct"),
    [
        (SODIATED, "adduct", "[M+Na]+"),
        (DIMER, "multimer", "[2M+H]+"),
        (mz_of("Glutamine", "[M+H-H2O]+"), "fragment", "[M+H-H2O]+"),
    ],
)
def test_a_coeluting_ion_is_explained_by_its_parent(metabolites, mz, role, adduct):
    rows = with_child(metabolites, mz, ratio=0.2)
    assert roles(rows) == [(None, None), (role, 1)]
    child = row_of(rows, "L-Glutamine", feature=2)
    assert (child["rank"], child["adduct"]) == (1, adduct)
    assert child["error_ppm"] == pytest.approx(0, abs=0.05)
    answers = {row["inchikey"][:14]: row for row in rows if row["feature"] == 2}.values()
    total = 1 + sum(math.exp(row["log_odds"]) for row in answers)
    assert child["probability"] == pytest.approx(math.exp(child["log_odds"]) / total, abs=5e-4)


def test_negative_ions_are_grouped(metabolites):
    mz = [mz_of("Glutamine", adduct) for adduct in ("[M+Cl]-", "[M-H]-")]
    rows = annotate(metabolites, mz, [2, 2], intensity=[1e5, 1e6], mode="negative", feature=[7, 9])
    assert roles(rows) == [("adduct", 9), (None, None)]


def test_an_answer_passes_down_a_chain_of_parents(metabolites):
    mz = [DIMER + CARBON_13, DIMER, GLUTAMINE]
    rows = annotate(metabolites, mz, [2] * 3, intensity=[1.1e4, 1e5, 1e6])
    assert roles(rows) == [("isotope", 2), ("multimer", 3), (None, None)]
    assert (rows[0]["name"], rows[0]["adduct"]) == ("L-Glutamine", "[2M+H]+")


def test_the_isotope_of_an_unknown_has_a_role_but_no_name(metabolites):
    rows = annotate(metabolites, [500.5, 500.5 + CARBON_13], [2, 2], intensity=[1e6, 3e5])
    assert roles(rows) == [(None, None), ("isotope", 1)]
    assert (rows[1]["name"], rows[1]["explanation"]) == (None, "the 13C peak of feature 1")


def test_a_parent_that_is_not_significant_counts_but_is_not_reported(metabolites):
    rows = with_child(metabolites, GLUTAMINE + CARBON_13, is_significant=[False, True])
    assert roles(rows) == [("isotope", 1)]
    assert rows[0]["name"] == "L-Glutamine"


@pytest.mark.parametrize(
    "arguments",
    [
        {"rt": 2.06},
        {"rt": 2.2},
        {"rt": None},
        {"ratio": 0.9},
        {"stated_mode": ["negative", "positive"]},
        {"rank_by": "rules"},
    ],
    ids=str,
)
def test_a_peak_that_cannot_be_the_isotope_keeps_its_own_name(metabolites, arguments):
    rows = with_child(metabolites, GLUTAMINE + CARBON_13, **arguments)
    assert roles(rows) == [(None, None)] * 2
    assert [row["name"] for row in rows if row["feature"] == 2] == ["5-Methylthiopentanaldoxime"]


def test_the_samples_decide_a_link_that_mass_and_rt_leave_open(metabolites):
    def roles_with(samples):
        return roles(with_child(metabolites, **DOUBTFUL, sample_intensities=[SAMPLES, samples]))

    assert roles_with([value / 10 for value in SAMPLES]) == [(None, None), ("multimer", 1)]
    assert roles_with([value / 10 for value in reversed(SAMPLES)]) == [(None, None)] * 2


@pytest.mark.parametrize("unknown", [None, math.nan, math.inf, 0.0, -1.0])
def test_an_unmeasured_intensity_is_no_evidence(metabolites, unknown):
    mz, rt = [GLUTAMINE, GLUTAMINE + CARBON_13, DIMER], [2, 2, 2]
    expected = annotate(metabolites, mz, rt)
    assert roles(expected) == [(None, None), ("isotope", 1), ("multimer", 1)]
    samples = [SAMPLES, [unknown] * 6, [4.0, 3.0, 2.0, 1.0, unknown, unknown]]
    found = annotate(metabolites, mz, rt, intensity=[unknown, 5, 5], sample_intensities=samples)
    assert found == expected


def test_the_command_reads_the_samples_of_a_table(metabolites, cli, tmp_path):
    def roles_with(samples):
        lines = [
            ["mz", "rt", *(f"sample_{number}" for number in range(6))],
            [GLUTAMINE, 2.0, *SAMPLES],
            [DOUBTFUL["mz"], DOUBTFUL["rt"], *(value / 10 for value in samples)],
        ]
        (table := tmp_path / "features.csv").write_text(
            "".join(",".join(map(str, line)) + "\n" for line in lines)
        )
        return cli(metabolites, "annotate", table, "--mode", "positive", "--top", 1).column("role")

    assert roles_with(SAMPLES) == ["", "multimer"]
    assert roles_with(SAMPLES[::-1]) == ["", ""]


def test_a_labelled_form_does_not_take_the_place_of_an_isotope_peak(db, tmp_path):
    plain = metabolite(1, "Glycine", smiles="NCC(=O)O", status="quantified")
    labelled = metabolite(200_000, "Glycine-13C", smiles="NC[13C](=O)O")
    mzdepot.load("hmdb", hmdb_file(tmp_path / "h.xml", plain, labelled), db=db.url)
    # The terms give each skeleton a row of its own.
    rows = annotate(
        db, [76.0393, 76.0393 + CARBON_13], [1, 1], intensity=[1e6, 2.2e4], include_terms=True
    )
    assert [row["name"] for row in leaders(rows)] == ["Glycine", "Glycine"]
