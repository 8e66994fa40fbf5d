"""Each program's export. The small tables are made up, under the programs' column names."""

import csv

import pytest

from annotate.inputs.features.reader import read_features
from etl.formats.archives import Input, open_inputs
from warehouse.errors import InputError

CEF = """<?xml version="1.0" encoding="utf-8"?>
<CEF version="1.0.0.0"><CompoundList>
<Compound><Location m="194.0804" rt="3.5" y="900"/>
  <Spectrum type="TOF-MS2"><MSDetails scanType="ProductIon" p="+"/>
    <MSPeaks><p x="138.0662" y="50"/></MSPeaks></Spectrum>
  <Spectrum type="MFE"><MSDetails p="+"/>
    <MSPeaks><p x="195.0877" y="900" s="M+H"/><p x="217.0696" y="70" s="M+Na"/></MSPeaks></Spectrum>
</Compound></CompoundList></CEF>"""

# Each holds caffeine at 3.5 minutes with an intensity of 2000.
EXPORTS = {
    "MZmine": (
        "row ID,row m/z,row retention time,neutral M mass,a.mzML Peak area,b.mzML Peak area,\n"
        "1,195.0877,3.5,194.0804,1000,3000,\n"
    ),
    "XCMS": (
        "mzmed\tmzmin\trtmed\trtmin\trtmax\tnpeaks\tKO\tko1\tko2\n"
        "FT1\t195.0877\t195.087\t210\t200\t220\t2\t2\t1000\t3000\n"
    ),
    "XCMS Online": "featureidx\tmzmed\trtmed\tmaxint\n1\t195.0877\t3.5\t2000\n",
    "MS-DIAL alignment": (
        "\t\t\tClass\tA\tA\tNA\tNA\n\t\t\tBatch ID\t1\t1\tAverage\tStdev\n"
        "Alignment ID\tAverage Rt(min)\tAverage Mz\tMS/MS spectrum\ta1\ta2\tA\tA\n"
        "0\t3.5\t195.0877\t138.066:50\t1000\t3000\t2000\t1414\n"
    ),
    "MS-DIAL peak list": (
        "PeakID\tRT left(min)\tRT (min)\tPrecursor m/z\tArea\n0\t3.4\t3.5\t195.0877\t2000\n"
    ),
    "Progenesis QI": (
        ",,,,Normalised abundance,,Raw abundance,,\n,,,,A,,A,,\n"
        "Compound,Neutral mass (Da),m/z,Retention time (min),a,b,a,b,Score\n"
        "3.50_194.0804n,194.0804,195.0877,3.5,1000,3000,5,6,40\n"
    ),
    "Compound Discoverer": (
        "Name,Calc. MW,m/z,RT [min],Area (Max.),Area: a.raw (F1)\n"
        "Caffeine,194.0804,195.0877,3.5,2000,2000\n"
    ),
    "early MetaboScape": (
        "SHARED_NAME,FEATURE_ID,RT,PEPMASS,NAME,MOLECULAR_FORMULA,ADDUCT,KEGG,CAS,a.d,b.d\n"
        "1,9,3.5,195.0877,,,ION=[M+H]1+,,,1000,3000\n"
    ),
    "MetaboScape feature table": (
        "RT [min];m/z meas.;M meas.;Ions;a;b\n3,5;195,0877;194,0804;[M+H]+;1000;3000\n"
    ),
    "Waters UNIFI": (
        "Component name,Neutral mass (Da),Observed m/z,Expected RT (min),Observed RT (min),"
        "Response\nCaffeine,194.0804,195.0877,3.4,3.5,2000\n"
    ),
    "Waters MarkerLynx": (
        "ID\tRet. Time\tMass\tIncluded\tSaturated\ta\tb\n1\t3.5\t195.0877\tYes\tNo\t1000\t3000\n"
    ),
    "SIEVE": "CompID,MZ,Time,CompMW,a,b\n1,195.0877,3.5,194.0804,1000,3000\n",
    "asari": "id_number\tmz\trtime\tpeak_area\nF1\t195.0877\t210\t2000\n",
    "OpenMS consensus": (
        "#MAP\tid\tfilename\n#CONSENSUS\trt_cf\tmz_cf\tintensity_cf\trt_0\tmz_0\tintensity_0\n"
        "#PEPTIDE\trt\tmz\nMAP\t0\ta.mzML\nCONSENSUS\t210\t195.0877\t2000\t211\t195.0879\t2000\n"
    ),
    "OpenMS features": "#FEATURE\trt\tmz\tintensity\nFEATURE\t210\t195.0877\t2000\n",
    "mzTab-M": (
        "MTD\tmzTab-version\t2.0.0-M\nSMH\tSML_ID\ttheoretical_neutral_mass\nSML\t1\t194.0804\n\n"
        "SFH\tSMF_ID\texp_mass_to_charge\tretention_time_in_seconds\tabundance_assay[1]"
        "\tabundance_assay[2]\nCOM\ta remark\nSMF\t1\t195.0877\t210\t2000\tnull\n"
    ),
    "mzTab 1.0": (
        "MTD\tmzTab-version\t1.0.0\n"
        "SMH\texp_mass_to_charge\tretention_time\tsmallmolecule_abundance_assay[1]\n"
        "SML\t195.0877\t210\t2000\n"
    ),
}


