"""What spectrum files state beside their peaks, and the further formats. All is made up."""

import json
import logging
import math
import zlib
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from etl.formats.archives import Hints, open_inputs
from etl.formats.recognise import recognise, wrong_command
from etl.formats.record import Ion, Notice, Record, Reject, Skipped, Spectrum, Version
from etl.formats.spectra import times
from etl.formats.spectra.centroids import centroid_profile, merge_mobility
from etl.formats.spectra.entries import SpectrumEntry
from etl.formats.spectra.peaks import Peaks
from etl.formats.spectra.reader import read_spectra
from etl.sources import massbank
from etl.sources.spectrum_records import read_spectrum_records
from tests.etl.formats.test_raw_runs import MZXML, SCAN, encoded, mzml, term
from tests.etl.formats.test_real_spectra import only
from tests.etl.formats.test_spectrum_files import CAFFEINE, MASSBANK, as_input, read, read_fields
from warehouse.errors import InputError


def msp(*rts):
    return "".join(f"NAME: a\nRETENTIONTIME: {rt}\nNum Peaks: 1\n80 5\n\n" for rt in rts)


def minutes(items):
    return [entry.spectrum.rt for entry in only(SpectrumEntry, items)]


@pytest.mark.parametrize(
    ("text", "expected", "unit"),
    [
        (msp(95, 640, "3 min"), [95 / 60, 640 / 60, 3], "seconds"),
        (msp(95, 110), [95, 110], "minutes"),
        (msp(*[2] * 10, 9999), [*[2] * 10, None], "minutes"),
        ("BEGIN IONS\nRETENTION_TIME=70.5\n80 5\nEND IONS", [1.175], "seconds"),
    ],
)
def test_a_file_has_one_unit_of_time(text, expected, unit):
    items = read(text)
    assert minutes(items) == pytest.approx(expected)
    assert f"taken for {unit}. If not, give --rt-unit" in items[0].message


@pytest.mark.parametrize(("unit", "expected"), [("min", [30, 600, 2]), ("s", [0.5, 10, 2])])
def test_the_user_gives_the_unit(unit, expected):
    file = replace(as_input(msp(30, 600, "2 min")), hints=Hints(rt_unit=unit))
    assert minutes(read_spectra(file)) == expected


def test_the_unit_holds_beyond_the_look_ahead(monkeypatch):
    monkeypatch.setattr(times, "MAX_HELD_SPECTRA", 1)
    assert minutes(read(msp(600, 600, 30))) == [10, 10, 0.5]
    assert minutes(read(msp(3, 3, 600))) == [3, 3, None]


def test_massbank_tags_in_msp_and_the_fields_left_out(caplog):
    caplog.set_level(logging.INFO, "mzdepot")
    text = (
        f"NAME: a\nCH$INCHIKEY: {CAFFEINE}\nCH$FORMULA: C8H10N4O2\nCCS: 140\nOntology: N/A\n"
        "AC$CHROMATOGRAPHY: RETENTION_TIME 7.25\nAC$CHROMATOGRAPHY: RETENTION_INDEX 1105.5\n"
        "AC$MASS_SPECTROMETRY: ION_MODE NEGATIVE\n1/K0: 0.8\nNum Peaks: 1\n73 500\n\n"
    )
    notice, record, *_ = read_spectrum_records(as_input(text * 2))
    assert notice.message == "the CCS is left out: no adduct is stated"
    assert (record.inchikey, record.formula) == (CAFFEINE, "C8H10N4O2")
    assert record.spectra == (
        Spectrum((73,), (500,), polarity="negative", rt=7.25, retention_index=1105.5),
    )
    assert record.ions == (Ion(retention_index=1105.5),)
    assert caplog.messages.count("f: Fields left out: 1/K0.") == 1


def test_a_peak_list_names_the_columns_left_out(caplog):
    caplog.set_level(logging.INFO, "mzdepot")
    read("m/z,Resolution,Intensity\n50.5,9,1000")
    assert caplog.messages == ["f: Fields left out: Resolution."]


