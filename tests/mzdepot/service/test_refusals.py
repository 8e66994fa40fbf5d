"""Bad input, and requests beyond the limits."""

import json
from urllib.parse import quote

import pytest
import schemathesis
from hypothesis import Phase, given, settings

from mzdepot.service import limits
from tests.warehouse.operations.scenes import holding

JSON = {"Content-Type": "application/json"}
NO_PROXY = {"http": "", "all": ""}
RAGGED = {"mz": [100, 200], "sample_intensities": [[1, 2, 3], [1, 2]]}
SEARCH = {"mz": [400.3432], "mode": "positive"}
BATCH = {"masses": [400.3432]}
WIDE = {"mz": [400.3] * 20, "mode": "positive", "tolerance_ppm": 10_000}


@pytest.mark.parametrize(
    ("path", "body", "field", "words"),
    [
        ("/v1/search", {"mz": [1]}, "mode", "required"),
        ("/v1/search", SEARCH | {"mz": []}, "mz", "at least 1"),
        ("/v1/search", SEARCH | {"mz": [1, float("nan")]}, "mz[1]", "finite"),
        ("/v1/search", SEARCH | {"mz": [10**400]}, "mz[0]", "number"),
        ("/v1/search", SEARCH | {"mz": [True]}, "mz[0]", "number"),
        ("/v1/search", SEARCH | {"mz": [1] * 100_001}, "mz", "at most 100000"),
        ("/v1/search", SEARCH | {"ppm": 5}, "ppm", "no such field"),
        ("/v1/search", SEARCH | {"rt": [1, 2]}, "rt", "one for each mz"),
        ("/v1/search", SEARCH | {"tolerance_ppm": 1e5}, "tolerance_ppm", "between 0 and"),
        ("/v1/search", WIDE | {"tolerance_mda": -1}, "tolerance_mda", "equal to 0"),
        ("/v1/search", SEARCH | {"adducts": ["M+Xx"]}, "adducts", "no element Xx"),
        ("/v1/search", SEARCH | {"sources": ["hmbd"]}, "sources", "no source"),
        ("/v1/search", SEARCH | {"kinds": ["sugar"]}, "kinds", "must be one of"),
        ("/v1/annotate", SEARCH | {"top": 2**40}, "top", "less than"),
        ("/v1/annotate", SEARCH | {"rt_weight": 2000}, "rt_weight", "between"),
        ("/v1/annotate", SEARCH | {"rank_by": "luck"}, "rank_by", "rules"),
        ("/v1/annotate", SEARCH | RAGGED, "sample_intensities", "each sample"),
        ("/v1/cems", SEARCH, "rmt", "exactly one"),
        ("/v1/browse", {"pattern": "[a-"}, "pattern", "no pattern"),
        ("/v1/browse", {"pattern": "a" * 1001}, "pattern", "1,000"),
        ("/v1/browse", {"pattern": "a\x00"}, "pattern", "NUL"),
        ("/v1/lookup", {"queries": ["a", "b\x00"]}, "queries[1]", "NUL"),
        ("/v1/lookup", {"queries": ["a", []]}, "queries[1]", "string"),
        ("/v1/msms", {"spectra": [{"mz": [1, 2], "intensity": [1]}]}, "spectra[0]", "each mz"),
        ("/v1/translate", {"queries": ["C00031"], "target": "keg"}, "target", "keg"),
        ("/api/batch", {}, "masses", "required"),
        ("/api/batch", {"masses": [400, "many"]}, "masses[1]", "number"),
        ("/api/batch", {"masses": True}, "masses[0]", "number"),
        ("/api/batch", BATCH | {"ion_mode": "both"}, "ion_mode", "positive"),
        ("/api/batch", BATCH | {"databases": ["hmbd"]}, "databases[0]", "hmdb"),
        ("/api/batch", BATCH | {"adducts": ["M-H"]}, "adducts", "M-H"),
        ("/api/batch", BATCH | {"adducts": ["allNegatives"]}, "adducts", "positive"),
        ("/api/advancedbatch", BATCH | {"retention_times": [-1]}, "retention_times[0]", "0"),
        ("/api/browsesearch", {"name": "[a-"}, "name", "no pattern"),
        ("/api/pathwaydisplayer", {"compounds": [{}]}, "compounds[0]", "needs an id"),
    ],
)
def test_a_bad_field_is_named_with_the_cause(service, path, body, field, words):
    answer = service.post(path, data=json.dumps(body), headers=JSON)
    assert (answer.status_code, answer.json()["field"]) == (422, field)
    assert words in answer.json()["cause"]


