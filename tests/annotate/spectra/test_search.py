"""The SQL functions, on cases whose results can be worked out on paper."""

import math

import pytest
from psycopg2.errors import InvalidParameterValue

from tests.annotate.spectra.libraries import (
    CAFFEINE_PEAKS,
    accessions,
    call,
    load,
    record,
    search,
    spectrum,
)

QUERY = {"mz": list(CAFFEINE_PEAKS), "intensity": list(CAFFEINE_PEAKS.values())}


def compare(database, own, other, **options):
    lists = list(own), list(own.values()), list(other), list(other.values())
    return call(database, "compare_spectra", *lists, **options)[0]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, ["low", "computed"]),
        ({"mode": "negative"}, ["anion"]),
        ({"mode": None}, ["low", "anion", "computed"]),
        ({"include_all_spectra": True}, ["low", "high", "computed"]),
        ({"top": 1}, ["low"]),
        ({"min_score": 0.9}, ["low"]),
        ({"min_matched_peaks": 2}, ["low"]),
        ({"energy_levels": ["high"]}, ["high"]),
        ({"spectrum_types": ["predicted"]}, ["computed"]),
        ({"spectrum_types": ["experimental"]}, ["low"]),
        ({"sources": ["ours"]}, ["computed"]),
        ({"sources": ["in-house"]}, ["computed"]),
        ({"sources": ["mine"]}, ["imagined"]),
        ({"include_predicted": True}, ["low", "computed", "imagined"]),
        ({"rt": 3.5, "rt_tolerance": 0.1}, ["high"]),
        ({"rt": 4, "rt_tolerance": 0.2, "rt_tolerance_percent": 10}, ["high"]),
        ({"require_precursor_peak": True}, ["low"]),
        ({"search": "open"}, ["low", "heavier", "computed"]),
        ({"search": "analogue", "min_score": 0.99}, ["low", "analogue"]),
        ({"search": "analogue", "score": "gnps", "min_score": 0.99}, ["low", "analogue"]),
        ({"search": "analogue", "min_score": 0.99, "max_shift_da": 14}, ["low"]),
    ],
)
def test_options_choose_the_hits(small_library, options, expected):
    found = search(small_library, CAFFEINE_PEAKS, 195.0877, **{"mode": "positive"} | options)
    assert accessions(found) == expected


@pytest.mark.parametrize(
    ("tolerances", "is_found"),
    [
        ({}, False),
        ({"precursor_mda": 12}, True),
        ({"precursor_mda": 11}, False),
        ({"precursor_ppm": 10}, False),
        ({"precursor_mda": 11, "precursor_ppm": 10}, True),
    ],
)
def test_tolerances_add_up_and_include_their_ends(small_library, tolerances, is_found):
    assert bool(search(small_library, CAFFEINE_PEAKS, 195.0997, **tolerances)) == is_found


def test_peaks_may_come_in_any_order_and_scale(small_library):
    peaks = {mz: 1e4 * height for mz, height in reversed(CAFFEINE_PEAKS.items())}
    best = search(small_library, peaks, 195.0877, mode="positive")[0]
    assert (best["name"], best["score"], best["matched_peaks"]) == ("Caffeine", 1, 3)


def test_a_batch_has_a_row_for_every_query(small_library):
    queries = [
        QUERY | {"precursor_mz": 195.0877, "mode": "negative", "query_id": "it's"},
        QUERY | {"precursor_mz": 500},
        QUERY,
        {"mz": [], "intensity": [], "precursor_mz": 195.0877},
        {"mz": [50], "intensity": [-1], "precursor_mz": 195.0877, "query": 9},
    ]
    rows = call(small_library, "search_spectrum_batch", queries)
    assert [(row["query"], row["query_id"], row["accession"], row["note"]) for row in rows] == [
        (1, "it's", "anion", None),
        (2, None, None, None),
        (3, None, None, "no precursor m/z"),
        (4, None, None, "no peaks"),
        (9, None, None, "an intensity that is not between 0 and 1e30"),
    ]


def test_a_batch_that_is_split_keeps_its_order(small_library):
    queries = [QUERY | {"mode": ("positive", "negative", "negative")[n % 3]} for n in range(30)]
    rows = call(small_library, "search_spectrum_batch", queries, search="open", top=2)
    assert [(row["query"], row["accession"]) for row in rows] == [
        (n + 1, accession)
        for n in range(30)
        for accession in (["anion"] if n % 3 else ["low", "heavier"])
    ]


def test_a_search_runs_read_only_in_a_lateral_join(small_library):
    names = small_library.column("""
        set transaction read only;
        set local search_path = '';
        select hit.name
        from mzdepot.spectrum as asked,
            mzdepot.search_spectrum(mz, intensity, precursor_mz, mode => mode, top => 1) as hit
        where asked.accession = 'high'
    """)
    assert names == ["Caffeine"]


