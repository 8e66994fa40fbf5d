"""Setting up faults, and looking at what they leave."""

import contextlib
import os
import subprocess
import time

import psycopg2
import pytest

import queries
from tests.databases import Database
from tests.records import hmdb_file, metabolite
from warehouse.server.layout import Layout

needs_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root can set this up")


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return result


def wait_for_blocked(database, count=1):
    """Until that many sessions on the database wait for a lock."""
    waiting = """
        select count(*) from pg_stat_activity
        where datname = current_database() and cardinality(pg_blocking_pids(pid)) > 0
    """
    wait_until(lambda: database.value(waiting) >= count)


def sessions_of_mzdepot(database):
    return database.column("""
        select query from pg_stat_activity
        where datname = current_database() and application_name = 'mzdepot'
    """)


@contextlib.contextmanager
def holding(database, statement):
    """Keeps the locks of a statement until the block ends."""
    with contextlib.closing(psycopg2.connect(database.url)) as connection:
        connection.cursor().execute(statement)
        yield


def holding_writes(database, table):
    return holding(database, f"lock table mzdepot_store.{table} in share mode")


def content(database):
    """A digest of every stored table."""
    database.rows("set timezone = 'UTC'")
    tables = database.column("select tablename from pg_tables where schemaname = 'mzdepot_store'")
    digest = 'md5(string_agg(stored::text, chr(10) order by stored::text collate "C"))'
    return {
        table: database.value(f'select {digest} from mzdepot_store."{table}" as stored')
        for table in tables
    }


def addition(folder, count=3, first=9_000_001):
    """The arguments of a load that adds made-up compounds."""
    records = (
        metabolite(number, f"Made-up {number}", chemical_formula=f"C{number % 90 + 1}H4Se")
        for number in range(first, first + count)
    )
    return ["load", "hmdb", hmdb_file(folder / f"{first}.xml", *records), "--add"]


def made_up_count(database):
    return database.value("select count(*) from mzdepot.compound where name like 'Made-up %'")


def copy_home(layout, home):
    """As a user would, which keeps neither owners nor all modes."""
    subprocess.run(["cp", "-R", layout.home, home], check=True)
    return Layout(home, layout.uses_tcp)


def warehouse_in(layout):
    """A new connection to the warehouse of an embedded server."""
    return Database(layout.url("mzdepot"))


def newer_program(monkeypatch, path, statement):
    """Give the program one more file of SQL, as a later version would have."""
    sources = queries._sources() | {path: statement}
    monkeypatch.setattr(queries, "_sources", lambda: sources)


def edit_program(monkeypatch, path, *replacements):
    """Edit a file of SQL, as a later version would. Each replacement is old text and new."""
    text = queries._sources()[path]
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new, 1)
    newer_program(monkeypatch, path, text)
