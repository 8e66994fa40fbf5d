"""The commands and Python functions on spectra, with made-up files."""

import io
import json
import sys
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest

from annotate import spectra
from mzdepot.api import spectra as api
from tests.annotate.spectra.libraries import CAFFEINE_PEAKS
from warehouse.errors import InputError, MzdepotError

PEAK_LINES = "".join(f"{mz} {height}\n" for mz, height in CAFFEINE_PEAKS.items())
CAFFEINE = api.QuerySpectrum(list(CAFFEINE_PEAKS), list(CAFFEINE_PEAKS.values()), 195.0877)


def mgf(*fields, peaks=PEAK_LINES):
    return "BEGIN IONS\n" + "".join(f"{field}\n" for field in fields) + peaks + "END IONS\n"


def massbank(accession, *lines):
    return "\n".join(
        [
            f"ACCESSION: {accession}",
            *lines,
            "MS$FOCUSED_ION: PRECURSOR_M/Z 195.0877",
            "PK$NUM_PEAK: 1",
            "PK$PEAK: m/z int. rel.int.",
            "  138.066 100 999",
            "//\n",
        ]
    )


@pytest.fixture
def queries(tmp_path):
    path = tmp_path / "queries.mgf"
    path.write_text(
        mgf("TITLE=cation", "PEPMASS=195.0877", "CHARGE=1+")
        + mgf("PEPMASS=195.0877", peaks="12 twelve\n")
        + mgf("TITLE=anion", "PEPMASS=195.0877", "CHARGE=1-")
        + mgf("TITLE=survey", "MSLEVEL=1")
        + mgf("TITLE=no precursor", "CHARGE=1+")
    )
    return path


def test_msms_numbers_queries_by_their_place_in_the_file(cli, small_library, queries):
    finished = cli(small_library, "msms", queries, "--top", 1)
    assert [(row["query"], row["accession"], row["note"]) for row in finished.rows] == [
        ("1", "low", ""),
        ("3", "anion", ""),
        ("5", "", "no precursor m/z"),
    ]
    assert "queries.mgf, line 11" in finished.err
    assert "Not searched: 1 with no precursor m/z" in finished.err
    assert "Matched 2 of 3 spectra" in finished.err


def test_a_mode_overrides_those_of_the_queries(cli, small_library, queries):
    flags = "--mode", "negative", "--search", "open", "--score", "cosine", "--format", "json"
    rows = json.loads(cli(small_library, "msms", queries, *flags).out)
    assert [(row["accession"], row["score"]) for row in rows] == [("anion", 1)] * 3


def test_a_deprecated_record_in_an_archive_keeps_its_number(cli, small_library, tmp_path):
    with zipfile.ZipFile(tmp_path / "queries.zip", "w") as archive:
        archive.writestr("1.txt", massbank("MSBNK-Made-up-1", "DEPRECATED: 2020-01-01 made up"))
        archive.writestr("2.txt", massbank("MSBNK-Made-up-2"))
    rows = cli(small_library, "msms", tmp_path / "queries.zip", "--top", 1).rows
    assert [(row["query"], row["query_id"]) for row in rows] == [("2", "MSBNK-Made-up-2")]


def test_a_pasted_list_takes_its_precursor_from_a_flag(cli, small_library, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(PEAK_LINES.encode())))
    flags = "--precursor-mz", 195.0877, "--mode", "positive", "--min-score", 0.9
    assert cli(small_library, "msms", "-", *flags).column("name") == ["Caffeine"]


def test_one_precursor_cannot_serve_several_spectra(cli, small_library, queries):
    finished = cli(small_library, "msms", queries, "--precursor-mz", 195)
    assert (finished.status, finished.out) == (2, "")
    assert "holds several spectra" in finished.err


def test_ms1_spectra_are_searched_if_alone_or_on_request(cli, small_library, tmp_path):
    path = tmp_path / "survey.mgf"
    path.write_text(mgf("MSLEVEL=1"))
    search = (small_library, "msms", path, "--search", "open", "--top", 1)
    alone = cli(*search)
    assert (alone.column("name"), "only MS1 spectra" in alone.err) == (["Caffeine"], True)
    path.write_text(mgf("MSLEVEL=1") + mgf("MSLEVEL=2"))
    assert cli(*search).column("query") == ["2"]
    assert cli(*search, "--include-ms1").column("query") == ["1", "2"]


def test_an_empty_library_is_pointed_out(cli, shared_db, queries):
    finished = cli(shared_db, "msms", queries)
    assert finished.column("compound_id") == [""] * 3
    assert "No spectral library is loaded" in finished.err


