"""Layouts that serve as features, as ids and as a library. The small tables are made up."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etl.formats.archives import Input
from etl.formats.record import Ion, Record, Xref
from etl.sources.library.reader import read_records
from tests.annotate.inputs.test_features import read
from tests.annotate.inputs.test_id_lists import labels
from tests.annotate.inputs.test_id_lists import read as read_ids
from warehouse.errors import InputError

MWTAB = (
    "#METABOLOMICS WORKBENCH STUDY_ID:ST999999\nVERSION\t1\n"
    + "PR:PROJECT_SUMMARY\tmade up\n" * 110
    + "MS:ION_MODE   \tNEGATIVE\nMS_METABOLITE_DATA_START\nSamples\ta\tb\nFactors\tG:1\tG:2\n"
    "pyruvate\t1\t2\ncitrate\t10\t30\nMS_METABOLITE_DATA_END\nMETABOLITES_START\n"
    "metabolite_name\tmoverz_quant\tkegg_id\ncitrate\t191.0197\tC00158\npyruvate\t87.0088\n"
    "METABOLITES_END\n#END\n"
)
MAF = (
    "database_identifier\tchemical_formula\tinchi\tmetabolite_identification\tmass_to_charge"
    "\tretention_time\ttaxid\tsearch_engine_score\ta\tb\n"
    "CHEBI:30769\tC6H8O7\t\tcitric acid\t191.0197\t1.2\t9606\t\t10\t30\n"
    "\tC3H4O3\t\tpyruvic acid\t87.0088\t1\t9606\t\t1\t2\n"
)
LIPIDSEARCH_4 = (
    "#[c-1]:a.raw\n\nRej.\tLipidIon\tCalcMz\tGroupTopPos[c]\tGroupTopPos[s1]\tArea[c-1]\tArea[s1-1]\n"
    "1\tPE(34:1)+H\t718.5381\t9\t9\t1\t1\n0\tPC(16:0/18:1)+H\t760.5851\t0\t12.5\t0\t40\n"
)
LIPIDSEARCH_5 = (
    "Rej\tID\tLipidID\tCalcMz\tBaseRt\tAdductIon\tOrgMeanArea[s1]\tArea[s1-1]\tArea[s1-2]\n"
    "true\t1\tPE(34:1)+H\t718.5381\t9\tM+H\t1\t1\t1\n"
    "false\t2\tPC(16:0/18:1)+H\t760.5851\t12.5\tM+H\t5\tNP\t20\n"
)


def standards(content):
    data = content.encode() if isinstance(content, str) else content
    return [each for each in read_records([Input.from_bytes("f", data)]) if type(each) is Record]


def test_mwtab():
    table = read(MWTAB)
    assert (table.mz, table.intensity) == ([191.0197, 87.0088], [20, 1.5])
    assert table.stated_mode == ["negative"] * 2
    assert labels(MWTAB) == labels(MWTAB.replace("\t", ";")) == ["C00158", "pyruvate"]
    assert standards(MWTAB)[0].describes == Xref("kegg", "C00158")
    with pytest.raises(InputError, match="cut short"):
        read(MWTAB[:-25])


def test_maf():
    table = read(MAF)
    assert (table.feature_id[0], table.rt, table.intensity) == ("citric acid", [1.2, 1], [20, 1.5])
    assert labels(MAF) == ["CHEBI:30769", "pyruvic acid"]
    citrate = standards(MAF)[0]
    assert (citrate.name, citrate.xrefs) == ("citric acid", (Xref("chebi", "CHEBI:30769"),))


@pytest.mark.parametrize("content", [LIPIDSEARCH_4, LIPIDSEARCH_5], ids=["4", "5"])
def test_lipidsearch(content):
    table = read(content)
    assert (table.feature, table.mz, table.rt, table.intensity) == ([2], [760.5851], [12.5], [20])
    assert "rejected" in table.notices[0]
    assert labels(content) == ["PC(16:0/18:1)"]
    [lipid] = standards(content)
    assert (lipid.name, lipid.ions) == ("PC(16:0/18:1)", (Ion("[M+H]+", 760.5851, 12.5),))


@pytest.mark.parametrize(
    "content",
    [
        "Sample,s1,s2\nLabel,a,b\n166.0863__312,10,30\n205.0972__402,1,2\n",
        '"","s1","s2"\n"Label",0,1\n"166.0863/312",10,30\n"205.0972/402",1,2\n',
        "Sample,Label,166.0863__312,205.0972__402\ns1,a,10,1\ns2,b,30,2\n",
    ],
)
def test_metaboanalyst_peaks(content):
    table = read(content)
    assert (table.feature, table.mz) == ([1, 2], [166.0863, 205.0972])
    assert (table.rt, table.intensity) == ([5.2, 6.7], [20, 1.5])


@pytest.mark.parametrize(
    "content",
    [
        "Patient ID,Muscle loss,Alanine,Citric acid\nP1,yes,1.5,2\nP2,no,3,4\n",
        "Sample\tLabel\tAlanine\tCitric acid\n1\t0\t1.5\t2\n2\t1\t3\t4\n",
        "Sample,s1,s2\nLabel,a,b\nAlanine,1.5,3\nCitric acid,2,4\n",
        "Sample,Compound,Area,Height\ns1,Alanine,1.5,3\ns1,Citric acid,2,4\n",
        "Name,control,treated\nAlanine,1.5,3\nCitric acid,2,4\n",
    ],
)
def test_compounds_as_columns_or_as_rows(content):
    assert labels(content) == ["Alanine", "Citric acid"]


def test_comptox():
    plain = "DTXSID,PREFERRED_NAME,IUPAC_NAME,SMILES\nDTXSID01,Alcohol,ethanol,CCO\n"
    ready = "DTXCID_INDIVIDUAL_COMPONENT,PREFERRED_NAME_DTXSID,MS_READY_SMILES\nDTXCID1,Alcohol,CCO"
    for content, accession in ((plain, "DTXSID01"), (ready, "DTXCID1")):
        [record] = standards(content)
        assert (record.accession, record.name, record.smiles) == (accession, "Alcohol", "CCO")
        assert labels(content) == ["Alcohol"]


def test_skyline():
    content = "Molecule Name,Precursor Mz,Precursor Adduct,Precursor Charge\nA,359.2,[M-H],-1\n"
    table = read(content)
    assert (table.stated_adduct, table.stated_mode) == (["[M-H]"], ["negative"])
    assert standards(content)[0].ions == (Ion("[M-H]-", 359.2),)


@given(st.sampled_from([MWTAB[-330:], MAF, LIPIDSEARCH_4, "a,1__2\nLabel,3\n4__5,6\n"]), st.data())
def test_a_damaged_file_is_read_or_explained(content, data):
    start = data.draw(st.integers(0, len(content)))
    damaged = content[:start] + content[start + data.draw(st.integers(0, 40)) :]
    for reader in (read, labels, standards):
        with suppress(InputError):
            assert reader(MWTAB[:42] * ("#END" in content) + damaged) is not None


@pytest.mark.parametrize(
    ("name", "id_count", "first_standard", "first_feature"),
    [
        ("mwtab_ST000040.txt", 278, "10-Formyltetrahydrofolate", None),
        ("maf_1846_neg.tsv", 43, "7,12-diketolithocholic acid", None),
        ("skyline_midar.csv", 109, "Aldosterone", (359.2, 2.43)),
        ("lipidsearch_neg.xlsx", 71, "Hex1Cer(d16:0/16:0)", (718.54747, 19.659)),
        ("comptox_batch.csv", 184, "Nicotine", None),
        ("cachexia.csv", 63, None, None),
    ],
)
def test_real_files(reference, name, id_count, first_standard, first_feature):
    content = (reference / "data/user-files/more" / name).read_bytes()
    assert len(read_ids(content).entries) == id_count
    if first_standard:
        assert standards(content)[0].name == first_standard
    if first_feature:
        table = read(content)
        assert (len(table), table.mz[0], table.rt[0]) == pytest.approx((id_count, *first_feature))