def read(content):
    return read_features(Input.from_bytes("export", content.encode()))


def read_path(path):
    return next(read_features(file) for file in open_inputs([path]))


@pytest.mark.parametrize("layout", EXPORTS)
def test_exports_with_mz(layout):
    table = read(EXPORTS[layout])
    assert table.choices[0] == f"Layout: {layout}."
    assert (table.mz, table.mass_type, table.rt) == ([195.0877], "mz", [3.5])
    assert (table.intensity, table.notices) == ([2000], [])


@pytest.mark.parametrize(
    ("content", "mass_type"),
    [
        ("FEATURE_ID,RT,PEPMASS,MaxIntensity\n1,210,194.0804,2000\n", "neutral"),
        ("Name\tMolecular Weight\tRT [min]\tArea (Max.)\nx\t194.0804\t3.5\t2000\n", "neutral"),
        ("Cpd,Mass,RT\n1,194.0804,3.5\n", "neutral"),
        ("Compound\tMass\tRetention Time\tCompositeSpectrum\nx\t194.0804\t3.5\t\n", "derived"),
        ('<CEF><CompoundList><Compound><Location m="194.0804" rt="3.5"/></Compound>'
         "</CompoundList></CEF>", "neutral"),
    ],
)  # fmt: skip
def test_exports_with_neutral_masses(content, mass_type):
    table = read(content)
    assert (table.mz, table.mass_type, table.rt) == ([194.0804], mass_type, [3.5])


def test_cef_takes_the_ms1_spectrum():
    table = read(CEF)
    assert (table.mz, table.stated_adduct, table.stated_mode) == ([195.0877], ["M+H"], ["positive"])
    assert table.composite_spectrum == [[(195.0877, 900), (217.0696, 70)]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CEF[:-30], "line 8: .* cut short"),
        ('<!DOCTYPE CEF [<!ENTITY mass "194">]><CEF/>', "entities"),
        (EXPORTS["mzTab-M"].replace("195.0877", "high"), "line 7, .* not a number"),
        ("MTD\tmzTab-version\t2.0.0-M\n", "no small-molecule features"),
    ],
)
def test_damaged_exports(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_real_exports_agree_with_their_manifest(reference):
    folder = reference / "data/user-files"
    with (folder / "MANIFEST.tsv").open(encoding="utf-8") as file:
        entries = {row["file"]: row for row in csv.DictReader(file, delimiter="\t")}
    paths = sorted((folder / "features").iterdir())
    assert paths
    for path in paths:
        entry, table = entries[f"features/{path.name}"], read_path(path)
        assert (len(table), table.mz[0]) == (int(entry["count"]), float(entry["first_mz"])), path
        per_minute = 60 if entry["rt_unit"] == "s" else 1
        rt = float(entry["first_rt"]) / per_minute if entry["first_rt"] else None
        assert table.rt[0] == pytest.approx(rt), path
        assert (table.mass_type == "neutral") == ("NEUTRAL" in entry["traps"]), path


@pytest.mark.parametrize(
    ("name", "separator", "mz", "rt", "first_sample"),
    [
        ("r-examples/features/MS1_example.txt", "\t", 1, 2, None),
        ("r-examples/features/rti_ms_pos_features.txt", "\t", 1, 2, 3),
        ("r-examples/features/MZmine-GNPS_AG_test_featuretable.csv", ",", 1, 2, 3),
        ("user-files/features/sieve_negative.csv", ",", 1, 2, 3),
        ("user-files/features/mzmine3_gnps_quant.csv", ",", 1, 2, 13),
        ("cmm/demo_lcms_features.tsv", "\t", 0, 1, None),
        ("cmm/demo_rt_grouping.tsv", "\t", 0, 1, None),
    ],
)
def test_real_tables_agree_with_a_plain_split(reference, name, separator, mz, rt, first_sample):
    path = reference / "data" / name
    rows = [line.split(separator) for line in path.read_text().splitlines()[1:]]
    table = read_path(path)
    assert table.mz == [float(row[mz]) for row in rows]
    assert table.rt == [float(row[rt]) for row in rows]
    samples = [[float(cell) for cell in row[first_sample:] if cell] for row in rows if first_sample]
    means = [sum(row) / len(row) for row in samples] or [None] * len(rows)
    assert table.intensity == pytest.approx(means)


def test_details_of_real_files(reference):
    data = reference / "data"
    bare = data / "r-examples/features/unique_mz.csv"
    assert read_path(bare).mz == list(map(float, bare.read_text().split()))
    cems = read_path(data / "cmm/demo_cems_features.tsv")
    assert (cems.rmt[0], cems.mobility[0], cems.migration_time[0]) == (0.85, 1174, 11.56)
    composites = read_path(data / "cmm/demo_lcms_features.tsv").composite_spectrum
    assert [len(peaks) for peaks in composites[:2]] == [5, 3]
    agilent = read_path(data / "user-files/features/agilent_masshunter_qual.csv")
    assert (agilent.stated_mode.count("positive"), agilent.stated_mode.count("negative")) == (57, 6)
    msdial = read_path(data / "user-files/features/msdial_hilic_neg.xlsx")
    assert (msdial.stated_adduct[0], len(msdial.composite_spectrum[0])) == ("[M-H]-", 3)