def test_fragments(cli, small_library):
    rows = cli(small_library, "fragments", 110.071, "--loss", 50, "--mode", "positive").rows
    assert [(row["accession"], row["matched_mz"]) for row in rows] == [
        ("heavier", "110.071; 250.1")
    ]
    assert cli(small_library, "fragments").status == 2


def test_compare_scores_all_against_all(cli, shared_db, tmp_path):
    (tmp_path / "a.mgf").write_text(mgf(peaks="50 3\n60 4\n") + mgf(peaks="70 1\n"))
    (tmp_path / "b.mgf").write_text(mgf(peaks="50 1\n") + mgf(peaks="60 1\n"))
    files = tmp_path / "a.mgf", tmp_path / "b.mgf"
    rows = cli(shared_db, "compare", *files, "--score", "cosine").rows
    assert [(row["query"], row["other_query"], row["score"]) for row in rows] == [
        ("1", "1", "0.6"),
        ("1", "2", "0.8"),
        ("2", "1", "0"),
        ("2", "2", "0"),
    ]


def test_mirror_draws_any_hit_with_names_as_plain_text(cli, small_library, queries, tmp_path):
    finished = cli(small_library, "mirror", queries, "--query", 3, "-o", tmp_path / "hit.svg")
    assert finished.status == 0, finished.err
    assert ElementTree.parse(tmp_path / "hit.svg").getroot().tag.endswith("svg")
    assert "<b>" not in (tmp_path / "hit.svg").read_text()

    too_deep = cli(small_library, "mirror", queries, "--rank", 3, "-o", tmp_path / "none.png")
    assert (too_deep.status, "has 2 hits" in too_deep.err) == (1, True)
    assert cli(small_library, "mirror", queries, "-o", tmp_path / "hit.gif").status == 2


def test_mirror_marks_the_peaks_that_the_score_paired(small_library):
    spectrum_id = small_library.value(
        "select spectrum_id from mzdepot.spectrum where accession = 'heavier'"
    )
    query = spectra.mirror_peaks(CAFFEINE, spectrum_id, {})
    assert [tuple(row.values()) for row in small_library.rows(query.text, query.parameters)] == [
        ("query", 110.071, 20, True),
        ("query", 138.066, 100, True),
        ("query", 195.0877, 60, False),
        ("library", 110.071, 10, True),
        ("library", 138.066, 100, True),
        ("library", 250.1, 30, False),
    ]
    assert api.mirror(CAFFEINE, spectrum_id, db=small_library.url).startswith(b"\x89PNG")


def test_a_plot_without_matplotlib_names_the_extra(small_library, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    with pytest.raises(MzdepotError, match="extra `plot`"):
        api.mirror(CAFFEINE, 1, db=small_library.url)


def test_python_searches_arrays_in_several_batches(small_library, monkeypatch):
    monkeypatch.setattr(spectra, "_BATCH_SPECTRA", 2)
    from_table = CAFFEINE._replace(mz=np.array(CAFFEINE.mz), mode="positive", rt=np.nan)
    given = [from_table, from_table._replace(precursor_mz=np.nan), from_table]
    found = api.msms(given, energy_levels="high", db=small_library.url)
    assert found["query"].tolist() == [1, 2, 3]
    assert found["accession"].fillna("").tolist() == ["high", "", "high"]
    with pytest.raises(InputError, match="Spectrum 1 has a value that is not a finite number"):
        api.msms(CAFFEINE._replace(intensity=[1, np.inf, 2]), db=small_library.url)


def test_the_other_python_functions(small_library, queries):
    db = small_library.url
    assert [each.query for each in api.read_spectra(queries)] == [1, 3, 5]
    assert api.compare(queries, CAFFEINE, db=db)["score"].tolist() == [1, 1, 1]
    assert api.fragments(83.06, db=db)["name"].tolist() == ["Caffeine"]
    assert api.join_peaks([50, 60], [60], "inner", db=db)["peak"].tolist() == [2]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--mode", "negative"], "1 of 1 spectra state the positive mode, but were searched as"),
        (["--source", "mine", "--mode", "negative"], "have no spectra in the negative mode"),
        (["--source", "massbank", "--spectrum-type", "predicted"], "no library spectrum is pred"),
        ([], "No library spectrum passed the tolerances"),
        (["--rt-unit", "s"], "RT unit: seconds, from --rt-unit"),
        (["--encoding", "rot13"], '"rot13" is not a known text encoding'),
    ],
)
def test_msms_says_why_it_found_nothing(cli, small_library, tmp_path, flags, cause):
    (path := tmp_path / "q.mgf").write_text(mgf("PEPMASS=400.2", "CHARGE=1+", "RT=30"))
    assert cause in cli(small_library, "msms", path, *flags).err
