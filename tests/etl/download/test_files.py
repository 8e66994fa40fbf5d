"""Downloads of one file: retries, resumption and the cache."""

import random
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from etl.download.client import DownloadError
from tests.stand_ins import PAGE, Answer, cut

CONTENT = random.Random(1).randbytes(300_000)
OTHER_CONTENT = random.Random(2).randbytes(300_000)


@pytest.fixture
def get(site, fetch):
    site.content = CONTENT
    return lambda **patience: fetch("lipidmaps", site.url, **patience).path.read_bytes()


def statuses(site):
    return [answer.status for answer in site.answers]


def cached_bytes(tmp_path):
    return sum(file.stat().st_size for file in (tmp_path / "home").rglob("*") if file.is_file())


@pytest.mark.parametrize("has_etag", [True, False])
def test_a_file_is_sent_again_only_when_it_has_changed(site, get, has_etag):
    site.has_etag = has_etag
    assert get() == get() == CONTENT
    site.content, site.last_modified = OTHER_CONTENT, "Thu, 18 Nov 2021 10:00:00 GMT"
    assert get() == OTHER_CONTENT
    assert statuses(site) == [200, 304, 200]


def test_a_date_in_the_second_of_sending_is_not_trusted(site, get):
    site.has_etag = False
    site.faults = [lambda a: a._replace(headers={**a.headers, "Date": site.last_modified})]
    get()
    site.content = OTHER_CONTENT
    assert get() == OTHER_CONTENT


@pytest.mark.parametrize("damaged", ["download", "whole.json"])
def test_a_corrupt_cache_is_filled_again(site, get, tmp_path, damaged):
    get()
    next(tmp_path.rglob(damaged)).write_bytes(OTHER_CONTENT)
    assert get() == CONTENT
    assert statuses(site) == [200, 200]


def test_back_off_doubles_and_ends(site, get, clock):
    site.faults = [Answer(status=503)] * 9
    with pytest.raises(DownloadError, match=r"503 Service Unavailable\. Gave up at attempt 5"):
        get()
    assert clock.waits == [1, 2, 4, 8]


@pytest.mark.parametrize(
    ("asked", "seconds"), [("40", 40), ("Wed, 17 Nov 2021 10:01:30 GMT", 90), ("soon", 1)]
)
def test_retry_after_is_honoured(site, get, clock, asked, seconds):
    headers = {"Retry-After": asked, "Date": "Wed, 17 Nov 2021 10:00:00 GMT"}
    site.faults = [Answer(status=429, headers=headers)]
    assert get() == CONTENT
    assert clock.waits == [seconds]


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (Answer(status=404), "404 Not Found"),
        (Answer(status=503, headers={"Retry-After": "86400"}), "86,400 s"),
        (Answer(PAGE), "an HTML page"),
        (Answer(b"x", headers={"Content-Length": 10**18}), "the disk is full"),
    ],
)
def test_a_lasting_failure_is_neither_retried_nor_cached(site, get, tmp_path, answer, cause):
    site.faults = [answer]
    with pytest.raises(DownloadError, match=cause):
        get()
    assert (len(site.requests), cached_bytes(tmp_path)) == (1, 0)


def test_a_write_that_fails_gives_its_room_back(site, get, tmp_path):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, limits[1]))
    try:
        with pytest.raises(DownloadError, match="cannot be saved"):
            get()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert cached_bytes(tmp_path) == 0
    assert get() == CONTENT


def test_a_silent_server_times_out(site, get):
    released = threading.Event()
    site.faults = [lambda answer: released.wait(30) and answer]
    with pytest.raises(DownloadError, match="timed out"):
        get(timeout_seconds=0.05, retries=0)
    released.set()


def test_a_download_that_gains_ground_is_never_given_up(site, get):
    site.faults = [cut(40_000)] * 7
    assert get(retries=1) == CONTENT
    offsets = [request.headers.get("Range") for request in site.requests[1:]]
    assert offsets == [f"bytes={n * 40_000}-" for n in range(1, 8)]


@pytest.mark.parametrize("has_etag", [True, False])
def test_the_next_run_resumes_a_short_body(site, get, has_etag):
    site.has_etag, site.faults = has_etag, [cut(1000)]
    with pytest.raises(DownloadError, match="cut short"):
        get(retries=0)
    assert get() == CONTENT
    assert statuses(site) == [200, 206]


def test_a_server_that_ignores_range_is_read_from_the_start(site, get):
    site.honours_range, site.faults = False, [cut(1000)]
    assert get() == CONTENT
    site.content, site.faults = OTHER_CONTENT, [cut(1000)] * 9
    with pytest.raises(DownloadError, match="cut short"):
        get()


@pytest.mark.parametrize("later", [OTHER_CONTENT, b"short"], ids=["same size", "shorter"])
@pytest.mark.parametrize(
    "traits", [{}, {"honours_if_range": False}, {"has_etag": False, "last_modified": None}], ids=str
)
def test_two_versions_of_a_file_are_never_joined(site, get, traits, later):
    vars(site).update(traits, faults=[cut(1000)])
    with pytest.raises(DownloadError):
        get(retries=0)
    site.content = later
    assert get(retries=0) == later


def test_downloads_at_once_take_turns(site, get):
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(lambda _: get(), range(3))) == [CONTENT] * 3
    assert statuses(site) == [200, 304, 304]


def test_the_cache_keeps_two_files_of_a_source(site, fetch, tmp_path):
    site.content = CONTENT
    for number in range(5):
        fetch("lipidmaps", f"{site.url}/{number}.zip")
    assert cached_bytes(tmp_path) // len(CONTENT) == 2


def test_a_name_in_the_url_stays_inside_the_cache(site, fetch, tmp_path):
    site.content = CONTENT
    path = fetch("lipidmaps", f"{site.url}/..%2F..%5C..").path
    assert path.resolve().is_relative_to(tmp_path / "home" / "cache" / "lipidmaps")
