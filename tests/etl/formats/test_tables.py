import csv
import io
from contextlib import suppress

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from etl.formats.archives import Input
from etl.formats.tables.reader import BadRow, read_table
from warehouse.errors import InputError, UsageError

NAMES = {"id", "mass"}


def table_of(content, is_header=NAMES, **options):
    data = content.encode() if isinstance(content, str) else content
    return read_table(Input.from_bytes("t.csv", data), is_header, **options)


def cells_of(table):
    return [row.cells for row in table.rows()]


def workbook(**sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return file.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "id,mass\na,1.5\nb,2\n",
        "id;mass\r\na;1.5\r\n\r\nb;2",
        "id\tmass\ra\t1.5\rb\t2\r\t\r",
        "id|mass\na|1.5\nb|2\n",
        "id   mass\n a  1.5\n b  2\n",
        '"id", "mass"\n"a" , "1.5"\n"b","2"\n',
        "sep=:\nid:mass\na:1.5\nb:2\n",
        "id,mass\na,1.5,\nb,2,\n",
        "The mass list; of May\nid,7\n\nid,mass\na,1.5\nb,2\n",
        "```csv\nid,mass\na,1.5\nb,2\n```\n",
        "id\tmass\na\t1.5\nb\t2\n".encode("utf-16"),
        workbook(notes=[["Read me"]], data=[[], ["Title"], ["id", "mass"], ["a", 1.5], ["b", 2]]),
    ],
    ids=range(12),
)
def test_dialects_give_the_same_table(content):
    table = table_of(content)
    assert table.header == ["id", "mass"]
    assert cells_of(table) == [["a", "1.5"], ["b", "2"]]


def test_choices_and_line_numbers_are_reported():
    table = table_of('Title\n\nid;mass\n"two\n\nlines";1,5\nb;2\n')
    assert (table.separator, table.header_line) == (";", 3)
    assert table.titles == [["Title"]]
    assert [row[:2] for row in table.rows()] == [(4, ["two\n\nlines", "1,5"]), (7, ["b", "2"])]


def test_unquoted_inchi_never_loads_shifted():
    content = "id,inchi,mass\n1,InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3,46.0419\n"
    with pytest.raises(InputError, match="line 2: 3 fields expected and 5 found"):
        cells_of(table_of(content))


@pytest.mark.parametrize(
    "content",
    [
        "id,inchi,mass\n1,InChI=1S/CH4O/c1-2/h2H,1H3,32.0262\n",
        "id,name,mass,note\n1,1,2-diol,62.03,\n2,urea,60.03,\n3,water,18.01,\n",
        "mass\trt\n195.08\t3.2\t1000\n",
        "id\tmass\nF1\t195.08\t3.2\n",
    ],
)
def test_one_surplus_field_is_a_bad_row(content):
    first = next(table_of(content).rows_and_bad_rows())
    assert isinstance(first, BadRow)
    assert first.line == 2


@pytest.mark.parametrize(
    "content",
    ['"mass" "rt"\n"F1" 1.5 2\n', "mass\trt\nF1\t1.5\t2\n", "mass,rt\nF1,1.5,2\n"],
)
def test_row_names_of_r_get_a_column(content):
    table = table_of(content)
    assert (table.header, cells_of(table)) == (["", "mass", "rt"], [["F1", "1.5", "2"]])


def test_a_stray_quote_swallows_no_rows():
    table = table_of('id|note|mass\n"a"|"N|"1"\nb|"open|2\nc|x|3\n')
    assert cells_of(table) == [["a", "N", "1"], ["b", "open", "2"], ["c", "x", "3"]]


def test_short_rows_are_filled_and_listed():
    table = table_of("id,mass,note\na,1\nb,2,x\n")
    assert cells_of(table) == [["a", "1", ""], ["b", "2", "x"]]
    assert table.short_lines == [2]


def test_an_unknown_header_is_marked():
    table = table_of("My title\nfoo;bar\n195.0877;3.1\n")
    assert (table.header, table.is_header_recognised) == (["foo", "bar"], False)


def test_a_single_column_keeps_its_decimal_commas():
    assert cells_of(table_of("mass\n1,5\n2,25\n")) == [["1,5"], ["2,25"]]


def test_sheet_and_header_row_can_be_named():
    content = workbook(one=[["id"], ["a"]], two=[[], ["x", "y"], ["p", "q"], [1, 2]])
    table = table_of(content, sheet=2, header_row=3)
    assert table.header == ["p", "q"]
    assert table.place(next(table.rows()).line) == 't.csv, sheet "two", row 4'
    with pytest.raises(UsageError, match='no sheet "three" among "one", "two"'):
        table_of(content, sheet="three")


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "empty"),
        ("id\na", {"header_row": 9}, "--header-row"),
        ("id\na", {"encoding": "klingon"}, "--encoding"),
        ("id\na", {"separator": "ab"}, "--separator"),
        (bytes(range(256)), {}, "neither text nor a workbook"),
        (b"PK\x03\x04 and no more", {}, "workbook is damaged"),
    ],
)
def test_refusals_name_the_cause(content, options, message):
    with pytest.raises((InputError, UsageError), match=message):
        table_of(content, **options)


@given(
    st.lists(st.tuples(st.text('ab ,;|\t"\n', max_size=6), st.integers()), max_size=5),
    st.sampled_from(",;|\t"),
)
def test_what_the_csv_module_writes_reads_back(rows, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([("id", "mass"), *rows])
    assert cells_of(table_of(text.getvalue())) == [[a.strip(), str(b)] for a, b in rows]


@given(st.binary(max_size=60) | st.text('id,;\t |"\n\r1.', max_size=40))
def test_any_content_gives_even_rows_or_a_message(content):
    with suppress(InputError):
        table = table_of(content)
        assert all(len(cells) == len(table.header) for cells in cells_of(table))
