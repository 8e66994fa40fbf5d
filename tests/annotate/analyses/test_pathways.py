import io
import re
import zipfile

import pandas as pd
import psycopg2
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook
from scipy import stats

import mzdepot
from mzdepot import pathways
from mzdepot.output.plots import pathways as bars
from tests.records import GLUCOSE, alkane, hmdb_file, kegg_folder, metabolite

BETA_GLUCOSE = GLUCOSE.replace("6?", "6-")
# Made up: every nth of 40 records.
MEMBERS = {f"map000{n:02}": {f"C{k:05}" for k in range(n, 41, n)} for n in (1, 2, 3, 5, 7, 11, 13)}
RECORDS = sorted(MEMBERS["map00001"])


def load_kegg(database, folder, members):
    entries = [
        (record, f"Name {record}", None, [each for each in members if record in members[each]])
        for record in sorted(set().union(*members.values()))
    ]
    mzdepot.load("kegg", kegg_folder(folder, *entries), db=database.url)


def rank(database, ids, **named):
    arguments = "".join(f", {name} => %({name})s" for name in named)
    statement = f"select * from mzdepot.rank_pathways(%(ids)s{arguments})"
    return database.rows(statement, {"ids": ids, **named})


@pytest.fixture(scope="module")
def multiples(server, empty_template, tmp_path_factory):
    database = server.create(empty_template)
    load_kegg(database, tmp_path_factory.mktemp("kegg"), MEMBERS)
    return database


@pytest.fixture(scope="module")
def sugars(server, empty_template, tmp_path_factory):
    """Two compounds stand for KEGG's glucose, and two different ones are called Sugar."""
    database, folder = server.create(empty_template), tmp_path_factory.mktemp("sugars")
    kegg = kegg_folder(
        folder / "kegg",
        ("C00031", "Glucose", GLUCOSE, ["map00010", "map00020"]),
        ("C00002", "Sugar", alkane(2), ["map00010", "map00020"]),
        ("C00003", "=1+1", alkane(3), ["map00030"]),
        ("C00004", "Butane", alkane(4), []),
    )
    smpdb = {"pathways": {"pathway": [{"name": "Glycolysis", "smpdb_id": "SMP00040"}]}}
    hmdb = hmdb_file(
        folder / "hmdb.xml",
        metabolite(122, "Glucose", inchi=BETA_GLUCOSE, kegg_id="C00031", pubchem_compound_id=2),
        metabolite(5, "Sugar", smiles=alkane(5), biological_properties=smpdb),
    )
    mzdepot.load("kegg", kegg, db=database.url)
    mzdepot.load("hmdb", hmdb, db=database.url)
    return database


def test_cmms_order(db, tmp_path):
    """The measures of 6.1 in CEU Mass Mediator's manual of 2019, on made-up pathways."""
    rare, common, *others = RECORDS[:4]
    members = {
        "map00001": {common, *others},
        "map00002": {common, others[0]},
        "map00003": {rare, common, *others},
    }
    load_kegg(db, tmp_path / "kegg", members)
    columns = ("pathway_id", "specificity", "max_specificity", "percentage")
    assert [tuple(map(row.get, columns)) for row in rank(db, [rare, common])] == [
        # The first two tie but for the specificity of their rarest compound.
        pytest.approx(("map00003", 1 / 3, 1, 50)),
        pytest.approx(("map00002", 1 / 3, 1 / 3, 50)),
        pytest.approx(("map00001", 1 / 3, 1 / 3, 100 / 3)),
    ]


@given(st.lists(st.integers(0, 3000), min_size=4, max_size=4))
@example([150, 0, 0, 200_000])
@example([1, 0, 0, 0])
@example([3000, 10, 10, 200_000])
def test_the_tail_is_scipys(shared_db, cells):
    found, missed, elsewhere, _ = cells
    sizes = [found, found + missed, found + elsewhere, sum(cells)]
    ours = shared_db.value("select mzdepot_internal.hypergeometric_tail(%s, %s, %s, %s)", sizes)
    theirs = stats.hypergeom.sf(found - 1, sizes[3], sizes[1], sizes[2]) if found else 1
    assert ours == pytest.approx(max(theirs, 1e-300), rel=1e-8, abs=0)


@settings(max_examples=25)
@given(
    st.lists(st.sampled_from(RECORDS), min_size=1, max_size=25),
    st.none() | st.lists(st.sampled_from(RECORDS), min_size=1),
)
def test_statistics_are_scipys(multiples, ids, background):
    drawn, universe = set(ids), {*ids, *(background or RECORDS)}
    p_values = {
        pathway: stats.hypergeom.sf(
            len(drawn & members) - 1, len(universe), len(members & universe), len(drawn)
        )
        for pathway, members in MEMBERS.items()
        if members & universe
    }
    fdr = dict(zip(p_values, stats.false_discovery_control(list(p_values.values())), strict=True))
    rows = rank(multiples, ids, background=background, order_by="p_value")
    assert {row["pathway_id"] for row in rows} == {key for key in MEMBERS if MEMBERS[key] & drawn}
    assert [row["p_value"] for row in rows] == sorted(row["p_value"] for row in rows)
    for row in rows:
        members = MEMBERS[row["pathway_id"]]
        assert row["p_value"] == pytest.approx(p_values[row["pathway_id"]], rel=1e-9)
        assert row["fdr"] == pytest.approx(fdr[row["pathway_id"]], rel=1e-9)
        assert row["percentage"] == pytest.approx(100 * len(members & drawn) / len(members))
        assert row["found_accessions"] == sorted(members & drawn)
        assert row["not_found_accessions"] == sorted(members - drawn)


