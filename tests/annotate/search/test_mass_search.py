"""Expected masses are worked out here from the atomic masses of AME 2020."""

import csv
import json

import pandas as pd
import psycopg2
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mzdepot
from tests.records import ETHANOL, GLUCOSE, hmdb_file, metabolite, sdf_file

H, C, N, O, NA, ELECTRON = 1.00782503, 12.0, 14.00307400, 15.99491462, 22.98976928, 0.00054858  # noqa: E741
PROTON = H - ELECTRON
GLUCOSE_MASS = 6 * C + 12 * H + 6 * O
CHOLINE_MASS = 5 * C + 14 * H + N + O
ETHANOL_MASS = 2 * C + 6 * H + O
ACETIC_ACID_MASS = 2 * C + 4 * H + 2 * O


@pytest.fixture(scope="module")
def small(server, empty_template, tmp_path_factory):
    folder, database = tmp_path_factory.mktemp("small"), server.create(empty_template)
    blood = {"biospecimen_locations": {"biospecimen": ["Blood", "Cerebrospinal Fluid (CSF)"]}}
    hmdb = hmdb_file(
        folder / "hmdb.xml",
        metabolite(1, "Glucose", inchi=GLUCOSE, metlin_id=133, biological_properties=blood),
        metabolite(2, "Choline", smiles="C[N+](C)(C)CCO"),
        metabolite(3, "Acetate", smiles="CC(=O)[O-]"),
        metabolite(4, "Sodium benzoate", smiles="[Na+].[O-]C(=O)c1ccccc1"),
        metabolite(5, "Ethanol", inchi=ETHANOL),
        metabolite(6, "Chloroform", smiles="ClC(Cl)Cl"),
        metabolite(7, "Methanol-d3", smiles="[2H]C([2H])([2H])O"),
        metabolite(8, "Bromoethane", smiles="CCBr"),
        metabolite(9, "Paraquat", smiles="C[n+]1ccc(cc1)-c1cc[n+](C)cc1"),
        metabolite(10, "Tetraphenylborate", smiles="[B-](c1ccccc1)(c1ccccc1)(c1ccccc1)c1ccccc1"),
        metabolite(11, "Glycyl-Glycine", smiles="NCC(=O)NCC(=O)O"),
    )
    lipid = {"LM_ID": "LMFA01010001", "NAME": "Palmitic acid", "SMILES": "CCCCCCCCCCCCCCCC(=O)O"}
    (folder / "mine.json").write_text(json.dumps([{"_id": "C" + "a" * 40, "SMILES": "COC"}]))
    mzdepot.load("hmdb", hmdb, db=database.url)
    mzdepot.load("lipidmaps", sdf_file(folder / "lipids.sdf", lipid), db=database.url)
    mzdepot.load("mine", folder / "mine.json", db=database.url)
    return database


def hits(database, mz, mode="positive", **options):
    found = mzdepot.search(mz, mode, db=database.url, **options).dropna(subset="compound_id")
    return list(zip(found["name"], found["adduct"], strict=True))


def test_the_error_is_signed_and_on_the_mz(small):
    theoretical = GLUCOSE_MASS + NA - ELECTRON
    [row] = small.rows("select * from mzdepot.search_mz(%s)", [theoretical * (1 - 4e-6)])
    assert (row["name"], row["adduct"], row["formula"]) == ("Glucose", "[M+Na]+", "C6H12O6")
    assert row["error_ppm"] == pytest.approx(-4, abs=0.005)
    assert row["theoretical_mz"] == pytest.approx(theoretical, abs=1e-6)


