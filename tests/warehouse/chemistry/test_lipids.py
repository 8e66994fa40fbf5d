import csv
import gzip
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pygoslin.domain.LipidExceptions import LipidException
from pygoslin.domain.LipidLevel import LipidLevel
from pygoslin.parser.Parser import LipidParser

from warehouse.chemistry.lipid_dialects import REWRITES
from warehouse.chemistry.lipid_heads import HEADS
from warehouse.chemistry.lipids import parse_lipid

CHAINS = st.one_of(
    st.just("0:0"),
    st.tuples(
        st.sampled_from([""] * 8 + ["O-", "P-", "o-", "d", "t", "i-", "dO-", "9-O-"]),
        st.sampled_from(["16:0", "18:1", "18:1(9Z)", "18:2(1Z,9Z)", "9:0", "20:4n6", "34:1"]),
        st.sampled_from(
            [""] * 12 + ["e", "p", ";O2", ";2O", "(2OH)", "(9Me,3OH[S])", "+=O(5)", "?"]
        ),
    ).map("".join),
)
NAMES = st.builds(
    lambda frame, head, separator, chains: frame.format(head, separator.join(chains)),
    st.sampled_from(["{}({})", "{} {}", "{}{}", "{} ({})[rac]"]),
    st.sampled_from(["PC", "LysoPC", "TAG", "DG", "CL", "Cer", "GlcCer", "FA", "PIP2", "Gal-Cer"]),
    st.sampled_from("/_"),
    st.lists(CHAINS, min_size=1, max_size=3),
)


def species_and_key(name):
    lipid = parse_lipid(name)
    return [(lipid.species, lipid.keys[0])] if lipid else []


@pytest.fixture(scope="module")
def source_names(reference):
    names = []
    for table in ("hmdb4_2020", "lmsd_2020-10-01"):
        with gzip.open(reference / f"data/tables/{table}.tsv.gz", "rt", encoding="utf-8") as lines:
            names += [row[1] for row in csv.reader(lines, delimiter="\t") if ":" in row[1]]
    return names


def one_of_each_head(names, count):
    """A seeded sample in which the thousands of triacylglycerols do not crowd out the rest."""
    by_start = {}
    for name in random.Random(1).sample(names, len(names)):
        by_start.setdefault(name[:5], name)
    return list(by_start.values())[:count]


@pytest.mark.parametrize(
    ("name", "species", "key"),
    [
        ("Cer 18:1;2O/16:0", "Cer 34:1;O2", "Cer 18:1;O2/16:0"),
        ("Cer 18:1;O2/16:0", "Cer 34:1;O2", "Cer 18:1;O2/16:0"),
        ("Cer(d18:1/16:0)", "Cer 34:1;O2", "Cer 18:1;O2/16:0"),
        ("Cer(t18:1(6OH)/30:0(2OH))", "Cer 48:1;O4", "Cer 18:1;O3/30:0;O"),
        ("SM(d18:1/0:0)", "LSM 18:1;O2", "LSM 18:1;O2"),
        ("SM d34:1", "SM 34:1;O2", "SM 34:1;O2"),
        ("GlcCer(d18:1/9Z-18:1)", "HexCer 36:2;O2", "GlcCer 18:1;O2/18:1(9Z)"),
        ("Ganglioside GM3 (d18:0/16:0)", "GM3 34:0;O2", "GM3 18:0;O2/16:0"),
        ("LysoPC(16:0)", "LPC 16:0", "LPC 16:0"),
        ("PC(16:0/0:0)", "LPC 16:0", "LPC 16:0/0:0"),
        ("TAG 52:2", "TG 52:2", "TG 52:2"),
        ("TG 16:0_36:2", "TG 52:2", "TG 52:2"),
        ("tg(18:1_16:0_18:1)", "TG 52:2", "TG 16:0_18:1_18:1"),
        ("TG(i-13:0/20:0/17:0)[rac]", "TG 50:0", "TG i-13:0/20:0/17:0"),
        ("DG 16:0/18:1", "DG 34:1", "DG 16:0/18:1/0:0"),
        ("PC34:1", "PC 34:1", "PC 34:1"),
        ("PC O-34:1", "PC O-34:1", "PC O-34:1"),
        ("PC(34:1e)", "PC O-34:1", "PC O-34:1"),
        ("PC(P-16:0/18:1(9Z))", "PC O-34:2", "PC P-16:0/18:1(9Z)"),
        ("PC O-16:1(1Z)/18:1(9Z)", "PC O-34:2", "PC P-16:0/18:1(9Z)"),
        ("PC(16:0/18:1(12Z)-2OH(9,10))", "PC 34:1;O2", "PC 16:0/18:1(12Z);O2"),
        ("PE(16:0/18:0(11Cp))", "PE 35:1", "PE 16:0/19:1"),
        ("CL(1'-[16:0/18:1],3'-[16:0/18:0])", "CL 68:1", "CL 16:0/18:1/16:0/18:0"),
    ],
)
def test_dialects(sql, name, species, key):
    assert species_and_key(name) == sql.rows("parse_lipid", name) == [(species, key)]


