"""A real server on a free loopback port. Import the fixtures into a conftest.py."""

import contextlib
import threading

import pytest
import requests

from mzdepot.service.app import create_app
from mzdepot.service.server import listen, make_server, url_of


class Client(requests.Session):
    """Takes paths in place of URLs."""

    def __init__(self, url):
        super().__init__()
        self.url = url
        # No proxy of the environment stands between a test and its own server.
        self.trust_env = False

    def request(self, method, path, **options):
        return super().request(method, self.url + path, **{"timeout": 120, **options})

    def ask(self, path, **fields):
        """The JSON answer to a POST that has to succeed."""
        answer = self.post(path, json=fields)
        assert answer.status_code == 200, answer.text
        return answer.json()


@contextlib.contextmanager
def serving(app):
    """Runs the application in a thread, and gives a client of it."""
    server = make_server(app)
    with listen("127.0.0.1", 0) as listener, Client(url_of(listener)) as client:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            yield client
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="module")
def service(shared_sample_db):
    """A client of the service on the bundled sample."""
    with serving(create_app(shared_sample_db.url)) as client:
        yield client