@pytest.mark.parametrize(
    ("adduct", "mz"),
    [
        ("M+H", GLUCOSE_MASS + PROTON),
        ("[M+2H]2+", GLUCOSE_MASS / 2 + PROTON),
        ("2M+Na", 2 * GLUCOSE_MASS + NA - ELECTRON),
        ("[5M+3Na]3+", 5 * GLUCOSE_MASS / 3 + NA - ELECTRON),
    ],
)
@pytest.mark.parametrize("side", [-1, 1])
def test_the_window_ends_at_the_tolerance(small, adduct, mz, side):
    assert hits(small, mz * (1 + side * 4.99e-6), adducts=adduct, tolerance_ppm=5)
    assert not hits(small, mz * (1 + side * 5.01e-6), adducts=adduct, tolerance_ppm=5)
    assert hits(small, mz + side * 0.00299, adducts=adduct, tolerance_mda=3)
    assert not hits(small, mz + side * 0.00301, adducts=adduct, tolerance_mda=3)


def test_the_window_can_be_on_the_neutral_mass_as_in_cmm(small):
    mz = (GLUCOSE_MASS + 0.004) / 2 + PROTON
    assert hits(small, mz, adducts="M+2H", tolerance_mda=3)
    assert not hits(small, mz, adducts="M+2H", tolerance_mda=3, tolerance_on="mass")


def test_a_permanent_cation_is_seen_as_it_is(small):
    assert hits(small, 104.1070, tolerance_ppm=5) == [("Choline", "[M]+")]
    assert hits(small, 104.1070, adducts=["M+H", "[M]+"]) == [("Choline", "[M]+")]
    assert hits(small, 105.1143, tolerance_ppm=5) == []
    assert hits(small, 104.1070, adducts="M+Na") == []
    assert hits(small, CHOLINE_MASS + NA - ELECTRON) == []
    assert hits(small, CHOLINE_MASS - PROTON, "negative") == []


def test_dications_and_anions_are_seen_as_they_are(small):
    assert hits(small, (12 * C + 14 * H + 2 * N) / 2 - ELECTRON) == [("Paraquat", "[M]2+")]
    borate = 24 * C + 20 * H + 11.00930517 + ELECTRON
    assert hits(small, borate, "negative") == [("Tetraphenylborate", "[M]-")]


def test_a_charge_that_protons_explain_is_searched_as_the_neutral_parent(small):
    assert hits(small, ACETIC_ACID_MASS - PROTON, "negative") == [("Acetate", "[M-H]-")]


def test_a_salt_is_searched_by_its_largest_component_and_flagged(small):
    found = mzdepot.search(7 * C + 6 * H + 2 * O - PROTON, "negative", db=small.url)
    assert found[["name", "is_salt"]].values.tolist() == [["Sodium benzoate", True]]


def test_an_unregistered_adduct_works(small):
    assert hits(small, 187.0788, adducts="[M+Li]+", tolerance_ppm=5) == [("Glucose", "[M+Li]+")]
    assert hits(small, GLUCOSE_MASS + 132.9049, adducts="[M+Cs]+") == [("Glucose", "[M+Cs]+")]


def test_neutral_masses_true_and_derived(small):
    assert hits(small, GLUCOSE_MASS, "neutral") == [("Glucose", "M")]
    assert hits(small, GLUCOSE_MASS, mass_type="neutral") == [("Glucose", "M")]
    sodiated = GLUCOSE_MASS + NA - H
    assert hits(small, sodiated, mass_type="derived") == [("Glucose", "[M+Na]+")]
    formate = GLUCOSE_MASS + C + 2 * H + 2 * O
    assert hits(small, formate, "negative", mass_type="derived") == [("Glucose", "[M+FA-H]-")]


def everything(database, **options):
    """The names that pass a filter, through windows that cover all masses."""
    masses = range(5, 400, 10)
    return {name for name, _ in hits(database, masses, "neutral", tolerance_mda=5000, **options)}


def test_filters(small):
    assert everything(small, sources="lipidmaps") == {"Palmitic acid"}
    assert everything(small, sources=["Metlin", "LipidMaps"]) == {"Glucose", "Palmitic acid"}
    assert everything(small, sources="in-house") == set()
    assert everything(small, kinds=["lipid", "peptide"]) == {"Palmitic acid", "Glycyl-Glycine"}
    assert everything(small, biospecimens="CSF") == everything(small, biospecimens="plasma")
    assert everything(small, biospecimens="blood") == {"Glucose"}
    assert everything(small, biospecimens="urine") == set()


