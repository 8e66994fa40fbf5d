"""Saved studies. The compounds are real, and the features and libraries are made up."""

import time

import pandas as pd
import pytest
from psycopg2.extensions import make_dsn

import mzdepot
from mzdepot import QuerySpectrum
from mzdepot.demo import FEATURES
from tests.records import ETHANOL, GLYCINE, hmdb_file, metabolite
from warehouse.errors import MzdepotError, UsageError

TABLE = "id,mz,rt,comment\nF1,132.1019,2.5,a 'quote'\nF2,76.0393,1,\nF3,90.0550,1.2,\n"
LEUCINE = metabolite(1, "Leucine", smiles="CC(C)CC(N)C(=O)O", status="quantified")
D_LEUCINE = metabolite(2, "D-Leucine", smiles="CC(C)C[C@@H](N)C(=O)O")
NORLEUCINE = metabolite(200_000, "Norleucine", smiles="CCCCC(N)C(=O)O")
ALANINE = metabolite(4, "Alanine", smiles="CC(N)C(=O)O")
FIRST = LEUCINE, D_LEUCINE, NORLEUCINE, metabolite(5, "Glycine", inchi=GLYCINE)


@pytest.fixture
def study(db, tmp_path, cli):
    mzdepot.load("hmdb", hmdb_file(tmp_path / "hmdb.xml", *FIRST), db=db.url)
    (tmp_path / "table.csv").write_text(TABLE)
    saved = cli(db, "annotate", tmp_path / "table.csv", "--mode", "positive", "--save", "mine")
    assert saved.status == 0, saved.err
    return db


def answers(db, name="mine"):
    return db.column(
        "select answer from mzdepot.study_feature where study = %s order by feature", [name]
    )


def everything(db):
    views = ("study", "study_feature", "study_result_candidate", "study_decision", "study_change")
    return [
        db.column(f"select each::text from mzdepot.{view} as each order by 1") for view in views
    ]


def test_what_is_saved_is_what_annotate_gives(sample_db):
    table = pd.read_csv(FEATURES, comment="#")
    for sample in range(8):
        table[f"s{sample}.mzML"] = [1000 + (row * sample * 37) % 900 for row in range(len(table))]
    options = {
        "adducts": ["M+H", "M+Na"],
        "tolerance_ppm": 7,
        "spectra": [QuerySpectrum([184.0733], [1], 496.3398)],
        "db": sample_db.url,
    }
    plain = mzdepot.annotate(table, "positive", **options)
    assert plain["lipid_name"].notna().any()
    pd.testing.assert_frame_equal(mzdepot.annotate(table, "positive", save="s", **options), plain)
    assert mzdepot.reannotate("s", db=sample_db.url).empty
    again = mzdepot.study_candidates("s", db=sample_db.url)
    assert set(again["version"]) == {2}
    pd.testing.assert_frame_equal(again[plain.columns], plain)
    assert sample_db.value("select sample_names[2] from mzdepot.study") == "s1.mzML"
    assert mzdepot.study_features("s", db=sample_db.url)["sample_intensities"][1][1] == 1037
    with pytest.raises(UsageError, match="already a study"):
        mzdepot.annotate([100.0], "positive", save="s", db=sample_db.url)


def test_a_refresh_says_what_it_changed_and_nothing_is_lost(study, tmp_path, cli):
    db = study
    assert answers(db) == ["Leucine", "Glycine", None]
    assert db.value("select other_columns from mzdepot.study_feature where feature = 1") == {
        "comment": "a 'quote'"
    }
    hmdb_file(tmp_path / "hmdb.xml", *FIRST[:3], ALANINE)
    stored = everything(db)
    mzdepot.refresh(allow_shrink=True, db=db.url)
    assert everything(db) == stored

    assert (
        "Reannotated 1 of 1 studies: 2 best answers changed"
        in cli(db, "refresh", "--reannotate").err
    )
    changes = db.rows(
        "select feature_id, before, after, sources, cause from mzdepot.study_change order by 1"
    )
    assert [tuple(row.values()) for row in changes] == [
        ("F2", "Glycine", None, ["hmdb"], "hmdb withdrew HMDB0000005"),
        ("F3", None, "Alanine", ["hmdb"], "hmdb added HMDB0000004"),
    ]
    assert "Reannotated 0 of 1" in cli(db, "reannotate", "--all").err

    assert cli(db, "studies", "confirm", "mine", "F3", "--note", "<b>by a standard").status == 0
    mzdepot.rollback(1, db=db.url)
    mzdepot.prune(1, db=db.url)
    assert "the history is pruned" in cli(db, "reannotate", "mine").out
    assert answers(db) == ["Leucine", "Glycine", "Alanine"]

    stored = everything(db)
    mzdepot.dump(tmp_path / "dump.zip", db=db.url)
    refused = cli(db, "db", "restore", tmp_path / "dump.zip", "--replace")
    assert 'would remove the studies "mine"' in refused.err
    assert cli(db, "studies", "remove", "mine", "--keep-latest").status == 0
    assert db.column("select version from mzdepot.study_result") == [3]
    assert (
        cli(db, "db", "restore", tmp_path / "dump.zip", "--replace", "--discard-studies").status
        == 0
    )
    assert everything(db) == stored
    assert "mine,3,1,3" in cli(db, "studies").out
    assert cli(db, "studies", "remove", "mine").status == 0
    assert db.value("select count(*) from mzdepot_store.study_candidate") == 0
    assert 'no study "mine"' in cli(db, "studies", "show", "mine").err


