"""`mzdepot load` with no path."""

import base64
import gzip
from dataclasses import replace

import psutil
import pytest

import mzdepot
from etl.sources.registry import SOURCES
from tests.commands import finish, start
from tests.stand_ins import PAGE, Answer


def test_a_source_is_downloaded_with_its_terms_stated_first_and_once(db, cli, site, hmdb):
    SOURCES["hmdb"] = replace(SOURCES["hmdb"], url=f"{site.url}/hmdb.zip")
    site.content = hmdb([1, 2]).read_bytes()
    first, second = cli(db, "load", "hmdb").err, cli(db, "load", "hmdb").err
    assert first.startswith("HMDB is free") and (first + second).count("HMDB is free") == 1
    assert "2 added" in first and "unchanged since release 1" in second
    assert db.rows("select version, url, paths from mzdepot_store.release") == [
        {"version": "2021-11-17", "url": f"{site.url}/hmdb.zip", "paths": []}
    ]


def test_the_version_in_the_file_comes_before_the_servers_date(db, site, hmdb):
    site.content = hmdb([1], version="5.0").read_bytes()
    assert mzdepot.load("hmdb", url=site.url, db=db.url).version == "5.0"


@pytest.mark.parametrize(
    "answer",
    [Answer(PAGE, 403, {"cf-mitigated": "challenge"}), Answer(status=403), Answer(PAGE)],
    ids=["challenge", "forbidden", "page"],
)
def test_hmdb_s_refusal_says_what_to_do(shared_db, cli, site, answer):
    site.faults = [answer]
    finished = cli(shared_db, "load", "hmdb", "--url", site.url)
    assert finished.status == 1
    assert "refuses scripts" in finished.err
    assert "in a browser, then run `mzdepot load hmdb hmdb_metabolites.zip`" in finished.err


def test_a_damaged_download_does_not_stay_cached(db, cli, site, hmdb):
    site.content = gzip.compress(hmdb([1, 2]).read_bytes())
    site.faults = [lambda answer: answer._replace(body=answer.body[:-20])]
    failed = cli(db, "load", "hmdb", "--url", f"{site.url}/a.gz")
    assert failed.status == 1 and f"{site.url}/a.gz: the file is cut short" in failed.err
    assert "2 added" in cli(db, "load", "hmdb", "--url", f"{site.url}/a.gz").err


def test_a_url_may_be_local_and_comes_before_the_config(db, cli, hmdb, tmp_path):
    path, config = hmdb([1], "a b.xml"), tmp_path / "mirrors.toml"
    config.write_text(f"sources.hmdb.path = '{hmdb([1, 2]).name}'")
    load = ("load", "hmdb", "--config", config)
    assert "1 added" in cli(db, *load, "--url", path.as_uri()).err
    assert "unchanged since" in cli(db, *load, "--url", path).err
    assert "1 added" in cli(db, *load).err


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["mona"], "mona.fiehnlab.ucdavis.edu/downloads"),
        (["hmdb-spectra"], "hmdb_experimental_msms_spectra.zip"),
        (["hmdb", "a.xml", "--url", "b.xml"], "not both"),
        (["hmdb", "https://me:secret@mirror.invalid/a"], "with --url"),
        (["kegg", "--mine-database", "a"], "only for a download of mine"),
    ],
)
def test_wrong_usage(shared_db, cli, arguments, advice):
    finished = cli(shared_db, "load", *arguments)
    assert finished.status == 2 and advice in finished.err and "secret" not in finished.err


def test_a_password_reaches_the_server_and_nothing_else(db, site, hmdb, tmp_path):
    site.content = hmdb([1]).read_bytes()
    url = site.url.replace("//", "//me:secret%2F@")
    process = start("--db", db.url, "--verbose", "load", "hmdb", "--url", url)
    shown = []

    def look_at_the_process_list(answer):
        shown.extend(psutil.Process(process.pid).cmdline())
        return Answer(status=503)

    site.faults = [look_at_the_process_list]
    finished = finish(process)
    assert finished.status == 0 and "Trying again" in finished.err and "--url" in shown
    authorization = f"Basic {base64.b64encode(b'me:secret/').decode()}"
    assert site.requests[-1].headers["Authorization"] == authorization
    cached = [(file, file.is_file() and file.read_bytes()) for file in tmp_path.rglob("*")]
    assert "secret" not in str([finished, shown, cached, db.rows("table mzdepot_store.release")])