def test_alphabets_and_deuterium(small):
    every = everything(small)
    odd = {"Bromoethane", "Tetraphenylborate"}
    assert every - everything(small, include_deuterium=False) == {"Methanol-d3"}
    assert every - everything(small, alphabet="CHNOPSCl") == {*odd, "Methanol-d3"}
    assert every - everything(small, alphabet="chnops", include_deuterium=True) == {
        *odd,
        "Chloroform",
    }


def test_predicted_compounds_are_left_out_unless_asked_for(small):
    assert len(hits(small, ETHANOL_MASS, "neutral")) == 1
    assert len(hits(small, ETHANOL_MASS, "neutral", include_predicted=True)) == 2
    assert len(hits(small, ETHANOL_MASS, "neutral", sources="all")) == 2
    found = mzdepot.search(ETHANOL_MASS, "neutral", sources="mine", db=small.url)
    assert found["is_predicted"].tolist() == [True]


def test_no_candidate_is_no_error(small):
    assert small.rows("select * from mzdepot.search_mz(1.5, tolerance_ppm => 5)") == []
    found = mzdepot.search([1.5, 180.0634, float("nan")], "neutral", tolerance_ppm=5, db=small.url)
    assert found["feature"].tolist() == [1, 2, 3]
    assert found["compound_id"].isna().tolist() == [True, False, True]
    assert found["compound_id"].dtype == pd.Int64Dtype()
    assert found.attrs["release_id"] == 3


def test_search_mz_works_in_a_lateral_join(small):
    rows = small.rows("""
        select id, name
        from (values ('a', 181.0707), ('b', null), ('c', 104.107)) as mine (id, mz),
            lateral mzdepot.search_mz(mz, tolerance_ppm => 5)
    """)
    assert rows == [{"id": "a", "name": "Glucose"}, {"id": "c", "name": "Choline"}]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"adducts": "M-H"}, "not an adduct of positive mode"),
        ({"adducts": "M+'; drop table x; --"}, "cannot read adduct"),
        ({"tolerance_ppm": -1}, "tolerance"),
        ({"tolerance_ppm": float("nan")}, "tolerance"),
        ({"sources": "hmbd"}, 'no source "hmbd".*hmdb'),
        ({"kinds": "sugar"}, "metabolite, lipid, peptide"),
        ({"biospecimens": "tears"}, "blood"),
        ({"alphabet": "CHO"}, "CHNOPS"),
    ],
)
def test_bad_options_are_named(small, options, message):
    with pytest.raises(mzdepot.UsageError, match=message):
        hits(small, 100, **options)


def test_bad_masses_and_lists_are_refused(small):
    with pytest.raises(mzdepot.UsageError, match="number 2 is -5"):
        hits(small, [100, -5])
    with pytest.raises(psycopg2.DataError, match="one value for each"):
        small.rows("select * from mzdepot.search_mz_batch('{100,200}', rt => '{1}')")
    with pytest.raises(TypeError, match="tolerance_ppm"):
        hits(small, 100, ppm=5)


@pytest.fixture(scope="module")
def neutral_compounds(shared_sample_db):
    return shared_sample_db.rows(
        "select compound_id, monoisotopic_mass from mzdepot.compound"
        " where charge = 0 and not is_salt and not is_predicted"
    )


