"""Users' rows outlast whatever happens to the rows that their foreign keys refer to."""

import pytest

import mzdepot
from tests.records import hmdb_file, metabolite
from tests.warehouse.operations.releases import DUMPS
from tests.warehouse.operations.scenes import addition, content


def refer_to(database, table, column, action):
    database.rows(f"""
        create table public.notes (
            id bigint constraint my_key references mzdepot_store.{table} ({column}) {action}
        );
        insert into public.notes select {column} from mzdepot_store.{table}
    """)
    return notes(database)


def notes(database):
    return database.column("select id from public.notes order by id")


def test_keys_to_the_ids_stand_in_nobodys_way(db, tmp_path, cli):
    cli(db, *addition(tmp_path))
    mzdepot.dump(tmp_path / "d.zip", db=db.url)
    later = addition(tmp_path, first=9_000_011)
    cli(db, *later)
    before = refer_to(db, "identity", "compound_id", "on delete cascade")
    for command in (
        ["rollback", 1],
        ["prune", "--keep", 1],
        ["db", "restore", tmp_path / "d.zip", "--replace"],
        later,
    ):
        assert cli(db, *command).status == 0
        assert notes(db) == before == [1, 2, 3, 4, 5, 6]
    assert db.column("select compound_id from mzdepot.compound order by 1") == before

    # In the dump of another warehouse, the same numbers are other compounds.
    refused = cli(db, "db", "restore", DUMPS[0], "--replace")
    assert "my_key of public.notes" in refused.err
    assert (refused.status, notes(db)) == (1, before)


@pytest.fixture(scope="module")
def with_history(server, empty_template, tmp_path_factory):
    """One compound in two versions, and a dump from between them."""
    database, folder = server.create(empty_template), tmp_path_factory.mktemp("history")
    for name in ("Made-up", "Renamed"):
        mzdepot.dump(folder / "d.zip", db=database.url)
        mzdepot.load("hmdb", hmdb_file(folder / "h.xml", metabolite(1, name)), db=database.url)
    return database, folder / "d.zip"


@pytest.mark.parametrize(
    "action", ["on delete cascade", "on delete set null", "on delete set null not null", ""]
)
def test_keys_to_other_tables_are_named(with_history, cli, action):
    db, dump = with_history
    before = content(db)
    for table, command in {
        "compound": ["db", "restore", dump, "--replace"],
        "record": ["prune", "--keep", 1],
    }.items():
        db.rows("drop table if exists public.notes")
        rows = refer_to(db, table, f"{table}_id", action)
        refused = cli(db, *command)
        assert "my_key of public.notes" in refused.err
        assert "mzdepot_store.identity" in refused.err
        assert (refused.status, notes(db), content(db)) == (1, rows, before)


def test_a_load_keeps_the_rows_of_compound(db, tmp_path, cli):
    cli(db, *addition(tmp_path))
    before = refer_to(db, "compound", "compound_id", "on delete cascade")
    mzdepot.dump(tmp_path / "d.zip", db=db.url)
    assert cli(db, "db", "restore", tmp_path / "d.zip", "--replace").status == 0
    renamed = hmdb_file(tmp_path / "h.xml", metabolite(9_000_001, "Renamed"))
    assert cli(db, "load", "hmdb", renamed, "--add").status == 0
    assert notes(db) == before
