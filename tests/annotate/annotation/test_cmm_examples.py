"""The worked examples and rule tables of CEU Mass Mediator (CMM).

Sections are those of its user's manual of 2019, unless the one of 2017 is named.
"""

import csv
import json

import pytest

from annotate.inputs.tables import read_table
from mzdepot import formula_mass, load, parse_adduct
from tests.annotate.annotation.compounds import annotate, mz_of, row_of, run, scores_of
from tests.records import hmdb_file, metabolite

FORMULAS = {
    "Palmitoylcarnitine": "C23H45NO4",
    "MG 12:0": "C15H30O4",
    "LPC 16:0": "C24H50NO7P",
    "Allocholic acid": "C24H40O5",
    "Arginine": "C6H14N4O2",
    "PC 34:2": "C42H80NO8P",
    "Methylhistidine": "C7H11N3O2",
}
DEMO_ADDUCTS = ["M+H", "M+2H", "M+Na", "M+K", "M+NH4", "M+H-H2O"]


def canonical(adduct):
    return adduct and parse_adduct(adduct).adduct


def read_rules(reference, name):
    with (reference / "reference/cmm" / name).open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


@pytest.fixture(scope="module")
def example_db(server, empty_template, tmp_path_factory):
    records = (
        metabolite(number, name, chemical_formula=formula)
        for number, (name, formula) in enumerate(FORMULAS.items(), 1)
    )
    database = server.create(empty_template)
    load("hmdb", hmdb_file(tmp_path_factory.mktemp("cmm") / "a.xml", *records), db=database.url)
    return database


def hit_as_in_cmm(database, name, mz, **options):
    """The row of a compound at 10 ppm, and its error as CMM shows it: on the neutral mass."""
    rows = annotate(database, [mz], tolerance_ppm=10, tolerance_on="mass", **options)
    row = row_of(rows, name)
    error_da = row["error_ppm"] * row["theoretical_mz"] / parse_adduct(row["adduct"]).molecules
    return row, round(abs(error_da) / formula_mass(FORMULAS[name]))


@pytest.mark.parametrize(
    ("mz", "mass_type", "searched", "name", "adduct", "error_ppm"),
    [
        (400.3432, "mz", "all", "Palmitoylcarnitine", "[M+H]+", 3),  # 9.1.1
        (338.2299, "mz", "all", "MG 12:0", "[M+ACN+Na]+", 1),  # 9.1.2
        (174.1109, "derived", "M+H", "Arginine", "[M+H]+", 4),  # 9.1.8
        (495.3352, "derived", "M+H", "LPC 16:0", "[M+H]+", 5),  # 2017, 2.7
        (838.5571, "derived", "2M+Na", "Allocholic acid", "[2M+Na]+", 0),  # 2017, 3.1
    ],
)
def test_mass_examples(example_db, mz, mass_type, searched, name, adduct, error_ppm):
    row, error = hit_as_in_cmm(example_db, name, mz, mass_type=mass_type, adducts=[searched])
    assert (row["adduct"], error, row["detected_adduct"]) == (adduct, error_ppm, None)


def test_a_hit_that_no_rule_covers_has_no_score(example_db):
    """9.1.1."""
    row, _ = hit_as_in_cmm(example_db, "Palmitoylcarnitine", 400.3432, adducts=["all"])
    assert scores_of(row) == [None] * 4


def test_a_sodiated_peak_settles_the_adduct_of_a_derived_mass(example_db):
    """The demonstration of CMM's advanced search, cut down to three peaks."""
    composite = json.dumps([[758.574, 2504092], [759.5753, 1266288], [780.5511, 45727]])
    options = {"mass_type": "derived", "adducts": DEMO_ADDUCTS, "composite_spectrum": [composite]}
    row, error = hit_as_in_cmm(example_db, "PC 34:2", 757.5667, rt=[27.76], **options)
    assert (row["adduct"], row["detected_adduct"], error) == ("[M+H]+", "[M+H]+", 6)


