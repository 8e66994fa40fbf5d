"""The sum of evidence. No test depends on the values of the fitted weights."""

import math

import psycopg2
import pytest

from mzdepot import load, upgrade
from tests.annotate.annotation.compounds import annotate, mass_of, mz_of, row_of, scores_of
from tests.warehouse.operations.scenes import edit_program

GLUTAMINE = mz_of("Glutamine")
ISOMERS = {"L-Glutamine", "D-Glutamine", "Alanylglycine", "Glycylalanine"}
ADDED_COLUMNS = ["probability", "role", "parent_feature", "log_odds", "terms"]
LATER_COLUMNS = ["lipid_name", "reference_ccs", "ccs_error_percent", "is_ccs_predicted"]
SERIES = [f"PC {carbons}:{bonds}" for carbons in (32, 34, 36) for bonds in range(3)]
SERIES_MZ = [mz_of(name) * (1 + (place % 3 - 1) / 1e6) for place, name in enumerate(SERIES)]
SERIES_RT = [int(name[3:5]) / 2 - 0.7 * int(name[6]) for name in SERIES]


def set_weights(database, **weights):
    """All other terms of the sum count for nothing."""
    for term in database.column("select term from mzdepot.evidence_weight"):
        update = "update mzdepot.evidence_weight set own_weight = %s where term = %s"
        database.rows(update, [weights.get(term, 0), term])


def by_name(rows, column):
    return {row["name"]: row[column] for row in rows if row["name"] in ISOMERS}


def check_sums(database, rows):
    """Returns the terms that were met."""
    weights = {row["term"]: row["weight"] for row in database.rows("table mzdepot.evidence_weight")}
    for row in rows:
        total = sum(weights[term] * value for term, value in row["terms"].items())
        assert row["log_odds"] == pytest.approx(total, abs=6e-4), row["name"]
    return {term for row in rows for term in row["terms"]}


def test_the_weighted_terms_of_a_metabolite_add_up_to_its_log_odds(metabolites):
    rows = annotate(
        metabolites,
        [GLUTAMINE + 0.0005, mz_of("Glutamine", "[M+Na]+")],
        [2, 2],
        stated_adduct=["M+H", None],
        matrix="urine",
        include_terms=True,
    )
    rows = [row for row in rows if row["role"] is None]
    assert check_sums(metabolites, rows) >= {"baseline", "matrix", "stated_adduct", "mass_error"}
    terms = row_of(rows, "L-Glutamine")["terms"]
    assert terms["biospecimens"] == pytest.approx(math.log(1 + 5))
    assert terms["hmdb_age"] == pytest.approx(math.log(300_000 / 641))


def test_the_weighted_terms_of_a_lipid_add_up_to_its_log_odds(lipids):
    rows = annotate(lipids, SERIES_MZ, SERIES_RT, include_terms=True)
    assert check_sums(lipids, rows) >= {"baseline", "main_ion", "mass_error"}


def test_terms_are_given_only_on_request(metabolites):
    with_terms = annotate(metabolites, [GLUTAMINE], include_terms=True)
    assert annotate(metabolites, [GLUTAMINE]) == [row | {"terms": None} for row in with_terms]


def test_answers_share_the_probability_with_none_of_them_by_their_odds(metabolites):
    rows = annotate(metabolites, [GLUTAMINE])
    assert [row["rank"] for row in rows] == [1, 2, 3, 4, 5]
    log_odds = [row["log_odds"] for row in rows]
    assert log_odds == sorted(log_odds, reverse=True)
    answers = {row["inchikey"][:14]: row for row in rows}.values()
    assert len(answers) == 4
    total = 1 + sum(math.exp(row["log_odds"]) for row in answers)
    for row in rows:
        assert row["probability"] == pytest.approx(math.exp(row["log_odds"]) / total, abs=5e-4)


def test_stereo_forms_are_one_answer_that_the_best_known_form_leads(metabolites):
    first, second, third, *_ = annotate(metabolites, [GLUTAMINE])
    assert (first["name"], second["name"]) == ("L-Glutamine", "D-Glutamine")
    assert first["probability"] == second["probability"] > third["probability"]


