"""Collision cross sections. The values are made up."""

import math

import pandas as pd
import pytest

import mzdepot
from annotate.inputs.tables import read_table
from warehouse.errors import UsageError

LEUCINE, ISOLEUCINE, NORLEUCINE = "CC(C)CC(N)C(=O)O", "CCC(C)C(N)C(=O)O", "CCCCC(N)C(=O)O"
LIBRARY = f"""name,smiles,adduct,mz,CCS,gas
Leucine,{LEUCINE},[M+H]+,132.1019,130,N2
L-Leucine,CC(C)C[C@H](N)C(=O)O,M+H,132.1019,132,nitrogen
Leucine,{LEUCINE},[M+H]+,132.1019,65,He
Leucine,{LEUCINE},[M+Na]+,154.0838,150,N2
Isoleucine,{ISOLEUCINE},[M+H]+,132.1019,140,N2
Isoleucine,{ISOLEUCINE},[M+H]+,150.1,300,N2
Isoleucine,{ISOLEUCINE},,,300,N2
Isoleucine,{ISOLEUCINE},[M+H]+,132.1019,1.4,N2
Norleucine,{NORLEUCINE},,,,
"""


def load(db, tmp_path, name, text, source="library"):
    (tmp_path / name).write_text(text)
    named = {"name": name.split(".")[0]} if source == "library" else {}
    mzdepot.load(source, tmp_path / name, db=db.url, **named)


def test_it_is_reported_weighed_and_on_request_a_filter(db, tmp_path, caplog):
    load(db, tmp_path, "measured.csv", LIBRARY)
    for warning in ("Its CCS is not used", "no adduct is stated", "not between 10 and"):
        assert warning in caplog.text
    load(db, tmp_path, "computed.csv", f"name,smiles,Predicted CCS [M+H]+\nLeu,{LEUCINE},100\n")

    def annotated(ccs, **options):
        table = pd.DataFrame({"mz": [132.1019], "ccs": [ccs]})
        return mzdepot.annotate(table, mode="positive", db=db.url, **options)

    rows = annotated(140, include_terms=True)
    assert rows["name"][0] == "Isoleucine"
    assert list(rows["reference_ccs"].fillna(0)) == [140, 0, 131, 131]
    assert list(rows["ccs_error_percent"].dropna()) == pytest.approx([0, 6.8702, 6.8702])
    assert rows["terms"][0]["ccs"] == pytest.approx(math.log(1.9 / 1.2))
    assert "CCS" in rows["explanation"][3]
    assert set(annotated(140, ccs_tolerance_percent=3)["name"]) == {"Isoleucine", "Norleucine"}
    assert set(annotated(66, ccs_gas="He", rank_by="rules")["reference_ccs"].dropna()) == {65}
    with pytest.raises(UsageError, match="no CCS"):
        annotated(None, ccs_tolerance_percent=3)


def test_predictions_are_marked_and_spectra_bring_their_own(db, tmp_path):
    header = "Identifier,FirstBlock,SMILES,CompoundName,pred_CCS_A2_[M+H]+,pred_CCS_A2_[M-H]-\n"
    load(
        db,
        tmp_path,
        "p.csv",
        f"{header}857,ROHFNLRQFUQHCH,{LEUCINE},Leucine,130.5,NA\n",
        "pubchemlite",
    )
    spectrum = (
        f"Name: Ile\nSMILES: {ISOLEUCINE}\nPrecursor_type: [M+H]+\nCCS: 133\nNum Peaks: 1\n86 9\n"
    )
    load(db, tmp_path, "spectra.msp", spectrum)
    rows = db.rows(
        "select reference_ccs, is_ccs_predicted from mzdepot.annotate('{132.1019}', ccs => '{131}')"
        " order by 1"
    )
    assert [tuple(row.values()) for row in rows] == [(130.5, True), (133, False)]


@pytest.mark.parametrize(
    "header", ["ccs", "CCS (Å²)", "CCS (angstrom^2)", "Average CCS", "row CCS"]
)
def test_the_column_of_a_feature_table(tmp_path, header):
    path = tmp_path / "features.csv"
    path.write_text(f"mz,{header}\n100.1,120.5\n200.1,-1\n300.1,0.9\n", encoding="utf-8")
    assert read_table(path, "positive", {}).ccs == [120.5, None, None]