def test_glutamate_is_detected_as_protonated(shared_db):
    """Section 2. The sodiated peak is printed 40 ppm off."""
    ions = {74.5339: 192535, 148.061: 100212, 170.0492: 67582, 186.0169: 1822, 295.1136: 7002}
    isotopologues = {75.0354: 11668, 149.064: 6053, 171.046: 4075, 296.1166: 846}
    [row] = run(
        shared_db,
        "detect_adducts",
        mz=[148.061],
        adducts=DEMO_ADDUCTS,
        composite_spectrum=[json.dumps([*ions.items(), *isotopologues.items()])],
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


def test_rt_grouping(example_db):
    """8.1, whose formula is inferred. The features at 8.4 minutes are made up."""
    mz, rt = [192.0743, 310.2, 90.021938, 205.1], [18.842525, 8.4, 18.842525, 8.4]
    groups = {row["feature"]: row["group_rt"] for row in run(example_db, "group_by_rt", rt=rt)}
    assert groups == dict(enumerate(rt, 1))
    rows = annotate(example_db, mz, rt, adducts=["M+H", "M+Na"], narrow_by=["rt-group"])
    row = row_of(rows, "Methylhistidine")
    assert (row["adduct"], round(row["error_ppm"])) == ("[M+Na]+", 0)


@pytest.mark.parametrize(
    ("scores", "compared_count", "most_compared", "expected"),
    [
        ((1, None, None), 0, 0, 1),
        ((0.2, 0.2, 2), 4, 4, (0.2 * 0.2 * 2**2) ** (1 / 4)),
        ((2, 2, 1), 2, 8, (2 * 2 * 1) ** (1 / 3)),
        ((2, None, 0.1), 1, 1, (2 * 0.1**2) ** (1 / 3)),
        ((0, None, 2), 2, 2, 0),
        ((None, None, None), 0, 0, None),
    ],
)
def test_final_scores(shared_db, scores, compared_count, most_compared, expected):
    """The weighted geometric mean of 2.6, on made-up scores."""
    statement = "select mzdepot.final_score(%s, %s, %s, %s, %s)"
    score = shared_db.value(statement, [*scores, compared_count, most_compared])
    assert score == pytest.approx(expected)


@pytest.mark.parametrize(
    ("mz", "is_complete", "expected"),
    [
        ([738.5044], True, [1, 0.2, None, 0.2**0.5]),
        ([738.5044], False, [1, None, None, 1]),
        ([738.5044, 716.5225], False, [1, 2, None, 2**0.5]),
    ],
)
def test_sodiated_pe(lipids, mz, is_complete, expected):
    """The second rule of 2.6, at a made-up RT."""
    rows = annotate(lipids, mz, [20] * len(mz), adducts=["M+H", "M+Na"], is_complete=is_complete)
    assert scores_of(row_of(rows, "PE 34:2")) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("modifier", "adduct", "score"),
    [
        ("HCOO", "[M+FA-H]-", 2),
        ("CH3COO", "[M+Hac-H]-", 2),
        ("HCOO", "[M+Cl]-", 1),
        ("HCOO", "[M-H]-", 0),
    ],
)
def test_pc_in_negative_mode(lipids, modifier, adduct, score):
    """The first rule of 2.6."""
    rows = annotate(lipids, [mz_of("PC 34:2", adduct)], mode="negative", modifier=modifier)
    assert row_of(rows, "PC 34:2")["ionization_score"] == score


def test_lpg_order(shared_db):
    """The third rule of 2.6: LPG 18:0, 16:0 and 18:2, at made-up RTs."""
    rows = run(
        shared_db,
        "score_elution_order",
        feature=[1, 2, 3],
        rt=[12, 10, 9],
        lipid_type=["LPG"] * 3,
        carbons=[18, 16, 18],
        double_bonds=[0, 0, 2],
    )
    found = {row["feature"]: (row["rt_score"], row["compared_count"]) for row in rows}
    assert found == {1: (2, 2), 2: (2, 1), 3: (2, 1)}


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
