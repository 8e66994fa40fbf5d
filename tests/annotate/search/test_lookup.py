import pytest

import mzdepot
from tests.records import (
    ETHANOL,
    FLAT_GLUCOSE,
    GLUCOSE,
    GLYCINE,
    hmdb_file,
    kegg_folder,
    metabolite,
    sdf_file,
)

GLUCOSE_KEY = "WQZGKKKJIJFFOK-GASJEMHNSA-N"


@pytest.fixture(scope="module")
def ids(server, empty_template, tmp_path_factory):
    folder, database = tmp_path_factory.mktemp("ids"), server.create(empty_template)
    glucose = metabolite(
        122,
        "Glucose",
        inchi=GLUCOSE,
        secondary_accessions={"accession": ["HMDB0006564", "HMDB04935"]},
        kegg_id="C00031",
        chebi_id=4167,
        pubchem_compound_id=5793,
        cas_registry_number="50-99-7",
        metlin_id=133,
    )
    others = [
        metabolite(4935, "Ethanol", inchi=ETHANOL, pubchem_compound_id=133, kegg_id="C00037"),
        metabolite(200, "Hexose", inchi=FLAT_GLUCOSE),
    ]
    lipid = {"LM_ID": "LMFA01010001", "NAME": "Palmitic acid", "SMILES": "C" * 16 + "(=O)O"}
    mzdepot.load("hmdb", hmdb_file(folder / "hmdb.xml", glucose, *others), db=database.url)
    mzdepot.load(
        "kegg", kegg_folder(folder / "k", ("C00037", "Glycine", GLYCINE, [])), db=database.url
    )
    mzdepot.load("lipidmaps", sdf_file(folder / "lipids.sdf", lipid), db=database.url)
    return database


def answers(db, query, *columns, **options):
    found = mzdepot.lookup(query, db=db.url, **options)
    return found[["name", *columns]].values.tolist()


@pytest.mark.parametrize(
    ("query", "matched_by"),
    [
        ("HMDB0000122", "accession"),
        ("HMDB00122", "accession"),
        ("hmdb:hmdb00122", "accession"),
        (" HMDB:0000122\u00a0", "accession"),
        ("https://hmdb.ca/metabolites/HMDB0000122", "accession"),
        ("HMDB0006564", "secondary_accession"),
        ("cpd:c00031", "xref"),
        ("CHEBI:4167", "xref"),
        ("chebi:CHEBI:4167", "xref"),
        ("CHEBI_4167", "xref"),
        ("CID 5793", "xref"),
        ("pubchem.compound:5793", "xref"),
        ("5793.0", "xref"),
        ("50-99-7", "xref"),
        ("CAS 50-99-7", "xref"),
        ("metlin:133", "xref"),
        (GLUCOSE, "inchi"),
        (GLUCOSE.removeprefix("InChI="), "inchi"),
        (GLUCOSE_KEY.lower(), "inchikey"),
        (f"InChIKey={GLUCOSE_KEY}", "inchikey"),
        ("glucose", "name"),
    ],
)
def test_every_usual_spelling_resolves(ids, query, matched_by):
    assert answers(ids, query, "query", "matched_by") == [["Glucose", query, matched_by]]


def test_a_secondary_id_gives_the_primary_one_and_beats_padding(ids):
    assert answers(ids, "HMDB04935", "accession") == [["Glucose", "HMDB0000122"]]
    assert answers(ids, "HMDB0004935", "accession") == [["Ethanol", "HMDB0004935"]]


def test_an_own_record_comes_before_a_cross_reference(ids):
    assert answers(ids, "C00037", "matched_by") == [["Glycine", "accession"]]
    assert answers(ids, "lipidmaps:lmfa01010001") == [["Palmitic acid"]]


def test_the_first_block_gives_every_isomer(ids):
    assert sorted(answers(ids, GLUCOSE_KEY[:14], "matched_by", "is_ambiguous")) == [
        ["Glucose", "skeleton", True],
        ["Hexose", "skeleton", True],
    ]


def test_a_bare_number_is_never_reported_with_confidence(ids):
    assert answers(ids, 133, "database", "is_ambiguous") == [
        ["Ethanol", "pubchem", True],
        ["Glucose", "metlin", True],
    ]
    assert answers(ids, 1, "matched_by", "is_ambiguous") == [["Glucose", "compound_id", True]]
    assert answers(ids, 133, "is_ambiguous", database="PubChem") == [["Ethanol", False]]
    assert answers(ids, "mzdepot:1", "is_ambiguous") == [["Glucose", False]]


def test_unknown_ids_come_back_marked_and_in_order(ids, cli):
    done = cli(ids, "lookup", "HMDB9999999", "HMDB00122", "'; --", "kegg:5793", "")
    assert done.column("query") == ["HMDB9999999", "HMDB00122", "'; --", "kegg:5793", ""]
    assert done.column("matched_by") == ["unknown", "accession", "unknown", "unknown", "unknown"]
    assert [bool(each) for each in done.column("compound_id")] == [False, True, False, False, False]
    assert "4 of 5" in done.err
