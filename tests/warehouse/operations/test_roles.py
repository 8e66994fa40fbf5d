import uuid

import psycopg2
import pytest
from psycopg2.extensions import make_dsn

from mzdepot import dump, grant, restore, upgrade
from mzdepot.demo import load_libraries
from tests.databases import Database
from tests.warehouse.operations.public_calls import (
    MAINTAINERS_CALLS,
    PUBLIC_CALLS,
    answers,
    every_read,
)
from tests.warehouse.operations.scenes import addition, content, newer_program
from warehouse.errors import UsageError


@pytest.fixture(scope="module")
def granted(server, sample_template):
    """A warehouse as its owner sees it, and as a role that `grant` has created does."""
    role = f"Lab {uuid.uuid4().hex[:8]}; --"
    owner = server.create(sample_template)
    load_libraries(owner.url)
    grant(role, db=owner.url)
    owner.rows(f"""alter role "{role}" password 'for-tests'""")
    reader = Database(make_dsn(owner.url, user=role, password="for-tests"), role)
    yield owner, reader
    reader.close()
    server.drop(owner)
    server.admin.rows(f'drop role "{role}"')


def test_it_reads_every_view_and_runs_every_search(granted, cli):
    owner, reader = granted
    seen = answers(reader, every_read(owner))
    assert seen == answers(owner, every_read(owner))
    assert seen[PUBLIC_CALLS["search_mz"]]
    assert cli(reader, "search", 400.3432, "--mode", "positive").column("name")[0]


def test_it_cannot_write(granted):
    _, reader = granted
    writable = reader.column("""
        select oid::regclass::text from pg_class
        where relnamespace::regnamespace::text like 'mzdepot%' and case relkind
            when 'S' then has_sequence_privilege(oid, 'usage, update')
            else has_table_privilege(oid, 'insert, update, delete, truncate, trigger')
        end
    """)
    assert writable == []
    for statement in ("delete from mzdepot.compound", "create table mzdepot.mine ()"):
        with pytest.raises(psycopg2.errors.InsufficientPrivilege):
            reader.rows(statement)
    for call in MAINTAINERS_CALLS.values():
        with pytest.raises(psycopg2.errors.InsufficientPrivilege, match="for function"):
            reader.rows(call)


def test_it_cannot_maintain_but_can_back_up(granted, tmp_path, cli):
    owner, reader = granted
    before = content(owner)
    assert cli(reader, "db", "dump", tmp_path / "d.zip").status == 0
    for command in (
        addition(tmp_path),
        ["rollback", 1],
        ["prune", "--keep", 1],
        ["check", "--repair"],
        ["db", "restore", tmp_path / "d.zip", "--replace"],
        ["db", "grant", "someone_else"],
    ):
        done = cli(reader, *command)
        assert done.status == 1
        assert "Only the warehouse's owner" in done.err
    assert content(owner) == before


def test_access_lasts_through_restore_and_upgrade(granted, tmp_path, monkeypatch):
    owner, reader = granted
    dump(tmp_path / "d.zip", db=owner.url)
    with monkeypatch.context() as patch:
        newer_program(patch, "compounds/later", "create or replace view mzdepot.later as select 7")
        assert upgrade(db=owner.url)
    assert reader.value("table mzdepot.later") == 7
    restore(tmp_path / "d.zip", replace=True, db=owner.url)
    assert reader.value("select count(*) from mzdepot.release") == 6


def test_a_role_without_the_grant_is_told_of_it(granted, shared_db, cli):
    stranger = Database(make_dsn(granted[1].url, dbname=shared_db.name))
    assert "mzdepot db grant" in cli(stranger, "status").err
    assert cli(stranger, "sql", "select 1 as one").column("one") == ["1"]


def test_an_owner_who_may_not_create_roles(tcp_db, cli):
    tcp_db.rows("create role plain login password 'for-tests'")
    tcp_db.rows("create database plain owner plain")
    owner = Database(make_dsn(tcp_db.url, user="plain", password="for-tests", dbname="plain"))
    done = cli(owner, "db", "grant", "Analyst")
    assert done.status == 1
    assert 'create role "Analyst" login;' in done.err
    tcp_db.rows('create role "Analyst" login')
    assert cli(owner, "db", "grant", "Analyst").status == 0
    assert "not read-only" in cli(owner, "db", "grant", "plain").err

    administrator = Database(make_dsn(tcp_db.url, dbname="plain"))
    with pytest.MonkeyPatch.context() as patch:
        newer_program(patch, "compounds/later", "create or replace view mzdepot.later as select 7")
        assert upgrade(db=administrator.url)
    assert administrator.rows(
        "select viewowner, has_table_privilege('Analyst', 'mzdepot.later', 'select') as can_read"
        " from pg_views where viewname = 'later'"
    ) == [{"viewowner": "plain", "can_read": True}]
    administrator.close()


def test_the_embedded_server_prints_the_url(home, cli):
    reader = Database(cli(None, "db", "grant", "ana@lab/1").out.strip())
    assert reader.value("select current_user from mzdepot.release limit 1") == "ana@lab/1"


@pytest.mark.parametrize("name", ["", "x" * 64, "two\nlines"])
def test_unfit_names(shared_db, name):
    with pytest.raises(UsageError, match="1 to 63 bytes"):
        grant(name, db=shared_db.url)


def test_it_may_point_a_foreign_key_at_the_ids(granted):
    _, reader = granted
    allowed = "has_column_privilege('mzdepot_store.identity', 'compound_id', 'references')"
    assert reader.value(f"select {allowed}")


def test_an_extension_out_of_reach_is_explained(server, granted, cli):
    role, database = granted[1].name, server.create()
    database.rows(f"""
        grant create on database {database.name} to "{role}";
        create schema extensions;
        create extension pg_trgm schema extensions
    """)
    done = cli(Database(make_dsn(granted[1].url, dbname=database.name)), "db", "upgrade")
    server.drop(database)
    assert f'`grant usage on schema extensions to "{role}";`' in done.err
