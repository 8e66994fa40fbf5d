"""Plain tables and bare lists. All values are made up."""

import subprocess
import sys
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotate.inputs.features.options import TableOptions
from annotate.inputs.features.reader import features_from_rows, read_features
from etl.formats.archives import Input
from warehouse.errors import InputError, UsageError


def read(content, **options):
    data = content.encode() if isinstance(content, str) else content
    return read_features(Input.from_bytes("f.csv", data), TableOptions(**options))


@pytest.mark.parametrize(
    "content",
    [
        "id,mz,rt\na,195.0877,3.5\nb,1180.0634,12\n",
        "\ufeffID , M/Z , RT \r\na, 195.0877, 3.5\r\n\r\nb, 1180.0634, 12\r\n,,\r\n",
        "id;m/z;RT [min]\na;195,0877;3,5\nb;1.180,0634;12\n",
        'rt,id,mz\n3.5,a,1.950877E+02\n12,b,"1,180.0634"\n',
        "id\tmz\tRT (s)\na\t195.0877\t210\nb\t1180.0634\t720\n".encode("utf-16"),
        "id,m.z,Retention.time..min.\na,195.0877,3.5\nb,1180.0634,12\n",
        "id,mz,rt\n,Da,(s)\na,195.0877,210\nb,1180.0634,720\n",
        "id,mz,rt\na,195.0877,210 s\nb,1180.0634,720 s\n",
        "id,mz,rt\na,195.0877,3.5\nb,1180.0634,12\nTotal,1375.1511,15.5\n",
        "id,mz,rt\na,195.0877,3.5\n# second batch\nid,mz,rt\nb,1180.0634,12\n",
        "Mass list\nFeature,Mass,\nid,mz,rt\na,195.0877,3.5\nb,1180.0634,12\n",
        '"mz" "rt"\n"a" 195.0877 3.5\n"b" 1180.0634 12\n',
        ",mz,rt\na,195.0877,3.5\nb,1180.0634,12\n",
        "a 195.0877 3.5\nb 1180.0634 12\n",
        "My list\na,195.0877,3.5\nb,1180.0634,12\n",
    ],
    ids=range(15),
)
def test_ways_of_saving_give_the_same_features(content):
    table = read(content)
    assert (table.feature_id, table.mz, table.rt) == (["a", "b"], [195.0877, 1180.0634], [3.5, 12])
    assert table.mass_type == "mz"


@pytest.mark.parametrize(
    "content",
    [
        "195.0877\n1180.0634\n",
        "195,0877\n1180,0634",
        "195.0877\n1,180.0634\n",
        "195,0877\n1.180,0634\n",
        "# exported today\n195.0877\n1180.0634\n",
        "195.0877 1180.0634",
        "195.0877,1180.0634\n",
        "195.0877, 1180.0634",
        "195,0877; 1180,0634",
        "195,0877 1180,0634",
    ],
)
def test_bare_lists(content):
    table = read(content)
    assert (table.mz, table.rt, table.mass_type) == ([195.0877, 1180.0634], [None, None], "mz")
    assert "The masses are taken for m/z; --mass-type says otherwise." in table.choices


@pytest.mark.parametrize("content", ["195.0877,3.5", "195,0877 3,5", "195,0877\t3,5\n"])
def test_a_bare_mass_with_its_rt(content):
    table = read(content)
    assert (table.mz, table.rt) == ([195.0877], [3.5])


def test_a_bare_peak_list_has_intensities_and_no_rt():
    table = read("195.0877 250000\n196.0911 21000\n")
    assert (table.rt, table.intensity) == ([None, None], [250000, 21000])


