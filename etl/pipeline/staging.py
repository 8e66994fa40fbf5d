"""Copies what a reader yields into the staging tables, a batch at a time."""

import io
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from psycopg2.extensions import connection as Connection

from etl.formats.notices import NoticeLog
from etl.formats.record import Item, Notice, Record, Reject, Skipped, Version
from etl.formats.workers import map_in_order
from etl.pipeline import rows

_BATCH_WEIGHT = 100_000
_RECORD_WEIGHT = 50
_ENTRY_WEIGHT = 4
_SHOWN_NOTICES = 20
# The one reader cannot feed more.
_MAX_WORKERS = 4

Batch = list[tuple[int, Record | Reject]]


class _Entry(NamedTuple):
    position: int
    item: Record | Reject
    digest: str
    is_known: bool


@dataclass
class Remarks:
    """What a reader had to say beside its records."""

    version: str | None = None
    skipped: Counter[str] = field(default_factory=Counter)
    notices: NoticeLog = field(default_factory=partial(NoticeLog, _SHOWN_NOTICES))

    def note(self, item: Skipped | Notice | Version) -> None:
        if isinstance(item, Version):
            self.version = self.version or item.label
        elif isinstance(item, Skipped):
            self.skipped[item.reason] += 1
        else:
            self.notices.add(item)


def stage(
    connection: Connection, source: str, items: Iterable[Item], record_id_offset: int
) -> Remarks:
    remarks = Remarks()
    tasks = (_compare(connection, source, batch) for batch in _batches(items, remarks))
    for tables in map_in_order(partial(_encode, source, record_id_offset), tasks, _MAX_WORKERS):
        _copy(connection, tables)
    remarks.notices.report_rest()
    return remarks


def _batches(items: Iterable[Item], remarks: Remarks) -> Iterator[Batch]:
    """Number the entries from 1, in batches of about equal size in memory."""
    batch: Batch = []
    position = weight = 0
    for item in items:
        if not isinstance(item, Record | Reject):
            remarks.note(item)
            continue
        position += 1
        batch.append((position, item))
        weight += _RECORD_WEIGHT
        if isinstance(item, Record):
            weight += len(item.pathways) + sum(len(spectrum.mz) for spectrum in item.spectra)
            weight += _ENTRY_WEIGHT * sum(map(len, item.biology or ()))
        if weight >= _BATCH_WEIGHT:
            yield batch
            batch, weight = [], 0
    if batch:
        yield batch


def _compare(connection: Connection, source: str, batch: Batch) -> list[_Entry]:
    digests = [rows.digest(source, item) if isinstance(item, Record) else "" for _, item in batch]
    known = _known_digests(connection, filter(None, digests))
    return [
        _Entry(position, item, digest, digest in known)
        for (position, item), digest in zip(batch, digests, strict=True)
    ]


def _encode(source: str, record_id_offset: int, entries: list[_Entry]) -> dict[str, bytes]:
    """The chemistry is done here, in a worker process."""
    collected = rows.StagedRows(source, record_id_offset)
    for position, item, digest, is_known in entries:
        if isinstance(item, Reject):
            collected.add_reject(position, item)
        elif is_known:
            collected.add_entry(position, digest, item)
        else:
            collected.add_record(position, digest, item)
    return collected.as_csv()


def _known_digests(connection: Connection, digests: Iterable[str]) -> set[str]:
    with connection.cursor() as cursor:
        cursor.execute(
            "select replace(digest::text, '-', '') from mzdepot_store.record"
            " where digest = any(%s::uuid[])",
            ["{" + ",".join(digests) + "}"],
        )
        return {digest for (digest,) in cursor}


def _copy(connection: Connection, tables: dict[str, bytes]) -> None:
    with connection.cursor() as cursor:
        for table, content in tables.items():
            statement = f"copy {table} ({', '.join(rows.COLUMNS[table])}) from stdin (format csv)"
            cursor.copy_expert(statement, io.BytesIO(content), size=1 << 20)
