"""Text formats of spectra. The spectra here are made up."""

import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from etl.formats.archives import Input
from etl.formats.record import Notice, Record, Reject, Skipped, Spectrum
from etl.formats.spectra import peaks
from etl.formats.spectra.entries import SpectrumEntry
from etl.formats.spectra.reader import read_spectra
from etl.sources.spectrum_records import Accessions, read_spectrum_records
from tests.commands import ROOT
from warehouse.errors import InputError

CAFFEINE = "RYYVLZVUVIJVGH-UHFFFAOYSA-N"
MSP = "Name: a\nPrecursorMZ: 200.1\nNum Peaks: 2\n60 20\n50 10\n"
MGF = "BEGIN IONS\nTITLE=a\nPEPMASS=200.1\n60 20\n50 10\nEND IONS\n"
MASSBANK = """ACCESSION: MSBNK-Test-T1
RECORD_TITLE: a
AUTHORS: The test suite
LICENSE: CC0
CH$NAME: Caffeine
CH$NAME: Guaranine
CH$SMILES: N/A
CH$IUPAC: N/A
CH$LINK: INCHIKEY RYYVLZVUVIJVGH-UHFFFAOYSA-N
CH$LINK: PUBCHEM CID:2519 SID:9684
AC$MASS_SPECTROMETRY: MS_TYPE MS
AC$MASS_SPECTROMETRY: ION_MODE POSITIVE
AC$CHROMATOGRAPHY: RETENTION_TIME 90 sec
MS$FOCUSED_ION: PRECURSOR_M/Z 200.1
PK$ANNOTATION: m/z mass
  70 70
PK$NUM_PEAK: 2
PK$PEAK: m/z int. rel.int.
  50 10 499
  60 20 999
//
"""


def as_input(text, name="f"):
    return Input.from_bytes(name, text if isinstance(text, bytes) else text.encode())


def read(text):
    return list(read_spectra(as_input(text)))


def read_fields(fields):
    *notices, entry = read(f"{fields}\nNum Peaks: 1\n80 5\n")
    assert notices == []
    return entry


def pairs(entry):
    return list(zip(entry.spectrum.mz, entry.spectrum.intensity, strict=True))


@pytest.mark.parametrize("text", [MSP, MGF, MASSBANK])
@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\n", "\r\r\n").encode("utf-8-sig"),
        lambda text: text.strip().replace("\n", " \n").encode(),
    ],
)
def test_formats_agree(text, save):
    (entry,) = read(save(text))
    assert (entry.title, entry.spectrum.precursor_mz) == ("a", 200.1)
    assert pairs(entry) == [(50, 10), (60, 20)]


@pytest.mark.parametrize(
    "text",
    [
        "50 10; 60 20; 70 30;",
        "50:10 60:20\n70:30",
        "(50 10) (60 20)\n(70 30)",
        "50 10 60 20 70 30",
        "50,10 60,20 70,30",
        '50 10 "a; 1 2"\n\t60 20 C5\n70 30 1234.5',
        "50,0 10,0\n60,0 20,0\n70,0 30,0",
    ],
)
def test_msp_peak_dialects(text):
    (entry,) = read(f"Name: x\nNum Peaks: 3\n{text}")
    assert pairs(entry) == [(50, 10), (60, 20), (70, 30)]


