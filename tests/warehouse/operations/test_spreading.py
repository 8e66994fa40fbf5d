"""Batches and the service on a real primary with two streaming replicas."""

import contextlib
import itertools
import shutil
import threading

import psutil
import pytest

import mzdepot
from mzdepot.demo import FEATURES, LIBRARIES, load_libraries, load_sample
from mzdepot.service import pool
from mzdepot.service.app import create_app
from tests.databases import Database
from tests.serving import serving
from tests.warehouse.operations.replicas import port_of, start_replica, url_of
from tests.warehouse.operations.scenes import addition, wait_until, warehouse_in
from warehouse import addresses, history, results, spreading
from warehouse.query import Query
from warehouse.server import control
from warehouse.server.layout import Layout

RELEASE = "select mzdepot.current_release()"
UNUSED_IDS = itertools.count(9_100_000, 10)
WHO = Query("select inet_server_port() as port, mzdepot.current_release() as release_id")


@pytest.fixture(scope="module")
def servers(tmp_path_factory):
    primary = Layout(tmp_path_factory.mktemp("primary"), uses_tcp=True)
    with contextlib.ExitStack() as stack:
        control.start(primary, "mzdepot")
        stack.callback(control.stop, primary)
        load_sample(primary.url("mzdepot"))
        load_libraries(primary.url("mzdepot"))
        replicas = []
        for _ in range(2):
            replicas.append(start_replica(primary, tmp_path_factory.mktemp("replica")))
            stack.callback(control.stop, replicas[-1])
        yield [*replicas, primary]


class Cluster:
    """The primary comes last, so that libpq alone would never reach it."""

    def __init__(self, servers, dead_port):
        self.servers = servers
        self.ports = [port_of(server) for server in servers]
        self.url = url_of(servers[-1], [dead_port, *self.ports])
        self.primary_url = url_of(servers[-1], self.ports[-1:])

    def ask(self, number, statement):
        with contextlib.closing(warehouse_in(self.servers[number])) as database:
            return database.value(statement)

    def catch_up(self):
        wait_until(lambda: len({self.ask(number, RELEASE) for number in range(3)}) == 1)

    def pause_replay(self, number):
        self.ask(number, "select pg_wal_replay_pause()")
        wait_until(lambda: self.ask(number, "select pg_get_wal_replay_pause_state()") == "paused")

    def kill(self, number):
        postmaster = psutil.Process(int(self.servers[number].status_line(0)))
        postmaster.suspend()
        for process in [*postmaster.children(), postmaster]:
            process.kill()


@pytest.fixture
def cluster(servers, dead_port, monkeypatch):
    # However busy the machine is, every host that is up answers in time.
    monkeypatch.setattr(spreading, "_ROLL_CALL_SECONDS", 30)
    for replica in servers[:2]:
        control.start(replica, "mzdepot")
    made = Cluster(servers, dead_port)
    for number in range(2):
        made.ask(number, "select pg_wal_replay_resume()")
    made.catch_up()
    return made


@pytest.fixture
def publish(cluster, cli, tmp_path):
    """Loads through the address of all hosts, and returns the new release."""

    def load():
        assert cli(Database(cluster.url), *addition(tmp_path, first=next(UNUSED_IDS))).status == 0
        return cluster.ask(2, RELEASE)

    return load


def who(connection, task=None):
    [row] = results.fetch(connection, WHO).values
    return row


def one_part_each(hosts, count):
    """The parts wait for each other, so each needs a host of its own."""
    together = threading.Barrier(count, timeout=30)

    def meet(connection, task):
        together.wait()
        return who(connection)

    return sorted(hosts.map(meet, range(count)))


def many_spectra():
    known = [each._replace(query=None) for each in mzdepot.read_spectra(LIBRARIES[0])]
    return list(itertools.islice(itertools.cycle(known), 1300))


