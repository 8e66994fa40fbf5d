"""Pulls from KEGG's and MINE's APIs."""

import json

import pytest
import requests

from etl.download.client import DownloadError
from etl.formats.archives import open_inputs
from etl.formats.record import Record
from etl.mine import download as mine_download
from etl.sources.registry import find_source
from tests.stand_ins import PAGE, Answer, cut

LISTS = [None] * 4
"""Lets KEGG's requests for the list, the release, the pathways and the links through."""


@pytest.fixture
def pull(fetch):
    def records(source, server, **patience):
        path = fetch(source, server.url, **patience).path
        items = find_source(source).read_records(open_inputs([path]))
        return {item.accession: item for item in items if isinstance(item, Record)}

    return records


def carbons(record):
    return record.molfile and record.molfile.count(" C  ")


def saved_bytes(path):
    return [file.read_bytes() for file in (sorted(path.iterdir()) if path.is_dir() else [path])]


@pytest.mark.parametrize("prefix", ["", "cpd:"])
def test_kegg_is_pulled_ten_at_a_time_and_three_a_second(kegg, pull, prefix):
    kegg.fill(50)
    kegg.prefix = prefix
    records = pull("kegg", kegg)
    assert [carbons(record) for record in records.values()] == list(range(1, 51))
    assert records["C00001"].pathways == (("map00010", "Made-up pathway"),)
    assert [answer.status for answer in kegg.answers] == [200] * (4 + 5 + 5)


def test_retries_redirects_and_the_next_pull_keep_to_the_rate(kegg, pull):
    kegg.fill(12)
    moved = Answer(status=302, headers={"Location": "/list/compound"})
    kegg.faults = [*[moved] * 4, Answer(status=503, headers={"Retry-After": "0"})]
    pull("kegg", kegg)
    pull("kegg", kegg)
    times = [request.at for request in kegg.requests]
    assert all(fourth - first > 1 for first, fourth in zip(times, times[3:], strict=False))


@pytest.mark.parametrize("answered_count", [10, 3])
def test_ids_that_an_answer_silently_leaves_out_still_arrive(kegg, pull, answered_count):
    kegg.fill(12)
    kegg.answered_count = answered_count
    assert [carbons(record) for record in pull("kegg", kegg).values()] == list(range(1, 13))


@pytest.mark.parametrize("is_all_or_nothing", [False, True])
def test_a_withdrawn_id_is_reported_and_the_rest_loads(kegg, pull, caplog, is_all_or_nothing):
    kegg.fill(4)
    kegg.withdrawn, kegg.undrawn = {"C00002"}, {"C00003"}
    kegg.is_all_or_nothing = is_all_or_nothing
    found = {key: carbons(record) for key, record in pull("kegg", kegg).items()}
    assert found == {"C00001": 1, "C00003": None, "C00004": 4}
    assert "taken as withdrawn: C00002." in caplog.text


def test_an_outage_is_not_taken_for_withdrawals(kegg, pull):
    kegg.fill(30)
    kegg.withdrawn = set(list(kegg.names)[5:])
    with pytest.raises(DownloadError, match="too many are missing"):
        pull("kegg", kegg)
    kegg.withdrawn = set()
    assert len(pull("kegg", kegg)) == 30


def test_only_the_list_and_the_entries_are_needed(kegg, pull):
    kegg.fill(3)
    kegg.pages, kegg.undrawn = {}, set(kegg.names)
    assert {key: record.name for key, record in pull("kegg", kegg).items()} == kegg.names


def test_a_list_that_never_ends_its_last_line_is_taken(kegg, pull):
    kegg.fill(1)
    kegg.pages["/list/pathway"] = "map00010\tUnended"
    assert pull("kegg", kegg)["C00001"].pathways == (("map00010", "Unended"),)


def test_the_release_may_come_from_the_compound_database(kegg, fetch):
    kegg.fill(1)
    kegg.pages = {"/info/compound": "compound  KEGG Compound Database\ncpd  Release 2.0+/03-04\n"}
    assert fetch("kegg", kegg.url).version == "2.0+/03-04"


@pytest.mark.parametrize("position", [0, 3, 4, 5], ids=["list", "links", "entries", "molfiles"])
@pytest.mark.parametrize(
    "fault",
    [cut(5), lambda answer: Answer(answer.body[:22]), Answer(PAGE), Answer(status=403)],
    ids=["short", "short and says so", "page", "blocked"],
)
def test_a_spoilt_answer_is_asked_for_again_and_never_kept(kegg, pull, position, fault):
    kegg.fill(2)
    kegg.faults = [*[None] * position, fault]
    with pytest.raises(DownloadError):
        pull("kegg", kegg, retries=0)
    kegg.faults = [fault]
    assert [carbons(record) for record in pull("kegg", kegg).values()] == [1, 2]


