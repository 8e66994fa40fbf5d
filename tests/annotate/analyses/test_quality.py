import pytest

from mzdepot import UsageError, quality

PARTS = ("intensity", "noise", "scans", "coelution", "crosstalk")
GOOD = {
    "average_signal": 1e5,
    "intensity": 1e5,
    "noise_percent": 10,
    "scans": 7,
    "coelution": "none",
    "crosstalk": "none",
}
FLAWED = {"coelution": "with-known-compound", "crosstalk": "soft"}


def score(database, **changes):
    return quality(**GOOD | changes, db=database.url).iloc[0]


@pytest.mark.parametrize(
    ("signal", "intensity", "noise", "scans", "others", "parts", "total"),
    [
        # The example of 9.1.7, and the demonstration on CMM's page.
        (5e4, 8e4, 10, 3, FLAWED, [1, 2 / 3, 0.25, 0.5, 0.5], 35 / 12),
        (1e5, 1e5, 10, 7, {}, [1, 2 / 3, 1, 1, 1], 14 / 3),
        # Made up: the band of Table 4, the lift for low noise, and an unknown co-elution.
        (5e6, 55e3, 10, 4, {}, [0.5, 2 / 3, 0.5, 1, 1], 11 / 3),
        (5e6, 19e3, 5, 6, {}, [0.3, 1, 1, 1, 1], 4.3),
        (1e5, 1e5, 0, 7, {"samples": 2, "coelution": "with-unknown-compound"}, [1, 1, 1, 0, 1], 0),
    ],
)
def test_cmm_examples(shared_db, signal, intensity, noise, scans, others, parts, total):
    """Sections and tables are those of CEU Mass Mediator's manual of 2019."""
    given = {"average_signal": signal, "intensity": intensity, "noise_percent": noise}
    row = score(shared_db, **given, scans=scans, **others)
    assert [row[f"{part}_score"] for part in PARTS] == pytest.approx(parts, abs=1e-6)
    assert row["score"] == pytest.approx(total, abs=1e-6)


@pytest.mark.parametrize(
    ("average_signal", "lowest"),
    [(0, 1e2), (5e4, 1e2), (1e5, 1e2), (2e5, 1e3), (1e6, 1e4), (5e7, 1e4), (1e8, 1e5), (1e10, 1e5)],
)
def test_intensity_bands(shared_db, average_signal, lowest):
    row = score(shared_db, average_signal=average_signal, intensity=5.5 * lowest)
    assert row["intensity_score"] == 0.5


@pytest.mark.parametrize(("intensity", "expected"), [(0, 0.2), (460, 0.5), (640, 0.6)])
def test_low_noise_lifts_a_weak_spectrum(shared_db, intensity, expected):
    row = score(shared_db, intensity=intensity, noise_percent=5)
    assert row["intensity_score"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changes", "total", "label"),
    [
        ({"noise_percent": 20, "scans": 2, "crosstalk": "hard"}, 2, "inadequate"),
        ({"noise_percent": 20, "scans": 3, "crosstalk": "hard"}, 2.25, "acceptable"),
        ({"noise_percent": 20, "scans": 4}, 3.5, "acceptable"),
        ({"noise_percent": 20, "scans": 5}, 3.75, "excellent"),
        ({"noise_percent": 0, "scans": 1, "samples": 2}, 5, "excellent"),
        ({"coelution": "Unknown"}, 0, "inadequate"),
    ],
)
def test_labels(shared_db, changes, total, label):
    row = score(shared_db, **changes)
    assert (row["score"], row["label"]) == (total, label)


@pytest.mark.parametrize(
    "change",
    [{"noise_percent": 101}, {"intensity": -1}, {"intensity": float("nan")}, {"crosstalk": "x"}],
)
def test_bad_arguments(shared_db, change):
    with pytest.raises(UsageError, match="must"):
        score(shared_db, **change)


def test_command_and_pentagon(shared_db, cli, tmp_path):
    command = ["quality", "--average-signal", 1e5, "--intensity", 1e5, "--noise", 8, "--scans", 4]
    command += ["--coelution", "known", "--crosstalk", "no"]
    finished = cli(shared_db, *command, "--plot", tmp_path / "a.svg")
    assert finished.column("score") == ["3.8"]
    assert "Excellent: 3.80 of 5" in (tmp_path / "a.svg").read_text()

    assert cli(shared_db, *command, "-o", tmp_path / "a.png").out == ""
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert cli(shared_db, *command, "--plot", tmp_path / "a.gif").status == 2