def test_an_mgf_key_may_start_with_a_digit():
    (entry,) = read("BEGIN IONS\n1/K0=0.81\n76.02 10 a=b\n1e2 20\nEND IONS")
    assert entry.spectrum.mz == (76.02, 100)


@pytest.mark.parametrize(
    ("field", "is_predicted"),
    [
        ("Comment: theoretical MS2 from a made-up model", True),
        ("Comment: Predicted MS/MS spectrum", True),
        ("Spectrum_type: simulated", True),
        ("Comment: theoretical m/z 200.1", False),
        ("Comment: compared with predicted spectra", False),
        ("Comment: theoretical MS2\nPREDICTED: false", False),
    ],
)
def test_predicted(field, is_predicted):
    assert read_fields(field).spectrum.is_predicted is is_predicted


def scan(mz, intensity, terms="", compression=574):
    arrays = "".join(
        f"<binaryDataArray>{term(kind)}{term(523)}{term(compression)}<binary>"
        f"{encoded(f'<{len(numbers)}d', *numbers, compress=zlib.compress)}"
        "</binary></binaryDataArray>"
        for kind, numbers in ((514, mz), (515, intensity))
    )
    return mzml(f'<spectrum id="scan=1">{terms}{arrays}</spectrum>')


def bells(peaks):
    """Points 2 mDa apart under bell curves, without the zeros between them."""
    grid = sorted({round(mz + step * 0.002, 3) for mz in peaks for step in range(-8, 9)})
    return grid, [
        sum(top * math.exp(-(((x - mz) / 0.004) ** 2) / 2) for mz, top in peaks.items())
        for x in grid
    ]


def test_profile_scans_are_centroided(caplog):
    peaks = {100.0: 50, 100.024: 20, 100.2: 10, 150.0: 100}
    mz, intensity = bells(peaks)
    pairs = encoded(f">{2 * len(mz)}d", *(n for p in zip(mz, intensity, strict=True) for n in p))
    mzxml = f'<mzXML><scan centroided="0"><peaks precision="64">{pairs}</peaks></scan></mzXML>'
    for text in (scan(mz, intensity, term(128)), mzxml):
        (entry,) = read(text)
        assert entry.spectrum.mz == pytest.approx(list(peaks), abs=1e-4)
        assert entry.spectrum.intensity == pytest.approx(list(peaks.values()), rel=1e-3)
    assert caplog.messages == ["f: Centroided the profile points in 1 scan."] * 2


def test_centroids_marked_as_profile_stay():
    assert read(scan([50, 51, 60], [1, 2, 3], term(128)))[0].spectrum.mz == (50, 51, 60)


def test_unmarked_profile_points_are_reported(caplog):
    mz, intensity = bells(dict.fromkeys(range(100, 110), 5))
    assert len(read(scan(mz, intensity))[0].spectrum.mz) == len(mz)
    assert "look like profile points" in caplog.text


def test_mobility_scans_are_merged(caplog):
    (entry,) = read(scan([100, 150, 100.004, 150], [3, 1, 1, 1], term(127) + term(3006)))
    assert entry.spectrum[:2] == (pytest.approx((100.001, 150)), (4, 2))
    assert "Merged the ion mobility scans" in caplog.text


@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(st.lists(st.tuples(st.floats(100, 100.5), st.integers(0, 1000)), min_size=1))
def test_centroids_keep_the_base_peak_or_the_sum(points):
    peaks = Peaks(*zip(*sorted(points), strict=True))
    assert max(centroid_profile(peaks).intensity, default=0) == max(peaks.intensity)
    assert sum(merge_mobility(peaks).intensity) == sum(peaks.intensity)