@pytest.mark.parametrize(
    ("url", "hosts"),
    [
        ("postgresql://u@a/x", ["a"]),
        ("postgresql://u@a:1,[::1]:2,c/x", ["a:1", "::1:2", "c"]),
        ("host=a,b port=7 dbname=x", ["a:7", "b:7"]),
    ],
)
def test_an_address_is_split_by_host(url, hosts):
    assert [addresses.host_name(each) for each in addresses.each_host(url)] == hosts
    assert {addresses.parse(each)["dbname"] for each in addresses.each_host(url)} == {"x"}


def test_every_host_that_is_up_takes_part(cluster, dead_port, caplog):
    with spreading.reading_from_all(cluster.url) as hosts:
        assert [port for port, _ in one_part_each(hosts, 3)] == sorted(cluster.ports)
    assert f"Going on without 127.0.0.1:{dead_port}." in caplog.text
    assert addresses.parse(cluster.url)["password"] not in caplog.text


def test_the_primary_can_be_spared(cluster):
    with spreading.reading_from_all(f"{cluster.url}?target_session_attrs=prefer-standby") as hosts:
        assert [port for port, _ in one_part_each(hosts, 2)] == sorted(cluster.ports[:2])
        assert cluster.ports[2] not in {port for port, _ in hosts.map(who, range(50))}


def test_a_lagging_host_is_left_out_until_it_has_caught_up(cluster, publish, caplog):
    cluster.pause_replay(0)
    newest = publish()
    with spreading.reading_from_all(cluster.url) as hosts:
        assert {release for _, release in hosts.map(who, range(50))} == {newest}
        cluster.ask(0, "select pg_wal_replay_resume()")
        assert one_part_each(hosts, 3) == [(port, newest) for port in sorted(cluster.ports)]
    assert f"It has release {newest - 1}, not {newest}." in caplog.text


def test_a_release_in_the_middle_does_not_reach_the_answer(cluster, publish):
    with spreading.reading_from_all(cluster.url) as hosts:
        before = one_part_each(hosts, 3)
        publish()
        cluster.catch_up()
        assert one_part_each(hosts, 3) == before


def test_a_host_that_dies_costs_a_retry(cluster, monkeypatch, caplog):
    queries = many_spectra()
    expected = mzdepot.msms(queries, db=cluster.primary_url)
    fetch, lost = results.fetch, []

    def fetch_or_die(connection, query):
        if "spectra" in query.parameters and connection.info.port == cluster.ports[0]:
            lost.append(query)
            cluster.kill(0)
        elif "spectra" in query.parameters:
            wait_until(lambda: lost)
        return fetch(connection, query)

    monkeypatch.setattr(results, "fetch", fetch_or_die)
    found = mzdepot.msms(queries, db=cluster.url)
    assert found.equals(expected) and found.attrs == expected.attrs
    assert list(found["query"].unique()) == list(range(1, 1301))
    assert f"Going on without 127.0.0.1:{cluster.ports[0]}." in caplog.text


def test_a_host_that_hangs_is_overtaken(cluster, monkeypatch):
    monkeypatch.setattr(spreading, "STRAGGLER_SECONDS", 0.2)
    frozen = []

    def hang_once(connection, task):
        if task == 0 and not frozen:
            frozen.append(psutil.Process(connection.info.backend_pid))
            frozen[0].suspend()
        return task, who(connection)

    try:
        with spreading.reading_from_all(cluster.url) as hosts:
            assert [task for task, _ in hosts.map(hang_once, range(9))] == list(range(9))
    finally:
        frozen[0].resume()


def test_releases_are_never_mixed_to_finish(cluster, publish, monkeypatch):
    monkeypatch.setattr(spreading, "PATIENCE_SECONDS", 0.3)
    with spreading.reading_from_all(url_of(cluster.servers[2], cluster.ports[:2])) as hosts:
        one_part_each(hosts, 2)
        publish()
        cluster.catch_up()
        end_session = Query("select pg_terminate_backend(pg_backend_pid())")
        with pytest.raises(mzdepot.UnavailableError, match="No host is left that has the release"):
            hosts.run(lambda connection: results.fetch(connection, end_session))