@pytest.mark.parametrize(
    "text",
    [
        "50.5 1000\n60 20",
        "50.5,1000\n60,20",
        "50.5, 1000, 60, 20",
        "50.5,1000 60,20",
        "50.5 1000 60 20",
        "50.5:1000 60:20",
        "(50.5, 1000), (60, 20)",
        "[[50.5,1000],[60,20]]",
        "50,5;1000\n60;20",
        "50,5\t1.000\n60\t20",
        "50.5\t1,000\n60\t20",
        "50,5;1 000\n60;20",
        "#\tm/z\tRes.\tI\n1\t50.5\t9\t1000\n2\t60\t9\t20",
        "50.5 1e3 999 35000\n60 20 20 35000",
        "m/z Intensity\n50.5 1000\n60 20",
        '"mz","intensity"\n"50.5","1000"\n"60","20"',
        'mz,intensity\n"50,5",1000\n60,20',
        "# a note\n\nNo.;m/z;Res.;Intensity\n1;50,5;9;1000\n2;60;9;20\n;;;\n",
        "intensity\tmz\n1000\t50.5\n20\t60",
        '"mz" "intensity"\n"1" 50.5 1000\n"2" 60 20',
        ",mz,intensity\n0,50.5,1000\n1,60,20",
    ],
)
def test_peak_lists(text):
    (entry,) = read(text)
    assert pairs(entry) == [(50.5, 1000), (60, 20)]


@pytest.mark.parametrize("text", ["1.195,5;3.500", "1,195.5\t3,500", "1 195,5;3 500"])
def test_thousands_in_both_columns(text):
    assert pairs(*read(f"m/z\tintensity\n{text}")) == [(1195.5, 3500)]


def test_peak_list_with_precursor():
    notice, entry = read("Scan 12\nPrecursor: 195.09\npolarity = negative\n50 1")
    assert notice == Notice("f, line 1", '"Scan 12" is left out')
    assert (entry.spectrum.precursor_mz, entry.spectrum.polarity) == (195.09, "negative")


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("50 1\n60", 2),
        ("50\n60 1", 1),
        ("50 1\n60 -1", 2),
        ("50 1\n60 nan", 2),
        ("50 1\n60 1e999", 2),
        ("50,5 1\n60,5", 2),
        ("50:1 60:x", 1),
        ("mz,intensity\nNaN,1\n60,1", 2),
        ("mz,intensity\n#DIV/0!,1\n60,1", 2),
        ("50 1 60 2 70", 1),
        ("50 1\nName: next\n60 1", 2),
        ("50,10 60,20 70,30 80,40", 1),
    ],
)
def test_bad_peak_list(text, line):
    (reject,) = read(text)
    assert (type(reject), reject.place) == (Reject, f"f, line {line}")


@pytest.mark.parametrize("text", ["", "words", "<html></html>", "mz,rt\n100.1,2.5", '{"a": 1}'])
def test_no_spectra(text):
    with pytest.raises(InputError, match=r"^f[:,]"):
        read(text)


def test_junk_in_an_optional_field():
    notice, entry = read("NAME: x\nPRECURSORMZ: 200.1\nRETENTIONTIME: CCS: \nNum Peaks: 1\n80 5")
    assert (type(notice), notice.place) == (Notice, "f, line 3")
    assert entry.spectrum == Spectrum((80,), (5,), 200.1)


def test_wrapped_name():
    notice, first, second = read(f"Name: long na\nme)\nNum Peaks: 1\n80 5\n\n{MSP}")
    assert (notice.place, first.title, second.title) == ("f, line 2", "long name)", "a")


@pytest.mark.parametrize(
    ("fields", "precursor_mz", "polarity"),
    [
        ("PEPMASS=195,0877", 195.0877, None),
        ("PEPMASS=400.2000\nCHARGE=2+", 400.2, "positive"),
        ("PEPMASS=400.2 1.5e6\nCHARGE=-1", 400.2, "negative"),
        ("PEPMASS=0\nCHARGE=1", None, None),
        ("CHARGE=1+\nIONMODE=Negative", None, "negative"),
        ("NAME=Caffeine M-H\nCHARGE=1", None, "negative"),
    ],
)
def test_mgf_precursor(fields, precursor_mz, polarity):
    (entry,) = read(f"BEGIN IONS\n{fields}\n138.066 100\nEND IONS")
    assert (entry.spectrum.precursor_mz, entry.spectrum.polarity) == (precursor_mz, polarity)


