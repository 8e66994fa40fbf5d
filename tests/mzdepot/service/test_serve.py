"""The service as a process, and beside a database that stops, loads or only lets it read."""

import contextlib
import re
import signal
import socket
import subprocess
import threading
import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest
from psycopg2.extensions import make_dsn

from mzdepot import grant
from mzdepot.service.app import create_app
from mzdepot.service.pool import Pool
from tests import commands
from tests.annotate.spectra.libraries import load, record
from tests.serving import Client, serving
from tests.warehouse.operations.scenes import holding, wait_for_blocked, wait_until
from warehouse.connection import writing
from warehouse.errors import MzdepotError
from warehouse.server import control
from warehouse.server.layout import Layout
from warehouse.server.programs import program_path

SEARCH = {"mz": [400.3432], "mode": "positive"}
CLIENT_COUNT = 32


def test_the_command_serves_on_loopback_without_its_database_and_hides_the_password():
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        url = f"postgresql://lab:s3cret@127.0.0.1:{unheard.getsockname()[1]}/mzdepot"
        process = commands.start("serve", "--port", 0, "--db", url, "--verbose")
        try:
            [address] = re.findall(r"http://127\.0\.0\.1:\d+", process.stderr.readline())
            answer = Client(address).get("/v1/health")
        finally:
            process.send_signal(signal.SIGINT)
            finished = commands.finish(process)
    assert (answer.status_code, answer.headers["Retry-After"]) == (503, "5")
    assert "Cannot connect" in answer.text
    assert "s3cret" not in answer.text + finished.out + finished.err
    assert "Traceback" not in finished.err


def test_a_taken_port_is_named(cli, shared_db):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        finished = cli(shared_db, "serve", "--port", port)
    assert finished.status == 1
    assert f"Port {port} is taken" in finished.err


def test_the_missing_extra_is_named(cli, shared_db, monkeypatch):
    monkeypatch.setattr("mzdepot.extras.find_spec", lambda name: None)
    assert "extra `serve`" in cli(shared_db, "serve").err


def test_errors_are_json_on_the_api_and_pages_elsewhere(service):
    page = service.get("/nothing")
    assert (page.status_code, page.headers["Content-Type"]) == (404, "text/html; charset=utf-8")
    assert service.get("/v1/nothing").json() == {"field": None, "cause": "Not Found"}


def test_the_pools_transactions_cannot_write(shared_db):
    with (
        contextlib.closing(Pool(shared_db.url)) as pool,
        pytest.raises(MzdepotError, match="read-only"),
        pool.reading() as connection,
    ):
        connection.cursor().execute("delete from mzdepot_store.release")


@pytest.fixture(scope="module")
def own_server(tmp_path_factory):
    """A server that tests may stop, with an empty warehouse."""
    layout = Layout(tmp_path_factory.mktemp("own"))
    control.start(layout, "mzdepot")
    try:
        with writing(layout.url("mzdepot")):
            pass
        yield layout
    finally:
        control.stop(layout)


def statuses(client, count):
    def search(_):
        with Client(client.url) as own:
            return own.post("/v1/search", json=SEARCH).status_code

    with ThreadPoolExecutor(count) as clients:
        return set(clients.map(search, range(count)))


def test_it_recovers_alone_when_the_database_is_back(own_server):
    with serving(create_app(own_server.url("mzdepot"))) as client:
        assert statuses(client, 16) == {200}
        control.stop(own_server)
        assert statuses(client, 16) == {503}
        control.start(own_server, "mzdepot")
        assert statuses(client, 16) == {200}
        # No request notices this restart, so every pooled connection is stale.
        control.stop(own_server)
        control.start(own_server, "mzdepot")
        assert statuses(client, 16) == {200}


def test_it_reads_a_replica(own_server, tmp_path_factory):
    replica = Layout(tmp_path_factory.mktemp("replica"))
    copy = [program_path("pg_basebackup"), "-d", own_server.url("postgres"), "-D", replica.data]
    subprocess.run([*copy, "--write-recovery-conf", "--checkpoint=fast", "--no-sync"], check=True)
    control.start(replica, "mzdepot")
    try:
        app = create_app(make_dsn(replica.url("mzdepot"), target_session_attrs="standby"))
        with serving(app) as client:
            assert client.ask("/v1/annotate", **SEARCH)["rows"][0]["mz"] == 400.3432
            assert client.ask("/api/advancedbatch", masses=400.3432) == {"results": []}
    finally:
        control.stop(replica)


@pytest.fixture
def readers_url(server, sample_template):
    role = f"reader_{uuid.uuid4().hex[:8]}"
    database = server.create(sample_template)
    grant(role, db=database.url)
    database.rows(f"alter role {role} password 'for-tests'")
    yield make_dsn(database.url, user=role, password="for-tests")
    server.drop(database)
    server.admin.rows(f"drop role {role}")


def test_the_read_only_role_is_enough(readers_url):
    with serving(create_app(readers_url)) as client:
        assert client.get("/v1/compounds/C00031").json()["formula"] == "C6H12O6"
        [row] = client.ask("/api/advancedbatch", masses=400.3432)["results"]
        assert row["name"] == "Palmitoylcarnitine"


def test_a_search_whose_connection_is_ended_gets_503(service, served_db):
    with (
        ThreadPoolExecutor(1) as background,
        holding(served_db, "lock table mzdepot_store.mass_index"),
    ):
        answer = background.submit(service.post, "/v1/search", json=SEARCH)
        wait_for_blocked(served_db)
        served_db.rows("""
            select pg_terminate_backend(pid) from pg_stat_activity
            where datname = current_database() and cardinality(pg_blocking_pids(pid)) > 0
        """)
        assert answer.result().status_code == 503
    assert statuses(service, 4) == {200}


def test_more_clients_than_connections_see_whole_releases_during_loads(db):
    def publish(edition):
        entries = (record(f"Edition {edition}, no. {n}", formula="C23H45NO4") for n in range(20))
        return load(db, "hmdb", *entries)

    editions = {publish(0): 0}
    seen = [[] for _ in range(CLIENT_COUNT)]
    is_over = threading.Event()

    def keep_asking(url, answers):
        with Client(url) as client:
            while not is_over.wait(0.1):
                answer = client.ask("/v1/search", **SEARCH)
                answers.append((answer["release_id"], {row["name"] for row in answer["rows"]}))

    with serving(create_app(db.url)) as client, ThreadPoolExecutor(CLIENT_COUNT) as clients:
        running = [clients.submit(keep_asking, client.url, answers) for answers in seen]

        def has_everyone_seen_the_latest():
            has_failed = any(each.done() for each in running)
            return has_failed or all(each and each[-1][0] == max(editions) for each in seen)

        try:
            for edition in (1, 2):
                wait_until(has_everyone_seen_the_latest)
                editions[publish(edition)] = edition
            wait_until(has_everyone_seen_the_latest)
        finally:
            is_over.set()
        for each in running:
            each.result()
    for release_id, names in (answer for answers in seen for answer in answers):
        assert names == {f"Edition {editions[release_id]}, no. {n}" for n in range(20)}