def test_without_evidence_each_answer_is_as_likely_as_none_of_them(own_metabolites):
    set_weights(own_metabolites)
    rows = annotate(own_metabolites, [GLUTAMINE], adducts=["M+H"])
    assert by_name(rows, "probability") == dict.fromkeys(ISOMERS, 1 / 4)


def test_the_isomers_of_a_lipid_species_are_one_answer(own_lipids):
    set_weights(own_lipids, baseline=math.log(2))
    rows = annotate(own_lipids, [mz_of("PC 34:1")], adducts=["M+H"])
    assert {row["name"]: row["probability"] for row in rows} == dict.fromkeys(
        ["PC 34:1", "PC(16:0/18:1)", "PE 37:1"], 2 / 5
    )


def test_a_matrix_is_a_preference_and_no_filter(own_metabolites):
    set_weights(own_metabolites, matrix=math.log(3))
    for matrix, listed, other in (
        ("plasma", "Alanylglycine", "Glycylalanine"),
        ("Urine", "Glycylalanine", "Alanylglycine"),
    ):
        rows = annotate(own_metabolites, [GLUTAMINE], adducts=["M+H"], matrix=matrix)
        assert by_name(rows, "probability") == dict.fromkeys(ISOMERS, 3 / 8) | {other: 1 / 8}
        assert row_of(rows, listed)["rank"] < row_of(rows, other)["rank"] == 4


def test_an_own_weight_stands_in_for_the_default_until_it_is_removed(own_metabolites):
    before = annotate(own_metabolites, [GLUTAMINE])
    update = "update mzdepot.evidence_weight set own_weight = %s where term = 'hmdb_age'"
    own_metabolites.rows(update, [-10])
    rows = annotate(own_metabolites, [GLUTAMINE], adducts=["M+H"])
    assert before[0]["name"] == rows[-2]["name"] == "L-Glutamine"
    own_metabolites.rows(update, [None])
    assert annotate(own_metabolites, [GLUTAMINE]) == before


def test_an_upgrade_replaces_a_default_weight_and_keeps_an_own_one(db, monkeypatch):
    db.rows("update mzdepot_store.evidence_weight set default_weight = 29, own_weight = 7")
    edit_program(monkeypatch, "ranking/evidence_weight", ("Every candidate", "Each candidate"))
    assert upgrade(db=db.url)
    assert set(db.column("select weight from mzdepot.evidence_weight")) == {7}
    assert 29 not in db.column("select default_weight from mzdepot.evidence_weight")


@pytest.mark.parametrize("weight", [-30, 30])
def test_the_most_extreme_weights_still_give_probabilities(own_metabolites, weight):
    own_metabolites.rows("update mzdepot.evidence_weight set own_weight = %s", [weight])
    mz = [GLUTAMINE, GLUTAMINE + 1.003355, mz_of("Glutamine", "[M+Na]+"), GLUTAMINE + 0.04]
    rows = annotate(own_metabolites, mz, [2, 2, 2, 5], tolerance_mda=50, matrix="urine")
    assert all(0 <= row["probability"] <= 1 for row in rows)
    assert {row["feature"] for row in rows} == {1, 2, 3, 4}


def test_a_larger_mass_error_lowers_the_odds(metabolites):
    found = [annotate(metabolites, [GLUTAMINE * (1 + ppm / 1e6)])[0] for ppm in (0, 4, 9)]
    assert found[0]["log_odds"] > found[1]["log_odds"] > found[2]["log_odds"]


def test_a_lipid_is_judged_by_the_line_through_its_likely_relatives(own_lipids):
    set_weights(own_lipids, baseline=-3, main_ion=8, elution_order=1)
    mz, rt = [*SERIES_MZ, SERIES_MZ[0]], [*SERIES_RT, max(SERIES_RT) + 5]

    def log_odds(**arguments):
        rows = annotate(own_lipids, mz, rt, **arguments)
        return [row_of(rows, "PC 32:0", feature=each)["log_odds"] for each in (1, 10)]

    assert log_odds(use_elution_order=False) == [5, 5]
    on_the_line, far_off = log_odds()
    assert on_the_line > 5
    # One lipid in five is taken not to follow its line.
    assert far_off == pytest.approx(5 + math.log(1 / 5), abs=0.05)


