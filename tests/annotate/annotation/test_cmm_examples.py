"""The worked examples and rule tables of CEU Mass Mediator."""

import csv
import json

import pytest

from annotate.inputs.tables import read_table
from mzdepot import load, parse_adduct
from tests.annotate.annotation.compounds import annotate, mz_of, row_of, run, scores_of
from tests.records import hmdb_file, metabolite

MASS_EXAMPLES = [
    "batch-palmitoylcarnitine",
    "advanced-monoglyceride",
    "neutral-lpc",
    "neutral-dimer",
    "neutral-arginine",
    "demo-single",
]


def shown(score):
    return -2 if score is None else score


def canonical(adduct):
    return adduct and parse_adduct(adduct).adduct


def peaks(stated):
    return json.dumps([[peak["mz"], peak["intensity"]] for peak in stated])


def read_rules(reference, name):
    with (reference / "reference/cmm" / name).open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


@pytest.fixture(scope="module")
def example_db(server, empty_template, examples, tmp_path_factory):
    wanted = [examples[name]["expected"]["contains"] for name in MASS_EXAMPLES]
    wanted.append({"name": "Grouped", **examples["rt-grouping"]["expected"]["annotation"]})
    records = (
        metabolite(number, each["name"], chemical_formula=each["formula"])
        for number, each in enumerate(wanted, 1)
    )
    database = server.create(empty_template)
    load("hmdb", hmdb_file(tmp_path_factory.mktemp("cmm") / "a.xml", *records), db=database.url)
    return database


@pytest.mark.parametrize("name", MASS_EXAMPLES)
def test_mass_examples(example_db, examples, name):
    given, expected = examples[name]["input"], examples[name]["expected"]
    rows = annotate(
        example_db,
        given.get("masses") or [given["mass"]],
        given.get("retention_times"),
        adducts=given["adducts"],
        tolerance_ppm=given["tolerance"],
        tolerance_on="mass",
        mass_type={"mz": "mz", "neutral": "derived"}[given["masses_mode"]],
        composite_spectrum=[peaks(given.get("composite_spectrum", []))],
    )
    hit = expected["contains"]
    row = row_of(rows, hit["name"])
    assert row["adduct"] == canonical(hit["adduct"])
    assert row["detected_adduct"] == canonical(expected.get("detected_adduct"))
    # CMM's error is on the neutral mass.
    error_da = row["error_ppm"] * row["theoretical_mz"] / parse_adduct(hit["adduct"]).molecules
    assert round(abs(error_da) / hit["molecular_weight"]) == hit["error_ppm"]
    if "finalScore" in hit:
        assert shown(row["score"]) == hit["finalScore"]


def test_glutamate_is_detected_as_protonated(shared_db, examples):
    given = examples["glutamate-detection"]["input"]
    [row] = run(
        shared_db,
        "detect_adducts",
        mz=[given["mz"]],
        adducts=given["adducts"],
        composite_spectrum=[peaks(given["composite_spectrum"])],
    )
    assert (row["adduct"], row["other_adducts"]) == ("[M+H]+", None)


def test_detection_in_the_45_demo_features(shared_db, examples, reference):
    example = examples["demo-45-detection"]
    table = read_table(reference / example["input"]["file"], None, {})
    rows = run(
        shared_db,
        "detect_adducts",
        mz=table.mz,
        adducts=example["input"]["adducts"],
        tolerance_mda=10,
        composite_spectrum=list(map(json.dumps, table.composite_spectrum)),
    )
    assert {table.mz[row["feature"] - 1]: row["adduct"] for row in rows} == {
        each["mz"]: canonical(each["adduct"]) for each in example["expected"] if each["adduct"]
    }


def test_rt_grouping(example_db, examples, reference):
    given, expected = examples["rt-grouping"]["input"], examples["rt-grouping"]["expected"]
    table = read_table(reference / given["file"], None, {})
    groups = {}
    for row in run(example_db, "group_by_rt", rt=table.rt, rt_window=given["rt_window"]):
        groups.setdefault(str(row["group_rt"]), []).append(table.mz[row["feature"] - 1])
    assert {rt: sorted(members) for rt, members in groups.items()} == expected["groups"]
    rows = annotate(
        example_db, table.mz, table.rt, adducts=given["adducts"], narrow_by=["rt-group"]
    )
    row = row_of(rows, "Grouped")
    assert (row["mz"], row["adduct"], round(row["error_ppm"])) == (192.0743, "[M+Na]+", 0)


