import csv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from warehouse.chemistry import adducts
from warehouse.chemistry.adduct_notation import GROUPS
from warehouse.errors import InputError

GLUCOSE = 180.0633881
TERMS = [*GROUPS, "H", "H", "H2", "Na", "Na2", "Ca", "Fe", "Cl", "I", "D", "NH4", "H2O", "CH3", "Q"]
SPELLINGS = st.builds(
    lambda frame, molecules, terms: frame.format(f"{molecules}M{''.join(terms)}"),
    st.sampled_from(["{}", "{}", "{}-", "[{}]", "[{}]+", "[{}]2-", "[{}]+3", "({})+", "[{}]+*"]),
    st.sampled_from(["", "", "2", "10"]),
    st.lists(
        st.tuples(
            st.sampled_from("+-"), st.sampled_from(["", "", "2", "3"]), st.sampled_from(TERMS)
        ).map("".join),
        max_size=3,
    ),
)


@pytest.fixture(scope="module")
def cmm_adducts(reference):
    lines = (reference / "reference/cmm/adducts.tsv").read_text().splitlines()
    # Neutral HF carries no charge, so M+F+H is not an ion and is not registered.
    return [row for row in csv.DictReader(lines, delimiter="\t") if row["adduct"] != "M+F+H"]


def check_adduct(chemistry, name, mode, molecules, charge, mz_shift, aliases):
    ion = chemistry.parse_adduct(name, mode)
    assert (ion.molecules, ion.charge) == (molecules, charge), name
    assert ion.mz_shift == pytest.approx(mz_shift, abs=2e-6), name
    for alias in aliases:
        assert chemistry.parse_adduct(alias) == ion


@pytest.mark.parametrize(
    "adduct",
    [
        ("M+H+NH4", "positive", 1, 2, 9.520551, ["[M+H+NH4]2+"]),
        ("M+H+2K", "positive", 1, 3, 26.311198, ["[M+H+2K]3+"]),
        ("2M+ACN+Na", "positive", 2, 1, 64.015770, ["[2M+ACN+Na]+"]),
        # CMM leaves the proton out of this one.
        ("M+H+CH3COOH", "positive", 1, 1, 61.028406, []),
        ("M+Hac-H", "negative", 1, -1, 59.013853, ["M+CH3COO", "M+CH3COOH-H"]),
    ],
    ids=lambda adduct: adduct[0],
)
def test_some_cmm_adducts(chemistry, adduct):
    """Names from CEU Mass Mediator's manual of 2019, Table 1. The shifts are sums of atoms."""
    check_adduct(chemistry, *adduct)


def test_every_cmm_adduct_and_alias(chemistry, cmm_adducts):
    for row in cmm_adducts:
        numbers = int(row["n_molecules"]), int(row["charge"]), float(row["exact_mz_shift"])
        aliases = set(row["aliases"].split(",")) - {"-"}
        check_adduct(chemistry, row["adduct"], row["ion_mode"], *numbers, aliases)


def test_the_view_starts_as_cmms_list(shared_db):
    listed = shared_db.rows(
        "select cmm_name, is_default from mzdepot.adduct"
        " where mode = 'positive' and cmm_name is not null order by position limit 3"
    )
    assert listed == [{"cmm_name": name, "is_default": True} for name in ("M+H", "M+2H", "M+Na")]


def test_the_view_has_cmms_order_and_defaults(shared_db, cmm_adducts):
    listed = shared_db.value(
        "select json_agg(json_build_array(cmm_name, mode, is_default) order by position)"
        " from mzdepot.adduct where cmm_name is not null"
    )
    assert listed == [[r["adduct"], r["ion_mode"], r["default"] == "yes"] for r in cmm_adducts]


def test_conversions_match_the_answer_key(chemistry, answer_key):
    key = answer_key("adducts")
    for case in key["conversions"]:
        name = case["adduct"]
        # The peer rounds its shifts, and leaves the electron out of [M]+ and [M]-.
        electron = {"[M]+": -0.00054858, "[M]-": 0.00054858}.get(name, 0)
        for mass, mz in zip(key["mass"], case["mass2mz"], strict=True):
            assert chemistry.mass_to_mz(mass, name) == pytest.approx(mz + electron, abs=2e-5), name
        for mz, mass in zip(key["mz"], case["mz2mass"], strict=True):
            assert chemistry.mz_to_mass(mz, name) == pytest.approx(mass - electron, abs=4e-5), name


