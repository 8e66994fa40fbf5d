"""A server's time limits, and sessions that a pooler shares among its clients."""

import contextlib
from concurrent.futures import ThreadPoolExecutor

import pytest
from psycopg2.extensions import make_dsn

import mzdepot
from tests.databases import Database
from tests.warehouse.operations.scenes import addition, holding, wait_for_blocked, wait_until
from warehouse import connection, merge, sessions
from warehouse.errors import MzdepotError, UnavailableError

LIMITS = """
    select name, setting from pg_settings where name in (
        'statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout',
        'transaction_timeout'
    )
"""


def limited(database, **limits):
    options = " ".join(f"-c {name}={value}" for name, value in limits.items())
    return Database(make_dsn(database.url, options=options))


def test_a_writer_has_no_time_limit(shared_db):
    names = shared_db.column(LIMITS)
    with connection.writing(limited(shared_db, **dict.fromkeys(names, "1h")).url) as writer:
        cursor = writer.cursor()
        cursor.execute(LIMITS)
        assert dict(cursor) == dict.fromkeys(names, "0")
        writer.commit()
        cursor.execute(LIMITS)
        assert dict(cursor) == dict.fromkeys(names, "3600000")


def test_a_load_waits_its_turn_beyond_the_limit(db, tmp_path, cli):
    has_waited = """
        select count(*) from pg_locks where not granted and waitstart < now() - interval '0.1 s'
    """
    with ThreadPoolExecutor() as pool:
        with holding(db, f"select pg_advisory_xact_lock({merge._LOCK})"):
            loading = pool.submit(cli, limited(db, lock_timeout=20), *addition(tmp_path))
            wait_for_blocked(db)
            wait_until(lambda: db.value(has_waited) or loading.done())
        assert loading.result().status == 0


def test_a_reader_is_told_of_the_limit(shared_db):
    def dawdle():
        with connection.connect(hasty.url) as reader:
            reader.cursor().execute("select")
            is_there = "select count(*) from pg_stat_activity where pid = %s"
            wait_until(lambda: not shared_db.value(is_there, [reader.info.backend_pid]))
            reader.cursor().execute("select")

    hasty = limited(shared_db, idle_in_transaction_session_timeout=200)
    with pytest.raises(UnavailableError, match="time limit"):
        dawdle()


@pytest.fixture
def shared_session(db, monkeypatch):
    """Every client gets this one real session, as from a pooler."""
    monkeypatch.setattr(sessions, "is_pooled", lambda _: True)
    with contextlib.closing(connection.open_connection(db.url)) as session:

        @contextlib.contextmanager
        def lend(_):
            with connection.translated_errors():
                try:
                    yield session
                    session.commit()
                finally:
                    session.rollback()

        monkeypatch.setattr("warehouse.statements.connect", lend)
        yield session


def test_sql_leaves_nothing_in_a_shared_session(db, shared_session):
    for statement in (
        "create table public.mine as select count(*) as n from compound",
        "vacuum public.mine",
        "do $$ begin insert into public.mine values (1); commit; end $$",
    ):
        mzdepot.sql(statement, db=db.url)
    with pytest.raises(MzdepotError, match="VACUUM"):
        mzdepot.sql("insert into public.mine values (2); commit; vacuum", db=db.url)
    assert db.column("select n from public.mine order by n") == [0, 1, 2]
    left = mzdepot.sql("select name from pg_settings where source = 'session'", db=db.url)
    assert list(left["name"]) == ["search_path"]
    cursor = shared_session.cursor()
    cursor.execute("show search_path")
    assert cursor.fetchone() == (db.value("show search_path"),)
