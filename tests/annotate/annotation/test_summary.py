"""What the command says of a table as a whole."""

from dataclasses import replace

import pytest

from annotate.summary import Summary
from tests.annotate.annotation.compounds import mz_of

ERRORS_PPM = [2, 2, 3, 3, 3, 4, 4, 5, 5, 5, 6, 6]
"""Their median is 4, and their median distance from it 1."""


@pytest.fixture
def messages(cli, own_lipids, tmp_path):
    # So that each feature has one sure answer, whatever the fitted weights.
    own_lipids.rows("update mzdepot.evidence_weight set own_weight = 30 where term = 'main_ion'")
    masses = [mz_of("PC 32:0") * (1 + ppm / 1e6) for ppm in ERRORS_PPM]
    (table := tmp_path / "features.csv").write_text("\n".join(map(str, ["mz", *masses, 50.5])))

    def run(*arguments):
        finished = cli(own_lipids, "annotate", table, "--mode", "positive", *arguments)
        assert finished.status == 0
        return finished.err

    return run


def test_the_command_gives_the_offset_the_spread_and_the_counts(messages):
    said = messages()
    assert "12 of 13. By chance, with every mass shifted by 0.05: 0." in said
    assert "offset +4.0 ppm, spread 1.5 ppm, from 12 likely answers" in said
    assert "tolerance" not in said
    assert "6.5 ppm is too narrow for these masses. Try 10 ppm." in messages("--ppm", 6.5)
    assert "50 ppm is wider than these masses need. Try 10 ppm." in messages("--ppm", 50)
    assert "Confident" not in messages("--rank-by", "rules") + messages("--no-score")


def test_a_table_that_is_no_better_than_chance_gets_a_warning():
    summary = Summary(
        feature_count=1000,
        confident_count=40,
        shifted_count=20,
        related_count=0,
        likely_count=50,
        offset_ppm=0,
        spread_ppm=2,
        tolerance_ppm=10,
    )
    [warning] = summary.warnings()
    assert warning.startswith("Chance")
    assert replace(summary, shifted_count=19).warnings() == []