def test_decisions_outrank_the_evidence_and_become_standards(study, tmp_path, cli):
    db = study

    def decide(*arguments, **note):
        return mzdepot.decide("mine", *arguments, db=db.url, **note)

    def ranking():
        rows = mzdepot.study_candidates("mine", db=db.url).query("feature == 1")
        return list(zip(rows["name"], rows["decision"].fillna(""), strict=True))

    decide("F1", "rejected", note="wrong RT")
    assert ranking() == [("Norleucine", ""), ("Leucine", "rejected"), ("D-Leucine", "rejected")]
    decide(1, "confirmed", "d-leucine")
    decide("F2", "rejected")
    mzdepot.reannotate("mine", db=db.url)
    assert ranking() == [("D-Leucine", "confirmed"), ("Norleucine", ""), ("Leucine", "rejected")]
    assert answers(db) == ["D-Leucine", None, None]
    for arguments, message in [
        (("F1", "confirmed", "C6H13NO2"), "fits 3 candidates"),
        (("F1", "confirmed", "Glycine"), 'no candidate "Glycine"'),
        (("F3", "confirmed"), "has no candidate"),
        (("F9", "rejected"), 'no feature "F9"'),
    ]:
        with pytest.raises(UsageError, match=message):
            decide(*arguments)

    assert cli(db, "studies", "export", "mine", "-o", tmp_path / "standards.csv").status == 0
    mzdepot.load("library", tmp_path / "standards.csv", name="last", db=db.url)
    first = mzdepot.annotate([(132.1019, 2.52)], "positive", db=db.url).iloc[0]
    assert (first["name"], first["evidence_level"]) == ("D-Leucine", "in-house standard")
    assert "no decision" in cli(db, "studies", "undo", "mine", "F1").err
    assert answers(db)[0] == "Leucine"


def test_a_role_keeps_its_own_studies_and_tables_and_no_more(study, tmp_path):
    role = f"researcher_{time.monotonic_ns()}"
    url = make_dsn(study.url, user=role)
    mzdepot.grant(role, db=study.url)
    with pytest.raises(MzdepotError, match="--studies"):
        mzdepot.annotate([76.0393], "positive", save="theirs", db=url)
    mzdepot.grant(role, studies=True, db=study.url)
    mzdepot.sql("create table peaks as select 76.0393 as mz, 'a' as feature_id", db=url)
    mzdepot.sql("select mzdepot.save_study('theirs', jsonb_agg(peaks)) from peaks", db=url)
    mzdepot.decide("theirs", "a", "confirmed", db=url)
    assert mzdepot.reannotate("theirs", db=url).empty
    assert answers(study, "theirs") == ["Glycine"]
    with pytest.raises(MzdepotError, match="belongs to"):
        mzdepot.remove_study("mine", db=url)
    with pytest.raises(MzdepotError, match="permission denied"):
        mzdepot.sql("delete from mzdepot_store.study", db=url)
    with pytest.raises(MzdepotError, match="permission denied"):
        mzdepot.load("hmdb", hmdb_file(tmp_path / "h.xml", metabolite(9, inchi=ETHANOL)), db=url)
    assert mzdepot.remove_study("theirs", db=study.url) == 2


@pytest.mark.parametrize(
    ("features", "settings", "message"),
    [
        ('[{"rt": 1}]', "{}", 'each with the number "mz"'),
        ('[{"mz": 100}]', '{"mode => 1); --": 1}', "is no setting"),
        ('[{"mz": 100}]', """{"mode": "'); --"}""", "mode"),
    ],
)
def test_bad_input_saves_nothing(shared_db, features, settings, message):
    with pytest.raises(Exception, match=message):
        shared_db.rows("select mzdepot.save_study('bad', %s, %s)", [features, settings])
    assert shared_db.value("select count(*) from mzdepot.study") == 0
