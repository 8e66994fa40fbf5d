"""What a table states is used or reported, and an odd cell costs at most its row. All made up."""

import pytest

from annotate.inputs.markers import read_markers
from etl.formats.archives import Input
from tests.annotate.inputs.test_features import read
from tests.annotate.inputs.test_id_lists import labels
from tests.annotate.inputs.test_id_lists import read as read_ids
from warehouse.errors import InputError, UsageError

METABOLON = (
    "PATHWAY_SORTORDER,BIOCHEMICAL,COMP_ID,m/z,PUBCHEM,KEGG,s1,s2\n"
    "1200,phenylalanine,64,166.0863,6140,C00079,10000,20000\n"
)


@pytest.mark.parametrize(
    "header",
    [
        "mz_min,mz_max,mz,rt_min,rt_max,rt_peak",
        "mzmin,mzmax,mz,rtmin,rtmax,RT (min)",
        "m/z (min),m/z (max),m/z peak,RT (min),RT (max),RT apex",
        "mz_min,x,mz,RT start,RT max,RT (min)",
        "a,b,mz,c,d,rt_min",
    ],
)
def test_the_edge_of_a_window_is_not_its_value(header):
    table = read(f"{header}\n114.06,114.07,114.0662,2.5,3.5,3\n")
    assert (table.mz, table.rt) == ([114.0662], [3])


def test_a_window_alone_is_reported():
    assert "edge of a window" in read("mz,rt_min,rt_max\n114.0662,2.5,3.5").notices[0]


@pytest.mark.parametrize(
    "content",
    [
        METABOLON,
        "Plate,Name,m/z,s1,s2\n1200,x,166.0863,10000,20000\n",
        "\t\t\t\t\tClass\tA\tA\nAlignment ID\tAverage Rt(min)\tAverage Mz\tReverse dot product"
        "\tFragment presence %\tSpectrum reference file name\ts1\ts2\n"
        "0\t3.1\t166.0863\t1000\t1000\ts1\t10000\t20000\n",
    ],
)
def test_scores_and_ids_are_no_samples(content):
    table = read(content)
    assert table.intensity == [15000]
    assert 'Samples: "s1", "s2"; if not, give --sample-columns.' in table.choices


@pytest.mark.parametrize(
    ("given", "intensity"),
    [("s2", 20000), ("7:8", 15000), ("s*", 15000), (["s1", "1"], 5600), ("s1, s2", 15000),
     ("none", None)],
)  # fmt: skip
def test_the_samples_can_be_named(given, intensity):
    assert read(METABOLON, sample_columns=given).intensity == [intensity]


def test_a_sample_that_is_not_there():
    with pytest.raises(UsageError, match=r'no column "s3".*--sample-columns'):
        read(METABOLON, sample_columns="s3")


def test_each_reader_names_the_columns_that_it_left_out():
    unused = 'Columns not used: "PATHWAY_SORTORDER", "BIOCHEMICAL", "PUBCHEM", "KEGG".'
    assert unused in read(METABOLON).choices
    assert 'Columns not used: "fold".' in read_ids("kegg,fold\nC00031,2").choices
    markers = read_markers(Input.from_bytes("m", b"rt,ri,note\n1,100,a\n2,200,b\n"))
    assert 'Columns not used: "note".' in markers.choices


@pytest.mark.parametrize("odd", ["2.5;3.1", "see note", "1,2,3", "-7e99", "2,5"])
@pytest.mark.parametrize("column", range(7))
def test_an_odd_cell_leaves_the_other_rows_alone(column, odd):
    rows = [[f"10{n}.125", f"{n}.125", "pos", "yes", "900", "2000", "4000"] for n in (1, 2, 3)]
    rows[1][column] = odd
    table = read("\n".join(["mz\trt\tmode\tsig\tRI\ta\tb", *map("\t".join, rows)]))
    lists = (table.mz, table.rt, table.stated_mode, table.is_significant, table.intensity)
    by_number = dict(zip(table.feature, zip(*lists, strict=True), strict=True))
    assert by_number[1] == (101.125, 1.125, "positive", True, 3000)
    assert by_number[3] == (103.125, 3.125, "positive", True, 3000)
    if odd not in ("-7e99", "2,5"):
        assert "line 3" in table.notices[0]


def test_a_row_with_surplus_fields_is_left_out_and_keeps_its_number():
    table = read("id,mz\na,101.5\n1,3-b,102.5\nc,103.5\n")
    assert (table.feature, table.mz) == ([1, 3], [101.5, 103.5])
    [notice] = table.notices
    assert "line 3: left out: 2 fields expected and 3 found" in notice


def test_one_time_does_not_set_the_unit_of_the_others():
    assert read("mz,rt\n101.5,90 s\n102.5,2\n103.5,3\n").rt == [1.5, 2, 3]
    table = read("mz,rt\n101.5,1\n102.5,2\n103.5,3\n104.5,9999\n")
    assert table.rt[:3] == [1, 2, 3]
    assert "line 5" in table.notices[0]


def test_minutes_that_are_too_many_for_a_run():
    [notice] = read("mz,RT (min)\n101.5,30\n102.5,1656\n").notices
    assert "1,656 minutes" in notice
    assert "--rt-unit s" in notice


def test_odd_cells_in_markers_and_lists_of_ids():
    markers = read_markers(Input.from_bytes("m", b"rt,ri\n1,100\n2;3,200\n4,400\n"))
    assert markers.rt == [1, 4]
    table = "kegg,rank\nC00031,1\nC00022,best\nC00037,1,2\nC00041,1\n" + "x" * 30000 + ",1"
    assert labels(table, max_rank=1) == ["C00031", "C00041"]
    assert len(read_ids(table, max_rank=1).notices) == 4


@pytest.mark.parametrize(
    ("content", "kind"), [("%PDF-1.4\nsome text", "a PDF"), ("BEGIN IONS\n1 2\nEND IONS", "MGF")]
)
def test_a_file_of_another_kind_is_no_list_of_ids(content, kind):
    with pytest.raises(InputError, match=kind):
        read_ids(content)


def test_a_list_in_a_legacy_code_page_is_reported(caplog):
    read_ids("пик".encode("cp1251"))
    assert caplog.text.count("--encoding") == 1
