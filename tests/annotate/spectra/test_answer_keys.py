"""The scores against those of Spectra, MetaboAnnotation, matchms and ms_entropy."""

import json
import math

import pytest

from tests.annotate.spectra.libraries import call, load, record, spectrum

MOVED_BY_THE_TOLERANCE = "SM861901_edit3"
"""Every peak lies 10 mDa from its partner. At that tolerance the Python peers go by rounding."""


@pytest.fixture(scope="module")
def keys(reference):
    return lambda name: json.loads((reference / f"data/answer-keys/{name}.json").read_text())


@pytest.fixture(scope="module")
def spectra(keys):
    return {each["id"]: each for each in keys("spectra")["spectra"]}


@pytest.fixture
def compare(shared_db, spectra):
    def compare_case(case, score, **options):
        x, y = spectra[case["x"]], spectra[case["y"]]
        if "ppm" in case:
            options |= {"fragment_mda": case["tolerance"] * 1000, "fragment_ppm": case["ppm"]}
        peaks = x["mz"], x["intensity"], y["mz"], y["intensity"]
        precursors = x["precursor_mz"], y["precursor_mz"]
        return call(shared_db, "compare_spectra", *peaks, *precursors, score, **options)[0]

    return compare_case


def near(expected, rel=1e-9):
    """Where R gives NaN, as for an empty spectrum, we give 0."""
    return pytest.approx(0 if expected in ("NaN", None) else expected, rel=rel, abs=1e-15)


def pairs_of(join):
    return list(zip(join["x"], join["y"], strict=True))


def test_the_four_joins(shared_db, keys, spectra):
    for case in keys("pairs")["cases"]:
        lists = spectra[case["x"]]["mz"], spectra[case["y"]]["mz"]
        for kind, expected in case["joinPeaks"].items():
            if f"joinPeaks.{kind}" not in case["peer_suspect"]:
                tolerances = case["ppm"], case["tolerance"] * 1000
                rows = call(shared_db, "join_peaks", *lists, kind, *tolerances)
                found = [(row["peak"], row["other_peak"]) for row in rows]
                assert found == pairs_of(expected), (case["pair"], kind)


def test_ndotproduct_and_the_angle_of_its_root(keys, compare):
    key = keys("pairs")
    for case in key["cases"]:
        for (m, n), expected in zip(key["m_n"], case["outer_scores"]["ndotproduct"], strict=True):
            powers = {"mz_power": m, "intensity_power": n}
            assert compare(case, "ndotproduct", **powers)["score"] == near(expected), case["pair"]
            # The peer takes the angle of the squared cosine.
            cosine = 0 if expected == "NaN" else min(math.sqrt(expected), 1)
            angle = pytest.approx(1 - 2 * math.acos(cosine) / math.pi, abs=1e-7)
            assert compare(case, "nspectraangle", **powers)["score"] == angle


@pytest.mark.parametrize(("score", "exponent"), [("neuclidean", 2), ("navdist", 1)])
def test_distances_are_the_peers_plus_the_unmatched_peaks(keys, spectra, compare, score, exponent):
    key = keys("pairs")
    for case in key["cases"]:
        x, y = spectra[case["x"]], spectra[case["y"]]
        if not (x["mz"] and y["mz"]):
            continue
        for (m, n), peers in zip(key["m_n"], case["outer_scores"][score], strict=True):
            u, v = (
                [(mz**m * i**n) ** exponent for mz, i in zip(s["mz"], s["intensity"], strict=True)]
                for s in (x, y)
            )
            rows = pairs_of(case["joinPeaks"]["outer"])
            unmatched = sum(u[i - 1] if i else v[j - 1] for i, j in rows if not (i and j))
            found = compare(case, score, mz_power=m, intensity_power=n)["score"]
            assert found == near(1 / (1 / peers + unmatched / sum(v))), case["pair"]


def test_gnps(keys, compare):
    for case in keys("pairs")["cases"]:
        found = compare(case, "gnps")
        assert found["score"] == near(case["gnps"]), case["pair"]
        # The peer does not count the pair of a peak without intensity.
        if "zero intensity" not in case["kind"]:
            assert found["matched_peaks"] == near(case["gnps_matched"]), case["pair"]


