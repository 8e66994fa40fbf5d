import socket

import pytest

from mzdepot.demo import load_sample
from tests.warehouse.operations.scenes import copy_home, warehouse_in
from warehouse.server import control
from warehouse.server.layout import Layout


@pytest.fixture(scope="session")
def stopped_home(tmp_path_factory):
    """An embedded server with the sample, to be copied."""
    layout = Layout(tmp_path_factory.mktemp("stopped") / "home")
    control.start(layout, "mzdepot")
    try:
        load_sample(layout.url("mzdepot"))
    finally:
        control.stop(layout)
    return layout


@pytest.fixture
def home(stopped_home, tmp_path):
    """MZDEPOT_HOME, with the sample and a server that is not yet running."""
    layout = copy_home(stopped_home, tmp_path / "home")
    # A killed process loses nothing that it has written, flushed or not.
    (layout.data / "postgresql.auto.conf").write_text("fsync = off\n")
    yield layout
    control.stop(layout)


@pytest.fixture(scope="session")
def tcp_home(tmp_path_factory):
    """A running embedded server with the sample, reached by port and password."""
    layout = Layout(tmp_path_factory.mktemp("tcp") / "a b:c,é", uses_tcp=True)
    control.start(layout, "mzdepot")
    try:
        load_sample(layout.url("mzdepot"))
        yield layout
    finally:
        control.stop(layout)


@pytest.fixture
def tcp_db(tcp_home):
    database = warehouse_in(tcp_home)
    yield database
    database.close()


@pytest.fixture
def without_sockets(monkeypatch):
    """Call it with a layout to make that the embedded server, as it would be on Windows."""

    def choose(layout):
        for module in ("warehouse.addresses", "warehouse.connection", "warehouse.administration"):
            monkeypatch.setattr(f"{module}.Layout", lambda: layout)

    return choose


@pytest.fixture
def dead_port():
    """A port of our own that refuses connections."""
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield reserved.getsockname()[1]
