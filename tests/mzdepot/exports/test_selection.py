"""Which release and which part of it an export holds, and what happens when it cannot be made."""

import re

import pandas as pd
import pytest
from psycopg2.extensions import make_dsn

from mzdepot import export
from mzdepot.output.exports import delimited
from tests.annotate.spectra.libraries import call, load, record, spectrum
from warehouse.errors import MzdepotError


def accessions(finished):
    assert finished.status == 0, finished.err
    return sorted(re.findall("^DB#: (.*)", finished.out, re.MULTILINE))


@pytest.mark.parametrize(
    ("arguments", "condition"),
    [
        ([], "not is_predicted"),
        (["--predicted"], "true"),
        (["--sources", "mine"], "'mine' = any(sources)"),
        (["--kind", "lipid"], "kind = 'lipid' and not is_predicted"),
        (
            ["--min-mass", 100, "--max-mass", 150, "--predicted"],
            "monoisotopic_mass between 100 and 150",
        ),
    ],
)
def test_compound_filters(varied_db, cli, arguments, condition):
    expected = varied_db.column(
        f"select compound_id::text from mzdepot.compound where {condition} order by 1"
    )
    assert expected
    found = cli(varied_db, "export", "--format", "csv", *arguments)
    assert sorted(found.column("compound_id")) == sorted(expected)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["--library", "massbank"], ["E1", "G1", "G2"]),
        (["--mode", "negative"], ["E1", "G2"]),
        (["--spectrum-type", "predicted"], ["cation"]),
        (["--energy-level", "medium"], ["G1"]),
        (["--library", "in-house", "--min-mass", 100], ["cation", "cation"]),
    ],
)
def test_spectrum_filters(varied_db, cli, arguments, expected):
    assert accessions(cli(varied_db, "export", "-", "--format", "msp", *arguments)) == expected


def test_analysts_can_call_the_selection(varied_db):
    [glycine] = call(varied_db, "export_selection", min_mass=75.03, max_mass=75.04, mode="negative")
    assert (len(glycine["spectrum_ids"]), len(glycine["ion_ids"])) == (1, 1)


def test_what_is_left_out_is_counted(varied_db, cli, tmp_path):
    predicted = varied_db.value("select count(*) from mzdepot.compound where is_predicted")
    messages = cli(varied_db, "export", "-o", tmp_path / "x.db").err
    assert f"Left out {predicted} predicted compounds" in messages
    assert "7 spectra, 2 ions" in messages
    assert "compound is not loaded: 1" in messages
    assert "is empty" in cli(varied_db, "export", tmp_path / "x.mgf", "--kind", "lipid").err


def test_an_earlier_release_is_exported_without_a_trace(db, cli, tmp_path):
    load(db, "massbank", record("old", spectrum({50: 1}, 99), smiles="CCO"))
    before = cli(db, "export", "--format", "msp").out
    load(db, "massbank", record("new", spectrum({60: 1}, 99), smiles="CCO"))
    load(db, "mona", record("other", spectrum({70: 1}, 99), smiles="CCC"))
    assert cli(db, "export", "--format", "msp", "--release", 1).out == before
    assert db.value("select mzdepot.current_release()") == 3
    assert accessions(cli(db, "export", "--format", "msp")) == ["new", "other"]

    # A replica allows as little.
    read_only = make_dsn(db.url, options="-c default_transaction_read_only=on")
    assert export(tmp_path / "x.db", release_id=3, db=read_only).spectrum_count == 2
    with pytest.raises(MzdepotError, match="owner"):
        export(tmp_path / "x.db", release_id=1, db=read_only)

    assert cli(db, "prune", "--keep", 2).status == 0
    for release, message in ((1, "has been pruned"), (0, "no release 0"), (4, "no release 4")):
        assert message in cli(db, "export", tmp_path / "x.tsv", "--release", release).err


def test_a_load_during_an_export_is_not_seen(db, tmp_path, monkeypatch):
    load(db, "massbank", record("first", smiles="CCO"))
    write_tsv = delimited.write_tsv

    def load_then_write(contents, file):
        load(db, "massbank", record("second", smiles="CCC"))
        write_tsv(contents, file)

    monkeypatch.setattr(delimited, "write_tsv", load_then_write)
    export(tmp_path / "x.tsv", db=db.url)
    table = pd.read_table(tmp_path / "x.tsv")
    assert table[["name", "mzdepot_release"]].values.tolist() == [["first", 1]]


def test_a_failure_leaves_the_earlier_file(varied_db, tmp_path, monkeypatch):
    def fill_the_disk(contents, file):
        file.write(b"half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(delimited, "write_tsv", fill_the_disk)
    (tmp_path / "x.tsv").write_text("earlier")
    with pytest.raises(MzdepotError, match="No space left"):
        export(tmp_path / "x.tsv", db=varied_db.url)
    assert [path.read_text() for path in tmp_path.glob("*x.tsv*")] == ["earlier"]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ([], 2, "Give the file"),
        (["x.xyz"], 2, "does not show a format"),
        (["x.tsv", "--format", "xyz"], 2, 'no export format "xyz"'),
        (["x.tsv", "-o", "y.tsv"], 2, "Give the file once"),
        (["x.sdf", "--mode", "positive"], 2, "holds no spectra"),
        (["x.tsv", "--min-mass", 9, "--max-mass", 1], 2, "max_mass is 1"),
        (["x.msp", "--library", "nowhere"], 2, 'no source "nowhere"'),
        (["missing/x.tsv"], 1, "Cannot write"),
    ],
)
def test_mistakes(varied_db, cli, tmp_path, monkeypatch, arguments, status, message):
    monkeypatch.chdir(tmp_path)
    finished = cli(varied_db, "export", *arguments)
    assert (finished.status, list(tmp_path.iterdir())) == (status, [])
    assert message in finished.err


def test_an_empty_warehouse_is_refused(shared_db, cli, tmp_path):
    assert "warehouse is empty" in cli(shared_db, "export", tmp_path / "x.tsv").err