@pytest.mark.parametrize(
    ("adduct", "mz"),
    [
        ("[M-H2O-H]-", 161.04555),
        ("[M+H+2Na]3+", 75.68304),
        ("[M+Li]+", 187.07884),
        ("M+Ca", 110.01244),
        ("M", 180.06339),
    ],
)
def test_glucose_ions(chemistry, adduct, mz):
    assert chemistry.mass_to_mz(GLUCOSE, adduct) == pytest.approx(mz, abs=1e-5)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("[M+H]+", ["M+H", "M+H+", "[M+H]", "(M+H)+", "[M + H]1+", "[M+H]+1"]),
        ("[M+FA-H]-", ["M+HCOO", "[M+CHO2]-", "M+FA-H", "M+HCO2", "[M\u2212H+HCOOH]\u2212"]),
        ("[M+FA-H]-", ["[M+formate]-", "M+Formate", "[M+formic acid-H]-", "[M+FA]-"]),
        ("[M+Hac-H]-", ["[M+acetate]-", "[M+ACETATE]-", "[M+Ac]-", "[M+Ac-H]-", "M+HOAc-H"]),
        ("[M+NH4-H2O]+", ["M+ammonium-water"]),
        ("[M+2H]2+", ["M+2H", "[M+H2]++", "[M+H+H]+2"]),
        ("[M]+", ["M+", "[M]+*", "[M]+."]),
        ("[M+H-Hexose-H2O]+", ["M+H-Hex", "[M+H-C6H10O5]+"]),
        ("[M+H-3H2O]+", ["M-3H2O+H", "[M-H5O3]+"]),
        ("[M+NO3]-", ["M+NO3", "M+HNO3-H"]),
        ("[M+Na-3H]2-", ["M-3H+Na"]),
    ],
)
def test_one_name_for_each_ion(chemistry, name, spellings):
    assert {chemistry.parse_adduct(text).adduct for text in [name, *spellings]} == {name}


@pytest.mark.parametrize("spelling", ["M-CH3", "M-H2O", "M+Fe", "M+H2", "[M+F+H]"])
def test_an_open_charge_needs_a_mode(chemistry, spelling):
    with pytest.raises(InputError, match="is not clear"):
        chemistry.parse_adduct(spelling)
    assert chemistry.parse_adduct(spelling, "negative").charge == -1


@pytest.mark.parametrize(
    ("spelling", "mode", "cause"),
    [
        ("", None, "write it as"),
        ("H+", None, "write it as"),
        ("[M+H", None, "cannot read|write it as"),
        ("0M+H", None, "write it as"),
        ("M+1", None, 'unexpected "1"'),
        ("M+Qq", None, "no element Qq"),
        ("M+2H2+", "positive", "is not clear"),
        ("M+2H+", None, "is not clear"),
        ("M+H", "negative", "not an adduct of negative mode"),
        ("M+H", "up", "mode must be"),
        ("M" + "+H" * 100, None, "at most 200"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_adducts_are_refused_with_the_cause(chemistry, spelling, mode, cause):
    with pytest.raises(InputError, match=cause):
        chemistry.parse_adduct(spelling, mode)


def test_a_registered_adduct_is_found_by_every_spelling(db):
    assert db.value("select mzdepot.register_adduct('[M+2NH4]2+', true)") == "[M+2NH4]2+"
    assert db.value("select adduct from mzdepot.parse_adduct('M+2H+2NH3')") == "[M+2NH4]2+"
    is_default = "select is_default from mzdepot.adduct where adduct = '[M+2NH4]2+'"
    assert db.value(is_default) is True
    assert db.value("select mzdepot.register_adduct('M+2NH4')") == "[M+2NH4]2+"
    assert db.value(is_default) is False


@settings(max_examples=150)
@given(SPELLINGS, st.sampled_from([None, "positive", "negative"]))
def test_sql_and_python_agree(sql, outcome, spelling, mode):
    expected = outcome(adducts.parse_adduct, spelling, mode)
    assert outcome(sql.parse_adduct, spelling, mode) == pytest.approx(expected, abs=1e-9)


@given(SPELLINGS, st.floats(50, 2000))
def test_names_read_back_and_conversions_invert(outcome, spelling, mass):
    ion = outcome(adducts.parse_adduct, spelling)
    if ion != "refused":
        assert adducts.parse_adduct(ion.adduct) == ion
        mz = adducts.mass_to_mz(mass, spelling)
        assert adducts.mz_to_mass(mz, ion.adduct) == pytest.approx(mass)
