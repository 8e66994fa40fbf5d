"""A table that is kept on disk is read as one in memory is."""

import pytest

from annotate.inputs.features.reader import read_features
from etl.formats.record import Record
from etl.sources.library.reader import read_records
from tests.hardening.files import opened


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr("etl.formats.tables.grid._BATCH_BYTES", 2000)
    monkeypatch.setattr("etl.formats.shelf._HELD_BYTES", 100)


def test_features_keep_their_own_values():
    rows = [f"{100 + n}.5,{n + 1},{1000 * n},{3000 * n}\n" for n in range(50)]
    rows.insert(20, "# a comment\n")
    table = read_features(opened("mz,rt,a,b\n" + "".join(rows)))
    assert list(table.mz) == [100.5 + n for n in range(50)]
    assert list(table.intensity) == [2000 * n for n in range(50)]


def test_the_entries_of_one_compound_are_joined_however_far_apart():
    entries = (
        f"\n\n\nM  END\n> <name>\nalkane {n}\n\n> <formula>\nC{n}H{2 * n + 2}\n\n"
        f"> <RT (min)>\n{rt}\n\n$$$$\n"
        for rt in (1, 2)
        for n in range(2, 40)
    )
    records = [r for r in read_records([opened("".join(entries))]) if isinstance(r, Record)]
    assert [(r.name, r.formula, [ion.rt for ion in r.ions]) for r in records] == [
        (f"alkane {n}", f"C{n}H{2 * n + 2}", [1, 2]) for n in range(2, 40)
    ]
