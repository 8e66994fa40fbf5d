"""The spectra are made up. The masses are sums of atoms."""

import csv
import json

import pytest

from mzdepot import in_source_fragments
from tests.annotate.annotation.compounds import SHIFTS, run
from tests.annotate.spectra.libraries import load, record, spectrum
from warehouse.errors import MzdepotError

GLUTAMINE = 146.069142
AMMONIA = 17.026549
PROTON = SHIFTS["[M+H]+"]
PARENT_MZ, FRAGMENT_MZ = GLUTAMINE + PROTON, GLUTAMINE - AMMONIA + PROTON
CHOLINE_MZ, TRIMETHYLAMMONIUM_MZ = 104.10699, 60.08078


@pytest.fixture(scope="module")
def library(server, empty_template):
    database = server.create(empty_template)
    load(
        database,
        "massbank",
        record(
            "Flat glutamine",
            spectrum({84.0444: 100, 130.0499: 40, 147.0764: 10}, 147.0764),
            spectrum({56.0495: 2, 130.0499: 100}, 147.0764, is_predicted=True),
            spectrum({128.0353: 100, 145.0619: 50}, 145.0619, "negative"),
            smiles="NC(=O)CCC(N)C(=O)O",
        ),
        record("L-Glutamine", smiles="NC(=O)CC[C@H](N)C(=O)O"),
        record("Alanylglycine", spectrum({44.0495: 100}, 147.0764), smiles="CC(N)C(=O)NCC(=O)O"),
        record("Decoy", formula="C10H20N4O6"),
        record("Choline", spectrum({60.0808: 100}, CHOLINE_MZ), smiles="C[N+](C)(C)CCO"),
        record("Methylhistidine", spectrum({68.0495: 100}), smiles="Cn1cncc1CC(N)C(=O)O"),
    )
    yield database
    server.drop(database)


def find(database, mz, rt=None, **arguments):
    rt = rt or [5] * len(mz)
    return run(database, "search_in_source_fragments", mz=mz, rt=rt, **arguments)


def names(rows):
    return sorted(row["name"] for row in rows)


def test_a_fragment_has_the_parents_of_one_skeleton(library):
    rows = find(library, [PARENT_MZ, 300, FRAGMENT_MZ], feature_id=["a", "b", "c"])
    assert names(rows) == ["Flat glutamine", "L-Glutamine"]
    expected = {
        **{"feature": 3, "feature_id": "c", "rt_group": 1, "fragment_adduct": "[M+H]+"},
        **{"parent_feature": 1, "parent_feature_id": "a", "parent_adduct": "[M+H]+"},
        **{"peak_mz": 130.0499, "peak_intensity_percent": 40, "is_spectrum_predicted": False},
    }
    assert rows[0].items() >= expected.items()
    assert rows[0]["peak_error_mda"] == pytest.approx(1000 * (FRAGMENT_MZ - 130.0499), abs=1e-3)


def test_negative_mode_uses_its_own_rules_and_spectra(library):
    parent_mz = GLUTAMINE + SHIFTS["[M+FA-H]-"]
    rows = find(library, [parent_mz, GLUTAMINE - AMMONIA - PROTON, 84.0444], mode="negative")
    found = {(row["feature"], row["fragment_adduct"], row["parent_adduct"]) for row in rows}
    assert found == {(2, "[M-H]-", "[M+FA-H]-")}


def test_a_fragment_keeps_the_adduct_of_its_parent(library):
    sodiated = [mass + SHIFTS["[M+Na]+"] for mass in (GLUTAMINE, GLUTAMINE - AMMONIA)]
    row = find(library, sodiated)[0]
    assert (row["fragment_adduct"], row["sought_mz"]) == ("[M+Na]+", pytest.approx(FRAGMENT_MZ))
    assert not find(library, [sodiated[0], FRAGMENT_MZ])


def test_a_permanent_ion_is_a_parent(library):
    [row] = find(library, [CHOLINE_MZ, TRIMETHYLAMMONIUM_MZ])
    assert (row["name"], row["parent_adduct"]) == ("Choline", "[M]+")


def test_the_monomer_is_no_fragment_of_its_dimer(library):
    rows = find(library, [2 * GLUTAMINE + PROTON, PARENT_MZ, FRAGMENT_MZ], adducts=["2M+H"])
    assert {row["feature"] for row in rows} == {3}


