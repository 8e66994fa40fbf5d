import csv
import gzip
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rdkit import Chem
from rdkit.Chem.Descriptors import ExactMolWt

from etl.derive import Derived, derive
from etl.formats.record import Record, Reject

ETHANOL = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3"
ETHANOL_KEY = "LFQSCWFLJHTTHZ-UHFFFAOYSA-N"
ETHANOL_MOLFILE = Chem.MolToMolBlock(Chem.MolFromSmiles("CCO"))
PORPHINE_DIANION = "c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[n-]5)n4)[n-]3"


def derived(**fields):
    return derive(Record("made up", fields.pop("accession", "X1"), **fields))


@pytest.mark.parametrize(
    "fields",
    [
        {"inchi": ETHANOL},
        {"inchi": ETHANOL.removeprefix("InChI=")},
        {"inchi": ETHANOL.replace("/h", "\n /h")},
        {"inchi": ETHANOL.replace("1S/", "1/")},
        {"molfile": ETHANOL_MOLFILE},
        {"molfile": ETHANOL_MOLFILE.replace("M  END", "")},
        {"smiles": "OCC"},
        {"inchi": "InChI=1S/C2H6O/c1-2-", "molfile": "junk", "smiles": "OCC"},
    ],
)
def test_every_form_of_a_structure_gives_one_identity(fields):
    found = derived(**fields)
    assert (found.inchi, found.inchikey, found.formula) == (ETHANOL, ETHANOL_KEY, "C2H6O")
    assert found.monoisotopic_mass == pytest.approx(46.041865, abs=1e-6)
    assert (found.charge, found.mass_basis, found.conflicts) == (0, "structure", ())


@pytest.mark.parametrize(
    ("smiles", "charge", "search_formula", "search_charge", "is_salt"),
    [
        ("C[N+](C)(C)CCO", 1, "C5H14NO", 1, False),
        ("C[N+](C)(C)CCO.[I-]", 0, "C5H14NO", 1, True),
        ("C[N+](C)(C)CC[NH3+]", 2, "C5H15N2", 1, False),
        ("C[N+](C)(C)CC(=O)[O-]", 0, "C5H11NO2", 0, False),
        ("C[N+](C)(CC(=O)[O-])CC(=O)[O-]", -1, "C6H11NO4", 0, False),
        ("CC[NH3+]", 1, "C2H7N", 0, False),
        ("[O-]C(=O)CC(=O)[O-]", -2, "C3H4O4", 0, False),
        ("CC(=O)[O-].[Na+]", 0, "C2H4O2", 0, True),
        ("CC(=O)[O-].CC(=O)[O-].[Zn+2]", 0, "C2H4O2", 0, True),
        ("CCCCN.Cl.O", 0, "C4H11N", 0, True),
        ("[cH-]1cccc1.[cH-]1cccc1.[Fe+2]", 0, "C10H10Fe", 0, False),
        (f"{PORPHINE_DIANION}.[Fe+2]", 0, "C20H12FeN4", 0, False),
        (f"{PORPHINE_DIANION}.[Fe+3]", 1, "C20H12FeN4", 1, False),
        (f"{PORPHINE_DIANION}.[Mg+2]", 0, "C20H12MgN4", 0, False),
        (
            "[Na+].[O-]C(=O)CN(CC(=O)[O-])CCN(CC(=O)[O-])CC(=O)[O-].[Fe+3]",
            0,
            "C10H13FeN2O8",
            0,
            True,
        ),
        ("[H+]", 1, "H", 1, False),
    ],
)
def test_what_is_searched(smiles, charge, search_formula, search_charge, is_salt):
    found = derived(smiles=smiles)
    assert (found.charge, found.is_salt) == (charge, is_salt)
    assert (found.search_formula, found.search_charge) == (search_formula, search_charge)


def test_a_permanent_cation_has_the_mass_of_its_atoms():
    assert derived(smiles="C[N+](C)(C)CCO").search_mass == pytest.approx(104.107539, abs=1e-6)


