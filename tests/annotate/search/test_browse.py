import pytest

import mzdepot
from tests.records import alkane, hmdb_file, metabolite

NAMES = [
    "PC(20:2(11Z,14Z)/0:0)",
    "LysoPC(18:2)",
    "PE(18:3/16:0)",
    "PS(18:2/16:0)",
    "PG(20:4/16:0)",
]
ODD_NAMES = ["(+)-Catechin", "Benzo[a]pyrene", 'O\'Neill \\ "100%" <b>_acid', "β-Alanine"]


@pytest.fixture(scope="module")
def names(server, empty_template, tmp_path_factory):
    database = server.create(empty_template)
    entries = [
        metabolite(number, name, smiles=alkane(number))
        for number, name in enumerate(NAMES + ODD_NAMES, 1)
    ]
    entries += [
        metabolite(20, "Choline", smiles="C[N+](C)(C)CCO", synonyms={"synonym": "Bilineurine"}),
        metabolite(21, "Acetylcholine", smiles="CC(=O)OCC[N+](C)(C)C"),
        metabolite(22, "Cer(d18:1/16:0)", smiles="CCCCCCCCCCCCCC=CC(O)C(CO)NC(=O)CCCCCCCCCCCCCCC"),
        metabolite(23, "Carbon monoxide", smiles="[C-]#[O+]"),
        metabolite(24, "Cobalt", smiles="[Co]"),
        metabolite(25, "Choline's lighter namesake", smiles="N"),
    ]
    mzdepot.load("hmdb", hmdb_file(tmp_path_factory.mktemp("n") / "h", *entries), db=database.url)
    return database


def found(database, *arguments, **options):
    return mzdepot.browse(*arguments, db=database.url, **options)["name"].tolist()


@pytest.mark.parametrize(
    ("pattern", "positions"),
    [
        ("PC(20:2", [0]),
        ("PC(..:2", [0, 1]),
        ("^PC(..:2", [0]),
        ("PC(..:2$", []),
        ("P[CEG](..:[2-4]", [0, 1, 2, 4]),
        ("P[^CEG](..:2", [3]),
        ("PC(..:2|PE(..:3", [0, 1, 2]),
        ("PC(..:2(.*", [0]),
    ],
)
def test_the_patterns_of_the_manual(names, pattern, positions):
    """Section 3.1 of CEU Mass Mediator's manual of 2019, on names of our own choice."""
    assert sorted(found(names, pattern)) == sorted(NAMES[position] for position in positions)


@pytest.mark.parametrize("pattern", ["^PC(20:2", r"^PC\(20:2", r"^PC\\(20:2", "^pc(..:2.*0:0)$"])
def test_a_bracket_may_be_bare_or_escaped(names, pattern):
    assert found(names, pattern) == [NAMES[0]]


def test_brackets_still_group(names):
    assert found(names, r"^P(E|S)\(") == ["PE(18:3/16:0)", "PS(18:2/16:0)"]
    assert found(names, r"\bmonoxide\b") == ["Carbon monoxide"]


@pytest.mark.parametrize("name", NAMES + ODD_NAMES)
@pytest.mark.parametrize("is_exact", [False, True])
def test_a_pasted_name_finds_its_compound(names, name, is_exact):
    assert found(names, name, is_exact=is_exact) == [name]


@pytest.mark.parametrize("dialect", ["Cer 18:1;2O/16:0", "Cer 18:1;O2/16:0", "Cer(d18:1/16:0)"])
def test_lipid_dialects_find_the_same_lipid(names, dialect):
    for function in ("browse", "lookup"):
        [row] = names.rows(f"select * from mzdepot.{function}(%s)", [dialect])
        assert (row["formula"], round(row["monoisotopic_mass"], 4)) == ("C34H67NO3", 537.5121)


def test_the_exact_name_comes_first_and_the_rest_by_mass(names):
    assert found(names, "CHOLINE") == ["Choline", "Choline's lighter namesake", "Acetylcholine"]
    assert found(names, "choline", is_exact=True) == ["Choline"]


def test_a_synonym_finds_its_compound(names):
    [row] = names.rows("select * from mzdepot.browse('neurine')")
    assert (row["name"], row["matched_name"]) == ("Choline", "Bilineurine")


def test_formulas(names):
    assert found(names, "choline", "C5H14NO") == ["Choline"]
    assert found(names, formula="^C[57]H1[46]NO") == ["Choline", "Acetylcholine"]
    assert found(names, formula="(CH3)3NC2H4OH", is_exact=True) == ["Choline"]
    assert found(names, formula="CO", is_exact=True) == ["Carbon monoxide"]
    assert found(names, formula="co", is_exact=True) == ["Carbon monoxide", "Cobalt"]


def test_a_cut_off_result_says_so(names, cli):
    done = cli(names, "browse", "choline", "--max-rows", 2)
    assert (done.column("match_count"), done.column("is_truncated")) == (["3"] * 2, ["true"] * 2)
    assert "first 2 of 3" in done.err
    assert cli(names, "browse", "choline", "--max-rows", 0).column("is_truncated") == ["false"] * 3


def test_a_broken_pattern_is_an_error_and_not_an_empty_result(names):
    with pytest.raises(mzdepot.UsageError, match=r"brackets \[\] not balanced"):
        found(names, "P[CE")
    assert found(names, "no such name") == []


def test_markup_and_quotes_stay_text(names, cli):
    assert cli(names, "browse", "O'Neill").column("name") == [ODD_NAMES[2]]
    assert "Benzo[a]pyrene" in cli(names, "browse", "pyrene", "--format", "table").out