@given(st.floats(60, 900), st.floats(0, 3000))
def test_the_index_finds_what_a_scan_finds(shared_sample_db, neutral_compounds, mz, ppm):
    ions = {
        "[M+Na]+": (1, NA - ELECTRON),
        "[M+2Na]2+": (0.5, NA - ELECTRON),
        "[2M+H]+": (2, PROTON),
    }
    errors = {
        (row["compound_id"], adduct): abs(mz / (row["monoisotopic_mass"] * scale + shift) - 1) * 1e6
        for row in neutral_compounds
        for adduct, (scale, shift) in ions.items()
    }
    rows = shared_sample_db.rows(
        "select compound_id, adduct from mzdepot.search_mz(%s, tolerance_ppm => %s, adducts => %s)",
        [mz, ppm, list(ions)],
    )
    found = {(row["compound_id"], row["adduct"]) for row in rows} & errors.keys()
    assert {hit for hit, error in errors.items() if error < ppm - 0.01} <= found
    assert found <= {hit for hit, error in errors.items() if error < ppm + 0.01}


def test_rows_come_by_feature_then_adduct_then_error(shared_sample_db):
    adducts = ["[M+Na]+", "[M+NH4]+"]
    found = mzdepot.search(
        [800, 150, 200], "positive", tolerance_mda=5000, adducts=adducts, db=shared_sample_db.url
    )
    keys = [(r.feature, adducts.index(r.adduct), abs(r.error_ppm)) for r in found.itertuples()]
    assert len({key[:2] for key in keys}) >= 5
    assert keys == sorted(keys)


def test_the_command_matches_a_plain_table(small, cli, tmp_path):
    table = tmp_path / "features.csv"
    table.write_text("id;m/z;RT (min)\n=a;181,0707;3,5\nb;;1\nc;500,5;4\n")
    done = cli(small, "annotate", table, "--mode", "positive", "--no-score")
    assert [(row["feature"], row["feature_id"], row["rt"], row["name"]) for row in done.rows] == [
        ("1", "=a", "3.5", "Glucose"),
        ("3", "c", "4", ""),
    ]
    assert "Matched 1 of 2 features" in done.err


def test_a_table_without_masses_lists_its_columns(small, cli, tmp_path):
    (tmp_path / "t.csv").write_text("foo;bar\n195.0877;3.1\n")
    done = cli(small, "annotate", tmp_path / "t.csv", "--mode", "positive", "--no-score")
    assert (done.status, done.out) == (1, "")
    assert all(word in done.err for word in ("t.csv", '"foo"', '"bar"', "--mz-column"))


def test_every_format_gives_the_same_rows(small, cli, tmp_path):
    search = ("search", "181,0707", 1.5, "--mode", "Positive")
    piped = cli(small, *search).rows
    for name in ("out.tsv", "out.json"):
        assert cli(small, *search, "-o", tmp_path / name).out == ""
    with (tmp_path / "out.tsv").open() as file:
        assert list(csv.DictReader(file, delimiter="\t")) == piped
    objects = json.loads((tmp_path / "out.json").read_text())
    assert [list(each) for each in objects] == [list(each) for each in piped]
    assert (objects[0]["mz"], objects[0]["is_salt"], objects[1]["name"]) == (181.0707, False, None)
    assert "Glucose" in cli(small, *search, "--format", "table").out


@pytest.mark.parametrize(
    "arguments",
    [
        ("search", 100),
        ("search", "abc", "--mode", "positive"),
        ("search", 100, "--mode", "positive", "--ppm", 5, "--mda", 5),
        ("search", 100, "--mode", "positive", "--adduct", "M-H"),
        ("search", 100, "--mode", "positive", "--format", "doc"),
        ("load", "nowhere", "x"),
        ("browse",),
    ],
)
def test_wrong_usage_exits_with_2(small, cli, arguments):
    done = cli(small, *arguments)
    assert (done.status, done.out) == (2, "")
    assert "Error" in done.err


def test_a_failed_search_leaves_the_output_file_alone(small, cli, tmp_path):
    (tmp_path / "out.csv").write_text("before")
    assert cli(
        small, "search", 100, "--mode", "positive", "--kind", "x", "-o", tmp_path / "out.csv"
    ).status
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.csv", "before")]
