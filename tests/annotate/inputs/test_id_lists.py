import io

import pytest
from xlsxwriter import Workbook

from annotate.inputs.ids.reader import read_id_list
from annotate.inputs.options import IdOptions
from etl.formats.archives import Input
from warehouse.errors import InputError, UsageError

KEY = "WQZGKKKJIJFFOK-GASJEMHNSA-N"
BOTH = ["C00031", "HMDB0000161"]


def read(content, **options):
    content = content.encode() if isinstance(content, str) else content
    return read_id_list(Input.from_bytes("list", content), IdOptions(**options))


def labels(content, **options):
    return [entry.label for entry in read(content, **options).entries]


def workbook(*rows):
    file = io.BytesIO()
    with Workbook(file) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return file.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "C00031\nHMDB0000161",
        "# mine\n C00031,\r\n\r\nHMDB0000161;\r\n",
        "C00031, HMDB0000161",
        '"C00031" "HMDB0000161"',
        "C00031\nHMDB0000161\n".encode("utf-16"),
        "C00031 D-Glucose\nHMDB0000161 L-Alanine",
        "id\nC00031\nHMDB0000161",
        "C00031,1.5\nHMDB0000161,-2",
        "foo\tbar\n1.5\tC00031\n2\tHMDB0000161",
        "My list\n\nID;Name;Link\n1;a;C00031\n2;b;HMDB0000161",
        "KEGG ID,HMDB ID\nC00031,NA\n,HMDB0000161",
        '["C00031", "HMDB0000161"]',
        '{"results": [{"identifier": 7, "kegg": "C00031"}, {"hmdb": "HMDB0000161"}]}',
        workbook(["C00031"], ["HMDB0000161"]),
        workbook(BOTH),
    ],
    ids=lambda content: repr(content[:20]),
)
def test_forms_of_a_list(content):
    assert labels(content) == BOTH


def test_names_and_inchis_keep_their_commas_and_spaces():
    names = ["1,3-Diaminopropane", "Citric acid", "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3", "C00031"]
    assert labels("\n".join(names)) == names
    assert labels("\n".join(["Name", *names])) == names
    two_words = ["Glutathione disulfide", "Citric acid"]
    assert labels("\n".join(["Metabolite name", *two_words])) == two_words


@pytest.mark.parametrize("error_heading", ["PPM Error", "mz Error (ppm)"])
@pytest.mark.parametrize("spell", [str, str.upper])
def test_cmms_identifier_is_never_ours(error_heading, spell):
    header = ["Experimental mass", "Identifier", error_heading, "Name", "Kegg", "PubChem"]
    found = read(
        workbook(
            ["LIST OF COMPOUNDS"],
            [*map(spell, header), "InChIKey", "Pathways"],
            [180.0634, 17, 2, "Glucose", "C00031", 5793, KEY, "Glycolysis", "Galactose"],
            [89.0477, 18, 1, "Alanine", "", 5950, ""],
            [500.5, 0, 0, "No compounds found", "", "", ""],
        )
    )
    assert [[each.text for each in entry.ids] for entry in found.entries] == [
        [KEY, "C00031", "pubchem:5793", "Glucose"],
        ["pubchem:5950", "Alanine"],
    ]
    assert found.entries[0].measurements == {"mz": "180.0634", "error_ppm": "2"}
    assert found.notices == ["list: 1 of the rows have no id."]


def test_compound_id_is_ours_only_in_our_results():
    assert labels(f"compound_id,inchikey\n1,{KEY}\n2,") == [KEY, "mzdepot:2"]
    assert labels("compound_id\n2") == ["mzdepot:2"]
    assert labels("compound_id,name\n1,Glucose") == ["Glucose"]
    assert labels("compound_id,fold\n1,2.5") == ["1"]


def test_candidates_by_rank():
    result = "mz,rank,kegg_id\n181.07,1,C00031\n181.07,2,C00095\n500.5,,"
    assert labels(result, max_rank=1) == ["C00031"]
    assert "all of them count" in read(result).notices[-1]
    with pytest.raises(UsageError, match='column "rank"'):
        read("C00031", max_rank=1)


def test_naming_the_column():
    table = "foo\tbar\n5793\tx\n5950\ty"
    assert labels(table, id_column="FOO") == labels(table, id_column="1") == ["5793", "5950"]
    with pytest.raises(InputError, match=r'among "foo", "bar"\. Name it with --id-column'):
        read(table)
    with pytest.raises(UsageError, match='no column "baz"'):
        read(table, id_column="baz")


@pytest.mark.parametrize("content", ["", "kegg\n", "[]", '[{"kegg": "C0', bytes(range(1, 9)) * 9])
def test_a_file_without_ids_is_refused(content):
    with pytest.raises(InputError, match="list"):
        read(content)


def test_mztab_without_compounds_is_refused():
    with pytest.raises(InputError, match="no column database_identifier"):
        read("MTD\tmzTab-version\t2.0.0-M\nSMH\tinchi\n")