@pytest.mark.parametrize(
    ("field", "name", "value"),
    [
        ("RTINSECONDS: 90", "rt", 1.5),
        ("RT: 1,5", "rt", 1.5),
        ("Retention_time: 80-100 s", "rt", 1.5),
        ("RETENTIONTIME: -1", "rt", None),
        ("Precursor_type: M+H", "adduct", "[M+H]+"),
        ("Adduct: [M+H]1+", "adduct", "[M+H]+"),
        ("Adduct: [M+what]-", "adduct", "[M+what]-"),
        ("Adduct: [M+what]-", "polarity", "negative"),
        ("Collision_energy: 10 eV", "energy_level", "low"),
        ("Collision_energy: Ramp 10-40 V", "energy_level", "medium"),
        ("Collision_energy: 40", "energy_level", "high"),
        ("Collision_energy: 40 % (nominal)", "energy_level", "medium"),
        ("Collision_energy: 15,30,45", "energy_level", "medium"),
        ("Collision_energy: 1 kV", "energy_level", "high"),
        ("Collision_energy: 40\nENERGYLEVEL: low", "energy_level", "low"),
        ("Spectrum_type: MS3", "ms_level", 3),
        ("Spectrum_type: Centroid", "ms_level", None),
        ("Instrument_type: GC-EI-TOF", "ms_level", 1),
        ("Instrument_type: in-silico QTOF", "is_predicted", True),
        ('Comments: "a=b" "license=CC BY"', "licence", "CC BY"),
        ('License: CC0\nComments: "license=CC BY"', "licence", "CC0"),
        ("Comment: a=b; PREDICTED=true; c=d", "is_predicted", True),
        ("Comment: Spec=Consensus Parent=428.31 Mods=0", "precursor_mz", 428.31),
    ],
)
def test_field(field, name, value):
    assert getattr(read_fields(field).spectrum, name) == value


@pytest.mark.parametrize(
    "first",
    [
        "Name: x\nRT: 5\nNum Peaks: 1\n80 5\n",
        "Name: x\nRT: 5\nNum Peaks: 9\n80 5\n\n",
        "Name: x\nRT: 5\nNum Peaks: 0\n",
        "Name: x\nRT: 5\n",
        "Formula: C\nRT: 5\n\n",
        "Name: x\nNum Peaks: 1\n80 5\nRT: 5\n\n",
        "Name: x\nRT: 5\nNum Peaks: 1\n80 oops\n\n",
    ],
)
def test_no_msp_field_leaks(first):
    *before, last = read(first + MSP)
    assert before
    assert last.spectrum == Spectrum((50, 60), (10, 20), 200.1)


@pytest.mark.parametrize(
    "first",
    [
        "BEGIN IONS\nRTINSECONDS=5\nCHARGE=1+\n80 5\n",
        "BEGIN IONS\nRTINSECONDS=5\nCHARGE=1+\n80 x\nEND IONS",
        "RTINSECONDS=5\nCHARGE=1+\n80 5\nEND IONS\n",
    ],
)
def test_no_mgf_field_leaks(first):
    reject, last = read(first + MGF)
    assert isinstance(reject, Reject)
    assert last.spectrum == Spectrum((50, 60), (10, 20), 200.1)


def test_mgf_global_parameters_and_ids():
    own = "BEGIN IONS\nCHARGE=1+\nSCANS=4\nFEATURE_ID=9\nEND IONS\n"
    first, empty = read(f"# export\nCHARGE=1-\nSCANS=1\n{MGF}{own}")
    assert (first.spectrum.polarity, first.feature_id) == ("negative", None)
    assert (empty.spectrum.polarity, empty.feature_id, empty.scan) == ("positive", "9", "4")
    assert pairs(empty) == []


def test_massbank():
    deprecated = MASSBANK.replace("RECORD_TITLE", "DEPRECATED: 2020-01-01 wrong\nRECORD_TITLE")
    skipped, entry = read(deprecated + MASSBANK)
    assert isinstance(skipped, Skipped)
    assert entry.spectrum == Spectrum(
        (50, 60), (10, 20), 200.1, "positive", None, 1, rt=1.5, licence="CC0",
        authors="The test suite",
    )  # fmt: skip
    compound = entry.compound
    assert compound[:4] == ("Caffeine", ("Guaranine",), None, CAFFEINE)
    assert (compound.smiles, compound.xrefs) == (None, (("pubchem", "2519"),))