OTHER_PROGRAMS = {
    "PC 16:0_18:1": [
        "PC 34:1|PC 16:0_18:1",
        "w/o MS2:PC 16:0-18:1; [M+H]+",
        "1_PC(16:0_18:1)+HCOO",
        "PC 16:0;0-18:1;0",
        "16:0-18:1 PC",
    ],
    "PC 16:0/18:1": ["1-palmitoyl-2-oleoyl-GPC (16:0/18:1)*", "PC(16:0/18:1)+H"],
    "PC 16:0_16:0": ["16:0 PC"],
    "PC 34:1": ["PC aa C34:1", "C34:1 PC-A", "34:1 PC", "PC 34:1; [M+H]+; GPCho(16:0/18:1)"],
    "PC O-34:1": ["PC ae C34:1", "EtherPC 34:1e", "O-PC(34:1)", "PC O- 34:1;0", "PC-O 34:1"],
    "PE P-36:4": ["plasmenylPE 36:4", "Plasmenyl-PE(P-36:4)", "P-PE 36:4"],
    "PC P-18:0/18:1": ["C18(Plasm)-18:1 PC"],
    "LPC 16:0": ["lysoPC a C16:0", "16:0 Lyso PC", "C16:0 LPC", "1-palmitoyl-GPC (16:0)"],
    "LPC 18:2(9Z,12Z)": ["LysoPC(18:2(9Z_12Z))"],
    "CE 18:1": ["18:1 Cholesterol ester", "ChE(18:1)+NH4", "Cholesteryl ester 18:1"],
    "CAR 18:1": ["AcCa(18:1)+H", "C18:1 carnitine"],
    "TG 52:2": ["TAG52:2-FA16:0", "TAG 52:2;0"],
    "SM 34:1;O2": ["SM(34:1;2)"],
    "SM 18:1;O2/16:0": ["SM C16:0", "C16:0 SM", "SM(16:0)", "16:0 SM (d18:1/16:0)"],
    "SM 18:1;O2/22:1;O": ["SM (OH) C22:1"],
    "SM 52:3;O3": ["SM 52:3;3O|SM 34:1;2O(FA 18:1)"],
    "Cer 34:1;O2": ["Cer[NS] d34:1"],
    "Cer 18:1;O2/16:0": ["Cer-NS d18:1/16:0", "CER(16:0)", "C16 Ceramide (d18:1/16:0)"],
    "Cer 18:0;O2/16:0": ["DCER(16:0)", "Cer_NDS(d18:0/16:0)"],
    "Cer 18:1;O2/16:0;O": ["Cer[AS] d18:1_16:0", "Cer-AS d18:1/16:0+O", "Cer(d18:1/h16:0)"],
    "Cer 42:0;O4": ["Cer(t42:0+O)", "Cer[AP] t42:0"],
    "Cer 18:1;O3/16:0;O": ["Cer 34:1;4O|Cer 18:1;3O/16:0;(2OH)"],
    "HexCer 18:1;O2/16:0": ["CerG1(d18:1/16:0)-H", "HCER(16:0)", "HexCer-NS d18:1/16:0"],
}


@pytest.mark.parametrize("key", OTHER_PROGRAMS)
def test_names_of_other_programs(sql, key):
    for name in OTHER_PROGRAMS[key]:
        assert species_and_key(name) == sql.rows("parse_lipid", name), name
        assert parse_lipid(name).keys[0] == key, name


