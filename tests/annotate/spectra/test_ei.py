"""The EI search, on made-up spectra."""

import math

import pytest

import mzdepot
from mzdepot import QuerySpectrum
from warehouse.errors import UsageError

LIBRARY = """Name: Made-up acid, 2TMS
Formula: C3H6O3
RI: 1050
Num Peaks: 3
73 100; 117 64; 147 36;

Name: Made-up amine
Formula: C3H9N
Derivative_type: MCF
Num Peaks: 2
73 100; 116 100;

Name: Made-up MS/MS
Formula: C4H8O3
PrecursorMZ: 200
Num Peaks: 3
73 100; 117 64; 147 36;
"""
QUERY = QuerySpectrum([73.047, 116.9, 117.07, 191.1], [100, 24, 25, 4], retention_index=1062)


@pytest.fixture
def loaded(db, tmp_path):
    (tmp_path / "ei.msp").write_text(LIBRARY)
    mzdepot.load("library", tmp_path / "ei.msp", name="gc", db=db.url)
    return db


def test_the_score_the_derivative_and_the_index(loaded):
    def search(spectrum=QUERY, **options):
        return mzdepot.msms(spectrum, search="ei", db=loaded.url, **options)

    hits = search()
    own, other = (730, 117 * 7, 191 * 2), (730, 117 * 8, 147 * 6)
    cosine = (730**2 + 117**2 * 56) / math.hypot(*own) / math.hypot(*other)
    assert list(hits["formula"]) == ["C3H6O3", "C3H9N"]
    assert list(hits["derivative"]) == ["2TMS", "MCF"]
    assert hits["score"][0] == pytest.approx(cosine, abs=1e-6)
    assert (hits["matched_peaks"][0], hits["retention_index_error"][0]) == (2, 12)

    assert len(search(retention_index_tolerance=12)) == 2
    assert list(search(retention_index_tolerance=11)["formula"]) == ["C3H9N"]
    unindexed = search(QUERY._replace(retention_index=None), retention_index_tolerance=11)
    assert list(unindexed["note"]) == ["no retention index"]
    # This scan began at m/z 100 or later, so the lack of 73 says nothing.
    assert search(QuerySpectrum([117, 147], [64, 36]))["score"][0] == pytest.approx(1)
    assert search(QuerySpectrum([0.2], [1]))["rank"].isna().all()
    with pytest.raises(UsageError, match="only the score cosine"):
        search(score="entropy")


def test_the_command_and_a_rollback(loaded, tmp_path, cli):
    (tmp_path / "ei.msp").write_text(LIBRARY.split("\n\n")[1])
    mzdepot.load("library", tmp_path / "ei.msp", name="gc", allow_shrink=True, db=loaded.url)
    (tmp_path / "q.txt").write_text("73 100\n117 64\n147 36\n")
    command = ("msms", tmp_path / "q.txt", "--search", "ei", "--retention-index", 1040)
    assert "2TMS" not in cli(loaded, *command).out
    assert cli(loaded, "rollback", 1).status == 0
    assert ",2TMS,1050" in cli(loaded, *command).out
    plot = tmp_path / "m.svg"
    assert cli(loaded, "mirror", *command[1:], "-o", plot).status == 0
    assert "3 matched peaks" in plot.read_text()
