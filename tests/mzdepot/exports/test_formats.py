"""The files, as their usual readers see them."""

import gzip
import json
import sqlite3
from contextlib import closing

import pandas as pd
import pyarrow.parquet
import pytest
from pyteomics import mgf
from rdkit import Chem

from mzdepot import export
from mzdepot.output.exports.drawings import draw
from tests.mzdepot.exports.contents import AWKWARD_NAMES
from tests.records import ETHANOL

ETHANOL_KEY = "LFQSCWFLJHTTHZ-UHFFFAOYSA-N"
# What CompoundDb's validity check asks for.
REQUIRED = {
    "ms_compound": "compound_id TEXT, name TEXT, inchi TEXT, inchikey TEXT, formula TEXT,"
    " exactmass REAL",
    "msms_spectrum": "spectrum_id INTEGER, compound_id TEXT, polarity INTEGER, splash TEXT,"
    " collision_energy REAL, predicted INTEGER, instrument_type TEXT, instrument TEXT,"
    " precursor_mz REAL",
    "msms_spectrum_peak": "spectrum_id INTEGER, mz REAL, intensity REAL, peak_id INTEGER",
    "ms_ion": "compound_id TEXT, ion_adduct TEXT, ion_mz REAL, ion_rt REAL",
    "synonym": "compound_id TEXT, synonym TEXT",
}


@pytest.fixture
def exported(varied_db, tmp_path):
    def write(name, **options):
        export(tmp_path / name, db=varied_db.url, **options)
        return tmp_path / name

    return write


def select(path, statement):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(statement).fetchall()


def test_compdb_has_what_compounddb_requires(exported):
    path = exported("x.db")
    for table, required in REQUIRED.items():
        columns = select(path, f"select name || ' ' || type from pragma_table_info('{table}')")
        assert set(required.split(", ")) <= {column for (column,) in columns}
        assert select(path, f"select 1 from pragma_index_list('{table}')")
    metadata = dict(select(path, "select name, value from metadata"))
    assert all(metadata[name] for name in ("source", "url", "source_version", "source_date"))
    assert metadata["mzdepot_release"] == "7"
    assert "hmdb sample" in metadata["source_versions"]
    assert "LIPID MAPS is under CC BY 4.0" in metadata["source_terms"]
    owned = (
        "select count(*), count(name) from msms_spectrum left join ms_compound using (compound_id)"
    )
    assert select(path, owned) == [(7, 7)]
    peaks = "select count(*), count(distinct peak_id), max(peak_id) from msms_spectrum_peak"
    assert select(path, peaks) == [(10, 10, 10)]
    glycine = "select polarity, rtime from msms_spectrum where accession like 'G_' order by 1"
    assert select(path, glycine) == [(0, 20000), (1, 246)]
    energies = "select ms_level, collision_energy, collision_energy_text from msms_spectrum"
    assert select(path, f"{energies} where accession like 'G_' order by polarity") == [
        (2, None, None),
        (2, 35, "35 % (nominal)"),
    ]
    assert select(path, "select ion_adduct, round(ion_mz, 4), ion_rt from ms_ion order by 2") == [
        ("[M-H]-", 74.02, 120),
        ("[M+H]+", 76.0393, 246),
    ]


def test_compdb_has_no_empty_tables_for_spectra_or_ions(exported):
    path = exported("x.sqlite", kinds="lipid")
    tables = select(path, "select name from sqlite_master where type = 'table' order by 1")
    assert tables == [("metadata",), ("ms_compound",), ("synonym",)]


@pytest.mark.parametrize(("name", "read"), [("x.tsv.gz", pd.read_table), ("x.csv", pd.read_csv)])
def test_pandas_reads_tables_with_default_options(varied_db, exported, name, read):
    table = read(exported(name))
    ids = varied_db.column("select compound_id from mzdepot.compound where not is_predicted")
    assert list(table.compound_id) == sorted(ids)
    assert set(AWKWARD_NAMES) - set(table.name) == {"NA"}
    assert set(table.mzdepot_release) == {7}
    glycine = table[table.name == "Glycine"].iloc[0]
    assert "kegg sample" in glycine.source_versions
    assert "Pathway Solutions" in glycine.source_terms


def test_parquet_has_types_and_metadata(exported):
    table = pyarrow.parquet.read_table(exported("x.parquet", sources="bench"))
    assert table.schema.metadata[b"mzdepot_release"] == b"7"
    assert json.loads(table.schema.metadata[b"mzdepot_filters"]) == {"sources": ["bench"]}
    assert sorted(AWKWARD_NAMES[1:-1]) in table["synonyms"].to_pylist()
    assert 321.1234567891 in table["monoisotopic_mass"].to_pylist()


def test_rdkit_reads_the_sdf_and_finds_the_stated_keys(varied_db, exported):
    molecules = list(Chem.SDMolSupplier(str(exported("x.sdf"))))
    known = varied_db.column("select inchi from mzdepot.compound where not is_predicted")
    assert len(molecules) == len(known)
    drawn = [molecule for molecule in molecules if molecule.GetNumAtoms()]
    assert len(drawn) >= 0.98 * len(list(filter(None, known)))
    for molecule in drawn:
        assert Chem.MolToInchiKey(molecule) == molecule.GetProp("INCHIKEY")
        assert molecule.GetConformer().GetPositions().any() or molecule.GetNumAtoms() == 1
    names = {molecule.GetProp("NAME").strip() for molecule in molecules}
    assert {name.replace("\n", " ") for name in AWKWARD_NAMES} <= names
    assert {molecule.GetProp("MZDEPOT_RELEASE") for molecule in molecules} == {"7"}


def test_a_drawing_never_contradicts_the_key():
    from_inchi = draw(ETHANOL_KEY, ETHANOL, "COC")
    assert Chem.MolToSmiles(Chem.MolFromMolBlock(from_inchi)) == "CCO"
    assert draw(ETHANOL_KEY, None, "COC") is None
    assert draw(ETHANOL_KEY, "InChI=1S/nonsense", "(") is None


def test_pyteomics_reads_the_mgf(exported):
    with mgf.IndexedMGF(str(exported("x.mgf"))) as reader:
        found = list(reader)
    assert len(found) == 7
    [glycine] = [each for each in found if each["params"]["spectrumid"] == "G1"]
    assert list(glycine["m/z array"]) == [0.1 + 0.2, 30.0338, 76.03930000000001]
    stated = glycine["params"]
    assert (stated["pepmass"][0], stated["charge"], stated["rtinseconds"]) == (76.0393, [1], 246)
    assert (stated["mzdepot_release"], stated["license"]) == ("7", "CC BY-NC")


def test_equal_exports_are_equal_files(exported):
    first, second = exported("a.msp.gz").read_bytes(), exported("b.msp.gz").read_bytes()
    assert first == second
    assert gzip.decompress(first) == exported("c.msp").read_bytes()
