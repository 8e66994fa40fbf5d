import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from warehouse.chemistry import formulas
from warehouse.chemistry.elements import ELECTRON_MASS, isotope_rows
from warehouse.errors import InputError

SYMBOLS = ["C", "H", "N", "O", "S", "Cl", "Ca", "Co", "B", "Br", "D", "[13C]", "[15N]", "Fe"]
FORMULAS = st.lists(
    st.tuples(st.sampled_from(SYMBOLS), st.integers(1, 40)), min_size=1, max_size=6
).map(lambda terms: " ".join(f"{symbol}{count}" for symbol, count in terms))
FRAGMENTS = [*SYMBOLS, *"()[].+-^ 0123nR", "[13C2]", "[12C]", "H2O", "(OH)2", "Xx"]
FRAGMENTS += ["13", "15", "[2]", "(13)", "'", '"', "\u00b9\u00b3", "\u2082", "[H2]", " 2H"]


@pytest.fixture
def key(answer_key):
    return answer_key("formulas")


def peer_counts(case):
    return {
        f"[{symbol}]" if symbol[0].isdigit() else symbol: count
        for symbol, count in case["countElements"]
        if count
    }


def test_counts_and_masses_match_the_answer_key(chemistry, key):
    cases = [(case["formula"], case) for case in key["single"]] + [
        (case["as_written"]["formula"], case["same_compound_in_peer_notation"])
        for case in key["other_notation"]
    ]
    for formula, expected in cases:
        assert chemistry.formula_atoms(formula) == peer_counts(expected), formula
        mass = chemistry.formula_mass(formula)
        assert mass == pytest.approx(expected["calculateMass"], abs=2e-6), formula


def test_arithmetic_matches_the_answer_key(chemistry, key):
    def in_hill_order(formula):
        return formula and formulas.hill_formula(formula)

    for case in key["binary"]:
        pair = case["x"], case["y"]
        assert chemistry.add_formulas(*pair) == in_hill_order(case["addElements"])
        assert chemistry.subtract_formulas(*pair) == in_hill_order(case["subtractElements"])
        assert chemistry.contains_formula(*pair) is case["containsElements"]
    for case in key["multiplyElements"]:
        assert chemistry.multiply_formula(case["x"], case["k"]) == in_hill_order(case["result"])


@pytest.mark.parametrize(
    ("written", "hill"),
    [
        ("CH3COOH", "C2H4O2"),
        ("HCl", "ClH"),
        ("C2H4NOSPBrF", "C2H4BrFNOPS"),
        ("K4[Fe(CN)6]", "C6FeK4N6"),
        ("CuSO4\u00b75H2O", "CuH10O9S"),
        ("(C6H11O7)2. Ca", "C12H22CaO14"),
        ("C6 H12 O6", "C6H12O6"),
        ("[13C]2C4H12O6", "C4[13C2]H12O6"),
        ("[12C]H3T", "CH3[3H]"),
        ("[13C]Cl3D", "[13C][2H]Cl3"),
        ("[C12H18NO2]+", "C12H18NO2"),
        ("[Fe(CN)6]4-", "C6FeN6"),
        ("C6H5O7-3", "C6H5O7"),
        ("C6H5O7 3-", "C6H5O7"),
        ("SO4(2-)", "O4S"),
        ("NH4+", "H4N"),
        ("RuXeRn", "RnRuXe"),
    ],
)
def test_notations(chemistry, written, hill):
    assert chemistry.hill_formula(written) == hill


@pytest.mark.parametrize(
    ("hill", "spellings"),
    [
        (
            "[13C6]H12O6",
            "13C6H12O6|[13]C6H12O6|(13)C6H12O6|(13C)6H12O6|(13C6)H12O6|[13C]6 H12 O6|C'6H12O6"
            "|^13C6H12O6|^13^C6H12O6|[C13]6H12O6|\u00b9\u00b3C\u2086H\u2081\u2082O\u2086",
        ),
        (
            "C6H10[2H3]NO2",
            "C6[2]H3H10NO2|C6H10D3NO2|C6H10H'3NO2|C6 H10 2H3 N O2|2H3 C6 H10 N O2|C6H10(2)H3NO2"
            "|C6H10\u00b2H3NO2|C6H10[H2]3NO2|C6H10H\u20193NO2",
        ),
        ("C3[13C2]H9[15N]O4", "C3 13C2 H9 15N O4|C3C'2H9N'O4|C3[13]C2H9[15]N1O4"),
        ("H2[17O][18O]", "H2O'O\""),
        ("CH3[37Cl]", "CH3Cl'|CH3 37Cl"),
        ("[13C3]H3NaO3", "13C3H3O3.Na|Na.13C3H3O3"),
        ("O4S", "SO\u2084\u00b2\u207b"),
        # These numbers are counts.
        ("H4O2", "2H2O|H2O. H2O"),
        ("C2H6O6", "C2H2O4.2H2O|C2H2O4 . 2H2O|2CH3O3"),
        ("C66H118O6", "C66H118O6"),
        ("H2", "[H2]+"),
    ],
)
def test_labels_as_other_programs_write_them(chemistry, hill, spellings):
    for written in spellings.split("|"):
        assert chemistry.hill_formula(written) == hill, written


