"""Each fault must leave the last release whole, and the next run must need no clean-up."""

import contextlib
import fcntl
import os
import shutil
import signal
import subprocess
import termios
import threading
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from psycopg2.extensions import make_dsn

from tests.commands import finish, start
from tests.databases import Database
from tests.warehouse.operations.public_calls import PUBLIC_CALLS
from tests.warehouse.operations.scenes import (
    addition,
    content,
    holding,
    holding_writes,
    made_up_count,
    sessions_of_mzdepot,
    wait_for_blocked,
    wait_until,
    warehouse_in,
)
from warehouse.server import control

# A load stops at the first statement that writes to a table which the test has locked.
STAGES = {"store": "reject", "derive": "synonym"}
HOLD_AT_COMMIT = """
    create function public.hold() returns trigger language plpgsql
    as 'begin perform pg_advisory_xact_lock(1); return null; end';
    create constraint trigger hold after insert on mzdepot_store.release
    deferrable initially deferred for each row execute function public.hold()
"""
WAL_SEGMENT_BYTES = 16 * 1024 * 1024


@contextlib.contextmanager
def loader_at(stage, database, folder):
    """A loader in a process of its own, held at a stage until the block ends."""
    command = addition(folder)
    if stage == "read":
        os.mkfifo(folder / "pipe")
        loader = start("--db", database.url, "load", "hmdb", folder / "pipe", "--add")
        with (folder / "pipe").open("wb", buffering=0) as pipe:
            pipe.write(command[2].read_bytes()[:-20])
            wait_until(lambda: not any(fcntl.ioctl(pipe, termios.FIONREAD, bytes(4))))
            wait_until(lambda: psutil.Process(loader.pid).status() == psutil.STATUS_SLEEPING)
            yield loader
        return
    if stage == "commit":
        database.rows(HOLD_AT_COMMIT)
        hold = holding(database, "select pg_advisory_xact_lock(1)")
    else:
        hold = holding_writes(database, STAGES[stage])
    with hold:
        loader = start("--db", database.url, *command)
        wait_for_blocked(database)
        yield loader


def assert_loads_again(cli, database, folder, count=3):
    done = cli(database, *addition(folder, count))
    assert done.status == 0, done.err
    assert f"Release 5 (hmdb): {count:,} added" in done.err
    assert cli(database, "check").status == 0


@pytest.mark.parametrize("stage", ["read", "store", "derive", "commit"])
def test_killing_the_loader(sample_db, tmp_path, cli, stage):
    before = content(sample_db)
    with loader_at(stage, sample_db, tmp_path) as loader:
        loader.kill()
        assert finish(loader).status == -signal.SIGKILL
        if stage == "commit":
            # Let through, it would rightly be published. The server has to notice the death.
            wait_until(lambda: not sessions_of_mzdepot(sample_db))
    wait_until(lambda: not sessions_of_mzdepot(sample_db))
    assert content(sample_db) == before
    assert_loads_again(cli, sample_db, tmp_path)


def test_killing_the_server_during_a_load(home, tmp_path, cli):
    control.start(home, "mzdepot")
    database = warehouse_in(home)
    before = content(database)
    with loader_at("derive", database, tmp_path) as loader:
        os.kill(int(home.status_line(0)), signal.SIGKILL)
        done = finish(loader)
    assert done.status == 1
    assert "Error: The connection to the database was lost" in done.err
    assert cli(None, "releases").column("release_id") == ["1", "2", "3", "4"]
    assert content(warehouse_in(home)) == before
    assert_loads_again(cli, None, tmp_path)


@contextlib.contextmanager
def on_small_disk(layout, folder):
    """Moves a folder of a stopped server to a file system of its own."""
    aside = folder.rename(folder.with_name("aside"))
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=160m", "tmpfs", folder]
    if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("this user may not mount a tmpfs")
    try:
        shutil.copytree(aside, folder, dirs_exist_ok=True)
        yield
    finally:
        control.stop(layout)
        subprocess.run(["umount", "--lazy", folder], check=True)


@contextlib.contextmanager
def filled(folder, free_bytes=0):
    with (folder / "ballast").open("wb") as ballast:
        os.posix_fallocate(ballast.fileno(), 0, shutil.disk_usage(folder).free - free_bytes)
    yield
    (folder / "ballast").unlink()