@pytest.mark.parametrize(
    ("precursor_mz", "options", "message"),
    [
        (None, {}, "no precursor m/z"),
        (None, {"search": "analogue"}, "no precursor m/z"),
        ("nan", {}, "a precursor m/z that is not"),
        (195, {"rt_tolerance": 1}, "no retention time"),
        (195, {"score": "best"}, "must be one of: entropy"),
        (195, {"search": "analogue", "score": "entropy"}, "modified_cosine or gnps"),
        (195, {"mz_power": 2}, "entropy has no mz_power"),
        (195, {"fragment_mda": -1}, "fragment tolerance"),
        (195, {"top": -1}, "0 or more"),
        (195, {"min_score": 70}, "between 0 and 1"),
        (195, {"mode": "neutral"}, "positive, negative"),
        (195, {"sources": ["nist"]}, 'no source "nist"'),
    ],
)
def test_bad_arguments_are_refused(small_library, precursor_mz, options, message):
    with pytest.raises(InvalidParameterValue, match=message):
        search(small_library, CAFFEINE_PEAKS, precursor_mz, **options)


@pytest.mark.parametrize(
    ("mz", "intensity"), [([50, 60], [1]), ([50, None], [1, 1]), (["nan"], [1]), ([50], ["inf"])]
)
def test_impossible_peaks_are_refused(shared_db, mz, intensity):
    with pytest.raises(InvalidParameterValue, match="The other spectrum has"):
        call(shared_db, "compare_spectra", [50], [1], mz, intensity)


def test_the_base_peak_is_not_paired_with_a_tiny_neighbour(shared_db):
    found = compare(
        shared_db, {188.07: 100}, {188.065: 1, 188.072: 100}, score="cosine", fragment_mda=10
    )
    assert found["score"] == pytest.approx(100 / math.hypot(1, 100))
    assert found["matched_peaks"] == 1


@pytest.mark.parametrize("score", ["modified_cosine", "gnps"])
def test_a_peak_is_not_paired_both_as_it_is_and_shifted(shared_db, score):
    precursors = {"precursor_mz": 200, "other_precursor_mz": 214}
    found = compare(shared_db, {100: 1}, {100: 1, 114: 1}, score=score, **precursors)
    assert (found["score"], found["matched_peaks"]) == (pytest.approx(math.sqrt(0.5)), 1)


def test_gnps_gives_up_the_best_pair_for_two_good_ones(shared_db):
    own, other = {100: 9, 114: 16}, {114: 16, 128: 9}
    precursors = {"precursor_mz": 200, "other_precursor_mz": 214}
    found = compare(shared_db, own, other, score="gnps", **precursors)
    assert found["score"] == pytest.approx((3 * 4 + 4 * 3) / 25)


def test_the_reverse_score_ignores_foreign_peaks_of_the_query(shared_db):
    found = compare(shared_db, {50: 1, 70: 1}, {50: 1})
    gain = (1.5 * math.log2(1.5) - 0.5 * math.log2(0.5)) / 2
    assert list(found.values()) == [pytest.approx(gain), 1, 1, 1]


def test_a_shared_precursor_can_be_ignored(shared_db):
    own, other = {50: 1, 200: 9}, {70: 1, 200: 9}
    precursors = {"precursor_mz": 200, "other_precursor_mz": 200}
    assert compare(shared_db, own, other, **precursors)["score"] > 0.5
    assert compare(shared_db, own, other, remove_precursor=True, **precursors)["score"] == 0


def test_cmm_scores_are_divided_by_the_best_if_it_exceeds_one(db):
    records = (record(str(mz), spectrum({mz: 1}, 200)) for mz in (100.4, 100.0))
    load(db, "massbank", *records)
    rows = search(db, {100: 1}, 200, score="cmm", fragment_mda=500)
    assert [row["score"] for row in rows] == pytest.approx([1, 1.004**-3])


def test_join_peaks_reports_positions_as_given(shared_db):
    rows = call(shared_db, "join_peaks", [150, 60], [50, 150.001])
    assert [tuple(row.values()) for row in rows] == [
        (None, 1, None, 50),
        (2, None, 60, None),
        (1, 2, 150, 150.001),
    ]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"fragments": [110.07]}, ["high", "low", "heavier"]),
        ({"fragments": [110.07], "fragment_ppm": 5}, []),
        ({"fragments": [110.07], "min_intensity_percent": 20}, ["high", "low"]),
        ({"fragments": [110.07, 83.06]}, ["high"]),
        ({"fragments": [250.1, 83.06], "require_all": False}, ["high", "heavier"]),
        ({"neutral_losses": [57.0215], "fragment_ppm": 5}, ["low", "analogue", "computed", "high"]),
        ({"fragments": [110.07], "neutral_losses": [50]}, ["heavier"]),
    ],
)
def test_spectra_by_fragment_and_loss(small_library, options, expected):
    rows = call(small_library, "search_fragments", mode="positive", **options)
    assert accessions(rows) == expected
