import csv

import psycopg2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mzdepot
from mzdepot import oxpc
from tests.records import sdf_file

C, H, N, OXYGEN, P = 12.0, 1.00782503207, 14.0030740048, 15.99491461956, 30.97376163
ELECTRON = 0.00054858
FORMATE = C + H + 2 * OXYGEN + ELECTRON
SHIFTS = {"O": OXYGEN - 2 * H, "OH": OXYGEN, "OH-OH": 2 * OXYGEN, "OOH": 2 * OXYGEN}
PALMITATE, HETE, PC_16_0_HETE = 255.2330, 319.2279, 842.5553

LIPIDS = {
    "PC(16:0/20:4(6E,8Z,11Z,14Z)(5OH[S]))": "C44H80NO9P",
    "PC(20:4(5Z,8Z,11Z,14Z)-OH(20)/16:0)": "C44H80NO9P",
    "PC(16:0/20:3(6E,8Z,11Z)+=O(5))": "C44H80NO9P",
    "PC(16:0(2OH)/20:4(5Z,8Z,11Z,14Z))": "C44H80NO9P",
    "PC(18:1(9Z)/18:3(10E,12Z,15Z)-OH(9))": "C44H80NO9P",
    "PS(O-16:0/22:4(7Z,10Z,13Z,16Z))": "C44H80NO9P",
    "PC(16:0/20:4(5Z,8Z,11Z,14Z))": "C44H80NO8P",
    "PC(18:2(9Z,12Z)/18:2(9Z,12Z))": "C44H80NO8P",
    "PC(20:3(8Z,11Z,14Z)/16:0)": "C44H82NO8P",
    "PC(16:0/5:0(CHO))": "C29H56NO9P",
    "PC(16:0/5:0)": "C29H58NO8P",
}


def by_name(frame):
    return {row["name"]: row for row in frame.to_dict("records")}


def acid_mass(carbons, double_bonds):
    return carbons * C + 2 * (carbons - double_bonds) * H + 2 * OXYGEN


def described(row):
    """As CEU Mass Mediator (CMM) rounds it."""
    assert row["fits_precursor"]
    ion = row["oxidation"], row["formula"], row["adduct"], round(abs(row["error_ppm"]))
    losses = (row[f"{mode}_losses_da"] for mode in ("positive", "negative"))
    return *ion, *([round(loss, 4) for loss in each] for each in losses)


def test_cmms_long_chain_example(shared_db):
    """9.1.5 of its manual of 2019, which prints only the alcohol, with the unoxidised formula."""
    found = by_name(oxpc(842.5572, [319.2285, PALMITATE], db=shared_db.url))
    assert {name: described(row) for name, row in found.items()} == {
        "PC(16:0/20:3[O])": ("O", "C44H80NO9P", "[M+FA-H]-", 2, [], []),
        "PC(16:0/20:4[OH])": ("OH", "C44H80NO9P", "[M+FA-H]-", 2, [18.0106], []),
    }
    masses = [row["monoisotopic_mass"] for row in found.values()]
    assert masses == pytest.approx([797.55707] * 2, abs=1e-5)
    assert round(found["PC(16:0/20:4[OH])"]["positive_precursor_mz"], 4) == 798.5663


def test_cmms_short_chain_example(shared_db):
    """9.1.6, which prints the unoxidised formula, and 59.0371 for the loss of C3H9N."""
    [row] = oxpc(638.3675, PALMITATE, chain="short", db=shared_db.url).to_dict("records")
    assert row["name"] == "PC(16:0/5:0[COH])"
    assert described(row) == ("COH", "C29H56NO9P", "[M+FA-H]-", 0, [], [59.0735])
    assert row["monoisotopic_mass"] == pytest.approx(593.36927, abs=1e-5)
    # CMM's rounded constants are 0.4 mDa off.
    assert row["oxidized_mz"] == pytest.approx(115.0396, abs=5e-4)


def test_fatty_acids_and_oxidations_are_those_of_cmm(shared_db, reference):
    listed = sorted(map(float, (reference / "data/cmm/fatty_acid_masses.csv").read_text().split()))
    ours = shared_db.column("select mass from mzdepot_internal.fatty_acid order by mass")
    assert ours == pytest.approx(listed, abs=1e-6)

    with (reference / "reference/cmm/oxidations.tsv").open() as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    shifts = shared_db.rows("""
        select oxidation, mzdepot.formula_mass(atoms_added)
            - coalesce(mzdepot.formula_mass(atoms_removed), 0) as shift
        from mzdepot.oxidation
    """)
    assert {each["oxidation"]: each["shift"] for each in shifts} == pytest.approx(
        {row["oxidation"]: float(row["exact_shift"]) for row in rows}, abs=1e-6
    )


CHAINS = st.tuples(st.integers(12, 26), st.integers(0, 6))