@pytest.mark.parametrize(
    ("compression", "stored"),
    [(3088, [10, 20, 35, 60]), (3089, [10, 20, 25, 35]), (3090, [10, 20, 25, 30])],
)
def test_truncation_and_prediction(compression, stored):
    (entry,) = read(scan(stored, stored, compression=compression))
    assert entry.spectrum.mz == (10, 20, 35, 60)


SECOND = f"<precursor><selectedIon>{term(744, 300)}</selectedIon></precursor></precursorList>"


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (mzml(SCAN.replace("</precursorList>", SECOND)), "2 precursors (200.1, 300)"),
        (MZXML.replace("</precursorMz>", "</precursorMz><precursorMz>9</precursorMz>"), "2 prec"),
        ("BEGIN IONS\nPEPMASS=200.1\nPEPMASS=300\n80 5\nEND IONS", "2 precursors"),
        (
            mzml(SCAN.replace(term(827, 200), term(827, 201) + term(828, 0.5) + term(829, 0.5))),
            "outside the isolation window, 200.5000 to 201.5000",
        ),
    ],
)
def test_a_chosen_precursor_is_reported(text, warning):
    *_, notice, entry = read(text)
    assert (warning in notice.message, entry.spectrum.precursor_mz) == (True, 200.1)


GNPS = {
    "spectrum_id": "X1", "Compound_Name": "demo", "Precursor_MZ": "166.0863", "Adduct": "M+H",
    "INCHI": "N/A", "InChIKey_smiles": CAFFEINE, "peaks_json": "[[120.08,100.0],[103.05,20.0]]",
}  # fmt: skip
SIRIUS = """>compound demo
>parentmass 166.0863
>ionization [M + ?]-
#smiles CCO
>retention 90
>collision 35
50 1
>retention 120s
>ms2
60 2

>ms1peaks
166.0863 9
>compound empty
>compound other
>charge 1
>ms2peaks
70 3
"""


def test_gnps_json():
    text = json.dumps([GNPS | {"peaks_json": "[[1]]", "spectrum_id": "X0"}, GNPS])
    reject, record = read_spectrum_records(as_input(text))
    assert (type(reject), reject.accession) == (Reject, "X0")
    spectrum = Spectrum((103.05, 120.08), (20, 100), 166.0863, "positive", "[M+H]+")
    assert record == Record(record.place, "X1", "demo", inchikey=CAFFEINE, spectra=(spectrum,))


def test_sirius():
    first, second, ms1, empty, other = read_spectrum_records(as_input(SIRIUS))
    assert (first.name, first.smiles, type(ms1), type(empty)) == ("demo", "CCO", Skipped, Reject)
    assert first.spectra + second.spectra + other.spectra == (
        Spectrum((50,), (1,), 166.0863, "negative", None, 2, "35", "high", rt=1.5),
        Spectrum((60,), (2,), 166.0863, "negative", None, 2, rt=2),
        Spectrum((70,), (3,), None, "positive", None, 2),
    )


@settings(derandomize=True, max_examples=100, deadline=None, database=None)
@given(
    st.sampled_from([SIRIUS, json.dumps([GNPS])]),
    st.integers(0, 200),
    st.text('>#[]{}",:\n 1e-', max_size=4),
)
def test_damage_gives_items_or_our_own_error(text, position, inserted):
    with suppress(InputError):
        items = read(text[:position] + inserted + text[position + 2 :])
        assert all(item.place.startswith("f") for item in items)


@pytest.mark.parametrize(
    ("name", "count", "first_mz"),
    [("gnps_spectra.json", 5, 981.54), ("sirius_Kaempferol.ms", 3, 287.05554)],
)
def test_real_libraries(reference, name, count, first_mz):
    files = open_inputs([reference / "data/user-files/more" / name])
    records = only(Record | Reject, read_spectrum_records(next(files)))
    assert [type(record) for record in records] == [Record] * count
    assert records[0].spectra[0].precursor_mz == pytest.approx(first_mz)