def test_reverse_score_and_presence_ratio(keys, compare):
    for case in keys("pairs")["cases"]:
        if "reverse_score" not in case["peer_suspect"]:
            found, expected = compare(case, "ndotproduct"), case["forward_reverse"]
            assert found["reverse_score"] == near(expected["reverse_score"]), case["pair"]
            assert found["presence_ratio"] == near(expected["presence_ratio"]), case["pair"]
            assert found["matched_peaks"] == near(expected["matched_peaks_count"]), case["pair"]


@pytest.mark.parametrize(
    ("score", "peer"), [("cosine", "CosineGreedy"), ("modified_cosine", "ModifiedCosineGreedy")]
)
def test_matchms(keys, compare, score, peer):
    for case in keys("pairs_python")["cases"]:
        for run in case["matchms"]:
            is_on_edge = MOVED_BY_THE_TOLERANCE in case.values() and run["tolerance"] == 0.01
            if is_on_edge or isinstance(run[peer], str):
                continue
            powers = {name: run[name] for name in ("mz_power", "intensity_power")}
            found = compare(case, score, fragment_mda=run["tolerance"] * 1000, **powers)
            assert found["score"] == near(run[peer][0]), case["pair"]
            assert found["matched_peaks"] == run[peer][1], case["pair"]


@pytest.mark.parametrize(
    ("score", "peer"), [("entropy", "entropy_similarity"), ("unweighted_entropy", "unweighted")]
)
def test_ms_entropy(keys, compare, score, peer):
    for case in keys("pairs_python")["cases"]:
        for run in case["ms_entropy"]:
            ppm = run["args"].get("ms2_tolerance_in_ppm")
            mda = None if ppm else run["args"].get("ms2_tolerance_in_da", 0.02) * 1000
            if MOVED_BY_THE_TOLERANCE in case.values() and mda == 10:
                continue
            noise = run["args"].get("noise_threshold")
            found = compare(case, score, fragment_ppm=ppm, fragment_mda=mda, noise_fraction=noise)
            assert found["score"] == pytest.approx(run[peer], abs=1e-5), (case["pair"], run)


def test_library_searches_of_metaboannotation(db, keys, spectra):
    key = keys("match_spectra")
    targets = []
    for position, (name, rt) in enumerate(zip(key["target"], key["target_rtime"], strict=True), 1):
        peaks = zip(spectra[name]["mz"], spectra[name]["intensity"], strict=True)
        targets.append(record(str(position), spectrum(peaks, spectra[name]["precursor_mz"], rt=rt)))
    load(db, "massbank", *targets)
    queries = [
        spectra[name] | {"rt": rt}
        for name, rt in zip(key["query"], key["query_rtime"], strict=True)
    ]
    for case in key["cases"]:
        arguments, expected = case["args"], case["matches"]
        mda, ppm = arguments.get("tolerance", 0) * 1000, arguments.get("ppm", 5)
        rows = call(
            db,
            "search_spectrum_batch",
            queries,
            search="identity" if arguments.get("requirePrecursor", True) else "open",
            score="ndotproduct",
            precursor_mda=mda,
            precursor_ppm=ppm,
            fragment_mda=mda,
            fragment_ppm=ppm,
            top=0,
            min_score=arguments.get("threshold", 0.7),
            require_precursor_peak=arguments.get("requirePrecursorPeak"),
            rt_tolerance=arguments.get("toleranceRt"),
            rt_tolerance_percent=arguments.get("percentRt"),
        )
        found = {(row["query"], int(row["accession"])): row for row in rows if row["accession"]}
        hits = list(zip(expected["query_idx"], expected["target_idx"], strict=True))
        assert sorted(found) == hits, arguments
        for column in expected.keys() - {"query_idx", "target_idx"}:
            values = [found[hit][column.removesuffix("_count")] for hit in hits]
            assert values == pytest.approx(expected[column], rel=1e-9), (arguments, column)