def test_sql_and_python_have_the_same_rewrites(sql):
    sql.cursor.execute(
        "select pattern, replacement from mzdepot_internal.lipid_dialect order by step"
    )
    assert tuple(sql.cursor) == REWRITES


@pytest.mark.parametrize(
    "name",
    [
        "",
        "Glucose",
        "1,2:3,4-Diepoxybutane",
        "PC(16:0/PGE2)",
        "PC(0:0/0:0)",
        "PC 15:0/18:1(d7)",
        "PC(16:0/16:0/16:0)",
        "PC(16:0/18:1",
        "ST 24:1;O5;G",
        "PC 34:1|PE 16:0_21:1",
        "PC 33:1|PC 15:0_18:1(d7)",
        "PC 16:0_18:1|PC 16:1_18:0",
        "3-hydroxypalmitate (16:0)",
        "OxPC 34:1",
        "PC " + "1:0/" * 500,
    ],
    ids=lambda name: name[:20],
)
def test_text_that_is_not_wholly_understood_is_no_lipid(sql, name):
    assert species_and_key(name) == sql.rows("parse_lipid", name) == []


@pytest.mark.parametrize(
    ("name", "composition"),
    [
        ("SM(d17:1/24:1)", ("SM d", 41, 2, "SM")),
        ("SM 41:2;O2", ("SM d", 41, 2, "SM")),
        ("PC(O-14:0/2:0)", ("PC O-", 16, 0, "PC")),
        ("PC(P-16:0/18:1)", ("PC P-", 34, 1, "PC")),
        ("PC(16:0/0:0)", ("LPC", 16, 0, "LPC")),
        ("PC(16:0/18:2(10E,12Z)(9OH))", ("PC;O", 34, 2, None)),
        ("PC 34:2;O", ("PC;O", 34, 2, None)),
    ],
)
def test_type_carbons_double_bonds_and_class(name, composition):
    assert parse_lipid(name)[:4] == composition


def test_keys_cover_every_level_of_a_name():
    assert set(parse_lipid("PC(18:1(9Z)/16:0)").keys) == {
        "PC 18:1(9Z)/16:0",
        "PC 18:1/16:0",
        "PC 16:0_18:1(9Z)",
        "PC 16:0_18:1",
        "PC 34:1",
    }
    assert "PC O-16:1_18:1" in parse_lipid("PC(P-16:0/18:1)").keys
    assert "HexCer 18:1;O2/16:0" in parse_lipid("GalCer(d18:1/16:0)").keys


def test_sql_and_python_know_the_same_heads(sql):
    sql.cursor.execute(
        "select unnest(spellings), head, family, chains, positions, lyso, is_sphingoid"
        " from mzdepot_internal.lipid_head"
    )
    assert set(sql.cursor) == {(spelling, *head[:6]) for spelling, head in HEADS.items()}


@settings(max_examples=150)
@given(NAMES)
def test_sql_and_python_agree(sql, name):
    assert sql.rows("parse_lipid", name) == species_and_key(name)


@settings(max_examples=200)
@given(NAMES)
def test_every_key_reads_back_as_itself(name):
    lipid = parse_lipid(name)
    for key in lipid.keys if lipid else ():
        assert species_and_key(key) == [(lipid.species, key)]


def test_sql_and_python_agree_on_real_names(sql, source_names):
    for name in one_of_each_head(source_names, 500):
        assert sql.rows("parse_lipid", name) == species_and_key(name), name


def test_species_agree_with_pygoslin(source_names):
    heads = ("PC(", "PE(", "PS(", "PG(", "PI(", "PA(", "DG(", "TG(", "MG(", "SM(", "Cer(", "Lyso")
    names = [name.removesuffix("[rac]") for name in source_names if name.startswith(heads)]
    # HMDB's codes for furan fatty acids, such as 11D3, are not read.
    names = [name for name in names if not re.search("[0-9][DM][0-9]|Me", name)]
    goslin, compared = LipidParser(), 0
    for name in one_of_each_head(names, 100):
        try:
            theirs = goslin.parse(name).get_lipid_string(LipidLevel.SPECIES)
        except LipidException:
            continue
        assert [species for species, _ in species_and_key(name)] == [theirs], name
        compared += 1
    assert compared >= 50