@pytest.mark.parametrize(
    ("smiles", "formula"),
    [
        ("[2H]C([2H])([2H])[13C](=O)O", "C[13C]H[2H3]O2"),
        ("CC(=O)O[2H]", "C2H3[2H]O2"),
        ("[2H]O[2H]", "[2H2]O"),
        ("[2H][2H]", "[2H2]"),
        ("[3H]C[15NH2]", "CH4[3H][15N]"),
        ("[81Br]C[37Cl]", "CH2[81Br][37Cl]"),
        ("[12CH3][79Br]", "CH3Br"),
        ("[13CH3]C(=O)O.[13CH3]C(=O)O.[2H]Cl", "C2[13C2]H8[2H]ClO4"),
    ],
)
def test_isotope_labels(smiles, formula):
    found = derived(smiles=smiles)
    assert (found.formula, found.has_deuterium) == (formula, "[2H" in found.search_formula)
    assert found.monoisotopic_mass == pytest.approx(ExactMolWt(Chem.MolFromSmiles(smiles)))


@pytest.mark.parametrize(
    ("formula", "searched"),
    [
        ("C6H12O6", ("C6H12O6", 0, False, "CHNOPS")),
        ("[C5H14NO]+", ("C5H14NO", 1, False, "CHNOPS")),
        ("C6H5O7-3", ("C6H8O7", 0, False, "CHNOPS")),
        ("C2H3O2. Na", ("C2H4O2", 0, True, "CHNOPS")),
        ("C2H4O2.Na", ("C2H4O2", 0, True, "CHNOPS")),
        ("C5H14NO.Cl", ("C5H14NO", 1, True, "CHNOPS")),
        ("C7H8ClN.HBr", ("C7H8ClN", 0, True, "CHNOPSCl")),
        ("C5H11NO2Se", ("C5H11NO2Se", 0, False, "all")),
    ],
)
def test_a_formula_alone(formula, searched):
    found = derived(formula=formula)
    assert (found.search_formula, found.search_charge, found.is_salt, found.alphabet) == searched
    assert (found.mass_basis, found.inchikey) == ("formula", None)


def test_a_key_and_a_stated_mass_are_the_last_resort():
    found = derived(inchi="junk", inchikey=f"InChIKey={ETHANOL_KEY}", mass=46.04)
    assert (found.inchi, found.inchikey) == (None, ETHANOL_KEY)
    assert (found.search_mass, found.mass_basis, found.alphabet) == (46.04, "stated", None)
    assert derived(inchikey=ETHANOL_KEY.replace("SA-", "NA-"), mass=0.0)[:7] == (None,) * 7


@pytest.mark.parametrize(
    "fields",
    [
        {"inchi": ETHANOL, "is_generic": True},
        {"smiles": "*CO"},
        {"molfile": ETHANOL_MOLFILE.replace(" O  ", " R  ")},
        {"molfile": ETHANOL_MOLFILE.replace(" O  ", " X  ")},
        {"molfile": ETHANOL_MOLFILE.replace("M  END", "M  STY  1   1 SRU\nM  END")},
        {"molfile": ETHANOL_MOLFILE, "formula": "(C2H4O)nH2"},
        {"inchi": "InChI=1B/C4H8O/c1-2-3-4-5/h1-4H2/z101-1-4(1,2,3,4)"},
    ],
)
def test_generic_records_have_no_key_and_no_mass(fields):
    found = derived(inchikey=ETHANOL_KEY, mass=46.04, **fields)
    assert (found.inchi, found.inchikey, found.monoisotopic_mass, found.search_mass) == (None,) * 4
    assert found.formula == fields.get("formula")


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"inchi": "InChI=1S/C2H6O"}, "no connection layer"),
        ({"inchi": "InChI=1S/C2H6O/c1-2(3"}, "cut short"),
        ({"inchi": "InChI=1/junk"}, "non-standard InChI cannot be read"),
        ({"inchi": "InChI=1S/D/i1+1"}, "has an isotope"),
        ({"inchi": "InChI=1S/FH/h1H/p-0"}, "malformed"),
        ({"molfile": "junk"}, "molfile cannot be read"),
        ({"smiles": "C1CC"}, "SMILES cannot be read"),
        ({"smiles": "N A"}, "SMILES cannot be read"),
    ],
)
def test_a_garbage_structure_is_rejected_quietly(capfd, fields, reason):
    found = derived(formula="C2H6O", **fields)
    assert isinstance(found, Reject)
    assert reason in found.reason
    assert capfd.readouterr() == ("", "")


