import math

import psycopg2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.annotate.annotation.compounds import (
    LIPIDS,
    SHIFTS,
    annotate,
    annotate_by_rules,
    mass_of,
    mz_of,
    row_of,
    run,
    scores_of,
)

PE_H, PE_NA = mz_of("PE 34:2"), mz_of("PE 34:2", "[M+Na]+")
ADDUCTS = ["[M+H]+", "[M+Na]+", "[M+K]+", "[M+NH4]+"]
IONIZATION = {
    "PC": {"[M+H]+": 2, "[M+Na]+": 1, "[M+K]+": 1},
    "PE": {"[M+H]+": 2, "[M+Na]+": 1, "[M+K]+": 1},
    "TG": {"[M+H]+": 0, "[M+Na]+": 1, "[M+NH4]+": 2},
}


def naive_scores(features, is_complete):
    """The rules, with every annotation compared with every other, at 10 ppm and with ammonium."""
    found = [
        (number, lipid, adduct)
        for number, (mz, _, _) in enumerate(features)
        for lipid in LIPIDS
        for adduct in ADDUCTS
        if abs(mz / mz_of(lipid.name, adduct) - 1) <= 10e-6
    ]
    votes = {each: naive_votes(features, found, *each[:2]) for each in found}
    half = max(map(len, votes.values()), default=0) // 2
    expected = {}
    for (number, lipid, adduct), shares in votes.items():
        parts = [
            IONIZATION[lipid.lipid_class].get(adduct),
            naive_adduct_score(features, found, number, lipid, adduct, is_complete),
            2 * max(0.05, sum(shares) / len(shares)) if shares else None,
        ]
        weights = [1, 1, 2 if len(shares) > half else 2 * len(shares) / max(half, 1)]
        pairs = [pair for pair in zip(parts, weights, strict=True) if pair[0] is not None]
        total = sum(weight for _, weight in pairs)
        score = math.prod(part ** (weight / total) for part, weight in pairs) if pairs else None
        expected[number + 1, lipid.name, adduct] = [*parts, score]
    return expected


def naive_adduct_score(features, found, number, lipid, adduct, is_complete):
    _, rt, intensity = features[number]
    wanted = {"[M+H]+": ["[M+Na]+", "[M+K]+"], "[M+Na]+": ["[M+H]+"], "[M+K]+": ["[M+H]+"]}
    if rt is None or adduct not in wanted:
        return None
    protonated_score = IONIZATION[lipid.lipid_class]["[M+H]+"]
    for other, other_lipid, other_adduct in found:
        _, other_rt, other_intensity = features[other]
        if other_lipid == lipid and other_adduct in wanted[adduct] and other_rt is not None:
            is_weak = bool(intensity and other_intensity) and other_intensity <= intensity
            if abs(other_rt - rt) < 0.049 and not (
                adduct != "[M+H]+" and protonated_score == 2 and is_weak
            ):
                return 2
    return 0.2 if is_complete and adduct != "[M+H]+" and protonated_score else None


def naive_votes(features, found, number, lipid):
    rt, shares = features[number][1], []
    for other, (_, other_rt, _) in enumerate(features):
        if other == number or rt is None or other_rt is None:
            continue
        outcomes = []
        for each in {each for position, each, _ in found if position == other}:
            longer, less_saturated = each.carbons - lipid.carbons, each[2] - lipid.double_bonds
            if each.lipid_class == lipid.lipid_class and bool(longer) != bool(less_saturated):
                outcomes.append((other_rt - rt) * (longer - less_saturated) > 0)
        if outcomes:
            shares.append(sum(outcomes) / len(outcomes))
    return shares


@st.composite
def feature_tables(draw):
    few_lipids = draw(st.lists(st.sampled_from(LIPIDS), min_size=1, max_size=12))
    feature = st.tuples(
        st.builds(
            lambda lipid, adduct, ppm: mz_of(lipid.name, adduct) * (1 + ppm / 1e6),
            st.sampled_from(few_lipids),
            st.sampled_from(ADDUCTS),
            st.sampled_from([-9, -3, 0, 4, 9]),
        ),
        st.sampled_from([None, 4.98, 5, 5.02, 5.05, 7, 9.5]),
        st.sampled_from([None, 10, 500, 9000]),
    )
    return draw(st.lists(feature, min_size=8, max_size=40))


