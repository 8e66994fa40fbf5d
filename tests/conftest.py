import gc
import logging
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from mzdepot.cli import run
from mzdepot.demo import load_sample
from tests.commands import Finished
from tests.databases import Server
from warehouse.connection import writing

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# With every library imported, each full collection of garbage takes long.
gc.set_threshold(50_000, 20, 100)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "server" in item.fixturenames:
            item.add_marker("database")


@pytest.fixture(scope="session")
def reference():
    """The folder of real source files and answer keys, which may not be redistributed."""
    folder = os.environ.get("MZDEPOT_REFERENCE")
    if not folder:
        pytest.skip("MZDEPOT_REFERENCE is unset")
    return Path(folder)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The embedded server, or the one at MZDEPOT_TEST_URL, whose role may create databases."""
    with Server.open(tmp_path_factory.mktemp("home")) as opened:
        yield opened


@pytest.fixture(scope="session")
def empty_template(server):
    database = server.create()
    with writing(database.url):
        return database


@pytest.fixture
def db(server, empty_template):
    """A fresh, empty warehouse."""
    database = server.create(empty_template)
    yield database
    server.drop(database)


@pytest.fixture(scope="session")
def shared_db(server, empty_template):
    """An empty warehouse for tests that write nothing."""
    return server.create(empty_template)


@pytest.fixture(scope="session")
def sample_template(server, empty_template):
    database = server.create(empty_template)
    load_sample(database.url)
    return database


@pytest.fixture
def sample_db(server, sample_template):
    """A fresh warehouse with the bundled sample."""
    database = server.create(sample_template)
    yield database
    server.drop(database)


@pytest.fixture(scope="session")
def shared_sample_db(server, sample_template):
    """The bundled sample, for tests that write nothing."""
    return server.create(sample_template)


@pytest.fixture
def cli(capfd):
    """Runs a command in this process: `cli(db, "search", 400.3432, "--mode", "positive")`."""

    def run_command(database, *arguments):
        capfd.readouterr()
        status = run([*(["--db", database.url] if database else []), *map(str, arguments)])
        return Finished(status, *capfd.readouterr())

    yield run_command
    logging.getLogger("mzdepot").handlers.clear()


@pytest.fixture(autouse=True)
def away_from_the_users_warehouse(monkeypatch, tmp_path):
    monkeypatch.delenv("MZDEPOT_URL", raising=False)
    monkeypatch.setenv("MZDEPOT_HOME", str(tmp_path / "home"))