def test_a_molfile_without_atoms_states_no_structure():
    assert derived(molfile=Chem.MolToMolBlock(Chem.Mol()), formula="H2O").mass_basis == "formula"


def test_conflicts():
    other_key = "XLYOFNOQVPJJNP-UHFFFAOYSA-N"
    assert derived(inchi=ETHANOL, formula="C2H4O", mass=46.0684, inchikey=other_key).conflicts == (
        ("formula", "C2H4O", "C2H6O"),
        ("mass", "46.0684", "46.041865"),
        ("inchikey", other_key, ETHANOL_KEY),
    )
    assert derived(inchi=ETHANOL, formula="CH3CH2OH", mass=46.04).conflicts == ()
    for mass in (104.107539, 104.106990):
        assert derived(smiles="C[N+](C)(C)CCO", formula="C5H14NO+", mass=mass).conflicts == ()


@pytest.mark.parametrize(
    ("fields", "species", "lipid_class"),
    [
        ({"name": "PC(16:0/0:0)"}, "LPC 16:0", "LPC"),
        (
            {"name": "PC(16:0/0:0)", "classes": ("Glycerophosphocholines [GP01]",)},
            "LPC 16:0",
            "LPC",
        ),
        ({"name": "Cholesterol", "accession": "LMST01010001"}, None, "CE"),
        ({"abbreviation": "FA 20:4", "classes": ("Eicosanoids [FA03]",)}, "FA 20:4", None),
        ({"name": "18:1(14E)", "accession": "LMFA01030001"}, "FA 18:1", "FA"),
        ({"name": "L-Palmitoylcarnitine", "formula": "C23H45NO4"}, "CAR 16:0", None),
        ({"name": "Oleoyl carnitine", "formula": "C25H48NO4+"}, "CAR 18:1", None),
        ({"name": "Glutarylcarnitine", "formula": "C12H21NO6"}, "CAR 5:1;O2", None),
        ({"name": "alpha-Linolenic acid", "formula": "C18H30O2"}, "FA 18:3", "FA"),
        ({"name": "(9Z,12Z)-Octadeca-9,12-dienoic acid", "formula": "C18H32O2"}, "FA 18:2", "FA"),
        ({"synonyms": ("PC(34:1)", "GPCho(16:0/18:1)"), "classes": ("Lipids",)}, "PC 34:1", "PC"),
        ({"synonyms": ("PC(34:1)", "PC(34:2)"), "classes": ("Lipids",)}, None, None),
        ({"name": "PC(16:0/PGE2)"}, None, None),
    ],
)
def test_lipids(fields, species, lipid_class):
    found = derived(**fields)
    assert (found.is_lipid, found.lipid_species, found.lipid_class) == (True, species, lipid_class)


@pytest.mark.parametrize(
    ("name", "formula"),
    [("L-Carnitine", "C7H15NO3"), ("Ethyl hexanoate", "C8H16O2"), ("Benzoic acid", "C7H6O2")],
)
def test_look_alikes_are_not_lipids(name, formula):
    assert not derived(name=name, formula=formula, synonyms=("FA 7:0",)).is_lipid


def test_lipid_classes_match_cmm(reference):
    lines = (reference / "reference/cmm/lipid-classes.tsv").read_text().splitlines()
    for row in csv.DictReader(lines, delimiter="\t"):
        for code in row["lm_sub_classes"].replace("*", row["lm_main_class"] + "01").split(","):
            assert derived(classes=(f"Some class [{code}]",)).lipid_class == row["lipid_class"]