def test_a_real_library_in_seconds(reference):
    files = open_inputs([reference / "data/sources/mona/MoNA-export-MetaboBASE-small.msp"])
    assert max(minutes(read_spectra(next(files)))) == pytest.approx(952.8 / 60)


PEAKS = "Num Peaks: 2\n50 10\n60 20\n"
RECORD_AS_JSON = {
    "ACCESSION": "MSBNK-Test-T1", "RECORD_TITLE": ["a"], "AUTHORS": "The test suite",
    "LICENSE": "CC0", "CH$NAME": ["Caffeine", "Guaranine"], "SP$NAME": "A species",
    "CH$LINK": [{"key": "INCHIKEY", "value": CAFFEINE}, ["PUBCHEM", "CID:2519"]],
    "AC$MASS_SPECTROMETRY_MS_TYPE": "MS", "AC$MASS_SPECTROMETRY_ION_MODE": "POSITIVE",
    "AC$CHROMATOGRAPHY": [["RETENTION_TIME", "90 sec"]],
    "MS$FOCUSED_ION": [["PRECURSOR_M/Z", "200.1"]],
    "PK$PEAK": [["50", "10", "499"], ["60", "20", "999"]],
}  # fmt: skip


def test_massbank_json_gives_what_the_record_does():
    (from_json,) = massbank.read_records([as_input(json.dumps([RECORD_AS_JSON]))])
    (record,) = massbank.read_records([as_input(MASSBANK)])
    assert from_json[1:] == record[1:]


@pytest.mark.parametrize(
    ("fields", "xrefs"),
    [
        ("DB#: MSBNK-Test-T1\nComments: Parent=-1", ()),
        (
            "LINKS: KEGG:C07481; PUBCHEM:CID:2519\nComment: DB#=MSBNK-Test-T1; origin=MassBank",
            (("kegg", "C07481"), ("pubchem", "2519")),
        ),
    ],
)
def test_massbank_msp_under_any_name(fields, xrefs):
    file = as_input(f"NAME : Caffeine\nINCHIKEY: {CAFFEINE}\n{fields}\n{PEAKS}", "2099.06/any")
    notice, record, version = massbank.read_records([file])
    assert (type(notice), version) == (Notice, Version("2099.06"))
    assert (record.accession, record.inchikey, record.xrefs) == ("MSBNK-Test-T1", CAFFEINE, xrefs)


def test_massbank_version_file():
    files = [as_input(MASSBANK, "2098.01/a"), as_input("version = 2099.01\nx = 1", "r/VERSION")]
    assert list(massbank.read_records(files))[1:] == [Version("2099.01")]


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("f", "<mzSpecLib>\nMS:1003186|library format version=1.0\n", "mzSpecLib text"),
        ("f", '{"attributes": [{"accession": "MS:1003186"}]}', "mzSpecLib JSON"),
        ("f", b"SQLite format 3\0CREATE TABLE RefSpectraPeaks", "BiblioSpec"),
        ("f", b"X\n\0\0\0\3", "an R data file"),
        ("a.wiff", b"\xd0\xcf\x11\xe0\0", "SCIEX"),
        ("a.d/AcqData/Contents.xml", "<Contents/>", "Agilent"),
        ("f", "<hmdb><metabolite>", "`mzdepot load hmdb PATH`"),
        ("f", "row ID,row m/z,row retention time\n1,195.08,3.2", "`mzdepot annotate FILE`"),
        ("f", "#METABOLOMICS WORKBENCH\nM  END\n", "mwTab.*`mzdepot pathways FILE`"),
    ],
)
def test_other_files_are_named(name, content, words):
    with pytest.raises(InputError, match=words):
        list(read_spectra(as_input(content, name)))


def test_spectra_are_no_table():
    file = as_input("BEGIN IONS\n80 5\nEND IONS")
    assert not recognise(file).may_be_table
    assert "mzdepot msms" in str(wrong_command(file, "features"))
    assert recognise(as_input("#METABOLOMICS WORKBENCH\n")).may_be_table
