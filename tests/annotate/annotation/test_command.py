import json

import pandas as pd
import pytest

import mzdepot
from tests.annotate.annotation.compounds import mz_of

PE_H, PE_NA = round(mz_of("PE 34:2"), 4), round(mz_of("PE 34:2", "[M+Na]+"), 4)


@pytest.fixture
def annotate(cli, lipids, tmp_path):
    def run(table, *arguments):
        (tmp_path / "features.csv").write_text(table, encoding="utf-8")
        return cli(lipids, "annotate", tmp_path / "features.csv", "--mode", "positive", *arguments)

    return run


def pe(rows):
    return [row for row in rows if row["name"] == "PE 34:2"]


def test_the_command_scores_by_default(annotate):
    table = f"id,mz,rt,intensity\na,{PE_NA},20,10\nb,{PE_H},20,90\nc,50.5,1,5\n"
    finished = annotate(table)
    assert [(row["feature_id"], row["score"]) for row in pe(finished.rows)] == [
        ("a", "1.414214"),
        ("b", "2"),
    ]
    assert "Matched 2 of 3 features" in finished.err
    assert "score" not in annotate(table, "--no-score").rows[0]
    assert annotate(table, "--top", 1).column("rank") == ["1", "1", ""]
    as_json = json.loads(annotate(table, "--format", "json").out)
    assert [list(row) for row in as_json] == [list(row) for row in finished.rows]


def test_flags_reach_the_rules(annotate):
    table = f"mz,rt\n{mz_of('TG 50:0', '[M+NH4]+')},20\n{mz_of('TG 52:0', '[M+NH4]+')},19\n"
    options = ["--adduct", "M+NH4", "--modifier", "ammonium formate"]
    assert annotate(table, *options).column("rt_score") == ["0.1", "0.1"]
    assert annotate(table, *options, "--hilic").column("score") == ["2", "2"]
    assert annotate(table, *options, "--rt-weight", 0).column("score") == ["2", "2"]


def test_a_second_list_is_evidence_and_makes_the_table_complete(annotate, tmp_path):
    table = f"masses,RT\n{PE_NA},20\n{PE_NA},25\n"
    (full := tmp_path / "all.csv").write_text(f"masses,RT\n{PE_H},20\n{PE_NA},20\n")
    rows = annotate(table, "--all-features", full).rows
    assert [(row["feature"], row["adduct_score"]) for row in pe(rows)] == [("1", "2"), ("2", "0.2")]
    rows = annotate(table, "--all-features", full, "--incomplete").rows
    assert [row["adduct_score"] for row in pe(rows)] == ["2", ""]


def test_only_significant_features_are_reported_unless_asked(annotate):
    table = f"mz,rt,significant\n{PE_NA},20,yes\n{PE_H},20,no\n"
    finished = annotate(table)
    assert set(finished.column("feature")) == {"1"}
    assert "only as evidence: 1" in finished.err
    assert set(annotate(table, "--ignore-significance").column("feature")) == {"1", "2"}


@pytest.mark.parametrize("rank_by", ["evidence", "rules"])
def test_ignoring_significance_changes_no_score(annotate, rank_by):
    table = f"mz,rt,significant\n{PE_NA},20,yes\n{PE_H},25,no\n"
    reported = annotate(table, "--rank-by", rank_by).rows
    everything = annotate(table, "--rank-by", rank_by, "--ignore-significance").rows
    assert pe(reported)[0]["adduct_score"] == "0.2"
    assert [row for row in everything if row["feature"] == "1"] == reported


def test_the_terminal_names_an_unreported_parent_by_its_id(annotate):
    table = f"id,mz,rt,intensity,significant\nna,{PE_NA},20,10,yes\nbig,{PE_H},20,90,no\n"
    assert "of big" in " ".join(annotate(table, "--format", "table").out.split())


@pytest.mark.parametrize("scoring", [[], ["--no-score"]])
def test_kept_columns_follow_their_feature_and_never_replace_ours(annotate, scoring):
    table = f'id,mz,name,"p %(mz)s"\na,,gone,1\nb,{PE_H},mine,0.03\n'
    [row] = pe(annotate(table, "--keep-columns", *scoring).rows)
    assert (row["feature"], row["input_name"], row["p %(mz)s"]) == ("2", "mine", "0.03")


@pytest.mark.parametrize("scoring", [[], ["--no-score"]])
def test_the_other_polarity_is_not_annotated(annotate, scoring):
    finished = annotate(f"mz,polarity\n{PE_H},positive\n{PE_H},negative\n", *scoring)
    last = finished.rows[-1]
    assert (last["feature"], last["mz"], last["name"]) == ("2", str(PE_H), "")
    assert "other polarity: 1 of 2" in finished.err
    refused = annotate(f"mz,polarity\n{PE_H},negative\n", *scoring)
    assert (refused.status, "Use --mode negative" in refused.err) == (2, True)


@pytest.mark.parametrize("option", [["--top", 1], ["--hilic"], ["--by-species"]])
def test_scoring_options_are_refused_without_scoring(annotate, option):
    finished = annotate(f"mz\n{PE_H}\n", "--no-score", *option)
    assert (finished.status, "Without scoring" in finished.err) == (2, True)


def test_the_terminal_shows_one_answer_a_feature(annotate):
    table = f"id,mz,rt\na,{PE_H},20\nb,{PE_H + 1.00336},20\nc,50.5,1\n"
    lines = annotate(table, "--format", "table").out.splitlines()
    assert lines[0].split()[:7] == ["id", "mz", "rt", "name", "probability", "adduct", "role"]
    a, b, c = (" ".join(line.split()) for line in lines[2:] if line[0] != " ")
    assert ("PE 34:2 0." in a, "PE 34:2 0." in b, "isotope of a" in b) == (True, True, True)
    assert "(no candidate)" in c


def test_by_rules_the_terminal_shows_species_with_their_isomer_counts(annotate):
    table = f"mz\n{mz_of('Glutamine')}\n50.5\n"
    lines = annotate(table, "--format", "table", "--rank-by", "rules").out.splitlines()
    assert [line.split()[:4] for line in lines[2:]] == [
        ["147.0764", "Glutamine", "2", "[M+H]+"],
        ["Pyroglutamic", "acid", "1", "[M+NH4]+"],
        ["50.5000", "(no", "candidate)"],
    ]


def test_python_takes_a_path_a_frame_or_a_list(lipids, tmp_path):
    (path := tmp_path / "peaks.txt").write_text(f"a;b\n1200;{PE_NA}\n1200;{PE_H}\n")
    options = {"mode": "positive", "db": lipids.url, "top": 2}
    from_file = mzdepot.annotate(path, mz_column="b", rt_column="a", rt_unit="s", **options)
    frame = pd.DataFrame({"mz": [PE_NA, PE_H], "rt": [20, 20]})
    assert from_file["adduct_score"].eq(2).any()
    assert from_file.attrs["release_id"] == 1
    assert mzdepot.annotate(frame, **options).equals(from_file)
    assert mzdepot.annotate([(PE_NA, 20.0), (PE_H, 20.0)], **options).equals(from_file)
    assert list(mzdepot.annotate(frame["mz"], **options)["mz"]) == list(from_file["mz"])
    assert "rank" not in mzdepot.annotate(PE_H, "positive", is_scored=False, db=lipids.url)
    with pytest.raises(TypeError, match="ppm"):
        mzdepot.annotate([PE_H], ppm=5, **options)
