"""Each score on a few made-up peaks. test_answer_keys.py does the same on real spectra."""

import math

import pytest

from tests.annotate.spectra.libraries import (
    CAFFEINE_PEAKS,
    accessions,
    call,
    load,
    record,
    search,
    spectrum,
)

# A pair is a query and a library spectrum, each with its precursor.
ANALOGUES = ({50: 4, 80: 16, 120: 16}, 200), ({50: 9, 80: 36, 100: 4}, 180)
"""The roots of the intensities are 2, 4, 4 and 3, 6, 2. The last peaks differ as the precursors."""
CONTESTED = (
    ({60: 30, 91.05: 100, 91.11: 45, 140.2: 12}, 210.1),
    ({60.004: 55, 91.09: 80, 154.2: 20, 170.3: 5}, 224.1),
)
"""The peak at 91.09 has a strong partner and a nearer, weak one."""
NOISY = (
    ({45.03: 0.5, 72.08: 100, 72.09: 20, 118.086: 35}, 118.086),
    ({45.03: 8, 72.081: 60, 118.101: 100}, 118.086),
)
"""One peak of the query is below 1%, and two are close enough to be merged."""
GLUTAMINE_QUERY = {
    **{40.948: 0.174, 56.022: 0.424, 84.37: 53.488, 101.5: 8.285},
    **{102.401: 0.775, 129.67: 100, 146.966: 20.07},
}
"""Not made up: the example of 9.1.4 in CEU Mass Mediator's (CMM's) manual of 2019."""


def compare(database, pair, score, **options):
    (x, x_precursor), (y, y_precursor) = pair
    peaks = list(x), list(x.values()), list(y), list(y.values())
    [row] = call(database, "compare_spectra", *peaks, x_precursor, y_precursor, score, **options)
    return row


@pytest.mark.parametrize(
    ("pair", "mda", "powers", "cosine", "modified_cosine"),
    [
        (ANALOGUES, 100, (0, 1), (0.7136066733, 2), (0.7882322077, 3)),
        (ANALOGUES, 20, (2, 0.5), (0.3673096593, 2), (0.7819340028, 3)),
        (CONTESTED, 100, (0, 1), (0.8505268321, 2), (0.8716798310, 3)),
        (CONTESTED, 10, (0, 0.5), (0.2348341092, 1), (0.3243963243, 2)),
        (NOISY, 100, (0, 1), (0.7540781386, 3), (0.7540781386, 3)),
    ],
)
def test_matchms(shared_db, pair, mda, powers, cosine, modified_cosine):
    """Scores and matched peaks from CosineGreedy and ModifiedCosineGreedy of matchms 0.33.1."""
    options = {"fragment_mda": mda, "mz_power": powers[0], "intensity_power": powers[1]}
    for score, expected in (("cosine", cosine), ("modified_cosine", modified_cosine)):
        row = compare(shared_db, pair, score, **options)
        assert (row["score"], row["matched_peaks"]) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("pair", "options", "weighted", "unweighted"),
    [
        (ANALOGUES, {"fragment_mda": 20}, 0.690533, 0.704417),
        (CONTESTED, {"fragment_mda": 10}, 0.257866, 0.227488),
        (NOISY, {"fragment_mda": 20}, 0.900322, 0.857250),
        (NOISY, {"fragment_ppm": 20}, 0.423711, 0.470876),
        (NOISY, {"fragment_mda": 20, "noise_fraction": 0}, 0.967461, 0.864539),
    ],
)
def test_ms_entropy(shared_db, pair, options, weighted, unweighted):
    """Scores from ms_entropy 1.5.3, which counts in 32 bits."""
    for score, expected in (("entropy", weighted), ("unweighted_entropy", unweighted)):
        found = compare(shared_db, pair, score, **options)["score"]
        assert found == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize(
    ("score", "column", "expected"),
    [
        ("ndotproduct", "score", (2 * 3 + 4 * 6) ** 2 / (36 * 49)),
        ("ndotproduct", "reverse_score", (2 * 3 + 4 * 6) ** 2 / (20 * 49)),
        ("ndotproduct", "presence_ratio", 2 / 3),
        ("gnps", "score", (2 * 3 + 4 * 6 + 4 * 2) / (6 * 7)),
        ("gnps", "matched_peaks", 3),
        # The peer takes the angle of the squared cosine.
        ("nspectraangle", "score", 1 - 2 * math.acos(30 / (6 * 7)) / math.pi),
        # The peer leaves out the last two terms, which are the unmatched peaks.
        ("neuclidean", "score", 1 / (1 + (1**2 + 2**2 + 4**2 + 2**2) / 49)),
        ("navdist", "score", 1 / (1 + (1 + 2 + 4 + 2) / 11)),
    ],
)
def test_the_scores_of_the_r_packages(shared_db, score, column, expected):
    """By the definitions of MsCoreUtils 1.23.10 and MetaboAnnotation 1.15.2."""
    assert compare(shared_db, ANALOGUES, score)[column] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("inner", [(1, 1), (3, 2)]),
        ("left", [(1, 1), (2, None), (3, 2)]),
        ("right", [(1, 1), (3, 2), (None, 3)]),
        ("outer", [(1, 1), (2, None), (3, 2), (None, 3)]),
    ],
)
def test_the_four_joins(shared_db, kind, expected):
    """By the definition of joinPeaks in Spectra 1.19.6: the nearer of two peaks is paired."""
    rows = call(shared_db, "join_peaks", [60, 91.05, 91.11], [60.004, 91.09, 154.2], kind, 0, 100)
    assert [(row["peak"], row["other_peak"]) for row in rows] == expected


