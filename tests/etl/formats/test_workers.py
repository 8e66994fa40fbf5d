import os

import pytest

import mzdepot
from etl.formats.workers import map_in_order
from tests.records import alkane, hmdb_file, metabolite


def test_results_come_in_the_order_of_the_tasks():
    assert list(map_in_order(abs, range(0, -40, -1))) == list(range(40))
    assert list(map_in_order(abs, [])) == []


def test_tasks_are_taken_only_a_few_ahead():
    tasks = iter(range(1000))
    results = map_in_order(abs, tasks)
    assert [next(results) for _ in range(3)] == [0, 1, 2]
    results.close()
    assert next(tasks) < 10


@pytest.mark.skipif(os.cpu_count() == 1, reason="one core needs no workers")
def test_a_worker_that_dies_is_reported():
    with pytest.raises(mzdepot.MzdepotError, match="worker process died"):
        list(map_in_order(eval, ["1", "__import__('os')._exit(1)"]))


def test_a_load_of_several_batches_keeps_every_record_in_place(db, tmp_path):
    entries = [metabolite(number, smiles=alkane(number % 7 + 1)) for number in range(1, 4500)]
    entries[4321] = {"name": "no accession"}
    release = mzdepot.load("hmdb", hmdb_file(tmp_path / "many.xml", *entries), db=db.url)
    assert (release.added_count, db.column("select position from mzdepot.reject")) == (4498, [4322])
    assert db.value("select formula from mzdepot.lookup('HMDB0004499')") == "C6H14"
