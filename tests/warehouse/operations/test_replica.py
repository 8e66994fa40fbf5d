import pytest
from psycopg2.extensions import make_dsn

from mzdepot.demo import load_libraries
from tests.databases import Database
from tests.warehouse.operations.public_calls import (
    PUBLIC_CALLS,
    answers,
    every_read,
    uncovered_functions,
)
from tests.warehouse.operations.replicas import port_of, start_replica, url_of
from tests.warehouse.operations.scenes import addition, wait_until, warehouse_in
from warehouse.server import control

SEARCH = ("search", 400.3432, "--mode", "positive")


@pytest.fixture(scope="module")
def replica(tcp_home, tmp_path_factory):
    load_libraries(tcp_home.url("mzdepot"))
    layout = start_replica(tcp_home, tmp_path_factory.mktemp("replica"))
    yield layout
    control.stop(layout)


@pytest.fixture
def hosts(tcp_home, replica, dead_port):
    """A URL with a host that is down, the primary and the replica."""
    ports = (dead_port, port_of(tcp_home), port_of(replica))
    return lambda wanted: Database(url_of(tcp_home, ports, f"?target_session_attrs={wanted}"))


def test_every_search_and_view_gives_the_primarys_answer(tcp_db, replica):
    standby = warehouse_in(replica)
    assert standby.value("select pg_is_in_recovery()")
    found = answers(standby, every_read(tcp_db))
    assert found == answers(tcp_db, every_read(tcp_db))
    assert [name for name, call in PUBLIC_CALLS.items() if not found[call]] == []


def test_every_public_function_is_among_the_calls(shared_db):
    assert uncovered_functions(shared_db) == []


def test_commands_choose_among_hosts(hosts, tmp_path, cli):
    standby, primary = hosts("prefer-standby"), hosts("primary")
    assert cli(standby, "sql", "select pg_is_in_recovery() as it").column("it") == ["true"]
    for command in (SEARCH, ["browse", "carnitine"], ["lookup", "C00031"], ["status"], ["check"]):
        assert cli(standby, *command).rows == cli(primary, *command).rows != []
    assert cli(standby, "db", "dump", tmp_path / "d.zip").status == 0
    assert "on the primary server" in cli(standby, *addition(tmp_path)).err


def test_a_release_streams_to_the_replica(tcp_db, replica, tmp_path, cli):
    tcp_db.rows("create database streamed")
    primary, standby = (
        Database(make_dsn(each, dbname="streamed")) for each in (tcp_db.url, replica.url("mzdepot"))
    )
    assert cli(primary, *addition(tmp_path)).status == 0
    wait_until(lambda: cli(standby, "browse", "Made-up").out.count("Made-up 900000") >= 3)
    assert cli(standby, "releases").rows == cli(primary, "releases").rows
