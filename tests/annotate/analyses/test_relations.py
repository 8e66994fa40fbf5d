import pytest
from rdkit import Chem

import mzdepot
from mzdepot import lipids, related, translate
from tests.records import ETHANOL, FLAT_GLUCOSE, GLUCOSE, hmdb_file, kegg_folder, metabolite

ACIDS = {
    "parent": "C/C=C/[C@H](O)C(=O)O",
    "cis": r"C/C=C\[C@H](O)C(=O)O",
    "mirror": "C/C=C/[C@@H](O)C(=O)O",
    "labelled": "[2H]C([2H])([2H])/C=C/[C@H](O)C(=O)O",
    "anion": "C/C=C/[C@H](O)C(=O)[O-]",
    "flat": "CC=CC(O)C(=O)O",
}


@pytest.fixture(scope="module")
def small(server, empty_template, tmp_path_factory):
    database, folder = server.create(empty_template), tmp_path_factory.mktemp("sources")
    skeleton = Chem.MolToInchiKey(Chem.MolFromSmiles(ACIDS["parent"]))[:14]
    hmdb = hmdb_file(
        folder / "hmdb.xml",
        metabolite(108, inchi=ETHANOL, kegg_id="C99999", pubchem_compound_id=702),
        metabolite(122, inchi=GLUCOSE, kegg_id="C01381"),
        metabolite(7, smiles="CCC", kegg_id="C00469"),
        metabolite(8, "key only", inchikey=f"{skeleton}-AAAAAAAASA-M"),
        *(metabolite(20 + n, name, smiles=ACIDS[name]) for n, name in enumerate(ACIDS)),
    )
    kegg = kegg_folder(
        folder / "kegg", ("C00469", "Ethanol", ETHANOL, []), ("C01381", "Hexose", FLAT_GLUCOSE, [])
    )
    mzdepot.load("hmdb", hmdb, db=database.url)
    mzdepot.load("kegg", kegg, db=database.url)
    return database


@pytest.mark.parametrize(
    ("query", "target", "expected"),
    [
        ("HMDB0000108", "kegg", "C00469 same_compound"),
        ("C00469", "HMDB", "HMDB0000108 same_compound"),
        ("C00469", "PubChem CID", "702 xref"),
        ("HMDB0000122", "kegg", "C01381 xref"),
        ("C01381", "hmdb", "HMDB0000122 reverse_xref"),
        ("CID 702", "inchikey", "LFQSCWFLJHTTHZ-UHFFFAOYSA-N same_compound"),
    ],
)
def test_translation_says_what_it_rests_on(small, query, target, expected):
    [row] = translate(query, target, db=small.url).itertuples()
    assert f"{row.target_id} {row.basis}" == expected


def test_contradicted_and_unknown_ids_keep_a_row(small, cli):
    finished = cli(small, "translate", "HMDB0000007", "nothing", "702", "--to", "kegg")
    assert finished.column("target_id") == ["", "", "C00469"]
    assert 'Not in kegg (1): "HMDB0000007"' in finished.err
    assert 'Unknown (1): "nothing"' in finished.err
    assert 'Ambiguous (1): "702"' in finished.err


@pytest.mark.parametrize("query", ["C00469", "nothing"])
def test_an_unknown_target_is_refused(small, query):
    with pytest.raises(mzdepot.UsageError, match='no ids of "keg"'):
        translate(query, "keg", db=small.url)


def test_relatives_name_the_layer_that_differs(small):
    found = related("parent", db=small.url)
    assert dict(zip(found.name, found.differences, strict=True)) == {
        "cis": ["double_bond_stereo"],
        "mirror": ["stereo_centres"],
        "labelled": ["isotopes"],
        "anion": ["protonation"],
        "flat": ["double_bond_stereo", "stereo_centres"],
        "key only": ["unknown", "protonation"],
    }


def test_a_compound_without_relatives_keeps_a_row(small, cli):
    finished = cli(small, "related", "C00469", "nothing")
    assert finished.column("compound_id") == ["", ""]
    assert 'Unknown (1): "nothing"' in finished.err


def test_lipid_dialects_find_the_same(shared_sample_db):
    dialects = ["Cer 18:1;2O/16:0", "Cer 18:1;O2/16:0", "Cer(d18:1/16:0)", "Cer 34:1;O2"]
    found = lipids(dialects, db=shared_sample_db.url)
    assert list(found["query"]) == dialects
    assert set(found.formula) == {"C34H67NO3"}


def test_isomers_only_on_request(shared_sample_db, cli):
    exact = cli(shared_sample_db, "lipids", "PC 18:1_18:1", "PC 99:1", "glucose")
    assert exact.column("name") == ["PC(18:1(9Z)/18:1(9Z))", "", ""]
    assert 'Not read as shorthand (1): "glucose"' in exact.err
    assert 'Not found (1): "PC 99:1"' in exact.err
    wide = cli(shared_sample_db, "lipids", "PC 18:1_18:1", "--isomers")
    assert wide.column("fits_shorthand") == ["true", "false"]
