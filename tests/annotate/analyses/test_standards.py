"""Libraries in the warehouse. The small tables are made up."""

import csv

import pytest
from psycopg2.errors import InvalidParameterValue

from tests.records import GLYCINE, hmdb_file, metabolite

PROTON, ELECTRON, GLYCINE_MASS = 1.00727645, 0.00054858, 75.0320284


@pytest.fixture
def load(cli, db, tmp_path):
    def load_text(text, *options):
        path = tmp_path / "library.csv"
        path.write_text(text, encoding="utf-8")
        finished = cli(db, "load", "library", path, "--name", "lab", *options)
        assert finished.status == 0, finished.err
        return finished

    return load_text


def test_standards_join_by_structure_or_by_the_record_they_cite(cli, db, load, tmp_path):
    finished = load(
        "name,smiles,formula,hmdb,adduct,rt\n"
        "Drawn,NCC(=O)O,,,M+H,1.5\n"
        "Cited,,,HMDB00123,M-H,1.6\n"
        "Cited by a former id,,,HMDB0000999,,1.7\n"
        "Glycine,,C2H5NO2,HMDB0000123,2M+H,1.8\n"
        "Choline,C[N+](C)(C)CCO,,,M+H,1.9\n"
        "Odd,CCO,,,M+Qq,2.0\n"
    )
    assert 'RT: "rt". RT unit: minutes' in finished.err
    assert "line 7: the adduct cannot be read" in finished.err
    assert db.value("select compound_id from mzdepot.ion where name = 'Cited'") is None

    former = {"accession": "HMDB0000999"}
    glycine = metabolite(123, "Glycine", inchi=GLYCINE, secondary_accessions=former)
    assert cli(db, "load", "hmdb", hmdb_file(tmp_path / "hmdb.xml", glycine)).status == 0
    known = db.value("select compound_id from mzdepot.source_record where source = 'hmdb'")
    ions = db.rows("select * from mzdepot.ion where library = 'lab' order by rt")
    assert [ion["compound_id"] == known for ion in ions] == [True] * 3 + [False] * 3
    assert [ion["mz"] for ion in ions] == pytest.approx(
        [
            GLYCINE_MASS + PROTON,
            GLYCINE_MASS - PROTON,
            None,
            2 * GLYCINE_MASS + PROTON,
            104.1075391 - ELECTRON,
            None,
        ],
        abs=1e-6,
    )


def test_ions_and_migrations_take_part_in_releases(cli, db, load):
    table = "name,formula,rt,rmt\nGlycine,C2H5NO2,{},{}\n"
    load(table.format(1, 0.7))
    load(table.format(2, 0.8))
    changes = cli(db, "diff", 1, 2).out
    assert "rmt 0.7" in changes
    assert "rmt 0.8" in changes
    assert cli(db, "rollback", 1).status == 0
    assert db.column("select rt from mzdepot.ion") == [1]

    load(table.format(3, 0.9))
    assert cli(db, "prune", "--keep", 1).status == 0
    assert db.column("select rmt from mzdepot_store.migration") == [0.9]


def test_the_view_of_compounds_loads_back(cli, sample_db, tmp_path):
    same = """
        select inchikey, name, formula, round(monoisotopic_mass::numeric, 6), is_predicted
        from mzdepot.source_record where source = 'library:copy' order by accession::bigint
    """
    original = sample_db.rows(
        "select inchikey, name, formula, round(monoisotopic_mass::numeric, 6), is_predicted"
        " from mzdepot.compound order by compound_id"
    )
    path = tmp_path / "compounds.tsv"
    assert cli(sample_db, "sql", "table mzdepot.compound", "-o", path).status == 0
    assert cli(sample_db, "load", "library", path, "--name", "copy").status == 0
    assert sample_db.rows(same) == original


# A list's count is that of its distinct ids, or else of its distinct names and structures.
REAL_LISTS = {
    "r-examples/standards/QReSS.txt": 18,
    "r-examples/standards/Standard_list_example.txt": 100,
    "r-examples/standards/UltimateSplashOne.txt": 69,
    "r-examples/standards/std_ions.txt": 19,
    "r-examples/retention/metabolites.txt": 75,
    "r-examples/retention/rti_db_hplc.txt": 210,
    "r-examples/retention/rti_db_uhplc.txt": 177,
    "cmm/aspergillus_compounds.csv": 2811,
    "cmm/aspergillus_gold_standard.csv": 26,
    "cmm/fatty_acid_masses.csv": 228,
}


def test_real_lists_load_whole_and_labels_have_their_mass(cli, db, reference):
    for name in REAL_LISTS:
        assert cli(db, "load", "library", reference / "data" / name, "--name", name).status == 0
    counts = db.rows("select source, count(*) from mzdepot.source_record group by source")
    assert {row["source"][8:]: row["count"] for row in counts} == REAL_LISTS
    assert db.rows("table mzdepot.reject") == []

    for name in list(REAL_LISTS)[0:3:2]:
        with (reference / "data" / name).open(encoding="utf-8") as file:
            rows = list(csv.DictReader(file, delimiter="\t"))
        masses = db.column(
            "select monoisotopic_mass from mzdepot.source_record where source = %s order by 1",
            [f"library:{name}"],
        )
        stated = sorted(float(row["exact_mass_metabolite"]) for row in rows)
        assert masses == pytest.approx(stated, abs=1e-4)


def test_retention_index_by_arithmetic(shared_db):
    statement = "select mzdepot.retention_index(%s, '{4,2,null,8}', '{200,100,150,300}')"
    found = [shared_db.value(statement, [rt]) for rt in (1.9, 2, 3, 7, 8, 8.1, None)]
    assert found == [None, 100, 150, 275, 300, None, None]


@pytest.mark.parametrize(
    "call",
    [
        "retention_index(1, '{1,2}', '{100}')",
        "retention_index(1, '{1,1}', '{100,200}')",
        "correct_retention_index(1, '{5,5}', '{100,200}')",
    ],
)
def test_too_few_markers_are_refused(shared_db, call):
    with pytest.raises(InvalidParameterValue):
        shared_db.value(f"select mzdepot.{call}")


def test_retention_indices_agree_with_the_answer_key(shared_db, answer_key):
    key = answer_key("index_rtime")
    each = "select mzdepot.{}(x, %s::float8[], %s::float8[]) from unnest(%s::float8[]) as x"
    for case in key["indexRtime"]:
        arguments = [case["markers"]["rtime"], case["markers"]["rindex"], case["x"]]
        found = shared_db.column(each.format("retention_index"), arguments)
        assert found == pytest.approx(case["result"], abs=1e-9)
    for case in key["correctRindex"]:
        arguments = [case["y"]["rindex"], case["y"]["refindex"], case["x"]]
        found = shared_db.column(each.format("correct_retention_index"), arguments)
        assert found == pytest.approx(case["result"], abs=1e-9)
