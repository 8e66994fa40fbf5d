"""Export then load gives the same compounds and spectra."""

import tarfile

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from etl.formats.archives import Input, open_inputs
from etl.formats.exported import join_list, split_list
from etl.sources.library.reader import read_records
from mzdepot import export
from tests.mzdepot.exports.contents import compounds, load_export, spectra
from warehouse.errors import InputError


@pytest.mark.parametrize("name", ["x.sqlite.gz", "x.parquet", "x.tsv", "x.csv.gz", "x.sdf"])
def test_compounds(varied_db, db, cli, tmp_path, name):
    export(tmp_path / name, include_predicted=True, db=varied_db.url)
    load_export(cli, db, tmp_path / name)
    assert compounds(db) == compounds(varied_db, is_one_line=name == "x.sdf")
    assert db.rows("select * from mzdepot.conflict") == []


@pytest.mark.parametrize("name", ["x.sqlite", "x.msp", "x.mgf"])
def test_spectra(varied_db, db, cli, tmp_path, name):
    export(tmp_path / name, include_predicted=True, db=varied_db.url)
    load_export(cli, db, tmp_path / name)
    assert len(spectra(db)) >= 5
    assert spectra(db) == spectra(varied_db)


def test_ions(varied_db, db, cli, tmp_path):
    export(tmp_path / "x.sqlite", max_mass=80, db=varied_db.url)
    load_export(cli, db, tmp_path / "x.sqlite")
    ions = "select inchikey, adduct, mz, rt, retention_index from mzdepot.ion order by mz"
    assert len(db.rows(ions)) == 2
    assert db.rows(ions) == varied_db.rows(ions)


def test_an_export_with_added_columns_is_an_ordinary_library(varied_db, tmp_path):
    path = tmp_path / "x.tsv"
    export(path, min_mass=75.03, max_mass=75.04, db=varied_db.url)
    table = pd.read_csv(path, sep="\t").assign(**{"RT (min)": 2.5})
    table.to_csv(path, sep="\t", index=False)
    [glycine] = read_records(open_inputs([path]))
    assert (glycine.name, glycine.ions[0].rt) == ("Glycine", 2.5)


def test_an_export_that_is_cut_short_is_refused(varied_db, tmp_path):
    export(tmp_path / "x.tsv", kinds="peptide", db=varied_db.url)
    content = (tmp_path / "x.tsv").read_bytes()
    with pytest.raises(InputError, match="cut short"):
        list(read_records([Input.from_bytes("cut", content[: content.rindex(b"InChI=") + 30])]))


def test_any_parquet_table_is_a_library(tmp_path):
    path = tmp_path / "x.parquet"
    table = {"Name": ["Ethanol"], "Synonyms": [["a", "b"]], "Mass": [46.04186], "RT (s)": [90]}
    pd.DataFrame(table).to_parquet(path)
    [ethanol] = read_records(open_inputs([path]))
    assert (ethanol.synonyms, ethanol.mass, ethanol.ions[0].rt) == (("a", "b"), 46.04186, 1.5)
    with pytest.raises(InputError, match="cut: the Parquet file is cut short"):
        list(read_records([Input.from_bytes("cut", path.read_bytes()[:-20])]))


@given(st.lists(st.text("a;\\ \n", min_size=1).map(str.strip).filter(bool)))
def test_lists_survive_joining(items):
    assert split_list(join_list(items)) == tuple(items)


def test_real_massbank_records(reference, server, empty_template, db, cli, tmp_path):
    with tarfile.open(reference / "data/massbank/queries-ufz.tar.xz") as archive:
        members = [member for member in archive if member.isfile()][::12]
        archive.extractall(tmp_path / "records", members, filter="data")
    for source, path in (
        ("massbank", tmp_path / "records"),
        ("compdb", reference / "data/r-examples/sqlite/CompDb.MassBank.sqlite"),
    ):
        assert cli(db, "load", source, path).status == 0
    count = db.value("select count(*) from mzdepot.spectrum")
    assert count > 300
    for name in ("x.sqlite", "x.msp", "x.mgf"):
        assert export(tmp_path / name, db=db.url).spectrum_count == count
        copy = server.create(empty_template)
        load_export(cli, copy, tmp_path / name)
        assert spectra(copy) == spectra(db)