@settings(max_examples=25)
@given(CHAINS, CHAINS, st.sampled_from(sorted(SHIFTS)), st.sampled_from([[0, 1], [1, 0], [1]]))
def test_a_composed_pc_is_recognised(shared_db, native, oxidized, oxidation, seen):
    acids = [acid_mass(*native), acid_mass(*oxidized) + SHIFTS[oxidation]]
    glycerophosphocholine = 8 * C + 20 * H + N + 6 * OXYGEN + P
    mass = glycerophosphocholine + sum(acids) - 2 * (2 * H + OXYGEN)
    ions = [acids[position] - H + ELECTRON for position in seen]
    rows = shared_db.rows("select * from mzdepot.search_oxpc(%s, %s)", [mass + FORMATE, ions])
    name = "PC({}:{}/{}:{}[{}])".format(*native, *oxidized, oxidation)
    [row] = [row for row in rows if row["name"] == name]
    assert row["monoisotopic_mass"] == pytest.approx(mass, abs=1e-5)
    assert row["fits_precursor"]
    assert (row["native_error_ppm"] is None) == (len(seen) == 1)


def test_compounds_need_both_chains_and_the_group(db, tmp_path):
    entries = [
        {"LM_ID": f"LMGP2001{number:04}", "NAME": name, "FORMULA": formula}
        for number, (name, formula) in enumerate(LIPIDS.items(), 1)
    ]
    mzdepot.load("lipidmaps", sdf_file(tmp_path / "lipids.sdf", *entries), db=db.url)
    names = list(LIPIDS)

    found = by_name(oxpc(PC_16_0_HETE, [PALMITATE, HETE], db=db.url))
    alcohol, ketone = found["PC(16:0/20:4[OH])"], found["PC(16:0/20:3[O])"]
    assert sorted(alcohol["oxidized_names"]) == names[:2]
    assert alcohol["unoxidized_names"] == [names[6]]
    assert (ketone["oxidized_names"], ketone["unoxidized_names"]) == ([names[2]], [names[8]])

    [short] = oxpc(638.3675, PALMITATE, chain="short", oxidations="CO", db=db.url).itertuples()
    assert (short.oxidized_names, short.unoxidized_names) == (["PC(16:0/5:0(CHO))"], [])

    misfits = oxpc(PC_16_0_HETE + 0.05, [PALMITATE, HETE], db=db.url)
    assert list(misfits.oxidized_names + misfits.unoxidized_names) == [[], []]


def test_a_carboxylic_acid_may_be_deprotonated(shared_db):
    # PGPC is C29H56NO10P, 609.3642.
    for mz, adduct in ((608.3569, "[M-H]-"), (654.3624, "[M+FA-H]-")):
        [row] = oxpc(mz, PALMITATE, chain="short", db=shared_db.url).itertuples()
        assert (row.name, row.adduct) == ("PC(16:0/5:0[COOH])", adduct)
        assert row.negative_fragments_mz == pytest.approx([mz - 59.0735], abs=1e-4)


def test_an_unseen_chain_has_the_tolerance_of_the_precursor(shared_db):
    # 4 mDa is 6 ppm of the precursor, but 35 ppm of the truncated chain.
    assert len(oxpc(638.3715, PALMITATE, chain="short", db=shared_db.url)) == 1
    assert oxpc(638.3715, PALMITATE, chain="short", precursor_ppm=3, db=shared_db.url).empty


def test_two_native_acids_are_no_oxidised_pc(shared_db, cli):
    finished = cli(shared_db, "oxpc", 826.5604, PALMITATE, 303.2330)
    assert finished.rows == []
    assert "No oxidised PC" in finished.err


def test_a_precursor_that_does_not_fit_is_marked(shared_db, cli):
    finished = cli(shared_db, "oxpc", 870.5866, PALMITATE, HETE, "--oxidation", "oh")
    assert finished.column("fits_precursor") == ["false"]
    assert "not the precursor" in finished.err
    assert "842.5553" in finished.err
    assert "To confirm" not in finished.err


def test_a_maintainer_can_add_an_oxidation(db):
    db.rows("""
        insert into mzdepot.oxidation (oxidation, chain, atoms_added, positive_losses)
        values ('OH-OOH', 'long', 'O3', '{H2O2}')
    """)
    [row] = oxpc(PC_16_0_HETE + 2 * OXYGEN, [PALMITATE, HETE + 2 * OXYGEN], db=db.url).itertuples()
    assert (row.name, row.formula) == ("PC(16:0/20:4[OH-OOH])", "C44H80NO11P")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("842.5, '{}'", "one or two fatty acids"),
        ("842.5, '{255,281,319}'", "one or two fatty acids"),
        ("'nan', '{255}'", "must lie above 0"),
        ("255, '{842.5}'", "heavier"),
        ("842.5, '{255}', 'medium'", "long, short"),
        ("842.5, '{255}', oxidations => '{COOH}'", "long-chain oxidation"),
        ("842.5, '{255}', precursor_ppm => -1", "tolerance"),
    ],
)
def test_bad_arguments(shared_db, arguments, message):
    with pytest.raises(psycopg2.errors.InvalidParameterValue, match=message):
        shared_db.rows(f"select * from mzdepot.search_oxpc({arguments})")
