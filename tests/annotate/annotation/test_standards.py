import json

import pytest

from mzdepot import load
from tests.annotate.annotation.compounds import annotate, annotate_by_rules, mass_of, mz_of, row_of

GLUTAMINE = mz_of("Glutamine")
LIBRARY = """\
name,formula,adduct,mz,rt (min),retention index
Any adduct,C5H10N2O3,,,2.0,200
Dimer,C8H10N4O2,[2M+Na]+,,4.0,
Anion,C8H10N4O2,[M-H]-,193.0731,4.0,
Unknown 7,,,333.1234,6.0,
Untimed,,,444.1234,,
"""


@pytest.fixture(scope="module")
def standards(server, lipid_template, tmp_path_factory):
    database = server.create(lipid_template)
    folder = tmp_path_factory.mktemp("standards")
    for name, text in (("rp", LIBRARY), ("hilic", "name,formula,rt (min)\nPolar,C5H10N2O3,9.0\n")):
        (folder / name).write_text(text)
        load(f"library:{name}", folder / name, db=database.url)
    return database


def test_a_matching_standard_comes_first_and_one_elsewhere_last(standards):
    rows = annotate_by_rules(standards, [GLUTAMINE], [2.1])
    assert [(row["name"], row["evidence_level"], row["rt_error"]) for row in rows[::4]] == [
        ("Any adduct", "in-house standard", 0.1),
        ("Polar", "mass only", -6.9),
    ]
    assert rows[0]["explanation"] == "matches the standard in rp at 2.00 min"
    assert rows[4]["explanation"] == "the standard in hilic elutes elsewhere, at 9.00 min"
    assert rows[0]["isomer_count"] == 4


def test_a_standard_outranks_a_better_score_and_survives_narrowing(standards):
    mz = mz_of("Glutamine", "[M+Na]+")
    rows = annotate_by_rules(
        standards, [mz], [2], is_complete=True, tolerance_mda=3000, adducts=["M+Na", "M+H-CO"]
    )
    assert [(row["name"], row["score"]) for row in rows[:2]] == [
        ("Any adduct", 0.2),
        ("Caffeine", None),
    ]
    rows = annotate(standards, [GLUTAMINE], [2], stated_adduct=["M+NH4"], narrow_by=["stated"])
    assert [row["name"] for row in rows] == ["Any adduct", "Pyroglutamic acid"]


def test_ions_are_matched_by_their_own_adduct_or_mz(standards):
    mz = [2 * mass_of("Caffeine") + 22.989221, 333.124, 444.1234, 193.0731]
    rows = annotate(standards, mz, [4, 6.05, 1, 4])
    assert [(row["name"], row["adduct"], row["evidence_level"]) for row in rows] == [
        ("Dimer", "[2M+Na]+", "in-house standard"),
        ("Unknown 7", None, "in-house standard"),
        ("Untimed", None, "mass only"),
        (None, None, None),
    ]
    assert rows[1]["error_ppm"] == pytest.approx(1.8, abs=0.01)
    assert annotate(standards, [193.0731], [4], mode="negative")[0]["name"] == "Anion"


def test_a_neutral_mass_matches_a_standard_of_any_adduct(standards):
    rows = annotate(standards, [mass_of("Caffeine")], [4], mode="neutral", only_standards=True)
    assert {row["name"] for row in rows} == {"Dimer", "Anion"}


def test_the_index_decides_where_both_sides_have_one(standards):
    rows = annotate(standards, [GLUTAMINE] * 3, [7, 2, 2], retention_index=[195, 230, None])
    found = [row_of(rows, "Any adduct", feature) for feature in (1, 2, 3)]
    assert [(row["evidence_level"], row["retention_index_error"]) for row in found] == [
        ("in-house standard", -5),
        ("mass only", 30),
        ("mass only", None),
    ]


def test_only_standards_of_the_chosen_library_within_the_tolerance(standards):
    def names(**arguments):
        rows = annotate(standards, [GLUTAMINE] * 2, [2.3, 9], only_standards=True, **arguments)
        return [row["name"] for row in rows]

    assert names() == [None, "Polar"]
    assert names(rt_tolerance=0.3) == ["Any adduct", "Polar"]
    assert names(rt_tolerance=0.3, libraries=["RP"]) == ["Any adduct", None]
    assert names(sources=["hmdb"]) == [None, None]


def test_markers_turn_times_into_indices(standards, cli, tmp_path):
    (features := tmp_path / "features.csv").write_text(f"mz,rt\n{GLUTAMINE},5\n{GLUTAMINE},20\n")
    (markers := tmp_path / "markers.csv").write_text("rt,index\n4,100\n8,500\n")
    command = ["annotate", features, "--mode", "positive", "--markers", markers, "--only-standards"]
    finished = cli(standards, *command)
    assert finished.column("name") == ["Any adduct", ""]
    assert finished.column("retention_index") == ["200", ""]
    assert "Outside the markers" in finished.err
    markers.write_text("rt,index\n40,100\n50,500\n")
    assert "Check the units" in cli(standards, *command).err


def test_the_papers_retention_index_example(db, cli, reference):
    """MetaboAnnotation's matches for C. elegans, whose 5 mDa + 5 ppm are about 6 mDa here."""
    folder = reference / "data/r-examples"
    key = json.loads((reference / "data/answer-keys/match_values.json").read_text())
    [case] = [case for case in key["cases"] if case["args"].get("toleranceRt") == 10]
    worms, library, matches = (
        key["tables"]["worm_features"],
        key["tables"]["index_library"],
        case["matches"],
    )
    pairs = zip(*map(matches.get, ("query_idx", "target_idx", "adduct", "score_rt")), strict=True)
    # Of a standard that is listed twice, the nearer entry counts.
    expected = {
        (worms["id"][query - 1], library["name"][target - 1], adduct): error
        for query, target, adduct, error in sorted(pairs, key=lambda pair: -abs(pair[3]))
    }
    assert (
        cli(db, "load", "library", folder / "retention/rti_db_hplc.txt", "--name", "hplc").status
        == 0
    )
    rows = cli(
        db,
        *("annotate", folder / "features/rti_ms_pos_features.txt", "--mode", "positive"),
        *("--markers", folder / "retention/rti_ms_pos_naps.txt"),
        *("--adducts", "M+H,M+Na", "--mda", 6, "--only-standards"),
    ).rows
    found = {
        (row["feature_id"], row["name"], row["adduct"]): float(row["retention_index_error"])
        for row in rows
        # The key covers a sample of the features and of the library.
        if row["feature_id"] in worms["id"] and row["name"] in library["name"]
    }
    assert found == pytest.approx(expected, abs=1e-4)