@pytest.mark.parametrize(
    ("header", "options", "mass", "mass_type"),
    [
        ("m/z,Neutral mass (Da)", {}, 195.1, "mz"),
        ("m/z,Neutral mass (Da)", {"mode": "neutral"}, 194.1, "neutral"),
        ("m/z,mass", {"mass_type": "derived"}, 194.1, "derived"),
        ("x,Neutral mass", {"mode": "positive"}, 194.1, "neutral"),
        ("mass,x", {"mass_type": "mz"}, 195.1, "mz"),
        ("x,mass", {"mode": "neutral"}, 194.1, "neutral"),
        ("masses,x", {}, 195.1, "mz"),
        ("x,masses", {"mass_type": "neutral"}, 194.1, "neutral"),
        ("foo,bar", {"mz_column": "FOO"}, 195.1, "mz"),
        ("mz,bar", {"mass_column": "2"}, 194.1, "neutral"),
    ],
)
def test_the_kind_of_mass(header, options, mass, mass_type):
    table = read(f"{header}\n195.1,194.1\n", **options)
    assert (table.mz, table.mass_type) == ([mass], mass_type)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("foo;bar\n195.0877;3.1\n", {}, 'among "foo", "bar". Expected .* "mz".* --mz-column'),
        ("mass,rt\n195.0877,3.1\n", {}, '"mass" may hold m/z or neutral masses.*--mass-type'),
        ("mz,rt\n195.0877,3.1\n", {"mode": "neutral"}, '"mz" holds m/z.*--mass-column'),
        ("neutral mass\n194.0804\n", {"mass_type": "mz"}, "holds neutral masses, not m/z"),
        ("mz,mz\n195.0877,196.0911\n", {}, "columns 1 and 2 .* --mz-column"),
        ("mz\n195.0877\nabout 180\nhigh\n", {}, 'line 3, "mz": "about 180" is not a number'),
        ("mz\n-195.0877\n", {}, "line 2.* not a mass"),
        ("mz;rt\n1.950.877;3\n", {}, "line 2.* not a mass"),
        ("mz;rt\n1,180;3\n", {}, "line 2.*--decimal"),
        ("mz,rt\n195,0877,3,1\n", {}, "line 2: 2 fields expected and 4 found"),
        ("mz,rt\n", {}, "no features"),
        ("mz,rt\n195.0877,3.1\n", {"rt_column": "time"}, 'no column "time".*--rt-column'),
        ("3.1,195.0877\n4.2,180.0634\n", {}, "column 1 does not look like masses"),
        ("1,195.0877\n2,180.0634\n", {}, "column 1 does not look like masses"),
        ("195,1877,180,1634", {}, "--separator"),
        ("<?xml version='1.0'?><mzML/>", {}, "mzdepot msms"),
        ("mz\n1\n", {"rt_unit": "h"}, "--rt-unit"),
        ("mz\n1\n", {"mz_column": "mz", "mode": "neutral"}, "--mass-column"),
    ],
)
def test_refusals_name_the_cause_and_the_way_out(content, options, message):
    with pytest.raises((InputError, UsageError), match=message):
        read(content, **options)


def test_columns_of_a_table_without_a_header_are_given_by_number():
    table = read("3.5,195.0877\n4.5,180.0634\n", mz_column="2", rt_column="1")
    assert (table.mz, table.rt) == ([195.0877, 180.0634], [3.5, 4.5])


def test_a_mass_too_heavy_to_have_thousands_settles_the_decimal_mark():
    table = read("mz;rt\n195,088;3,125\n")
    assert (table.mz, table.rt) == ([195.088], [3.125])


@pytest.mark.parametrize(
    ("header", "time", "options", "minutes", "reason", "is_warned"),
    [
        ("mz,rt", 30, {}, 30, "minutes, assumed", False),
        ("mz,rt", 90, {}, 90, "minutes, assumed", True),
        ("mz,rt", 600, {}, 10, "seconds, assumed", True),
        ("mz,rt", 30, {"rt_unit": "s"}, 0.5, "seconds, from --rt-unit", False),
        ("mz,rt_min", 600, {}, 600, "minutes, as the header says", True),
        ("mzmed,rtmed", 90, {}, 1.5, "seconds, as XCMS writes it", False),
        ("mzmed,rtmed", 12, {}, 12, "minutes, assumed", True),
        ("row m/z,row retention time", 600, {}, 10, "seconds, assumed", True),
    ],
)
def test_the_time_unit_is_always_explained(header, time, options, minutes, reason, is_warned):
    table = read(f"{header}\n195.0877,{time}\n180.0634,0\n", **options)
    assert table.rt == [minutes, None]
    assert any(choice.startswith(f"RT unit: {reason}") for choice in table.choices)
    assert bool(table.notices) == is_warned


def test_the_start_of_a_peak_is_not_its_rt():
    assert read("mz,rtmin,rtmax\n195.0877,3,4\n").rt == [None]


def test_rows_without_a_mass_are_reported_by_line():
    table = read("id,mz,note\na,195.0877,x\nb,NA,y\n\nc,,z\nd,180.0634,w\n")
    assert (table.feature, table.feature_id) == ([1, 4], ["a", "d"])
    assert list(table.other_columns["note"]) == ["x", "w"]
    assert table.notices == ["f.csv, line 3, 5: no mass, so the row is left out."]


