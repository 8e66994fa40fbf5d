"""No load hides a known compound from a name or an id. The libraries are made up."""

import pytest

import mzdepot
from tests.records import hmdb_file, metabolite

CITRIC_ACID = "KRKNYBCHXYNGOX-UHFFFAOYSA-N"
CARNITINE = "PHIQHXFUZVPYII-ZCFIWIBFSA-N"
LIBRARIES = {
    "names": "name,formula\nCitric acid,C6H8O7\nPyruvic acid,C3H4O3\nL-Alanine,C3H7NO2\n",
    "ids": "id,name,formula\nCHEBI:16347,One,CH4\nHMDB00094,Two,C2H6\nSTD1,Three,C3H8\n",
    # A salt under the name of its cation, and another compound's name on glycine.
    "structures": "name,smiles\nCholine,C[N+](C)(C)CCO.[Cl-]\nTaurine,NCC(=O)O\n",
}


@pytest.fixture(scope="module")
def crowded(server, sample_template, tmp_path_factory):
    database, folder = server.create(sample_template), tmp_path_factory.mktemp("libraries")
    for name, text in LIBRARIES.items():
        (folder / f"{name}.csv").write_text(text)
        mzdepot.load("library", folder / f"{name}.csv", name=name, db=database.url)
    anion = metabolite(9_000_001, "Citric acid", inchikey=CITRIC_ACID[:-1] + "K")
    mzdepot.load("hmdb", hmdb_file(folder / "anion.xml", anion), add=True, db=database.url)
    return database


def test_pathways_count_what_they_did(crowded, shared_sample_db):
    ids = ["Citric acid", "Pyruvic acid", "L-Alanine", "Taurine", "Choline", "HMDB00094"]
    inputs = "select * from mzdepot.pathway_inputs(%s)"
    after = crowded.rows(inputs, [ids])
    assert [row["status"] for row in after] == ["counted"] * 6
    assert after == shared_sample_db.rows(inputs, [ids])


@pytest.mark.parametrize(
    ("query", "inchikey"),
    [("citric acid", CITRIC_ACID), ("HMDB00094", CITRIC_ACID), ("CHEBI:16347", CARNITINE)],
)
def test_the_known_compound_comes_first(crowded, query, inchikey):
    for call in ("lookup(%s)", "translate_id(%s, 'kegg')"):
        assert crowded.column(f"select inchikey from mzdepot.{call}", [query])[0] == inchikey


def test_the_librarys_own_entry_is_found_too(crowded):
    names = "select name from mzdepot.lookup(%s, %s)"
    assert crowded.column(names, ["CHEBI:16347", None]) == ["L-Carnitine", "One"]
    assert crowded.column(names, ["HMDB00094", "library:ids"]) == ["Two"]
    assert crowded.column(names, ["std1", None]) == ["Three"]


def test_an_in_house_id_does_not_keep_a_row_from_its_name(crowded):
    status = crowded.value("""
        select status from mzdepot_internal.identify_entries('{1,1}', '{STD1,Taurine}', '{"",""}')
    """)
    assert status == "counted"
