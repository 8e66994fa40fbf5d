"""The cookbook's answers, against chemistry and the table that the sample is made from."""

import csv
from math import comb

import pytest

from tests.commands import ROOT
from tests.docs.following import follow
from tests.docs.manual import page

with (ROOT / "tools/sample_compounds.tsv").open(encoding="utf-8", newline="") as file:
    SAMPLE = list(csv.DictReader(file, delimiter="\t"))


@pytest.fixture(scope="module")
def answer(server, demo_template, tmp_path_factory):
    """Gives some columns of the answer to the one question that has these words."""
    database = server.create(demo_template)
    answers = follow(page("cookbook.md"), database, tmp_path_factory.mktemp("cookbook"))
    server.drop(database)

    def columns_of(words, *columns):
        [rows] = [rows for question, rows in answers.items() if words in question]
        return [tuple(row[column] for column in columns) for row in rows]

    return columns_of


def kegg_members(pathway_id):
    return [row for row in SAMPLE if row["kegg"] and pathway_id in row["pathways"].split()]


def test_features(answer):
    assert answer("features in my table", "feature_id", "adduct", "species") == [
        ("a", "[M+H]+", "C9H11NO2"),
        ("b", None, None),
        ("c", "[M+H]+", "LPC 16:0"),
        ("d", "[M+Na]+", "LPC 16:0"),
    ]


def test_lipids_by_mass(answer):
    mz_by_species = dict(answer("lipids of a class", "lipid_species", "mz"))
    assert {"PC 34:2", "PC 34:1", "PC 36:4"} <= mz_by_species.keys()
    for species, mz in mz_by_species.items():
        carbons, double_bonds = map(int, species.removeprefix("PC ").split(":"))
        # From PC 34:1, by CH2 and H2.
        expected = 760.58508 + 14.01565 * (carbons - 34) - 2.01565 * (double_bonds - 1)
        assert mz == pytest.approx(expected, abs=1e-4)
        assert 751 < mz < 791


def test_isomers(answer):
    dimethylxanthines = [(["Paraxanthine"],), (["Theobromine"],), (["Theophylline"],)]
    assert sorted(answer("isomers", "names")) == dimethylxanthines


def test_shared_compounds(answer):
    in_both = [
        (row["hmdb"], row["lipidmaps"]) for row in SAMPLE if row["hmdb"] and row["lipidmaps"]
    ]
    assert answer("sources share", "hmdb_id", "lipidmaps_id") == sorted(in_both)


def test_translated_ids(answer):
    kegg_ids = {row["name"]: row["kegg"] for row in SAMPLE}
    assert dict(answer("my ids", "id", "target_id")) == {
        "HMDB00094": kegg_ids["Citric acid"],
        "CHEBI:15428": kegg_ids["Glycine"],
        "caffeine": kegg_ids["Caffeine"],
        "no such thing": None,
    }


def test_enriched_pathways(answer):
    member_count = len(kegg_members("map00020"))
    background_count = sum(1 for row in SAMPLE if row["kegg"] and "map" in row["pathways"])
    chance_of_all_five = comb(member_count, 5) / comb(background_count, 5)
    assert answer("enriched", "name", "found_count", "p_value")[0] == (
        "Citrate cycle (TCA cycle)",
        5,
        pytest.approx(chance_of_all_five),
    )


def test_spectra_with_a_fragment(answer):
    assert sorted(answer("have a fragment", "name")) == [("Acetylcarnitine",), ("L-Carnitine",)]


def test_other_ions(answer):
    # Na against C2 less one H: 2.4 mDa at m/z 782.57.
    expected = ("PC(16:0/20:4(5Z,8Z,11Z,14Z))", "[M+H]+", pytest.approx(-3.07, abs=0.01))
    assert expected in answer("other ions", "name", "adduct", "error_ppm")


def test_spectra_of_a_pathway(answer):
    without_spectra = {row["name"]: 0 for row in kegg_members("map00380")}
    counts = dict(answer("confirm by MS/MS", "name", "spectrum_count"))
    assert counts == without_spectra | {"L-Tryptophan": 1}


def test_conflicts(answer):
    conflicts = answer("contradict", "accession", "kind", "stated", "computed")
    assert conflicts == [("Urea", "formula", "CH4N2O2", "CH4N2O")]


def test_the_last_release(answer):
    assert answer("last release", "change", "source", "accession") == [
        ("added", "library:bench", "Glycine"),
        ("added", "library:bench", "Urea"),
    ]


def test_where_else(answer):
    seen = answer("Where else", "feature_id", "seen_as", "answer")
    assert seen == [("A1", "B1", "Caffeine"), ("A2", "B2", None)]