def test_only_features_of_one_group_and_polarity_count(library):
    mz = [PARENT_MZ, FRAGMENT_MZ]
    assert not find(library, mz, [5, 5.03])
    assert find(library, mz, [5, 5.03], rt_window=0.1)
    assert not find(library, [*mz, 300], [None, None, 5])
    assert not find(library, mz, stated_mode=["positive", "negative"])


def test_tolerance_and_filters_of_the_peak(library):
    assert not find(library, [PARENT_MZ, 130.0600])
    assert find(library, [PARENT_MZ, 130.0599])
    assert find(library, [PARENT_MZ, 130.1400], fragment_mda=100)
    weak = [PARENT_MZ, 56.0495]
    assert {row["is_spectrum_predicted"] for row in find(library, weak)} == {True}
    assert not find(library, weak, spectrum_types=["experimental"])
    assert not find(library, weak, min_intensity_percent=3)


def test_a_composite_spectrum_narrows_the_parent(library):
    # Glutamine's dimer weighs as much as the decoy, whose [M+Na]+ is in the composite spectrum.
    parent_mz = 2 * GLUTAMINE + PROTON
    mz, adducts = [parent_mz, FRAGMENT_MZ], ["2M+H", "M+H"]
    own_peaks = [json.dumps([[parent_mz, 10], [parent_mz + 21.98194, 5]]), None]
    arguments = {"adducts": adducts, "composite_spectrum": own_peaks}
    assert find(library, mz, narrow_by=["none"], **arguments)
    assert not find(library, mz, **arguments)


def test_python_and_the_command_agree(library, cli, tmp_path):
    path = tmp_path / "features.csv"
    path.write_text(f"mz,rt\n{PARENT_MZ},5\n{FRAGMENT_MZ},5.01\n")
    frame = in_source_fragments(path, "positive", narrow_by="none", db=library.url)
    rows = cli(library, "in-source-fragments", path, "--mode", "positive").rows
    assert names(rows) == sorted(frame["name"]) == ["Flat glutamine", "L-Glutamine"]
    assert list(rows[0]) == list(frame.columns)


@pytest.mark.parametrize(
    ("features", "mode", "options", "message"),
    [
        ([147.0764, 130.0499], "positive", {}, "retention times"),
        ([(146.07, 5)], "neutral", {}, "positive or negative"),
        ([(147.07, 5)], "positive", {"fragment_mda": -1}, "fragment tolerance"),
    ],
)
def test_what_cannot_be_searched_is_refused(library, features, mode, options, message):
    with pytest.raises(MzdepotError, match=message):
        in_source_fragments(features, mode, db=library.url, **options)


def test_the_example_of_cmm(library):
    """Section 8.1 of its manual of 2019. The formula is inferred."""
    mz, rt = [192.0743, 90.021938], [18.842525] * 2
    [row] = find(library, mz, rt, adducts=["M+H", "M+Na"], fragment_mda=100)
    assert (row["parent_mz"], row["mz"], row["fragment_adduct"]) == (*mz, "[M+Na]+")
    assert (row["formula"], round(row["sought_mz"], 2)) == ("C7H11N3O2", 68.04)


def test_the_rules_hold_those_of_cmm(library, reference):
    with (reference / "reference/cmm/fragment-precursors.tsv").open() as file:
        listed = [row for row in csv.DictReader(file, delimiter="\t") if row["use"] != "no"]
    theirs = {(row["fragment_adduct"], row["precursor_adduct"]) for row in listed}
    rules = library.rows(
        """
        select fragment.cmm_name as fragment, parent.cmm_name as parent
        from mzdepot.fragment_rule
        join mzdepot.adduct as fragment on fragment.adduct = fragment_adduct
        join mzdepot.adduct as parent on parent.adduct = parent_adduct
        where fragment.cmm_name is not null and parent.cmm_name is not null
        """
    )
    ours = {(rule["fragment"], rule["parent"]) for rule in rules}
    assert theirs - ours == {("2M+2H+3H2O", "2M+2H+3H2O")}
    # Each of these follows the pattern of CMM's other rows.
    assert ours - theirs == {
        *((adduct, adduct) for adduct in ("M+H+CH3COOH", "M+H+CH3COONa", "M-H+CH3COONa")),
        ("M+Na", "3M+Na"),
        ("M+2H", "2M+2H+3H2O"),
        ("M+NH4", "M+NH4-H2O"),
        ("M+H-H2O", "M+H-2H2O"),
        ("M+H+Na", "M+IsoProp+Na+H"),
    }