def interrupt_after_two_batches(kegg, pull):
    kegg.fill(30)
    kegg.faults = [*LISTS, None, None, Answer(status=403)]
    with pytest.raises(DownloadError, match="403"):
        pull("kegg", kegg, retries=0)
    kegg.requests.clear()


def first_ids_of_entry_requests(kegg):
    paths = [request.path for request in kegg.requests]
    return [path[5:11] for path in paths if path.startswith("/get/") and "/mol" not in path]


def test_an_interrupted_pull_carries_on(kegg, pull):
    interrupt_after_two_batches(kegg, pull)
    assert len(pull("kegg", kegg)) == 30
    assert first_ids_of_entry_requests(kegg) == ["C00021"]


@pytest.mark.parametrize("event", ["new release", "corrupt journal"])
def test_saved_batches_that_cannot_be_trusted_are_pulled_again(kegg, pull, tmp_path, event):
    interrupt_after_two_batches(kegg, pull)
    if event == "new release":
        kegg.pages["/info/kegg"] = "kegg  Release 2.0\n"
    else:
        for file in tmp_path.rglob("*.json.gz"):
            file.write_bytes(file.read_bytes()[:-3])
    assert len(pull("kegg", kegg)) == 30
    assert first_ids_of_entry_requests(kegg) == ["C00001", "C00011", "C00021"]


def test_a_finished_pull_is_not_resumed(kegg, pull):
    kegg.fill(2)
    pull("kegg", kegg)
    kegg.names["C00002"] = "Ethane"
    assert pull("kegg", kegg)["C00002"].name == "Ethane"


def test_the_order_of_the_answers_does_not_show_in_the_files(kegg, mine, fetch):
    kegg.fill(12)
    mine.fill(12)
    servers = {"kegg": kegg, "mine": mine}
    first = [saved_bytes(fetch(name, server.url).path) for name, server in servers.items()]
    kegg.names = dict(reversed(kegg.names.items()))
    mine.carbons = dict(reversed(mine.carbons.items()))
    kegg.answered_count = mine.answered_count = 4
    assert [saved_bytes(fetch(name, server.url).path) for name, server in servers.items()] == first


@pytest.mark.parametrize("answered_count", [None, 2])
def test_a_null_from_mine_costs_the_others_nothing(mine, pull, caplog, answered_count):
    mine.fill(5)
    gone = list(mine.carbons)[2]
    mine.withdrawn, mine.answered_count = {gone}, answered_count
    names = [record.name for record in pull("mine", mine).values()]
    assert names == ["Alkane 1", "Alkane 2", "Alkane 4", "Alkane 5"]
    assert gone in caplog.text


@pytest.mark.parametrize("body", [b"[]", b'[{"_id": "C', b'{"error": 1}', b"[null, null, null]"])
def test_mine_must_account_for_every_id(mine, pull, body):
    mine.fill(2)
    mine.faults = [None, Answer(body)]
    with pytest.raises(DownloadError):
        pull("mine", mine, retries=0)


def test_an_interrupted_pull_of_mine_carries_on(mine, pull, monkeypatch):
    monkeypatch.setattr(mine_download, "BATCH_SIZE", 2)
    mine.fill(4)
    mine.faults = [None, None, Answer(status=500)]
    with pytest.raises(DownloadError):
        pull("mine", mine, retries=0)
    assert len(pull("mine", mine)) == 4
    assert [request.json["id_list"] for request in mine.requests[4:]] == [list(mine.carbons)[2:]]


def test_real_answers_are_read_as_from_a_file(kegg, mine, pull, reference):
    sources = reference / "data" / "sources"
    entries = b"".join(file.read_bytes() for file in sorted(sources.glob("kegg/get_2026/C*"))[:10])
    kegg.names = {line.split()[1]: "" for line in entries.decode().split("\n") if "ENTRY " in line}
    kegg.undrawn = set(kegg.names)
    files = ("info_kegg_release113.txt", "list_pathway_prefixed.tsv", "link_*.tsv")
    lists = [Answer(next(sources.glob(f"kegg/{name}")).read_bytes()) for name in files]
    kegg.faults = [None, *lists, Answer(entries)]
    records = pull("kegg", kegg)
    assert records.keys() == kegg.names.keys()
    assert records["C00002"].name == "ATP"

    compounds = (sources / "mine" / "api2_get-comps.json").read_bytes()
    mine.carbons = {each["_id"]: 1 for each in json.loads(compounds)}
    mine.faults = [None, Answer(compounds)]
    assert pull("mine", mine).keys() == mine.carbons.keys()


def test_mine_gets_longer_to_list_its_ids(mine, fetch, monkeypatch):
    timeouts = []
    request = requests.Session.request

    def watched(session, method, url, **options):
        timeouts.append(options["timeout"])
        return request(session, method, url, **options)

    monkeypatch.setattr(requests.Session, "request", watched)
    mine.fill(3)
    fetch("mine", mine.url, timeout_seconds=5)
    assert timeouts == [900, 5]
