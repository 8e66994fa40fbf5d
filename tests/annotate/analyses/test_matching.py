"""match_values and closest, against the answer keys and against plain loops."""

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mzdepot import closest, correct_retention_index, match_values, retention_index
from warehouse.errors import MzdepotError

quarters = st.lists(st.none() | st.integers(0, 40).map(lambda count: count / 4), max_size=8)


def match_as_the_peer(db, key, case, define):
    query, target, given = key["tables"][case["query"]], key["tables"][case["target"]], case["args"]
    kind = case["param"]
    options = {
        "tolerance_ppm": given.get("ppm", 0 if kind == "MzRtParam" else 5),
        "tolerance_mda": given.get("tolerance", 0) * 1000,
    }
    if kind.startswith("Mass"):
        adducts = define(given.get("adducts", ["[M+H]+"]))
        options |= {"target_mass": target["exactmass"], "adducts": adducts}
    else:
        options["target_mz"] = target["mz"]
    if kind == "Mz2MassParam":
        options |= {"query_adducts": given["queryAdducts"], "adducts": given["targetAdducts"]}
    if "Rt" in kind:
        tolerance = given.get("toleranceRt", 0)
        options |= {"rt": query["rt"], "target_rt": target["rt"], "rt_tolerance": tolerance}
    return match_values(query["mz"], db=db.url, **options)


@pytest.mark.parametrize("has_peers_adducts", [True, False])
def test_match_values_agrees_with_the_answer_key(shared_db, answer_key, has_peers_adducts):
    key = answer_key("match_values")
    lines = {
        row["name"]: (float(row["mass_multi"]), float(row["mass_add"]))
        for row in answer_key("adduct_table")
    }

    def define(names):
        return {name: lines[name] for name in names} if has_peers_adducts else names

    for case in key["cases"]:
        found = match_as_the_peer(shared_db, key, case, define)
        # The peer orders Mz2Mass by the query's adduct first.
        expected = (
            pd.DataFrame(case["matches"]).sort_values("query_idx", kind="stable").to_dict("list")
        )
        assert list(found["query"]) == expected["query_idx"], case["args"]
        assert list(found["target"]) == expected["target_idx"], case["args"]
        # The peer's adduct masses are rounded.
        is_exact = has_peers_adducts and case["param"] != "Mz2MassParam"
        assert list(found.error_da) == pytest.approx(
            expected["score"], abs=1e-9 if is_exact else 2e-5
        )
        if is_exact:
            assert list(found.error_ppm.abs()) == pytest.approx(expected["ppm_error"], abs=1e-6)
        for ours, theirs in [("adduct",) * 2, ("query_adduct",) * 2, ("rt_error", "score_rt")]:
            if theirs in expected:
                assert list(found[ours]) == pytest.approx(expected[theirs])


def test_closest_agrees_with_the_answer_key(shared_db, answer_key):
    statement = """
        select target from mzdepot.closest(
            %s::float8[], %s::float8[], tolerances => %s::float8[], tolerance_ppm => %s, duplicates => %s
        )
    """  # noqa: E501
    for case in answer_key("closest")["cases"]:
        each = case["tolerance"]
        tolerances = each if isinstance(each, list) else [float(each)] * len(case["x"])
        for mode in ("keep", "closest", "remove"):
            found = shared_db.column(
                statement, [case["x"], case["table"], tolerances, case["ppm"], mode]
            )
            assert found == (case | case.get("plain_rule_differs", {}))[mode], (case, mode)


@given(quarters, quarters)
def test_both_agree_with_plain_loops_on_unsorted_lists_with_gaps(shared_db, queries, targets):
    near = [
        [
            (abs(query - target), target, number)
            for number, target in enumerate(targets, 1)
            if None not in (query, target) and abs(query - target) <= 0.5
        ]
        for query in queries
    ]
    pairs = shared_db.column(
        "select array[query, target]"
        " from mzdepot.match_values(%s::float8[], %s::float8[], tolerance_mda => 500)",
        [queries, targets],
    )
    assert pairs == [[query, hit[2]] for query, hits in enumerate(near, 1) for hit in hits]
    nearest = shared_db.column(
        "select target from mzdepot.closest(%s::float8[], %s::float8[], 0.5)", [queries, targets]
    )
    assert nearest == [min(hits)[2] if hits else None for hits in near]


def test_own_and_named_adducts_go_together(shared_db):
    adducts = {"M+Na": None, "tagged": (2, 10)}
    found = match_values([210, 122.9892], target_mass=[100], adducts=adducts, db=shared_db.url)
    assert list(found.adduct) == ["tagged", "[M+Na]+"]


@pytest.mark.parametrize(
    ("duplicates", "expected"), [("keep", [1, 1, 2]), ("closest", [0, 1, 2]), ("remove", [0, 0, 2])]
)
def test_queries_that_share_a_target(shared_db, duplicates, expected):
    found = closest([1.3, 1.1, 5], [1, 6], duplicates=duplicates, db=shared_db.url)
    assert list(found.target.fillna(0)) == expected


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "either target_mz or target_mass"),
        ({"target_mz": [1], "tolerance_ppm": -1}, "negative"),
        ({"target_mz": [1], "rt": [1]}, "together"),
        ({"target_mz": [1], "rt": [1, 2], "target_rt": [1], "rt_tolerance": 1}, "one value"),
        ({"target_mz": [1], "adducts": "M+H"}, "adducts apply"),
        ({"target_mass": [1], "adducts": "M+Qq"}, "Qq"),
        ({"target_mass": [1], "adducts": {"flat": (0, 1)}}, "above 0"),
    ],
)
def test_arguments_at_odds_are_refused(shared_db, options, cause):
    with pytest.raises(MzdepotError, match=cause):
        match_values([1], db=shared_db.url, **options)


def test_converted_values_keep_the_index_of_their_series(shared_db):
    indices = retention_index(pd.Series({"b": 3, "a": 2}), [2, 4], [100, 200], db=shared_db.url)
    corrected = correct_retention_index(indices, [100, 200], [110, 310], db=shared_db.url)
    assert corrected.to_dict() == {"b": 210, "a": 110}