def use_up_wal(database, free_bytes):
    """Write to the log until it will soon need a new file."""
    last = max(database.column("select name from pg_ls_waldir() where name ~ '^[0-9A-F]{24}$'"))
    end = (int(last[16:], 16) + 1) * WAL_SEGMENT_BYTES
    while (left := end - database.value("select pg_current_wal_insert_lsn() - '0/0'")) > free_bytes:
        database.rows("select pg_logical_emit_message(true, '', repeat('x', %s))", [int(left) // 2])


@pytest.mark.parametrize("part", ["base", "pg_wal"])
def test_a_full_disk(home, tmp_path, cli, part):
    with on_small_disk(home, home.data / part):
        control.start(home, "mzdepot")
        database = warehouse_in(home)
        before = content(database)
        if part == "pg_wal":
            use_up_wal(database, free_bytes=300_000)
        with filled(home.data / part, free_bytes=400_000):
            done = finish(start(*addition(tmp_path, 1000)))
            assert done.status == 1
            assert "disk is full" in done.err
            assert ("PANIC" in home.log.read_text()) == (part == "pg_wal")
        assert cli(None, "releases").column("release_id") == ["1", "2", "3", "4"]
        assert content(warehouse_in(home)) == before
        assert_loads_again(cli, None, tmp_path, 1000)


def test_starting_on_a_full_disk(home, cli):
    with on_small_disk(home, home.cluster):
        with filled(home.cluster):
            done = cli(None, "releases")
        assert done.status == 1
        assert "disk is full" in done.err
        assert cli(None, "releases").column("release_id") == ["1", "2", "3", "4"]


def test_a_second_loader_waits_its_turn(sample_db, tmp_path, cli):
    sample_db.rows(
        f"alter database {sample_db.name} set default_transaction_isolation = 'repeatable read'"
    )
    with loader_at("derive", sample_db, tmp_path) as first:
        second = start("--db", sample_db.url, *addition(tmp_path, first=9_000_101))
        wait_for_blocked(sample_db, 2)
    assert "Release 5 " in finish(first).err
    waited = finish(second).err
    assert "Waiting for another load" in waited
    assert "Release 6 " in waited
    assert made_up_count(sample_db) == 6
    assert cli(sample_db, "check").status == 0


def test_interrupting_a_long_query(db):
    command = start("--db", db.url, "sql", "select pg_sleep(600)")
    wait_until(lambda: "select pg_sleep(600)" in sessions_of_mzdepot(db))
    command.send_signal(signal.SIGINT)
    assert finish(command) == (130, "", "Interrupted.\n")
    wait_until(lambda: not sessions_of_mzdepot(db))


@pytest.mark.parametrize("stage", ["read", "derive"])
def test_interrupting_a_load(sample_db, tmp_path, stage):
    before = content(sample_db)
    with loader_at(stage, sample_db, tmp_path) as loader:
        loader.send_signal(signal.SIGINT)
        done = finish(loader)
        assert (done.status, done.err.rpartition("...\n")[2]) == (130, "Interrupted.\n")
        wait_until(lambda: not sessions_of_mzdepot(sample_db))
    assert content(sample_db) == before


def test_readers_see_one_release_and_never_wait(sample_db, tmp_path, cli):
    reader = Database(make_dsn(sample_db.url, options="-c lock_timeout=1s"))
    counts = """
        select
            mzdepot.current_release(),
            (select count(*) from mzdepot.compound where name like 'Made-up %') as compounds,
            (select count(*) from mzdepot.source_record where name like 'Made-up %') as records,
            (select count(*) from mzdepot.browse('Made-up')) as browsed
    """
    seen, is_over = [], threading.Event()

    def poll():
        while not is_over.wait(0.005):
            assert reader.rows(PUBLIC_CALLS["search_mz"])
            seen.append(tuple(reader.rows(counts)[0].values()))

    def see_again():
        count = len(seen)
        wait_until(lambda: len(seen) > count + 1 or polling.done())

    with ThreadPoolExecutor() as pool:
        polling = pool.submit(poll)
        try:
            for command in (addition(tmp_path), ["rollback", 4]):
                # Held near its end, a writer has all its locks, so a reader would meet them.
                with holding_writes(sample_db, STAGES["derive"]):
                    writing = pool.submit(cli, sample_db, *command)
                    wait_for_blocked(sample_db)
                    see_again()
                assert writing.result().status == 0
                see_again()
        finally:
            is_over.set()
        polling.result()
    reader.close()
    assert sorted(set(seen)) == [(4, 0, 0, 0), (5, 3, 3, 3), (6, 0, 0, 0)]