def test_peptides():
    for name in ("Ala-Gly", "Alanyl-Glycine", "Glycylproline", "gamma-L-Glutamyl-L-aspartic acid"):
        assert derived(name=name).is_peptide, name
    for name in ("L-Alanine", "Acetylglycine", "Glycerol", "Glycyl-tRNA"):
        assert not derived(name=name).is_peptide, name
    assert derived(classes=("Amino acids, peptides, and analogues", "Dipeptides")).is_peptide
    assert not derived(classes=("Peptides", "Amino acids")).is_peptide


@settings(max_examples=150)
@given(
    st.sampled_from(["inchi", "smiles", "molfile", "formula", "name"]),
    st.sampled_from(
        [
            ETHANOL_MOLFILE,
            "InChI=1S/2C2H4O2.Zn/c2*1-2(3)4;/h2*1H3,(H,3,4);/q;;+2/p-2/i2*1+1D;/hD",
            "InChI=1/CH4/h1H4",
            "C[N+](C)(C)CCO.[Cl-]",
            "(C2H3O2)2.Ca",
            "PC(O-16:0/18:1(9Z))",
        ]
    ),
    st.integers(0, 300),
    st.text("0129CHD()[]/;*.+- \n\0\u00e9", max_size=3),
)
def test_damaged_text_never_raises(field, text, place, damage):
    place %= len(text)
    found = derived(**{field: text[:place] + damage + text[place + 1 :]})
    assert isinstance(found, Derived | Reject)


@pytest.mark.parametrize("table", ["hmdb4_2020", "lmsd_2020-10-01"])
def test_keys_and_masses_of_real_records(reference, table):
    with gzip.open(reference / f"data/tables/{table}.tsv.gz", "rt", encoding="utf-8") as lines:
        rows = list(islice(csv.DictReader(lines, delimiter="\t"), 0, 20_000, 10))
    for row in (row for row in rows if row["inchi"]):
        found = derived(inchi=row["inchi"])
        assert found.inchikey == row["inchikey"]
        if found.formula == row["formula"] and found.charge == 0:
            assert found.monoisotopic_mass == pytest.approx(float(row["calc_mass"]), abs=1e-4)


def test_molfiles_give_the_keys_that_their_source_publishes(reference):
    text = (reference / "data/sources/lipidmaps/LMSD_old_fields_sub.sdf").read_text()
    entries = text.split("$$$$\n")[:-1]
    assert len(entries) == 7
    for entry in entries:
        molfile, _, fields = entry.partition("M  END")
        assert derived(molfile=molfile).inchikey in fields


@pytest.mark.parametrize(
    ("formula", "lipid_class"),
    [("C5H11NO2", None), ("C6H8O7", None), ("C4H8O2", "FA"), ("C16H32O3", "FA")],
)
def test_small_polar_acids_are_not_scored_as_fatty_acids(formula, lipid_class):
    derived = derive(Record("here", "LMFA01100040", formula=formula))
    assert (derived.is_lipid, derived.lipid_class) == (True, lipid_class)


@pytest.mark.parametrize("formula", ["(C2H4O)n.H2O", "H2O(C2H4)x"])
def test_a_polymer_does_not_take_the_inchi_of_its_monomer(formula):
    polymer = derive(Record(place="1", accession="a", inchi=ETHANOL, formula=formula))
    assert (polymer.inchikey, polymer.monoisotopic_mass, polymer.formula) == (None, None, formula)


@pytest.mark.parametrize(
    ("formula", "mass"), [("C6[2]H3H10NO2", 134.1135), ("13C6H12O6", 186.0835)]
)
def test_a_labelled_standard_has_its_mass(formula, mass):
    standard = derive(Record(place="1", accession="a", formula=formula))
    assert standard.search_mass == pytest.approx(mass, abs=1e-4)
