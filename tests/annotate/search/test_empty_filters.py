import contextlib

import psycopg2
import pytest

import mzdepot


def warnings_of(database, arguments):
    with contextlib.closing(psycopg2.connect(database.url)) as connection:
        connection.cursor().execute(f"select * from mzdepot.search_mz(195.0877, {arguments})")
        return "".join(connection.notices)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("sources => '{hmdb}'", "source hmdb: it is not loaded"),
        ("sources => '{metlin}'", "no loaded record cites a Metlin id"),
        ("kinds => '{lipid}'", "kind lipid"),
        ("biospecimens => '{plasma}'", "biospecimen blood"),
    ],
)
def test_a_filter_that_nothing_loaded_passes_warns(shared_db, shared_sample_db, arguments, cause):
    assert cause in warnings_of(shared_db, arguments)
    if "metlin" not in arguments:
        assert not warnings_of(shared_sample_db, arguments)


def test_the_warning_reaches_python_and_the_command_once(shared_sample_db, cli, caplog):
    mzdepot.search([195.0877, 104.107], "positive", sources="chebi", db=shared_sample_db.url)
    assert caplog.text.count("source chebi: it is not loaded") == 1
    finished = cli(shared_sample_db, "search", 195.0877, "--mode", "positive", "--sources", "chebi")
    assert (finished.status, finished.err.count("source chebi: it is not loaded")) == (0, 1)
