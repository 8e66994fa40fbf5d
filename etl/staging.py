"""Copies what a reader yields into the staging tables, a batch at a time."""

import io
import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from psycopg2.extensions import connection as Connection

from etl import rows
from etl.record import Item, Notice, Record, Reject, Skipped, Version

_BATCH_WEIGHT = 100_000
_RECORD_WEIGHT = 50
_SHOWN_NOTICES = 20
_log = logging.getLogger("mzdepot")

Batch = list[tuple[int, Record | Reject]]


@dataclass
class Remarks:
    """What a reader had to say beside its records."""

    version: str | None = None
    skipped: Counter[str] = field(default_factory=Counter)
    notice_count: int = 0

    def note(self, item: Skipped | Notice | Version) -> None:
        if isinstance(item, Version):
            self.version = self.version or item.label
        elif isinstance(item, Skipped):
            self.skipped[item.reason] += 1
        else:
            self.notice_count += 1
            level = logging.WARNING if self.notice_count <= _SHOWN_NOTICES else logging.DEBUG
            _log.log(level, "%s: %s", item.place, item.message)


def stage(
    connection: Connection, source: str, items: Iterable[Item], record_id_offset: int
) -> Remarks:
    remarks = Remarks()
    for batch in _batches(items, remarks):
        _copy(connection, _encode(connection, source, batch, record_id_offset))
    if remarks.notice_count > _SHOWN_NOTICES:
        hidden = remarks.notice_count - _SHOWN_NOTICES
        _log.warning("%s more warnings are shown with --verbose.", f"{hidden:,}")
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
        if weight >= _BATCH_WEIGHT:
            yield batch
            batch, weight = [], 0
    if batch:
        yield batch


def _encode(connection: Connection, source: str, batch: Batch, offset: int) -> dict[str, bytes]:
    digests = {
        position: rows.digest(source, item) for position, item in batch if isinstance(item, Record)
    }
    known = _known_digests(connection, digests.values())
    collected = rows.Rows(source, offset)
    for position, item in batch:
        if isinstance(item, Reject):
            collected.add_reject(position, item)
        elif digests[position] in known:
            collected.add_entry(position, digests[position], item)
        else:
            collected.add_record(position, digests[position], item)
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
