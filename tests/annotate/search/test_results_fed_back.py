"""What a search gives can be used again: in Python's functions, and in SQL's."""

import numpy as np
import pandas as pd
import psycopg2
import pytest

import mzdepot


def test_ids_may_be_missing_or_floats(shared_sample_db):
    db = shared_sample_db.url
    hits = mzdepot.search([195.0877, 9999.0], "positive", adducts="M+H", db=db).iloc[[0, -1]]
    for ids in (hits.compound_id, hits.compound_id.astype(float), hits.compound_id.to_numpy()):
        found = mzdepot.lookup(ids, database="mzdepot", db=db)
        assert found.compound_id.tolist() == [hits.compound_id.iloc[0], pd.NA]
    keys = mzdepot.translate(hits.compound_id, "inchikey", database="mzdepot", db=db)
    assert keys.target_id.dropna().tolist() == [hits.inchikey.iloc[0]]
    assert mzdepot.related([pd.NA, np.nan], database="mzdepot", db=db).compound_id.isna().all()
    assert mzdepot.lipids([pd.NA, None], db=db).compound_id.isna().tolist() == [True, True]
    again = mzdepot.search(hits.theoretical_mz.astype("Float64"), "positive", db=db)
    assert hits.compound_id.iloc[0] in again.compound_id.dropna().tolist()
    named = mzdepot.sql(
        "select name from compound where compound_id = any(%(all)s) and compound_id = %(one)s",
        {"all": hits.compound_id, "one": hits.compound_id.iloc[0]},
        db=db,
    )
    assert named["name"].tolist() == [hits["name"].iloc[0]]


def test_a_stored_generic_formula_gives_null_and_a_typed_one_an_error(db, cli, tmp_path):
    library = tmp_path / "made_up.csv"
    library.write_text("name,formula\nstarch,(C6H10O5)n\namine,CH2NR\nglycine,C2H5NO2\n")
    assert cli(db, "load", "library", library, "--name", "x").status == 0
    for call in (
        "contains_formula(formula, 'N')",
        "contains_formula('C9H9N9O9', formula)",
        "formula_mass(formula)",
        "hill_formula(formula)",
        "add_formulas(formula, 'H2O')",
        "subtract_formulas(formula, 'H2O')",
        "multiply_formula(formula, 2)",
    ):
        names = db.column(f"select name from mzdepot.compound where mzdepot.{call} is not null")
        assert names == ["glycine"], call
    assert db.value("select count(*) from mzdepot.compound, mzdepot.formula_atoms(formula)") == 4
    starch = mzdepot.browse(formula="(C6H10O5)n", is_exact=True, db=db.url)
    assert starch["name"].tolist() == ["starch"]
    for typed in ("Nx2", "C2H4R"):
        with pytest.raises(psycopg2.errors.InvalidParameterValue, match=typed):
            db.rows("select mzdepot.contains_formula(formula, %s) from mzdepot.compound", [typed])


def test_a_nullable_column_of_numbers_is_taken(shared_db):
    rt = pd.Series([1.5, pd.NA], dtype="Float64")
    indices = mzdepot.retention_index(rt, [1, 2], [100, 200], db=shared_db.url)
    assert indices.fillna(0).tolist() == [150, 0]


def test_a_missing_formula_or_adduct_gives_a_missing_result():
    masses = pd.Series(["C", None]).map(mzdepot.formula_mass)
    assert masses.fillna(0).tolist() == [12, 0]
    assert mzdepot.hill_formula(pd.NA) is None
    assert np.isnan(mzdepot.mass_to_mz(180.0, np.nan))
