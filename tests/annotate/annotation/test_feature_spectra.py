"""The features' MS/MS spectra as evidence. All spectra are made up."""

import csv
import json

import pytest
from python_calamine import CalamineWorkbook

import mzdepot
from annotate.inputs.query_spectrum import QuerySpectrum
from etl.formats.record import Ion
from tests.annotate.annotation.compounds import annotate, annotate_by_rules, row_of, run
from tests.annotate.spectra.libraries import load, record, spectrum

MZ, SODIATED_MZ = 132.1019, 154.0838
LEUCINE = {43.0542: 30, 44.0495: 60, 86.0964: 100}
ISOLEUCINE = {41.0386: 50, 57.0573: 40, 69.0699: 100}
NORLEUCINE = {30.0338: 100, 55.0542: 70, 74.0237: 20}
L_LEUCINE = "CC(C)C[C@H](N)C(=O)O"


def load_isomers(database):
    load(
        database,
        "massbank",
        record("Aminocaproic acid", smiles="NCCCCCC(=O)O"),
        record("Isoleucine", spectrum(ISOLEUCINE | {MZ: 900}, MZ), smiles="CCC(C)C(N)C(=O)O"),
        record(
            "Leucine",
            spectrum(LEUCINE | {MZ: 5}, MZ),
            spectrum(LEUCINE | {43.0542: 10}, MZ, is_predicted=True),
            spectrum(NORLEUCINE, MZ, "negative"),
            smiles="CC(C)CC(N)C(=O)O",
        ),
        record("L-Leucine", smiles=L_LEUCINE),
        record("Norleucine", spectrum(NORLEUCINE, MZ, is_predicted=True), smiles="CCCCC(N)C(=O)O"),
    )


@pytest.fixture(scope="module")
def isomers(server, empty_template):
    database = server.create(empty_template)
    load_isomers(database)
    yield database
    server.drop(database)


def as_json(*spectra):
    return json.dumps(
        [{"mz": list(peaks), "intensity": list(peaks.values()), **rest} for peaks, rest in spectra]
    )


def with_spectrum(database, peaks, mz=MZ, **arguments):
    return annotate(
        database, [mz], [5], spectra=as_json((peaks, {"precursor_mz": mz})), **arguments
    )


def matched(rows):
    return {row["name"] for row in rows if row["spectrum_id"]}


@pytest.mark.parametrize("rank_by", ["evidence", "rules"])
def test_a_match_lifts_every_compound_of_its_skeleton(isomers, rank_by):
    assert annotate_by_rules(isomers, [MZ])[1]["name"] != "L-Leucine"
    rows = with_spectrum(isomers, LEUCINE, rank_by=rank_by)
    assert {row["name"] for row in rows[:2]} == matched(rows) == {"Leucine", "L-Leucine"}
    assert [row["evidence_level"] for row in rows] == 2 * ["library spectrum"] + 3 * ["mass only"]
    row = row_of(rows, "L-Leucine")
    assert (row["spectrum_score"], row["matched_peaks"], row["isomer_count"]) == (1, 3, 5)
    assert "of Leucine, which has the same skeleton" in row["explanation"]
    assert "cannot tell apart" in row_of(rows, "Leucine")["explanation"]


def test_a_predicted_spectrum_lifts_but_is_no_library_evidence(isomers):
    rows = with_spectrum(isomers, NORLEUCINE)
    assert matched(rows) == {rows[0]["name"]} == {"Norleucine"}
    assert (rows[0]["evidence_level"], rows[0]["is_spectrum_predicted"]) == ("mass only", True)
    assert "predicted spectrum" in rows[0]["explanation"]
    assert not matched(with_spectrum(isomers, NORLEUCINE, spectrum_types=["experimental"]))


def test_a_measured_match_counts_before_a_better_predicted_one(isomers):
    row = with_spectrum(isomers, LEUCINE | {43.0542: 10})[0]
    assert row["spectrum_score"] < 1
    assert row["evidence_level"] == "library spectrum"


def test_the_precursor_peak_is_no_evidence(isomers):
    loose = {"min_matched_peaks": 1, "min_spectrum_score": 0}
    assert not matched(with_spectrum(isomers, {MZ: 900, 100.1: 20}, **loose))


def test_a_match_needs_the_score_and_the_peaks(isomers):
    assert not matched(with_spectrum(isomers, LEUCINE, min_matched_peaks=4))
    mixed = LEUCINE | dict.fromkeys((50, 60, 70, 80, 90), 100)
    assert not matched(with_spectrum(isomers, mixed))
    assert matched(with_spectrum(isomers, mixed, min_spectrum_score=0.3))


def test_the_library_precursor_must_fit_the_adduct(isomers):
    assert not matched(with_spectrum(isomers, LEUCINE, SODIATED_MZ))
    rows = with_spectrum(isomers, LEUCINE, adducts=["M+H", "[M+2H]+"], tolerance_mda=2000)
    assert {row["adduct"] for row in rows if row["spectrum_id"]} == {"[M+H]+"}
    assert "[M+2H]+" in {row["adduct"] for row in rows}


def test_species_are_named_by_their_match(isomers):
    spectra = as_json((ISOLEUCINE, {"precursor_mz": MZ}))
    [row] = run(isomers, "annotate_species", mz=[MZ], spectra=spectra)
    assert (row["name"], row["evidence_level"]) == ("Isoleucine", "library spectrum")


def test_a_standard_outranks_a_spectrum(db):
    load_isomers(db)
    load(db, "library:own", record("Standard", smiles=L_LEUCINE, ions=(Ion(rt=5),)))
    levels = [row["evidence_level"] for row in with_spectrum(db, ISOLEUCINE)]
    assert levels[:2] == ["in-house standard", "library spectrum"]


