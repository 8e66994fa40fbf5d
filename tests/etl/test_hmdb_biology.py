"""What HMDB says of a metabolite's life. The records are made up, unless they say otherwise."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import mzdepot
from etl.formats.archives import Input, open_inputs
from etl.formats.record import Record
from etl.hmdb.reader import read_records
from tests.records import ETHANOL, GLYCINE, hmdb_file, metabolite

CITED = {"reference": [{"reference_text": "A", "pubmed_id": 7}, {"reference_text": "B & C"}]}


def term(name, *below):
    return {"term": name, "descendants": {"descendant": list(below)}}


def glycine(disease="Made-up <fever>"):
    sources = term("Source", term("Endogenous"), term("Biological", term("Microbe")))
    level = {"biospecimen": "Blood", "concentration_value": "5 +/- 1", "concentration_units": "uM"}
    return metabolite(
        1,
        inchi=GLYCINE,
        description="Small.",
        ontology={"root": [term("Disposition", sources), term("Role", term("Drug"))]},
        biological_properties={"tissue_locations": {"tissue": ["Liver"]}},
        normal_concentrations={"concentration": level | {"references": CITED}},
        abnormal_concentrations={"concentration": level | {"patient_information": "Ill"}},
        diseases={"disease": {"name": disease, "omim_id": 12, "references": CITED}},
        general_references=CITED,
        protein_associations={"protein": {"gene_name": "GLDC", "name": "An enzyme"}},
        vmh_id="gly",
    )


def test_views_filter_enrichment_diff_and_rollback(db, tmp_path):
    other = metabolite(2, inchi=ETHANOL, diseases={"disease": {"name": "Another"}})
    mzdepot.load("hmdb", hmdb_file(tmp_path / "a.xml", glycine(), other), db=db.url)

    def rows(columns, view):
        statement = f"select {columns} from mzdepot.compound_{view} where compound_id = 1"
        return [tuple(row.values()) for row in db.rows(statement)]

    assert rows("description", "description") == [("Small.",)]
    assert rows("gene, protein, uniprot_id", "protein") == [("GLDC", "An enzyme", None)]
    assert rows("omim_id, citations", "disease") == [("12", ["PMID:7", "B & C"])]
    assert rows("kind, location", "location") == [("tissue", "Liver")]
    assert (["Disposition", "Source", "Biological", "Microbe"],) in rows("path", "ontology")
    assert rows("is_normal, value, deviation, unit, condition", "concentration") == [
        (True, 5, 1, "uM", None),
        (False, 5, 1, "uM", "Ill"),
    ]
    assert rows("reference, pubmed_id", "reference") == [("A", "7"), ("B & C", None)]
    assert db.column("select identifier from mzdepot.xref where database = 'vmh'") == ["gly"]
    found = "select matched_by from mzdepot.lookup('gly', %s) where compound_id is not null"
    assert "xref" not in db.column(found, [None])
    assert db.column(found, ["vmh"]) == ["xref"]

    assert db.column("select origins from mzdepot.compound order by compound_id") == [
        ["drug", "endogenous", "microbial"],
        [],
    ]
    hits = mzdepot.search([75.032, 46.0419], "neutral", origins="microbial", db=db.url)
    assert hits["compound_id"].fillna(0).tolist() == [1, 0]
    [ranked] = mzdepot.pathways(["HMDB0000001"], source="disease", db=db.url).itertuples()
    assert (ranked.name, ranked.p_value) == ("Made-up <fever>", pytest.approx(1 / 2))

    mzdepot.load("hmdb", hmdb_file(tmp_path / "b.xml", glycine("Cough"), other), db=db.url)
    changes = mzdepot.diff(1, 2, db=db.url).fillna("")
    assert changes[["field", "old_value", "new_value"]].values.tolist() == [
        ["disease", "Made-up <fever>; 12; PMID:7; B & C", ""],
        ["disease", "", "Cough; 12; PMID:7; B & C"],
    ]
    mzdepot.rollback(1, db=db.url)
    assert rows("disease", "disease") == [("Made-up <fever>",)]


@pytest.mark.parametrize(
    ("stated", "numbers"),
    [
        ("2.5", (2.5, None, None, None)),
        ("8.00 - 80.0", (None, None, 8, 80)),
        ("5 (4\u20136) ", (5, None, 4, 6)),
        *((text, (None,) * 4) for text in ("<5", "5 (1)", "1 000", "1,000")),
    ],
)
def test_numbers_are_read_only_where_they_leave_no_doubt(shared_db, stated, numbers):
    [row] = shared_db.rows("select * from mzdepot_internal.read_concentration(%s)", [stated])
    assert tuple(row.values()) == numbers


@given(
    st.permutations(["protein_accession", "name", "uniprot_id", "gene_name", "protein_type"]),
    st.text("ab &<>é", min_size=1).filter(str.strip),
)
def test_a_list_is_read_in_any_order_of_its_fields(tmp_path_factory, tags, text):
    record = metabolite(1, protein_associations={"protein": {tag: text + tag for tag in tags}})
    content = hmdb_file(tmp_path_factory.getbasetemp() / "p.xml", record).read_bytes()
    [read] = read_records([Input.from_bytes("f", content)])
    order = ("protein_accession", "name", "uniprot_id", "gene_name", "protein_type")
    assert read.biology.proteins == (tuple(text.lstrip() + tag for tag in order),)


def test_real_records_have_the_entries_that_a_plain_parse_finds(reference):
    folder = reference / "data/sources/hmdb"
    for path in [folder / "v5.0/HMDB0000011.xml", *folder.glob("v[34].*/*.xml")]:
        tree = etree.parse(path)
        records = [each for each in read_records(open_inputs([path])) if type(each) is Record]
        for section, tag in (("concentrations", "concentration"), ("diseases", "disease")):
            count = sum(len(getattr(each.biology, section, ())) for each in records)
            assert count == len(tree.findall(f".//{{*}}{tag}")), (path.name, section)
