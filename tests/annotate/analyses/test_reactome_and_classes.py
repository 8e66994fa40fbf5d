"""Reactome's pathways and the classes. The ids and the lists are made up."""

from math import comb

import pytest

import mzdepot
from etl.formats.archives import Input, open_inputs
from etl.formats.record import Record, Reject
from etl.sources.reactome import read_records
from tests.records import ETHANOL, FLAT_GLUCOSE, GLUCOSE, GLYCINE, hmdb_file, metabolite, sdf_file

ACID = "InChI=1S/C6H8O7/c7-3(8)1-6(13,5(11)12)2-4(9)10/h13H,1-2H2,(H,7,8)(H,9,10)(H,11,12)"
LINES = [
    (3, "R-HSA-1", "Cycle"),
    (2, "R-HSA-1", "Cycle"),
    (2, "R-HSA-2", "Transport"),
    (9, "R-HSA-1", "Cycle"),
    (3, "R-MMU-1", "Mouse cycle"),
]


def reactome_text(lines):
    return "".join(f"{c}\t{p}\thttps://example.org\t{name}\tTAS\tx\n" for c, p, name in lines)


@pytest.fixture
def files(tmp_path):
    forms = {2: f"{ACID}/p-2", 3: f"{ACID}/p-3", 9: GLYCINE}
    entries = ({"ChEBI ID": f"CHEBI:{n}", "InChI": inchi} for n, inchi in forms.items())
    (tmp_path / "r.txt").write_text(reactome_text(LINES))
    known = metabolite(1, "Citric acid", inchi=ACID), metabolite(2, "Ethanol", inchi=ETHANOL)
    return {
        "chebi": sdf_file(tmp_path / "c.sdf", *entries),
        "reactome": tmp_path / "r.txt",
        "hmdb": hmdb_file(tmp_path / "h.xml", *known),
    }


def ranked(db, **options):
    found = mzdepot.pathways(["citric acid", "CHEBI:3", "Ethanol"], db=db.url, **options)
    return found[["pathway_id", "found_count", "member_count", "input_count"]].values.tolist()


@pytest.mark.parametrize(
    "order", ["reactome hmdb chebi", "chebi reactome hmdb", "hmdb chebi reactome"]
)
def test_an_acid_has_the_pathways_of_its_anions_and_counts_once(db, files, order, caplog):
    for source in order.split():
        mzdepot.load(source, files[source], db=db.url)
    assert ranked(db) == [["R-HSA-2", 1, 1, 1], ["R-HSA-1", 1, 2, 1]]
    assert ranked(db, species="Mus musculus") == [["R-MMU-1", 1, 1, 1]]
    assert db.value("select count(*) from mzdepot.compound") == 5
    assert mzdepot.check(db=db.url)["is_ok"].all()
    mzdepot.rollback(2, db=db.url)
    acid = "select count(*) from mzdepot.compound_pathway where pathway_id = 'R-HSA-2'"
    assert db.value(acid) == (2 if order.endswith("hmdb") else 0)


def test_without_chebi_a_citation_is_enough(db, files, tmp_path):
    mzdepot.load("reactome", files["reactome"], db=db.url)
    citing = metabolite(1, "Citric acid", inchi=ACID, chebi_id=2)
    mzdepot.load("hmdb", hmdb_file(tmp_path / "x.xml", citing), db=db.url)
    species = "select distinct species from mzdepot.pathway where source = 'reactome'"
    assert db.column(species) == ["Homo sapiens"]
    assert [row[0] for row in ranked(db)] == ["R-HSA-1", "R-HSA-2"]


def test_a_name_without_stereo_counts_as_the_form_that_has_pathways(db, files, tmp_path):
    forms = {1: ("glucose", FLAT_GLUCOSE), 2: ("D-glucose", GLUCOSE)}
    entries = (
        {"ChEBI ID": n, "ChEBI Name": name, "InChI": inchi} for n, (name, inchi) in forms.items()
    )
    mzdepot.load("chebi", sdf_file(tmp_path / "g.sdf", *entries), db=db.url)
    mzdepot.load("reactome", files["reactome"], db=db.url)
    query = "select status from mzdepot.pathway_inputs('{glucose,CHEBI:1}')"
    assert db.column(query) == ["counted", "no_pathway"]


def test_classes_are_tested_with_a_lipid_species_as_one_member(db, tmp_path):
    names = ["PC(16:0/18:1)", "PC(18:1/16:0)", "PC(16:0/16:0)", "PE(16:0/18:1)", "a", "b", "c"]
    records = (
        metabolite(
            n, name, taxonomy={"kingdom": "All", "class": "Lipid" if ":" in name else "Rest"}
        )
        for n, name in enumerate(names, 1)
    )
    mzdepot.load("hmdb", hmdb_file(tmp_path / "h.xml", *records), db=db.url)

    def p_values(source):
        found = mzdepot.pathways(["PC 34:1", "PC 32:0"], source=source, db=db.url)
        return list(zip(found["name"], found["p_value"].round(9), strict=True))

    assert p_values("chemical_class") == [("Lipid", round(comb(3, 2) / comb(6, 2), 9)), ("All", 1)]
    assert p_values("lipid_class") == [("PC", round(1 / comb(3, 2), 9))]


def test_a_source_that_is_not_loaded_is_named(shared_db, shared_sample_db, caplog):
    mzdepot.pathways(["C00022"], db=shared_db.url)
    mzdepot.pathways(["C00022"], species="mouse", db=shared_sample_db.url)
    assert "No pathways are loaded" in caplog.text
    assert "Run `mzdepot load reactome`" in caplog.text
    with pytest.raises(ValueError, match="Choose from: human, mouse"):
        mzdepot.pathways(["C00022"], species="unicorn", db=shared_db.url)


def test_another_spelling_counts_and_a_near_miss_does_not(shared_sample_db):
    query = "select status, matched_by, suggestion from mzdepot.pathway_inputs(%s::text[])"
    rows = shared_sample_db.rows(query, [["tryptophane", "taurrine"]])
    assert [tuple(row.values()) for row in rows] == [
        ("counted", "name_variant", None),
        ("unknown", "unknown", "Taurine"),
    ]


def test_a_bad_line_costs_only_itself():
    text = reactome_text([(2, "R-HSA-1", "a"), ("x", "R-HSA-1", "a"), (2, "y", "b")]) + "2\tcut"
    items = list(read_records([Input.from_bytes("f", text.encode())]))
    assert [type(item) for item in items] == [Reject, Reject, Reject, Record]


def test_the_real_files(reference):
    items = read_records(open_inputs((reference / "data/open-sources").glob("*Reactome*")))
    records = [item for item in items if isinstance(item, Record)]
    # As counted by `cut` and `sort -u`.
    assert sum("R-HSA" in str(each.pathways) for each in records) == 2247
