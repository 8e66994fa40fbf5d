import pytest

from etl.formats.fields import Fields, name_and_synonyms, parse_mass, split_names
from etl.formats.identifiers import database_name, kegg_pathway_id, make_xrefs, normalise_id


@pytest.mark.parametrize(
    ("database", "text", "expected"),
    [
        ("hmdb", "hmdb:hmdb00122", "HMDB0000122"),
        ("hmdb", " HMDB0000122 ", "HMDB0000122"),
        ("hmdb", "HMDB", None),
        ("kegg", "cpd:c00031", "C00031"),
        ("kegg", "dr:D00009", "D00009"),
        ("kegg", "C0003", None),
        ("lipidmaps", "lmsp0501aa01", "LMSP0501AA01"),
        ("lipidmaps", "LMSP020101001", "LMSP020101001"),
        ("chebi", "4167", "CHEBI:4167"),
        ("chebi", "ChEBI:4167", "CHEBI:4167"),
        ("pubchem", "CID: 5793", "5793"),
        ("pubchem", "5793.0", "5793"),
        ("pubchem", "0", None),
        ("pubchem", "SID: 3304", None),
        ("cas", "0050-99-7", "50-99-7"),
        ("swisslipids", "SLM:000000149", "SLM:000000149"),
        ("swisslipids", "-", None),
    ],
)
def test_spelling(database, text, expected):
    assert normalise_id(database, text) == expected


def test_xrefs_are_split_and_distinct():
    stated = [("chebi", "10 20; CHEBI:10"), ("kegg", None), ("pubchem", "SID: 7\nCID: 8")]
    assert make_xrefs(stated) == (("chebi", "CHEBI:10"), ("chebi", "CHEBI:20"), ("pubchem", "8"))


def test_database_and_pathway_names():
    assert [database_name(x) for x in ("LIPID MAPS", "PDB-CCD")] == ["lipidmaps", "pdb"]
    assert {kegg_pathway_id(x) for x in ("path:map00260", "ko00260", "hsa00260")} == {"map00260"}
    assert kegg_pathway_id("PD98059") is None


def test_fields():
    fields = Fields({"Exact Mass": "1", "NAME": "-", "_id": "a", "ID": "b"})
    assert fields.first_of("NAME", "EXACT_MASS") == "1"
    assert (fields.first_of("_id"), fields.first_of("id")) == ("a", "b")
    assert name_and_synonyms([None, *split_names("ST 27:1;O; x; x;")]) == ("ST 27:1;O", ("x",))
    assert [parse_mass(x) for x in ("1,5", "nan", "0", "x", None)] == [1.5, None, None, None, None]
