from concurrent.futures import ThreadPoolExecutor

import pytest
from psycopg2.extensions import make_dsn

from mzdepot import dump, upgrade
from tests.databases import Database
from tests.warehouse.operations.public_calls import PUBLIC_CALLS
from tests.warehouse.operations.scenes import (
    addition,
    content,
    holding,
    holding_writes,
    newer_program,
    wait_for_blocked,
    wait_until,
)
from warehouse import merge, schema
from warehouse.errors import UnavailableError

LATER = "compounds/later", "create or replace view mzdepot.later as select 7"
READING = "select * from mzdepot.xref limit 1"


def test_an_analysts_own_objects_survive(sample_db, tmp_path, monkeypatch, cli):
    sample_db.rows("""
        create table public.picks as select compound_id from mzdepot.search_mz(400.3432);
        create view public.picked as
            select * from public.picks join mzdepot.compound using (compound_id);
        create view public.hits as select * from mzdepot.search_mz(400.3432);
        create materialized view public.sources as select * from mzdepot.status
    """)
    mine = "select all_rows::text from (select * from picked, hits, sources) as all_rows order by 1"
    before = sample_db.rows(mine)
    assert before
    assert cli(sample_db, *addition(tmp_path)).status == 0
    assert cli(sample_db, "rollback", 4).status == 0
    newer_program(monkeypatch, *LATER)
    assert "mzdepot db upgrade" in cli(sample_db, "status").err
    assert cli(sample_db, "db", "upgrade").err == "The warehouse is now up to date.\n"
    assert sample_db.rows(mine) == before


def test_nothing_to_upgrade_waits_for_neither_reader_nor_loader(db):
    with holding(db, f"{READING}; select pg_advisory_xact_lock({merge._LOCK})"):
        assert not upgrade(db=make_dsn(db.url, options="-c lock_timeout=1ms"))


def test_readers_pass_an_upgrade_that_waits_for_a_long_query(sample_db, monkeypatch, caplog):
    newer_program(monkeypatch, *LATER)
    reader = Database(make_dsn(sample_db.url, options="-c lock_timeout=1s"))
    with ThreadPoolExecutor() as pool:
        with holding(sample_db, READING):
            upgrading = pool.submit(upgrade, db=sample_db.url)
            wait_until(lambda: reader.rows(READING) and "Waiting for running" in caplog.text)
            assert not upgrading.done()
        assert upgrading.result()
    assert reader.value("table mzdepot.later") == 7
    reader.close()


def test_an_upgrade_gives_up_on_a_query_that_never_ends(db, monkeypatch):
    newer_program(monkeypatch, *LATER)
    monkeypatch.setattr(schema, "_PATIENCE_SECONDS", 0)
    with holding(db, READING), pytest.raises(UnavailableError, match="not upgraded"):
        upgrade(db=db.url)
    assert db.value("select to_regclass('mzdepot.later')") is None


def test_deriving_anew_locks_no_view_and_is_taken_up_again(sample_db, monkeypatch, cli):
    before = content(sample_db)
    newer_program(monkeypatch, "merge/derive/99_later", "select")
    sample_db.rows("update mzdepot_store.compound set name = 'stale'")
    reader = Database(make_dsn(sample_db.url, options="-c lock_timeout=1s"))
    with ThreadPoolExecutor() as pool, holding_writes(sample_db, "synonym"):
        upgrading = pool.submit(upgrade, db=sample_db.url)
        wait_for_blocked(sample_db)
        assert reader.rows(PUBLIC_CALLS["search_mz"])
        assert cli(reader, "releases").status == 0
        sample_db.rows("""
            select pg_terminate_backend(pid) from pg_stat_activity
            where datname = current_database() and wait_event_type = 'Lock'
        """)
        with pytest.raises(UnavailableError, match="connection to the database was lost"):
            upgrading.result()
    reader.close()
    assert cli(sample_db, "prune", "--keep", 9).status == 0
    assert content(sample_db)["compound"] == before["compound"]
    assert not upgrade(db=sample_db.url)


@pytest.mark.parametrize(
    "change",
    ["installation set program_version = '99.0.0'", "alembic_version set version_num = '9999'"],
)
def test_a_newer_warehouse_is_refused_by_every_command(db, tmp_path, cli, change):
    dump(tmp_path / "d.zip", db=db.url)
    db.rows(f"update mzdepot_store.{change}")
    before = content(db)
    for command in (
        ["search", 400.3432, "--mode", "positive"],
        ["browse", "x"],
        ["lookup", "x"],
        ["sql", "select 1"],
        ["status"],
        ["check", "--repair"],
        ["rollback", 0],
        addition(tmp_path),
        ["db", "upgrade"],
        ["db", "grant", "someone"],
        ["db", "dump", tmp_path / "e.zip"],
        ["db", "restore", tmp_path / "d.zip", "--replace"],
    ):
        done = cli(db, *command)
        assert done.status == 1, command
        assert "The warehouse is newer than this program" in done.err, command
    assert content(db) == before