@settings(max_examples=40)
@given(feature_tables(), st.booleans())
def test_scores_equal_a_naive_reading_of_the_rules(lipids, features, is_complete):
    mz, rt, intensity = zip(*features, strict=True)
    rows = annotate_by_rules(
        lipids,
        mz,
        rt,
        intensity=intensity,
        adducts=ADDUCTS,
        modifier="NH3",
        is_complete=is_complete,
    )
    expected = naive_scores(features, is_complete)
    found = {
        (row["feature"], row["name"], row["adduct"]): scores_of(row)
        for row in rows
        if "(" not in row["name"]
    }
    assert found.keys() == expected.keys()
    for key, scores in expected.items():
        assert found[key] == pytest.approx(scores, abs=2e-6), key
    for feature in range(1, len(features) + 1):
        own = [row for row in rows if row["feature"] == feature]
        assert [row["rank"] for row in own] == list(range(1, len(own) + 1))
        ranked_as = [1 if row["score"] is None else row["score"] for row in own]
        assert ranked_as == sorted(ranked_as, reverse=True)


@pytest.mark.parametrize(
    ("other_count", "arguments", "adduct_score"),
    [
        (0, {}, None),
        (98, {}, None),
        (99, {}, 0.2),
        (99, {"is_complete": False}, None),
        (0, {"is_complete": True}, 0.2),
        (1, {"is_significant": [True, False]}, 0.2),
    ],
)
def test_a_missing_partner_counts_only_in_a_complete_table(
    lipids, other_count, arguments, adduct_score
):
    rows = annotate(lipids, [PE_NA] + [50] * other_count, [20] + [1] * other_count, **arguments)
    assert row_of(rows, "PE 34:2")["adduct_score"] == adduct_score


def test_a_feature_that_is_not_significant_is_evidence_but_not_reported(lipids):
    rows = annotate_by_rules(lipids, [PE_NA, PE_H], [20, 20.01], is_significant=[True, False])
    assert {row["feature"] for row in rows} == {1}
    assert row_of(rows, "PE 34:2")["explanation"] == (
        "PE can form [M+Na]+; [M+H]+ co-elutes at m/z 716.5225; the RT group points to [M+Na]+"
    )


def test_a_partner_counts_though_its_adduct_is_not_searched(lipids):
    rows = annotate(lipids, [PE_NA, PE_H], [20, 20], adducts=["M+Na"], is_complete=True)
    assert row_of(rows, "PE 34:2")["adduct_score"] == 2


@pytest.mark.parametrize(("height", "score"), [(900, 2), (50, None)])
def test_a_composite_peak_is_a_partner_if_it_is_strong_enough(lipids, height, score):
    rows = annotate_by_rules(
        lipids, [PE_NA], composite_spectrum=[f"[[{PE_NA}, 100], [{PE_H}, {height}]]"]
    )
    row = row_of(rows, "PE 34:2")
    assert row["adduct_score"] == score
    assert ("no stronger" in row["explanation"]) == (score is None)


def test_hilic_and_weights(lipids):
    mz, rt = [mz_of("PC 32:0", "[M+K]+"), mz_of("PC 34:0")], [10, 9]
    assert scores_of(row_of(annotate(lipids, mz, rt), "PC 32:0")) == pytest.approx(
        [1, None, 0.1, 0.1 ** (2 / 3)], abs=1e-6
    )
    hilic = annotate(lipids, mz, rt, use_elution_order=False)
    assert scores_of(row_of(hilic, "PC 32:0")) == [1, None, None, 1]
    weighted = annotate(lipids, mz, rt, ionization_weight=3, rt_weight=1)
    assert row_of(weighted, "PC 32:0")["score"] == pytest.approx(0.1**0.25, abs=1e-6)


@pytest.mark.parametrize("unknown", [0, -1, None])
def test_an_unknown_rt_is_not_compared(lipids, unknown):
    rows = annotate(lipids, [mz_of("PC 32:0"), mz_of("PC 34:0")], [10, unknown])
    assert {row["rt_score"] for row in rows} == {None}


@pytest.mark.parametrize("modifier", ["CH3COONH3", "Ammonium acetate", "acetic-acid", "nh4oac"])
def test_an_acetate_modifier_adds_its_adduct_to_the_default_ones(lipids, modifier):
    mz = [mz_of("PC 32:0", "[M+Hac-H]-")]
    row = row_of(annotate(lipids, mz, mode="negative", modifier=modifier), "PC 32:0")
    assert (row["adduct"], row["score"]) == ("[M+Hac-H]-", 2)
    assert "PC 32:0" not in [row["name"] for row in annotate(lipids, mz, mode="negative")]


def test_an_impossible_loss_stays_but_ranks_last(lipids):
    mz = mz_of("Limonene", "[M+H-H2O]+")
    rows = annotate_by_rules(
        lipids, [mz], tolerance_mda=5000, adducts=["M+H-H2O", "M+H-CO"], ionization_weight=0
    )
    assert len(rows) > 1
    assert (rows[-1]["name"], rows[-1]["error_ppm"]) == ("Limonene", pytest.approx(0, abs=0.1))
    assert rows[-1]["explanation"] == "C10H16 lacks the atoms that [M+H-H2O]+ loses"
    assert annotate(lipids, [mz])[0]["score"] == 0