def test_orders(multiples):
    # C00011 is in 2 pathways, C00014 in 3 and C00030 in 4.
    def order(**named):
        rows = rank(multiples, ["C00011", "C00014", "C00030"], **named)
        return [int(row["pathway_id"][3:]) for row in rows]

    assert order() == [11, 7, 5, 2, 3, 1]
    assert order(order_by="max_specificity") == [11, 1, 7, 2, 5, 3]
    with pytest.raises(psycopg2.errors.InvalidParameterValue, match="order_by"):
        order(order_by="name")


def test_compounds_of_one_record_count_once_and_ties_are_kept(sugars):
    rows = rank(sugars, ["C00031", "HMDB0000122", "HMDB00122", "C00031"])
    assert [(row["rank"], row["pathway_id"]) for row in rows] == [(1, "map00010"), (1, "map00020")]
    for row in rows:
        assert (row["found_count"], row["member_count"], row["input_count"]) == (1, 2, 1)
        assert row["p_value"] == pytest.approx(2 / 3)
        assert len(row["found_compound_ids"]) == 2


def test_compound_ids_from_a_subquery(sugars):
    [first, _] = sugars.rows("""
        select * from mzdepot.rank_pathways(
            array(select compound_id from mzdepot.compound where name = 'Sugar')
        )
    """)
    own = sugars.value("select compound_id from mzdepot.source_record where accession = 'C00031'")
    assert (first["found_names"], first["not_found_compound_ids"]) == (["Sugar"], [own])
    assert sugars.rows("select * from mzdepot.rank_pathways('{}'::bigint[])") == []


def test_hmdb_pathways_on_request(sugars):
    assert rank(sugars, ["HMDB0000005"]) == []
    [row] = rank(sugars, ["HMDB0000005", "C00031"], source="HMDB")
    assert (row["name"], row["percentage"]) == ("Glycolysis", 100)


def test_doubtful_ids_are_reported_and_left_out(sugars):
    ranked = pathways(["C00003", "C99999", "Sugar", 2, "Butane"], db=sugars.url)
    assert list(ranked.pathway_id) == ["map00030"]
    assert ranked.attrs["unknown"] == ["C99999"]
    assert ranked.attrs["ambiguous"] == ["Sugar", "2"]
    assert ranked.attrs["no_pathway"] == ["Butane"]

    settled = pathways([2, "C00003"], database="pubchem", db=sugars.url)
    assert set(settled.found_accessions.sum()) == {"C00031", "C00003"}
    assert pathways(["Glucose"], db=sugars.url).found_accessions[0] == ["C00031"]


def test_sql_warns_of_ids_left_out(sugars):
    connection = psycopg2.connect(sugars.url)
    connection.cursor().execute("select * from mzdepot.rank_pathways(array['C99999', 'Sugar'])")
    connection.close()
    assert "unknown (1): C99999" in "".join(connection.notices)
    assert "ambiguous (1): Sugar" in "".join(connection.notices)


def test_a_row_falls_back_on_its_other_ids(sugars):
    table = pd.DataFrame(
        {"InChIKey": ["AAAAAAAAAAAAAA-UHFFFAOYSA-N", None], "KEGG": ["C00003", None]}
    )
    assert list(pathways(table, db=sugars.url).pathway_id) == ["map00030"]


def test_a_background_of_unknown_ids_is_refused(sugars):
    with pytest.raises(mzdepot.InputError, match="background"):
        pathways(["C00031"], background=["C99999"], db=sugars.url)


def test_every_form_of_our_own_result_gives_the_same(shared_sample_db, cli, tmp_path):
    (tmp_path / "features.csv").write_text("mz,rt\n181.0707,1.2\n148.0604,0.9\n555.5555,3\n")
    outputs = set()
    for name in ("a.csv", "a.tsv", "a.json", "a.xlsx"):
        result = tmp_path / name
        annotate = ("annotate", tmp_path / "features.csv", "--mode", "positive", "-o", result)
        assert cli(shared_sample_db, *annotate).status == 0
        finished = cli(shared_sample_db, "pathways", result, "--max-rank", 1)
        assert "map00250" in finished.column("pathway_id")
        outputs.add(finished.out)
    assert len(outputs) == 1
    assert "Give --max-rank 1" in cli(shared_sample_db, "pathways", result).err


def test_workbook(sugars, cli, tmp_path):
    (tmp_path / "in.csv").write_text("mz;kegg\n181,07;C00031\n45,07;C00003\n31,05;C00002\n")
    assert cli(sugars, "pathways", tmp_path / "in.csv", "-o", tmp_path / "out.xlsx").status == 0
    content = (tmp_path / "out.xlsx").read_bytes()
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0)
    _, header, *rows = sheet.to_python()
    assert header[:4] == ["Pathways", "Experimental mass", "Identifier", "Adduct"]
    assert [(row[0], row[1], row[header.index("Name")]) for row in rows[:3]] == [
        ("Pathway map00030", 45.07, "=1+1"),
        ("Pathway map00010", 31.05, "Sugar"),
        ("", 181.07, "Glucose"),
    ]
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert not re.search(b"<f[ >]", archive.read("xl/worksheets/sheet1.xml"))
        assert b"show_pathway?map00030" in archive.read("xl/worksheets/_rels/sheet1.xml.rels")


def test_plot(sugars, tmp_path):
    pathways(["C00031"], plot=tmp_path / "a.svg", db=sugars.url)
    assert "Pathway map00020" in (tmp_path / "a.svg").read_text()
    assert bars.draw([]).startswith(b"\x89PNG")