@pytest.mark.parametrize(
    ("body", "headers", "status", "words"),
    [
        (b'{"name": "a"}', {"Content-Type": "text/plain"}, 415, "application/json"),
        (b'{"name": "a"}', {}, 415, "application/json"),
        (b"", JSON, 400, "not JSON"),
        (b'{"name": ', JSON, 400, "line 1"),
        (b'{"name": "\\ud800"}', JSON, 400, "line 1"),
        (b'{"name": "\xff"}', JSON, 400, "line 1"),
        (b'{"name": ' + b"9" * 100_000 + b"}", JSON, 400, "range"),
        (b"[" * 100_000, JSON, 400, "recursion"),
        (b"[]", JSON, 422, "object"),
    ],
    ids=range(9),
)
def test_a_body_that_is_no_json_object(service, body, headers, status, words):
    answer = service.post("/api/browsesearch", data=body, headers=headers)
    assert answer.status_code == status
    assert words in answer.json()["cause"]


def test_json_may_have_a_byte_order_mark_and_a_charset(service):
    headers = {"Content-Type": "Application/JSON; charset=UTF-8"}
    answer = service.post("/api/batch", data=json.dumps(BATCH).encode("utf-8-sig"), headers=headers)
    assert answer.json()["results"][0]["name"] == "Palmitoylcarnitine"


@pytest.mark.parametrize(
    ("path", "field"),
    [
        ("/v1/search?mz=nan&mode=positive", "mz[0]"),
        ("/v1/search?mz=400&mode=positive&ppm=5", "ppm"),
        ("/v1/diff?from_release=999", "from_release"),
        ("/v1/compounds/a%00", "query"),
        (f"/v1/spectra/{2**70}", "spectrum_id"),
    ],
)
def test_a_bad_url(service, path, field):
    answer = service.get(path)
    assert (answer.status_code, answer.json()["field"]) == (422, field)


@pytest.mark.parametrize("send", [bytes, lambda body: iter([body])], ids=["announced", "chunked"])
def test_too_large_a_body(service, monkeypatch, send):
    monkeypatch.setattr(limits, "MAX_BODY_BYTES", 2**20)
    body = json.dumps(SEARCH).encode().ljust(2**20)
    assert service.post("/v1/search", data=send(body), headers=JSON).status_code == 200
    answer = service.post("/v1/search", data=send(body + b" "), headers=JSON)
    assert answer.status_code == 413
    assert "1 MiB" in answer.json()["cause"]


@pytest.mark.parametrize(
    ("limit", "path", "body", "words"),
    [
        ("MAX_ROWS", "/v1/search", WIDE, "10 candidates"),
        ("MAX_ROWS", "/api/batch", {"masses": 400, "tolerance": 1e4, "adducts": "all"}, "10 cand"),
        ("MAX_CANDIDATES", "/v1/annotate", WIDE | {"top": 1}, "10 candidates"),
        ("MAX_ROWS", "/api/browsesearch", {"name": "."}, "10 rows"),
        ("MAX_ANSWER_BYTES", "/v1/search", SEARCH, "larger than"),
    ],
)
def test_too_large_an_answer_is_refused_not_cut(service, monkeypatch, limit, path, body, words):
    monkeypatch.setattr(limits, limit, 10)
    answer = service.post(path, json=body)
    assert answer.status_code == 413
    assert words in answer.json()["cause"]


def test_a_long_answer_arrives_whole(service):
    rows = service.ask("/v1/search", mz=[175.119] * 10_000, mode="positive")["rows"]
    assert [row["feature"] for row in rows] == list(range(1, 10_001))


def test_a_slow_browse_is_stopped(service, served_db, monkeypatch):
    monkeypatch.setattr(limits, "PATTERN_SECONDS", 0.1)
    with holding(served_db, "lock table mzdepot_store.synonym"):
        answer = service.post("/v1/browse", json={"pattern": "carnitine"})
    assert answer.status_code == 413
    assert "0.1 seconds" in answer.json()["cause"]
    assert service.get("/v1/health").status_code == 200


@pytest.mark.parametrize("mode", list(schemathesis.GenerationMode))
def test_generated_requests_get_the_answers_that_the_spec_promises(service, mode):
    schema = schemathesis.openapi.from_dict(service.get("/v1/openapi.json").json())
    checks = [
        schemathesis.checks.not_a_server_error,
        schemathesis.checks.status_code_conformance,
        schemathesis.checks.content_type_conformance,
        schemathesis.checks.response_schema_conformance,
    ]
    for result in schema.get_all_operations():
        operation = result.ok()
        if not (operation.body or operation.query or operation.path_parameters):
            continue

        @settings(max_examples=2, phases=[Phase.generate])
        @given(operation.as_strategy(generation_mode=mode))
        def send(case):
            # The server closes the connection on a longer URL.
            if len(quote(str(case.query))) < limits.MAX_HEAD_BYTES / 2:
                case.validate_response(case.call(service.url, proxies=NO_PROXY), checks=checks)

        send()