@pytest.mark.parametrize("number", range(1, 7))
def test_final_scores(shared_db, examples, number):
    example = examples[f"final-score-{number}"]
    given = example["input"]
    parts = [None if given[name] is None else 2 * given[name] for name in ("chi1", "chi2", "chi3")]
    score = shared_db.value(
        "select mzdepot.final_score(%s, %s, %s, %s, %s)", [*parts, given["n"], given["N"]]
    )
    assert shown(score) == pytest.approx(example["expected"]["finalScore"], abs=5e-5)


def test_sodiated_pe(lipids, examples):
    def scores(mz, **arguments):
        rows = annotate(lipids, mz, [20] * len(mz), adducts=["M+H", "M+Na"], **arguments)
        return pytest.approx(list(map(shown, scores_of(row_of(rows, "PE 34:2")))), abs=5e-5)

    assert list(examples["pe-sodium-alone"]["expected"].values()) == scores(
        [738.5044], is_complete=True
    )
    assert scores([738.5044]) == [1, -2, -2, 1]
    assert scores([738.5044, 716.5225]) == [1, 2, -2, 1.4142]


def test_pc_in_negative_mode(lipids, examples):
    for adduct, score in examples["pc-negative"]["expected"]["ionizationScore"].items():
        mz = [mz_of("PC 34:2", canonical(adduct))]
        rows = annotate(lipids, mz, mode="negative", modifier="HCOO")
        assert row_of(rows, "PC 34:2")["ionization_score"] == score


def test_lpg_order(shared_db, examples):
    example = examples["lpg-order"]
    names, rts = zip(*(each.values() for each in example["input"]["annotations"]), strict=True)
    rows = run(
        shared_db,
        "score_elution_order",
        feature=[1, 2, 3],
        rt=rts,
        lipid_type=["LPG"] * 3,
        carbons=[int(name[4:6]) for name in names],
        double_bonds=[int(name[7]) for name in names],
    )
    rows.sort(key=lambda row: row["feature"])
    assert [row["rt_score"] for row in rows] == example["expected"]["RTscore"]
    assert [row["compared_count"] for row in rows] == example["expected"]["n"]


def test_ionisation_rules_equal_cmms(shared_db, reference):
    expected = {
        (
            rule["lipid_class"],
            rule["ion_mode"],
            "*" if rule["adduct"] == "*" else canonical(rule["adduct"]),
            modifier,
            2 * float(rule["score"]),
        )
        for rule in read_rules(reference, "chi1-ionisation.tsv")
        for modifier in rule["modifiers"].split(",")
        # It pairs positive mode with a negative adduct.
        if rule["rule"] != "I060"
    }
    rows = shared_db.rows("select * from mzdepot.ionization_rule")
    assert {tuple(row.values()) for row in rows} == expected


def test_adduct_rules_equal_cmms(shared_db, reference):
    expected = {
        (rule["kind"], canonical(rule["adduct"]), canonical(partner), 2 * float(rule["chi2"]))
        for rule in read_rules(reference, "chi2-adduct-relations.tsv")
        if "," not in (partner := rule["partner_adducts"])
    }
    assert expected == {
        (kind, row["adduct"], row["partner_adduct"], row[f"{kind}_score"])
        for row in shared_db.rows("select * from mzdepot.adduct_rule")
        for kind in ("present", "absent")
        if row[f"{kind}_score"] is not None
    }


def test_elution_rules_equal_cmms(shared_db, reference):
    expected = {
        (
            rule["differs"].partition("more ")[2].replace(" ", "_"),
            rule["scored_annotation_must_elute"],
        )
        for rule in read_rules(reference, "chi3-retention-order.tsv")
        if "more" in rule["differs"]
    }
    rows = shared_db.rows("select * from mzdepot.elution_rule")
    assert {tuple(row.values()) for row in rows} == expected