@pytest.mark.parametrize(("min_score", "count"), [(0.7, 1), (0.3, 2)])
def test_a_threshold_applies_to_the_squared_cosine(small_library, min_score, count):
    """As in MetaboAnnotation's matchSpectra, whose default is 0.7."""
    options = {"score": "ndotproduct", "mode": "positive", "sources": ["massbank"]}
    options |= {"include_all_spectra": True, "min_score": min_score}
    rows = search(small_library, CAFFEINE_PEAKS, 195.0877, **options)
    harder = (math.sqrt(20 * 100) + math.sqrt(100 * 40)) ** 2 / (180 * 190)
    assert accessions(rows) == ["low", "high"][:count]
    assert [row["score"] for row in rows] == pytest.approx([1, harder][:count])


def test_cmm_score(shared_db):
    """Worked out as CMM's program does it, which also divides by the query's own score."""
    pair = (GLUTAMINE_QUERY, None), ({84.044: 40, 130.05: 100, 147.076: 30}, None)
    row = compare(shared_db, pair, "cmm", fragment_mda=500)
    assert (row["score"], row["matched_peaks"]) == pytest.approx((0.87285, 3), abs=1e-5)


def test_cmm_finds_glutamine_by_the_mass_of_the_compound(db):
    # The stated precursor is far off, to show that it plays no part.
    made_up = spectrum({84.04: 40, 130.05: 100}, 169.058, energy_level="low")
    formulas = {"glutamine": "C5H10N2O3", "methylglutarate": "C6H10O4", "lysine": "C6H14N2O2"}
    load(db, "massbank", *(record(name, made_up, formula=each) for name, each in formulas.items()))
    rows = search(
        db,
        GLUTAMINE_QUERY,
        147,
        score="cmm",
        tolerance_on="mass",
        mode="positive",
        precursor_mda=100,
        fragment_mda=500,
        energy_levels=["low"],
        spectrum_types=["experimental"],
    )
    assert sorted(accessions(rows)) == ["glutamine", "methylglutarate"]


def test_fragment_entropy_gives_the_precursor_a_twentieth(shared_db):
    def score(peaks, other):
        return compare(shared_db, ((peaks, 200), (other, 200)), "fragment_entropy")["score"]

    def gain(a, b):
        return ((a + b) * math.log2(a + b) - a * math.log2(a) - b * math.log2(b)) / 2

    # However strong the precursor is, and whatever lies close beside it.
    assert score({80: 1, 200: 1000}, {80: 50, 199: 1, 200: 2, 201.003: 1}) == 1
    assert score({80: 1, 200: 1000}, {90: 1, 200: 1000}) == pytest.approx(0.05)
    assert score({80: 1, 200: 1000}, {80: 1}) == pytest.approx(gain(0.95, 1))
    assert score({80: 1, 200: 1000}, {200: 1}) == pytest.approx(gain(0.05, 1))
    assert score({200: 7}, {200: 1}) == 1
    # A doubly charged ion has fragments above its precursor.
    assert score({200: 9, 350: 1}, {200: 1, 350: 9}) == 1


def test_a_shared_precursor_does_not_outweigh_the_fragments(db):
    load(
        db,
        "massbank",
        record("same fragments", spectrum({80: 100, 120: 50, 200: 5}, 200)),
        record("same precursor", spectrum({200: 100}, 200)),
    )
    query = {80: 0.8, 120: 0.4, 200: 100}
    assert accessions(search(db, query, 200)) == ["same fragments", "same precursor"]
    assert accessions(search(db, query, 200, score="entropy"))[0] == "same precursor"


@pytest.mark.parametrize("kind", ["open", "analogue"])
def test_of_many_equal_scores_the_best_attested_come_first(db, kind):
    """More of them than the quick list of candidates holds."""
    records = [
        record(f"S{n}", *[spectrum({200: n + 1}, 200)] * (20 if n in (700, 1050) else 1))
        for n in range(1100)
    ]
    load(db, "massbank", *records)
    hits = search(db, {200: 3}, 200, search=kind, top=3)
    assert [(hit["accession"], hit["score"]) for hit in hits] == [
        ("S700", 1),
        ("S1050", 1),
        ("S0", 1),
    ]