def test_a_number_in_an_inchi_is_never_a_label():
    [oxygen] = formulas.parse_formula("18O", is_from_inchi=True).components
    assert (oxygen.atoms, oxygen.copies) == ({"O": 1}, 18)


@pytest.mark.parametrize(
    ("written", "charge"),
    [("H2O", None), ("NH4+", 1), ("Ca+2", 2), ("SO4--", -2), ("[SO4]2-", -2), ("PO4^3-", -3)],
)
def test_charges(written, charge):
    assert formulas.parse_formula(written).charge == charge


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("", "no atoms"),
        ("C0", "no atoms"),
        ("H2O.", "no atoms"),
        ("c6h6", 'unexpected "c6h6"'),
        ("C6H12O6-H2O", 'unexpected "-H2O"'),
        ("Qq2", "no element Qq"),
        ("[99C]", "no isotope 99C"),
        ("Ca(OH", "brackets"),
        ("Ca(OH]2", "brackets"),
        ("Ca2+", "count or a charge"),
        *[
            (text, "count or a label")
            for text in ["C413C2H12O6", "C5H1115NO2", "C3H42H3NO2", "2H3C6H10NO2", "57FeCl3"]
        ],
        ("C2H2O4 2H2O", "unexpected"),
        ("C(6)H(14)O", "unexpected"),
        ("C" + "9" * 900, "more than 1000000 atoms"),
        ("CH" * 501, "at most 1000 characters"),
        *[(text, "generic") for text in ["C2H4R", "CH3X", "C2H5*", "(C6H10O5)n", "CaSO4.xH2O"]],
    ],
    ids=lambda value: value[:20],
)
def test_bad_formulas_are_refused_with_the_cause(chemistry, written, cause):
    with pytest.raises(InputError, match=cause):
        chemistry.formula_mass(written)


def test_a_generic_formula_has_an_error_of_its_own():
    with pytest.raises(formulas.GenericFormulaError):
        formulas.parse_formula("C5H8NO4PR2")


def test_a_factor_must_be_positive(chemistry):
    with pytest.raises(InputError, match="whole number from 1"):
        chemistry.multiply_formula("H2O", 0)


def test_isotope_rows_cover_the_periodic_table(shared_db):
    rows = {row["symbol"]: row for row in isotope_rows()}
    assert sum(row["mass_number"] is None for row in rows.values()) == 118
    assert rows["Se"]["mass"] == rows["[80Se]"]["mass"] == pytest.approx(79.91652, abs=1e-5)
    assert rows["[13C]"]["abundance"] == pytest.approx(0.0107)
    assert shared_db.value("select mzdepot_internal.electron_mass()") == ELECTRON_MASS


@given(FORMULAS, FORMULAS)
def test_subtracting_undoes_adding(first, second):
    total = formulas.add_formulas(first, second)
    assert formulas.subtract_formulas(total, second) == formulas.hill_formula(first)
    masses = formulas.formula_mass(first) + formulas.formula_mass(second)
    assert formulas.formula_mass(total) == pytest.approx(masses)


@given(FORMULAS, FORMULAS)
def test_sql_and_python_calculate_alike(sql, first, second):
    assert sql.add_formulas(first, second) == formulas.add_formulas(first, second)
    assert sql.subtract_formulas(first, second) == formulas.subtract_formulas(first, second)
    assert sql.formula_mass(first) == pytest.approx(formulas.formula_mass(first), abs=1e-9)


@settings(max_examples=150)
@given(st.lists(st.sampled_from(FRAGMENTS), max_size=7).map("".join))
def test_sql_and_python_read_any_text_alike(sql, outcome, text):
    assert outcome(sql.hill_formula, text) == outcome(formulas.hill_formula, text)