def test_the_scores_are_the_same_under_both_rankings(lipids):
    mz, rt = [*SERIES_MZ, mz_of("PC 32:0", "[M+Na]+")], [*SERIES_RT, SERIES_RT[0]]
    by_rules, by_evidence = (
        {
            (row["feature"], row["name"], row["adduct"]): row
            for row in annotate(lipids, mz, rt, is_complete=True, rank_by=rank_by)
        }
        for rank_by in ("rules", "evidence")
    )
    assert None not in scores_of(by_rules[10, "PC 32:0", "[M+Na]+"])
    for key, row in by_rules.items():
        assert list(row)[-9:] == ADDED_COLUMNS + LATER_COLUMNS
        assert [row[name] for name in ADDED_COLUMNS] == [None] * 5
        differing = {name for name in row if row[name] != by_evidence[key][name]}
        assert differing <= {"rank", "explanation", *ADDED_COLUMNS}, key


def test_top_leaves_rows_out_and_changes_none(metabolites):
    mz, rt = [GLUTAMINE, GLUTAMINE + 1.003355], [2, 2]
    rows = annotate(metabolites, mz, rt)
    assert annotate(metabolites, mz, rt, top=3) == [row for row in rows if row["rank"] <= 3] != rows


def test_by_species_keeps_the_best_row_of_each_adduct_and_formula(metabolites):
    mz, rt = [GLUTAMINE, GLUTAMINE + 1.003355], [2, 2]
    best = {}
    for row in annotate(metabolites, mz, rt):
        best.setdefault((row["feature"], row["adduct"], row["formula"]), row | {"rank": None})
    rows = annotate(metabolites, mz, rt, by_species=True)
    assert [row | {"rank": None} for row in rows] == list(best.values())
    assert [row["rank"] for row in rows if row["feature"] == 1] == [1, 2]


def test_a_standard_leads_and_only_standards_changes_no_probability(own_metabolites, tmp_path):
    (library := tmp_path / "rp.csv").write_text(
        "name,smiles,rt (min)\nAlanylglycine,CC(N)C(=O)NCC(=O)O,2.0\n"
    )
    load("library:rp", library, db=own_metabolites.url)
    mz, rt = [GLUTAMINE] * 2, [2, 8]
    rows = annotate(own_metabolites, mz, rt)
    assert (rows[0]["name"], rows[0]["evidence_level"]) == ("Alanylglycine", "in-house standard")
    assert row_of(rows, "L-Glutamine", feature=2)["rank"] == 1
    matched, unmatched = annotate(own_metabolites, mz, rt, only_standards=True)
    assert matched == rows[0]
    assert (unmatched["name"], unmatched["probability"]) == (None, None)


def test_neutral_masses_are_ranked_but_not_grouped(metabolites):
    mass = mass_of("Glutamine")
    *found, heavier = annotate(metabolites, [mass, mass + 21.981944], [2, 2], mode="neutral")
    assert {row["name"] for row in found} == ISOMERS
    assert found[0]["name"] == "L-Glutamine"
    assert 0 < found[-1]["probability"] < found[0]["probability"] < 1
    assert (heavier["name"], heavier["role"]) == (None, None)


def test_a_mass_without_candidates_has_one_row_and_no_probability(metabolites):
    [row] = annotate(metabolites, [50])
    assert [row[name] for name in ("rank", *ADDED_COLUMNS)] == [None] * 6


@pytest.mark.parametrize("rank_by", ["evidence", "rules"])
def test_empty_lists_give_no_rows(metabolites, rank_by):
    assert annotate(metabolites, [], [], intensity=[], sample_intensities=[], rank_by=rank_by) == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("rank_by => 'luck'", "rank_by.*evidence, rules"),
        ("matrix => 'soup'", "matrix.*blood, urine"),
        ("sample_intensities => '{1,2}'", "a row for each mass"),
        ("sample_intensities => '{{1,2,3}}'", "a row for each mass"),
        ("sample_intensities => '{{{1}},{{2}}}'", "a row for each mass"),
    ],
)
def test_bad_arguments_are_refused(metabolites, arguments, message):
    with pytest.raises(psycopg2.errors.InvalidParameterValue, match=message) as raised:
        metabolites.rows(f"select * from mzdepot.annotate('{{50,60}}', {arguments})")
    assert raised.value.diag.column_name == arguments.split()[0]
