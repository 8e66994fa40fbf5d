"""No request or upload stops the service for others, or shows them what is not theirs."""

import contextlib
import http.client
import json
import os

import pytest

import mzdepot
from annotate.inputs.files import FileBytes
from mzdepot.service import bodies, limits, notices
from mzdepot.service.app import create_app
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Pool
from mzdepot.service.readers import Readers
from tests.hardening.files import STRAY_ODS
from tests.records import hmdb_file, metabolite
from tests.serving import serving
from tests.warehouse.operations.scenes import holding, wait_for_blocked, wait_until
from warehouse.errors import InputError

SEARCH = {"mz": [147.0764], "mode": "positive"}
BLOCKED = """
    select count(*) from pg_stat_activity
    where datname = current_database() and cardinality(pg_blocking_pids(pid)) > 0
"""
IN_TRANSACTION = """
    select count(*) from pg_stat_activity
    where datname = current_database() and state = 'idle in transaction'
        and pid <> pg_backend_pid()
"""
PEAKS = {"mz": [84.044, 130.05, 147.076], "intensity": [40, 100, 30], "precursor_mz": 147.0764}
MGF = "BEGIN IONS\nPEPMASS=147.0764\n84.044 40\n130.05 100\n147.076 30\nEND IONS\n"
SKIPPED = "BEGIN IONS\nPEPMASS=200\n50 1\njunk\nEND IONS\n"


def test_searches_end_when_their_clients_go_and_health_never_waits(service, served_db):
    requests = [
        ("POST", "/v1/search", json.dumps(SEARCH)),
        ("POST", "/api/batch", '{"masses": [400.3432]}'),
        ("GET", "/search?mz=400.3432", None),
        ("GET", "/search?mz=400.3432&download=csv", None),
    ]
    with holding(served_db, "lock table mzdepot_store.mass_index"):
        with contextlib.ExitStack() as clients:
            # More than the connections, and than the 40 threads that Starlette would have.
            for request in requests * 11:
                client = http.client.HTTPConnection(service.url.removeprefix("http://"))
                clients.callback(client.close)
                client.request(*request, headers={"Content-Type": "application/json"})
            wait_for_blocked(served_db, limits.CONNECTIONS)
            assert service.get("/v1/health").status_code == 200
        wait_until(lambda: served_db.value(BLOCKED) == 0)
        assert service.get("/v1/releases").status_code == 200


def test_settings_end_with_the_transaction_and_sql_warnings_are_heard(shared_db):
    heard = []
    with contextlib.closing(Pool(shared_db.url)) as pool, notices.collecting(heard):
        with pool.reading() as connection, connection.cursor() as cursor:
            cursor.execute("select mzdepot.search_mz(100, sources => '{hmdb}')")
        connection.autocommit = True
        with connection.cursor() as cursor:
            cursor.execute("select name from pg_settings where source = 'session'")
            assert not {("statement_timeout",), ("jit",)} & set(cursor)
    assert len(heard) == 1 and "hmdb: it is not loaded" in heard[0]


def test_a_long_list_is_refused_before_it_is_parsed(service):
    # The parser would call this malformed.
    body = b'{"mode": "a,[", "mz": [' + b"1," * 2**20 + b"?"
    answer = service.post("/v1/search", data=body, headers={"Content-Type": "application/json"})
    assert (answer.status_code, answer.json()["field"]) == (422, "mz")


def test_only_the_items_of_one_list_are_counted(monkeypatch):
    monkeypatch.setattr(limits, "MAX_FEATURES", 3)
    full = [[1, 2, 3], ',,,\\",,,[', {"a": [[], [], []]}]
    bodies.refuse_long_lists(json.dumps({"a": full, "b": full}).encode())
    with pytest.raises(Refusal):
        bodies.refuse_long_lists(json.dumps({"a": [*full, 1]}).encode())