@pytest.mark.parametrize("text", [MSP[:-6], MSP[:-4], MSP[:20], MGF[:-9], MASSBANK[:-16]])
def test_a_cut_file_is_a_rejected_query_and_a_failed_load(text):
    whole = MSP if text.startswith("Name") else MGF if text.startswith("BEGIN") else MASSBANK
    entry, reject = read(whole + text)
    assert (isinstance(entry, SpectrumEntry), isinstance(reject, Reject)) == (True, True)
    with pytest.raises(InputError, match="cut short"):
        list(read_spectrum_records(as_input(whole + text)))


def test_limit_on_peaks(monkeypatch):
    monkeypatch.setattr(peaks, "MAX_PEAKS", 2)
    reject, entry = read(f"Name: x\nNum Peaks: 3\n1 1; 2 2; 3 3\n\n{MSP}")
    assert (reject.reason, entry.title) == ("the spectrum has over 2 peaks", "a")


def test_library_accessions_are_unique_and_stable():
    other = MSP.replace("60 20", "61 20")
    texts = [MSP, other, MSP, f"DB#: X1\n{MSP}", f"DB#: X1\n{other}", f"DB#: 1\n{MSP}"]

    def accessions(texts, shared=None):
        return [r.accession for r in read_spectrum_records(as_input("\n".join(texts)), shared)]

    found = accessions(texts)
    assert (len(set(found)), found[3]) == (6, "X1")
    assert accessions([other]) == found[1:2]
    assert accessions([f"DB#: 1\n{other}"]) != found[5:]
    shared = Accessions()
    assert accessions(texts[3:4], shared) + accessions(texts[4:5], shared) == found[3:5]


def test_library_record_keeps_its_key():
    computed_water = 'Formula: H2O\nComments: "computed InChI=InChI=1S/H2O/h1H2"'
    for fields in ("SMILES: C*", computed_water):
        *_, record = read_spectrum_records(as_input(f"InChIKey: {CAFFEINE}\n{fields}\n{MSP}"))
        stated = Record(record.place, record.accession, "a", inchikey=CAFFEINE)
        assert record._replace(spectra=()) == stated


def test_reading_spectra_imports_no_heavy_library():
    script = (
        "import sys; from etl.formats.spectra.reader import read_spectra;"
        " from etl.formats.archives import Input;"
        f"list(read_spectra(Input.from_bytes('f', {MSP.encode()!r})));"
        "print({'pandas', 'numpy', 'rdkit', 'lxml'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT).strip() == b"set()"


PIECES = st.sampled_from(
    [*"\n\n\n \t,;:=.()\"-+_0159e\x00²٣", "nan", "//", "Name:", "Num Peaks:", "RT:", "END IONS",
     "BEGIN IONS", "PK$PEAK:", "mz", "\nAdduct: [M", "\nComment: ", "\nCE: ", "50 1", "1,000"]
)  # fmt: skip


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(
    st.sampled_from([MSP, MGF, MASSBANK, "mz,intensity\n50,1\n60,2", "50 1"]),
    st.lists(st.tuples(st.floats(0, 1), st.lists(PIECES).map("".join), st.integers(0, 9))),
)
def test_damaged_text_gives_sound_peaks_or_our_own_error(text, edits):
    for share, inserted, removed in edits:
        position = int(share * len(text))
        text = text[:position] + inserted + text[position + removed :]
    try:
        items = read(text)
    except InputError as error:
        assert str(error).startswith("f")
        return
    for entry in (item for item in items if isinstance(item, SpectrumEntry)):
        assert list(entry.spectrum.mz) == sorted(entry.spectrum.mz)
        assert all(0 <= value <= 1e30 for pair in pairs(entry) for value in pair)
