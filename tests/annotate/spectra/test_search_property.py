"""An indexed, pruned search returns what scoring every library spectrum in turn returns."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.annotate.spectra.libraries import call, load, record, spectrum

PRECURSORS = (200.0, 200.008, 200.03, 214.0157, 218.0106)
# Few enough for most spectra to share a peak; some straddle a bin of the index.
FRAGMENTS = (60.0, 74.0157, 78.0106, 91.05, 105.0657, 120.099, 138.11, 182.0, 196.0157, 200.0)
OFFSETS = (0, 0, 0, 0.001, -0.004, 0.019, 0.02, -0.021, 0.04, 0.07, -0.3)
SCORES = (
    "entropy", "unweighted_entropy", "cosine", "modified_cosine", "gnps", "ndotproduct",
    "neuclidean", "navdist", "nspectraangle", "cmm", "fragment_entropy",
)  # fmt: skip


def made_up_spectrum(generator):
    peaks = [
        (
            generator.choice(FRAGMENTS) + generator.choice(OFFSETS),
            generator.choice([0, 0.5, 100, generator.uniform(1, 100), generator.uniform(1, 999)]),
        )
        for _ in range(generator.randint(1, 8))
    ]
    polarity = generator.choice(["positive", "positive", "positive", "negative", None])
    energy_level = generator.choice(["low", "high", "high", "high"])
    return spectrum(peaks, generator.choice(PRECURSORS), polarity, energy_level=energy_level)


@pytest.fixture(scope="module")
def library(server, empty_template):
    """More spectra than are screened at a time, in several segments of the index."""
    database = server.create(empty_template)
    generator = random.Random(1)
    spectra = [[made_up_spectrum(generator) for _ in range(4)] for _ in range(90)]
    database.rows("alter table mzdepot_store.spectrum alter spectrum_id restart with 16200")
    load(database, "massbank", *(record(f"S{n}", *each) for n, each in enumerate(spectra)))
    yield database
    server.drop(database)


@st.composite
def scorings(draw, search):
    scores = ("entropy", "fragment_entropy", "cosine") * 3 + SCORES
    if search == "analogue":
        scores = ("modified_cosine", "modified_cosine", "gnps")
    scoring = {
        "score": draw(st.sampled_from(scores)),
        "fragment_mda": draw(st.sampled_from([20, 20, 5, 0, 50, 400])),
        "fragment_ppm": draw(st.sampled_from([0, 0, 30])),
        "remove_precursor": draw(st.sampled_from([False, False, False, True])),
    }
    if "entropy" not in scoring["score"] and scoring["score"] != "cmm":
        powers = draw(st.sampled_from([(None, None), (None, None), (2, 0.5), (0, 0.2), (0, 2)]))
        scoring["mz_power"], scoring["intensity_power"] = powers
    return scoring


def score_everything(database, query, search, scoring):
    if "entropy" in scoring["score"]:
        widest_mda = scoring["fragment_mda"] + scoring["fragment_ppm"] * max(query.mz) / 1000
        merge_mda = 2 * max(widest_mda, 20) if search == "identity" else 40
        # A search doubles a window that has its slack already.
        scoring = scoring | {"merge_mda": merge_mda + 1000 * 2**-26}
    named = ", ".join(f"{name} => %({name})s" for name in scoring)
    return database.rows(
        f"""
        select spectrum_id, compound_id, precursor_mz, mode, energy_level, match.*
        from mzdepot.spectrum
        cross join mzdepot.compare_spectra(
            %(mz)s::float8[], %(intensity)s::float8[], mz, intensity, %(precursor)s, precursor_mz,
            {named}
        ) as match
        order by match.score desc, compound_id, spectrum_id
        """,
        scoring
        | {"mz": list(query.mz), "intensity": list(query.intensity)}
        | {"precursor": query.precursor_mz},
    )


@pytest.mark.parametrize("search", ["identity", "open", "analogue"])
@settings(max_examples=40)
@given(
    seed=st.integers(0, 10**6),
    data=st.data(),
    top=st.sampled_from([1, 5, 70, 0]),
    min_score=st.sampled_from([0, 0, 0.4]),
    min_matched_peaks=st.sampled_from([1, 1, 3]),
    include_all_spectra=st.booleans(),
    energy_levels=st.sampled_from([None, ["low"]]),
)
def test_search_equals_scoring_every_spectrum(
    library, search, seed, data, top, min_score, min_matched_peaks, include_all_spectra,
    energy_levels,
):  # fmt: skip
    query = made_up_spectrum(random.Random(seed))
    scoring = data.draw(scorings(search))

    expected, seen = [], set()
    for row in score_everything(library, query, search, scoring):
        if (
            row["matched_peaks"] >= min_matched_peaks
            and (query.polarity is None or row["mode"] in (None, query.polarity))
            and (energy_levels is None or row["energy_level"] in energy_levels)
            and (search != "identity" or abs(row["precursor_mz"] - query.precursor_mz) <= 0.01)
            and (include_all_spectra or row["compound_id"] not in seen)
        ):
            seen.add(row["compound_id"])
            expected.append(row)
    scale = max([1, *(row["score"] for row in expected)])
    expected = [row | {"score": row["score"] / scale} for row in expected]
    expected = [row for row in expected if row["score"] >= min_score][: top or None]

    found = call(
        library, "search_spectrum", query.mz, query.intensity, query.precursor_mz, search,
        mode=query.polarity, top=top, min_score=min_score, min_matched_peaks=min_matched_peaks,
        include_all_spectra=include_all_spectra, energy_levels=energy_levels, **scoring,
    )  # fmt: skip
    columns = ("spectrum_id", "score", "matched_peaks", "reverse_score", "presence_ratio")
    assert [[row[name] for name in columns] for row in found] == [
        [row[name] for name in columns] for row in expected
    ]
    assert [row["rank"] for row in found] == list(range(1, len(found) + 1))
