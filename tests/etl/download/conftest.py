from dataclasses import replace

import pytest

from etl.download import client
from etl.pipeline.downloads import Downloads
from etl.sources.registry import SOURCES, find_source
from tests.records import hmdb_file, metabolite
from tests.stand_ins import Clock, FileServer, Kegg, Mine
from warehouse.progress import Progress


@pytest.fixture(autouse=True)
def away_from_the_real_sources(monkeypatch):
    monkeypatch.delenv("MZDEPOT_CONFIG", raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    for name, source in SOURCES.items():
        monkeypatch.setitem(SOURCES, name, replace(source, url=None))


@pytest.fixture
def clock(monkeypatch):
    clock = Clock()
    monkeypatch.setattr(client, "time", clock)
    return clock


@pytest.fixture
def site(clock):
    with FileServer(clock) as server:
        yield server


@pytest.fixture
def kegg(clock):
    with Kegg(clock) as server:
        yield server


@pytest.fixture
def mine(clock):
    with Mine(clock) as server:
        yield server


@pytest.fixture
def fetch():
    def download(source, url, **patience):
        with Downloads(find_source(source), client.Patience(**patience), Progress()) as downloads:
            return downloads.fetch(url)

    return download


@pytest.fixture
def hmdb(tmp_path):
    """Writes a file of the numbered metabolites, and returns its path."""

    def write(numbers, name="hmdb.xml", label="Compound", **tags):
        entries = (metabolite(number, f"{label} {number}", **tags) for number in numbers)
        return hmdb_file(tmp_path / name, *entries)

    return write
