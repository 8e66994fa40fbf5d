"""MINE's predicted compounds: API answers, Mongo exports, Pickaxe and web-app tables, SDF, MSP."""

from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.recognise import read_source
from etl.formats.record import Item, Record, Reject, Skipped
from etl.formats.sdf import read_sdf
from etl.formats.tables.entries import read_table_entries
from etl.mine.compounds import to_record
from etl.mine.documents import read_documents
from etl.mine.spectra import read_msp_records

_KEY_COLUMNS = ("MINE_id", "_id", "Generation")


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield the compounds, all flagged as predicted."""
    return read_source(
        inputs,
        "mine",
        {
            "json": read_documents,
            "sdf": _read_sdf,
            "msp": read_msp_records,
            "table": _read_table,
            "mine-reactions": _skip_reactions,
        },
    )


def _read_sdf(file: Input) -> Iterator[Record | Reject]:
    for entry in read_sdf(file):
        yield to_record(entry.place, entry.fields, entry.molfile)


def _skip_reactions(file: Input) -> Iterator[Skipped]:
    yield Skipped(file.name, "a table of reactions")


def _read_table(file: Input) -> Iterator[Record | Reject]:
    for entry in read_table_entries(file, "mine", _KEY_COLUMNS):
        yield entry if isinstance(entry, Reject) else to_record(entry.place, entry.fields)