def test_a_reader_that_dies_is_replaced():
    with contextlib.closing(Readers()) as readers:
        file = FileBytes("a.csv", b"")
        with pytest.raises(InputError, match=r"^a\.csv: the file is damaged"):
            readers.read(Fatal(), file)
        assert readers.read(repr, file) == repr(file)


class Fatal:
    def __call__(self, file):
        raise AssertionError

    def __reduce__(self):
        return os.abort, ()


@pytest.mark.parametrize(
    ("path", "field", "content", "cause"),
    [
        ("/annotate", "features", STRAY_ODS, "stray cells"),
        ("/annotate", "features", b"mz\n" + b"1\n" * 500_001, "over 500,000 lines"),
    ],
    ids=["ods", "long"],
)
def test_an_upload_is_refused_while_no_connection_is_held(
    service, served_db, monkeypatch, path, field, content, cause
):
    held, read = [], Readers.read

    def watched(*arguments, **options):
        held.append(served_db.value(IN_TRANSACTION))
        return read(*arguments, **options)

    monkeypatch.setattr(Readers, "read", watched)
    answer = service.post(path, files={f"{field}_file": ("a", content)})
    assert (answer.status_code, held) == (422, [0])
    assert cause in answer.text


def test_annotate_takes_spectra_as_json_and_as_a_file(service):
    without = service.ask("/v1/annotate", **SEARCH)["rows"]
    as_json = service.ask("/v1/annotate", **SEARCH, spectra=[PEAKS])["rows"]
    as_file = service.post(
        "/v1/annotate",
        data={"request": json.dumps(SEARCH)},
        files={"spectra": ("run.mgf", MGF + SKIPPED)},
    ).json()
    assert as_file["rows"] == as_json != without
    # The query is the library's own spectrum.
    assert as_json[0]["spectrum_score"] == pytest.approx(1)
    assert "run.mgf, line" in " ".join(as_file["warnings"])


def test_the_api_passes_on_warnings(service):
    answer = service.ask("/v1/pathways", ids=["C00031", "made-up"])
    assert answer["warnings"] == ['ids: 1 matched nothing: "made-up".']


@pytest.mark.parametrize(
    ("path", "files", "words"),
    [
        ("/annotate", {"features": "mz,rt\n147.0764,1\n,2\n"}, "features.txt, line 3"),
        ("/annotate", {"features": "147.0764", "spectra": MGF + SKIPPED}, "spectra.txt, line"),
        (
            "/annotate",
            {"features": "mz,rt\n147.0764,2", "markers": "rt,index\n1,100\n2,\n3,300"},
            "markers.txt, line 3",
        ),
        ("/cems", {"features": "mz,RMT\n174.1965,0.6\n,0.7\n"}, "features.txt, line 3"),
        ("/msms", {"spectra": MGF + SKIPPED}, "spectra.txt, line"),
        ("/pathways", {"compounds": "C00031", "background": "C00031\nC99999"}, "C99999"),
    ],
)
def test_the_pages_pass_on_warnings(service, path, files, words):
    answer = service.post(path, files={f"{k}_file": (f"{k}.txt", v) for k, v in files.items()})
    assert answer.status_code == 200
    assert words in answer.text


def test_no_folder_of_the_server_is_shown(db, tmp_path):
    folder = tmp_path / "private, 100% folder"
    for name in ("a", "b"):
        (folder / name).mkdir(parents=True)
        hmdb_file(folder / name / f"{name}.xml", metabolite(1, name, chemical_formula="CH4"))
    mzdepot.load("hmdb", folder / "a/a.xml", folder / "b", db=db.url)
    with serving(create_app(db.url)) as client:
        [release] = client.get("/v1/releases").json()["rows"]
        rejects = [client.get(f"/status/rejects{query}").text for query in ("", "?download=csv")]
    assert release["paths"] == ["a.xml", "b"]
    assert release.keys() == db.value("select to_json(r) from mzdepot.release as r").keys()
    for text in rejects:
        assert "b.xml" in text
        assert "in a.xml" in text
        assert "private" not in text