def test_a_feature_of_the_other_polarity_is_neither_searched_nor_evidence(lipids):
    rows = annotate(lipids, [PE_NA, PE_H], [20, 20], stated_mode=["positive", "negative"])
    assert row_of(rows, "PE 34:2")["adduct_score"] is None
    assert rows[-1]["mz"] == PE_H
    assert rows[-1]["compound_id"] is None
    assert rows[-1]["explanation"].startswith("not searched")


def test_neutral_masses_have_an_elution_order_but_no_adduct_rules(lipids):
    masses = [mass_of("PC 32:0"), mass_of("PC 34:0")]
    rows = annotate(lipids, masses, [9, 10], mass_type="neutral", stated_mode=["negative"] * 2)
    assert scores_of(row_of(rows, "PC 32:0")) == [None, None, 2, 2]


def test_derived_masses_are_scored_as_their_ions(lipids):
    masses = [mz - SHIFTS["[M+H]+"] for mz in (PE_NA, PE_H)]
    row = row_of(annotate(lipids, masses, [20, 20], mass_type="derived"), "PE 34:2")
    assert (row["adduct"], row["adduct_score"]) == ("[M+Na]+", 2)


def test_a_maintainer_extends_the_rules_through_the_views(own_lipids):
    own_lipids.rows("""
        insert into mzdepot.ionization_rule values ('PC', 'positive', 'M+NH4', 'buffer X', 0.5);
        insert into mzdepot.adduct_rule values ('M+NH4', 'M+Li', 1.5, null);
        update mzdepot.elution_rule set elutes = 'earlier' where more_of = 'carbons'
    """)
    mz = [mz_of("PC 32:0", "[M+NH4]+"), mass_of("PC 32:0") + 7.015455, mz_of("PC 34:0")]
    rows = annotate(own_lipids, mz, [10, 10, 9], modifier="buffer x")
    assert scores_of(row_of(rows, "PC 32:0"))[:3] == [0.5, 1.5, 2]


def test_species_rows_count_isomers_across_lipid_types(lipids):
    mz = [mz_of("PC(O-16:0/18:2)"), mz_of("PC 34:1"), 50]
    rows = run(lipids, "annotate_species", mz=mz, adducts=["M+H"], rank_by="rules")
    assert [(row["species"], row["isomer_count"], row["rank"]) for row in rows] == [
        ("PC O-34:2", 2, 1),
        ("PC 34:1", 2, 1),
        ("PE 37:1", 1, 2),
        (None, None, None),
    ]


def test_top_keeps_the_first_ranks(lipids):
    mz = [mz_of("Glutamine"), mz_of("PC 34:1")]
    best = [row for row in annotate(lipids, mz) if row["rank"] <= 2]
    assert annotate(lipids, mz, top=2) == best
    assert [row["rank"] for row in run(lipids, "annotate_species", mz=mz, top=1)] == [1, 1]


def test_an_analyst_feeds_it_from_a_table_in_a_read_only_transaction(shared_sample_db):
    rows = shared_sample_db.rows("""
        begin read only;
        with peak (id, mz, rt) as (values ('a', 147.0764, 1.2), ('b', 99.99, null))
        select found.feature_id, found.name
        from (select array_agg(id), array_agg(mz), array_agg(rt) from peak) as lists (ids, mz, rt),
            mzdepot.annotate(lists.mz, lists.rt, feature_id => lists.ids, top => 1) as found
    """)
    shared_sample_db.rows("rollback")
    assert [tuple(row.values()) for row in rows] == [("a", "L-Glutamine"), ("b", None)]


@pytest.mark.parametrize("mz", ["null", "'{}'"])
def test_no_features_give_no_rows(lipids, mz):
    assert lipids.rows(f"select * from mzdepot.annotate({mz})") == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"rt": [1, 2]}, "one value for each"),
        ({"rt": [1e12]}, "The latest RT"),
        ({"modifier": "vinegar"}, "must be one of: none, CH3COO"),
        ({"narrow_by": ["all"]}, "narrow_by"),
        ({"stated_mode": ["up"]}, "stated_mode"),
        ({"top": 0}, "top is 0"),
        ({"rt_window": 0}, "rt_window"),
        ({"rt_weight": -1}, "rt_weight"),
        ({"rt_tolerance": "NaN"}, "rt_tolerance"),
        ({"libraries": ["mine"]}, "no source"),
        ({"composite_spectrum": ['[[1, "a"]]']}, "Composite spectrum number 1"),
        ({"composite_spectrum": ["[100, 5]"]}, "Composite spectrum number 1"),
        ({"composite_spectrum": ['{"mz": 1}']}, "Composite spectrum number 1"),
    ],
)
def test_bad_arguments_are_refused(lipids, arguments, message):
    with pytest.raises(psycopg2.errors.InvalidParameterValue, match=message):
        annotate(lipids, [50], **arguments)