def test_intensity_is_the_mean_of_the_samples_alone():
    table = read("mz,fold,CCS,blank,s1,s2,PubChem CID\n195.0877,5000,1400,0,3000,6000,2519\n")
    assert (table.sample_columns, table.intensity) == (["blank", "s1", "s2"], [3000])
    assert read("mz,s1,s2\n195.0877,3000,6000\n", intensity_column="s2").intensity == [6000]


def test_polarity_and_significance():
    content = "mz,Ion mode,significant\n195.0877,POS,yes\n179.0561,neg,\n"
    table = read(content, mode="positive")
    assert (table.stated_mode, table.is_significant) == (["positive", "negative"], [True, False])
    assert "line 3: the file says that the ion is negative" in table.notices[0]


def test_composite_spectra():
    table = read("masses;CS\n195,0877;(195,0877, 900,5)(196,0911, 80)\n180,0634;(180.06\n90,05;\n")
    assert table.composite_spectrum == [[(195.0877, 900.5), (196.0911, 80)], None, None]
    assert "line 3" in table.notices[0]


def test_a_legacy_code_page_is_reported_and_can_be_named(caplog):
    content = "id,mz\nпик,195.0877\n".encode("cp1251")
    assert "Encoding: windows-1252." in read(content).choices
    assert caplog.text.count("--encoding") == 1
    assert read(content, encoding="cp1251").feature_id == ["пик"]


def test_rows_in_memory():
    rows = [(7, 195.0877, 210.0, [(195.0877, 9.0)], True), (8, 180.0634, float("nan"), None, False)]
    table = features_from_rows(["id", "mz", "rt_s", "CS", "is_significant"], rows)
    assert (table.feature_id, table.mz, table.rt) == (["7", "8"], [195.0877, 180.0634], [3.5, None])
    assert (table.composite_spectrum, table.is_significant) == (
        [[(195.0877, 9)], None],
        [True, False],
    )
    assert features_from_rows([0], [[195.0877], [180.0634]]).mz == [195.0877, 180.0634]
    with pytest.raises(InputError, match="row 1: 2 values expected and 1 found"):
        features_from_rows(["mz", "rt"], [[195.0877]])


def test_reading_text_imports_nothing_heavy(pytestconfig):
    script = (
        "import sys; from annotate.inputs.features.reader import read_features;"
        " from etl.formats.archives import Input"
        "; read_features(Input.from_bytes('f', b'mz\\n195.0877'))"
        "; print({'pandas', 'numpy', 'lxml', 'python_calamine'} & set(sys.modules))"
    )
    output = subprocess.check_output([sys.executable, "-c", script], cwd=pytestconfig.rootpath)
    assert output.strip() == b"set()"


WORDS = st.sampled_from(
    [
        *("mz", "masses", "mass", "rt", "id", "CS", "adduct", "polarity", "MT", "area", "x", "y"),
        *("195.0877", "1,250", "3", "5000", "0", "-1", "1e999", "NA", "", "", "min", "Total", "#"),
        *("(1, 2)", '"', "\x00", "SFH", "SMF", "#FEATURE", "<CEF>", "sep=", "é", "```"),
    ]
)
OPTIONS = st.fixed_dictionaries(
    {},
    optional={
        "mz_column": st.sampled_from(["1", "2", "x"]),
        "rt_column": st.sampled_from(["2", "y"]),
        "mode": st.sampled_from(["positive", "neutral"]),
        "decimal": st.sampled_from(".,"),
        "header_row": st.integers(0, 2),
        "encoding": st.sampled_from(["utf-16", "ascii", "hex"]),
    },
)


@settings(max_examples=150)
@given(
    st.lists(st.lists(WORDS, max_size=4), max_size=5),
    st.sampled_from(",;\t "),
    st.just({}) | OPTIONS,
)
def test_any_table_gives_parallel_lists_or_a_message(rows, separator, options):
    for attempt in (
        lambda: read("\n".join(map(separator.join, rows)), **options),
        lambda: features_from_rows(rows[0] if rows else [], rows[1:], TableOptions(**options)),
    ):
        with suppress(InputError, UsageError):
            table = attempt()
            lists = [table.feature, table.rt, table.intensity, *table.other_columns.values()]
            assert {len(each) for each in lists} == {len(table)}
            assert min(table.mz) > 0


@given(st.binary(max_size=200))
def test_any_bytes_give_masses_or_a_message(content):
    with suppress(InputError):
        assert min(read(content).mz) > 0
