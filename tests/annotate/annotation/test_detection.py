import json

import pytest

from tests.annotate.annotation.compounds import (
    annotate,
    annotate_by_rules,
    mass_of,
    mz_of,
    row_of,
    run,
)

GLUTAMINE = mz_of("Glutamine")
SODIATED = mz_of("Glutamine", "[M+Na]+")


def spectrum(*mz):
    return json.dumps([[each, 1000] for each in mz])


def adducts(rows, feature=1):
    return {row["adduct"] for row in rows if row["feature"] == feature}


def test_a_composite_spectrum_narrows_the_search_and_says_so(lipids):
    composite = [spectrum(GLUTAMINE, SODIATED)]
    rows = annotate_by_rules(lipids, [GLUTAMINE], composite_spectrum=composite)
    assert adducts(rows) == {rows[0]["detected_adduct"]} == {"[M+H]+"}
    assert rows[0]["explanation"].endswith("points to [M+H]+; other adducts are left out")
    rows = annotate(lipids, [GLUTAMINE], composite_spectrum=composite)
    assert adducts(rows) == {"[M+H]+"}
    assert rows[0]["explanation"].endswith("points to [M+H]+, so other adducts are left out")
    rows = annotate(lipids, [GLUTAMINE], composite_spectrum=composite, narrow_by=["none"])
    assert adducts(rows) == {"[M+H]+", "[M+NH4]+"}


def test_peaks_with_two_readings_keep_both(lipids):
    """A loss of ammonia from [M+H]+ looks just like [M+H]+ beside [M+NH4]+."""
    composite = [spectrum(GLUTAMINE, mz_of("Pyroglutamic acid"))]
    rows = annotate(lipids, [GLUTAMINE], composite_spectrum=composite)
    assert {"Glutamine", "Pyroglutamic acid"} <= {row["name"] for row in rows}


def test_narrowing_that_would_leave_nothing_is_given_up(lipids):
    mz = mz_of("Caffeine")
    [row] = annotate_by_rules(lipids, [mz], composite_spectrum=[spectrum(mz, mz - 21.981944)])
    assert (row["name"], row["detected_adduct"]) == ("Caffeine", "[M+Na]+")
    assert row["explanation"] == "the composite spectrum points to [M+Na]+"


def test_a_permanent_ion_survives_narrowing_to_the_protonated_ion(shared_sample_db):
    rows = annotate(shared_sample_db, [104.107], stated_adduct=["M+H"], narrow_by=["stated"])
    assert row_of(rows, "Choline")["explanation"].endswith("other adducts are left out")


@pytest.mark.parametrize(("off_mda", "is_found"), [(2, True), (5, False)])
def test_the_window_follows_the_tolerance(lipids, off_mda, is_found):
    composite = [spectrum(GLUTAMINE, SODIATED + off_mda / 1000)]
    rows = run(lipids, "detect_adducts", mz=[GLUTAMINE], composite_spectrum=composite)
    assert bool(rows) == is_found


@pytest.mark.parametrize(("spacing", "adduct"), [(1.0034, "[M+H]+"), (0.5017, "[M+2H]2+")])
def test_isotope_spacing_tells_a_dimer_from_a_double_charge(lipids, spacing, adduct):
    composite = [spectrum(400.2, 400.2 + spacing, 2 * 400.2 - 1.007276)]
    [row] = run(lipids, "detect_adducts", mz=[400.2], composite_spectrum=composite)
    assert (row["adduct"], row["other_adducts"]) == (adduct, None)


def test_detection_works_in_negative_mode(lipids):
    mz = [mz_of("Glutamine", adduct) for adduct in ("[M-H]-", "[M+Cl]-")]
    rows = run(lipids, "detect_adducts", mz=mz, rt=[3, 3.01], mode="negative")
    assert [(row["adduct"], row["partner_mz"], row["basis"]) for row in rows] == [
        ("[M-H]-", mz[1], "rt-group"),
        ("[M+Cl]-", mz[0], "rt-group"),
    ]


def test_an_rt_group_narrows_only_on_request(lipids):
    mz, rt = [GLUTAMINE, SODIATED], [3, 3.01]
    assert adducts(annotate(lipids, mz, rt)) == {"[M+H]+", "[M+NH4]+"}
    assert adducts(annotate(lipids, mz, rt, narrow_by=["rt-group"])) == {"[M+H]+"}


def test_groups_reach_half_a_window_from_their_first_feature(lipids):
    rows = run(lipids, "group_by_rt", rt=[10.05, 10, 0, 10.04, 10.09, None], rt_window=0.1)
    groups = [row["rt_group"] for row in sorted(rows, key=lambda row: row["feature"])]
    assert groups == [2, 1, None, 1, 2, None]


@pytest.mark.parametrize("stated", ["M+NH4", "[M + NH4]1+", "[M+NH4]+ 129.04 [M+K]+ 108.11"])
def test_a_stated_adduct_breaks_ties_and_narrows_on_request(lipids, stated):
    rows = annotate_by_rules(lipids, [GLUTAMINE], stated_adduct=[stated])
    assert [row["adduct"] for row in rows] == ["[M+NH4]+", "[M+H]+", "[M+H]+"]
    rows = annotate(lipids, [GLUTAMINE], stated_adduct=[stated], narrow_by=["stated"])
    assert adducts(rows) == {"[M+NH4]+"}


@pytest.mark.parametrize("stated", ["unknown", "[M+H-H20]+ 327.2", "[M-H]-", "M", "", "]["])
def test_a_stated_adduct_that_makes_no_sense_changes_nothing(lipids, stated):
    assert annotate(lipids, [GLUTAMINE], stated_adduct=[stated]) == annotate(lipids, [GLUTAMINE])


def test_a_stated_adduct_widens_the_default_search_of_its_feature_only(lipids):
    mz, stated = [2 * mass_of("Caffeine") + 1.007276] * 2, ["[2M+H]+", None]
    assert [row["name"] for row in annotate(lipids, mz, stated_adduct=stated)] == ["Caffeine", None]
    assert adducts(annotate(lipids, mz, stated_adduct=stated, adducts=["M+H"])) == {None}