def test_errors_are_not_taken_for_lost_hosts(cluster, dead_port):
    with pytest.raises(mzdepot.UsageError, match="min_score"):
        mzdepot.msms(many_spectra(), min_score=2, db=cluster.url)
    with pytest.raises(mzdepot.UnavailableError, match="Cannot connect"):
        mzdepot.msms(many_spectra(), db=url_of(cluster.servers[2], [dead_port, dead_port]))


def test_several_tables_give_what_each_gives_alone(cluster, cli, tmp_path):
    (short := tmp_path / "short.csv").write_text("mz,rt\n195.0877,4.1\n")
    tables = [FEATURES, short, shutil.copy(FEATURES, tmp_path / "copy.csv")]
    options = ["--mode", "positive", "--ppm", 5]
    finished = cli(Database(cluster.url), "annotate", *tables, *options, "-o", tmp_path / "out")
    assert finished.status == 0
    frames = mzdepot.annotate_tables(tables, "positive", tolerance_ppm=5, db=cluster.url)
    for table, frame in zip(tables, frames, strict=True):
        alone = cli(Database(cluster.primary_url), "annotate", table, *options).out
        assert (tmp_path / "out" / table.name).read_text() == alone
        assert frame.equals(mzdepot.annotate(table, "positive", tolerance_ppm=5, db=cluster.url))


def test_a_study_is_saved_and_read_on_the_primary(cluster):
    cluster.pause_replay(0)
    saved = mzdepot.annotate(FEATURES, "positive", save="far", db=cluster.url)
    assert len(saved) == len(mzdepot.annotate(FEATURES, "positive", db=cluster.url))


@pytest.fixture
def service(cluster, monkeypatch):
    """Its /v1/status says which host answered."""
    monkeypatch.setattr(history, "status", lambda: WHO)
    with serving(create_app(cluster.url)) as client:
        yield client


def answering(service, count=6):
    rows = (service.get("/v1/status").json()["rows"][0] for _ in range(count))
    return {(row["port"], row["release_id"]) for row in rows}


def test_the_service_takes_the_hosts_in_turn_and_outlives_one(cluster, service):
    assert {port for port, _ in answering(service)} == set(cluster.ports)
    cluster.kill(1)
    assert {port for port, _ in answering(service)} == {cluster.ports[0], cluster.ports[2]}


def test_the_service_does_not_go_back_to_an_older_release(cluster, service, publish, monkeypatch):
    monkeypatch.setattr(pool, "AVOID_SECONDS", 0)
    cluster.pause_replay(0)
    newest = publish()
    wait_until(lambda: (cluster.ports[1], newest) in answering(service))
    assert answering(service) == {(port, newest) for port in cluster.ports[1:]}
    cluster.ask(0, "select pg_wal_replay_resume()")
    wait_until(lambda: (cluster.ports[0], newest) in answering(service))


def test_a_request_whose_host_fails_is_answered_by_another(cluster, service, monkeypatch):
    fails = f"inet_server_port() = {cluster.ports[2]} or not pg_terminate_backend(pg_backend_pid())"
    monkeypatch.setattr(history, "status", lambda: Query(f"{WHO.text} where {fails}"))
    assert {port for port, _ in answering(service, 3)} == {cluster.ports[2]}


def test_the_service_spreads_a_batch(cluster, service):
    fields = ("mz", "intensity", "precursor_mz")
    asked = {"spectra": [{name: getattr(each, name) for name in fields} for each in many_spectra()]}
    with serving(create_app(cluster.primary_url)) as single:
        expected = single.post("/v1/msms", json=asked).json()
    found = service.post("/v1/msms", json=asked).json()
    assert (found["rows"], found["release_id"]) == (expected["rows"], expected["release_id"])
    assert len(found["rows"]) >= 1300