@pytest.mark.parametrize(
    ("stated", "feature", "way"),
    [
        ({"feature_id": "b", "precursor_mz": 100, "rt": 1}, 2, "id"),
        ({"query_id": "c"}, 3, "id"),
        ({"precursor_mz": 100.01, "rt": 1.2}, 2, "m/z and RT"),
        ({"precursor_mz": 99.995, "rt": 0.8}, 1, "m/z and RT"),
        ({"precursor_mz": 200}, 3, "m/z alone"),
        ({"precursor_mz": 100}, None, "several features"),
        ({"precursor_mz": 100, "rt": 1.6}, None, "at its RT"),
        ({"precursor_mz": 100.02, "rt": 1}, None, "no feature with its m/z"),
        ({"feature_id": "a", "precursor_mz": 100, "mode": "negative"}, None, "other polarity"),
        ({"feature_id": "z"}, None, "no precursor"),
    ],
)
def test_ties(isomers, stated, feature, way):
    [tie] = tie_spectra(isomers, stated)
    assert tie["feature"] == feature
    assert way in (tie["tied_by"] if feature else tie["note"])
    assert not tie["is_id_contradicted"]


def tie_spectra(database, *stated):
    features = {"mz": [100, 100, 200], "rt": [1, 1.3, 2], "feature_id": ["a", "b", "c"]}
    return run(database, "tie_spectra", spectra=json.dumps(stated), **features)


def test_a_contradicted_id_gives_way_to_the_precursor(isomers):
    [tie] = tie_spectra(isomers, {"feature_id": "a", "precursor_mz": 200, "rt": 2})
    assert (tie["feature"], tie["tied_by"], tie["is_id_contradicted"]) == (3, "m/z and RT", True)


def test_a_feature_with_its_own_spectrum_takes_no_neighbours(isomers):
    ties = tie_spectra(isomers, *({"feature_id": each, "precursor_mz": 200} for each in "cd"))
    assert [tie["feature"] for tie in ties] == [3, None]


def mgf(peaks, *fields):
    lines = [*fields, *(f"{mz} {intensity}" for mz, intensity in peaks.items())]
    return "\n".join(["BEGIN IONS", *lines, "END IONS\n"])


@pytest.fixture
def command(tmp_path):
    (tmp_path / "a.csv").write_text(
        f"row ID,row m/z,row retention time\n7,{MZ},5\n8,{MZ},6\n9,300,7"
    )
    (tmp_path / "a.mgf").write_text(
        mgf(LEUCINE, "FEATURE_ID=7", f"PEPMASS={MZ}")
        + mgf(ISOLEUCINE, "SCANS=9", f"PEPMASS={MZ}", "RTINSECONDS=361")
    )
    return ["annotate", tmp_path / "a.csv", "--mode", "positive", "--spectra", tmp_path / "a.mgf"]


def test_the_command_says_how_it_tied(isomers, cli, command):
    finished = cli(isomers, *command, "--top", 1)
    assert finished.column("evidence_level") == ["library spectrum", "library spectrum", ""]
    assert finished.column("name")[1] == "Isoleucine"
    assert "Tied 2 of 2 spectra to 2 features, 1 by id, 1 by m/z and RT." in finished.err
    assert "spectrum 2 (id 9, m/z 132.1019)" in finished.err
    assert "library spectrum" in cli(isomers, *command, "--format", "table").out


@pytest.mark.parametrize(
    ("fields", "is_tied"),
    [
        (["SCANS=8"], True),
        (["TITLE=8", "SCANS=7"], True),
        (["TITLE=Unknown|ID=8|MZ=132.1019|RT=6"], True),
        (["TITLE=controllerType=0 scan=8", "SCANS=8"], False),
    ],
)
def test_where_a_file_has_the_id(isomers, command, fields, is_tied):
    command[-1].write_text(mgf(ISOLEUCINE, f"PEPMASS={MZ}", *fields))
    found = mzdepot.annotate(command[1], "positive", spectra=command[-1], db=isomers.url)
    assert list(found.feature_id[found.spectrum_id.notna()]) == ["8"] * is_tied


def test_workbook_and_mztab_show_the_evidence(isomers, cli, command, tmp_path):
    cli(isomers, *command, "-o", tmp_path / "a.xlsx")
    sheet = CalamineWorkbook.from_path(tmp_path / "a.xlsx").get_sheet_by_index(0).to_python()
    first = dict(zip(sheet[1], sheet[2], strict=True))
    assert (first["Evidence"], first["Spectrum Score"]) == ("library spectrum", 1)

    lines = cli(isomers, *command, "--format", "mztab").out.splitlines()
    summary = list(csv.DictReader((x for x in lines if x[:3] in ("SMH", "SML")), delimiter="\t"))
    assert [row["reliability"] for row in summary] == ["2", "2", "4"]
    assert set(summary[0]["chemical_name"].split("|")) == {"Leucine", "L-Leucine"}
    assert "probability" in summary[0]["best_id_confidence_measure"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"is_scored": False}, "no use for spectra"),
        ({"mass_type": "neutral"}, "tied to m/z values"),
        ({"min_spectrum_score": 2}, "min_spectrum_score"),
        ({"spectra": None, "fragment_mda": 5}, "no use for fragment_mda"),
        ({"spectra": [QuerySpectrum([50, 60], [1], MZ)]}, "Spectrum 1"),
    ],
)
def test_what_cannot_be_used_is_refused(isomers, options, message):
    options = {"spectra": [QuerySpectrum([50], [1], MZ)], **options}
    with pytest.raises(mzdepot.MzdepotError, match=message):
        mzdepot.annotate([MZ], "positive", db=isomers.url, **options)
