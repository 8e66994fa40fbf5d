"""The headers that browsers and other clients send, all to the tests' own server."""

import pytest

from mzdepot.service.app import create_app
from tests.serving import serving
from warehouse.errors import UsageError

LINK = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate", "Sec-Fetch-Dest": "document"}
FRIEND = {"Origin": "https://app.example", "Sec-Fetch-Site": "cross-site"}


@pytest.fixture(scope="module")
def guarded(served_db):
    app = create_app(served_db.url, ["Lab.example:443"], ["https://app.example/"])
    with serving(app) as client:
        yield client


@pytest.mark.parametrize(
    ("method", "headers", "status"),
    [
        ("GET", {}, 200),
        ("GET", {"Host": "localhost:8000"}, 200),
        ("GET", {"Host": "[::1]:8000"}, 200),
        ("GET", {"Host": "lab.example"}, 200),
        ("GET", {"Host": "other.example"}, 403),
        ("GET", {"Host": "localhost.other.example"}, 403),
        ("GET", {"Host": "other.example", **LINK}, 403),
        ("GET", LINK, 200),
        ("POST", LINK, 403),
        ("GET", LINK | {"Sec-Fetch-Dest": "iframe"}, 403),
        ("GET", {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Dest": "image"}, 403),
        ("POST", {"Sec-Fetch-Site": "same-origin"}, 200),
        ("POST", {"Origin": "null"}, 403),
        ("POST", {"Origin": "http://localhost:1", "Host": "localhost:2"}, 403),
        ("POST", {"Origin": "http://localhost:2", "Host": "localhost:2"}, 200),
        ("POST", {"Origin": "https://lab.example"}, 200),
        ("POST", FRIEND, 200),
    ],
)
def test_who_is_answered(guarded, method, headers, status):
    assert guarded.request(method, "/pathways", headers=headers).status_code == status


def test_the_checks_are_on_by_default(service):
    answer = service.get("/v1/releases", headers=FRIEND)
    assert answer.status_code == 403
    assert "--allow-origin" in answer.json()["cause"]


def test_an_allowed_origin_may_post_json_and_read_the_answer(guarded):
    asked = {
        "Access-Control-Request-Method": "POST",
        "Access-Control-Request-Headers": "content-type",
    }
    for answer in (
        guarded.options("/v1/search", headers=FRIEND | asked),
        guarded.get("/v1/status", headers=FRIEND),
    ):
        assert answer.status_code == 200
        assert answer.headers["Access-Control-Allow-Origin"] == FRIEND["Origin"]


def test_an_origin_needs_its_scheme():
    with pytest.raises(UsageError, match="--allow-origin"):
        create_app("demo", origins=["app.example"])
