"""One load: read a source's files, compare them with the warehouse, and publish the difference."""

import hashlib
import logging
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from psycopg2.extensions import connection as Connection

from etl.formats.archives import Hints, list_files, open_inputs
from etl.pipeline import staging
from etl.sources.registry import Source
from warehouse import merge, releases, results
from warehouse.errors import InputError
from warehouse.files import protect
from warehouse.progress import Progress
from warehouse.query import Query
from warehouse.releases import Draft, Release

_FIRST_REJECTS = "select concat(place, ': ', reason) from staged_reject order by position limit 5"
_log = logging.getLogger("mzdepot")


@dataclass(frozen=True)
class Load:
    source: Source
    paths: Sequence[Path]
    is_addition: bool = False
    allow_shrink: bool = False
    version: str | None = None
    """Overrides the one that the files state."""
    fallback_version: str | None = None
    """Stands in where the files state none."""
    url: str | None = None
    """Where the files were downloaded from, without any password."""
    hints: Hints = field(default_factory=Hints)
    progress: Progress = field(default_factory=Progress)


def run(connection: Connection, load: Load) -> Release:
    """Publish the load in the caller's transaction, which must not commit if it has refusals."""
    files = list_files(load.paths)
    draft = Draft(
        action="add" if load.is_addition else "load",
        source=load.source.name,
        checksum=checksum(files),
        terms=load.source.terms,
        paths=[] if load.url else [str(path.absolute()) for path in load.paths],
        url=load.url,
        allow_shrink=load.allow_shrink,
        **asdict(load.hints),
    )
    releases.begin(connection)
    if unchanged := releases.find_unchanged(connection, draft):
        releases.follow_move(connection, unchanged, draft)
        return unchanged

    offset = _value(connection, "select coalesce(max(record_id), 0) from mzdepot_store.record")
    merge.run(connection, "stage")
    load.progress.start(
        f"Reading {draft.source}", sum(file.stat().st_size for file in files if file.is_file())
    )
    inputs = (file.with_hints(load.hints) for file in open_inputs(files, load.progress.update))
    items = load.source.read_records(inputs)
    remarks = staging.stage(connection, load.source.name, items, offset)

    load.progress.start(f"Merging {draft.source}")
    merge.run(connection, "compare", vars(draft) | {"record_id_offset": offset})
    draft.version = load.version or remarks.version or load.fallback_version
    draft.record_count = _value(connection, "select count(*) from staged_entry")
    rejects = [text for (text,) in results.fetch(connection, Query(_FIRST_REJECTS)).values]
    _report_leftovers(connection, rejects, remarks)
    if not draft.record_count:
        raise InputError(
            f"{', '.join(map(str, load.paths))}: no record for {draft.source} could be read,"
            f" so nothing was changed.{_first_cause([*rejects, *remarks.skipped])}"
        )
    merge.run(connection, "switch")
    merge.run(connection, "store")
    return replace(releases.publish(connection, draft), warning_count=remarks.notices.count)


def checksum(files: Sequence[Path]) -> str | None:
    """None for a pipe, which can be read only once."""
    if not all(file.is_file() for file in files):
        return None
    checksums = []
    for file in files:
        try:
            protect(file)
            with file.open("rb") as stream:
                checksums.append(hashlib.file_digest(stream, "sha256").hexdigest())
        except OSError as error:
            raise InputError(f"{file}: {error.strerror}.") from error
    if len(checksums) == 1:
        return checksums[0]
    return hashlib.sha256("\n".join(checksums).encode()).hexdigest()


def _value(connection: Connection, statement: str) -> int:
    [(value,)] = results.fetch(connection, Query(statement)).values
    return int(value)


def _report_leftovers(connection: Connection, rejects: list[str], remarks: staging.Remarks) -> None:
    for reject in rejects:
        _log.warning("Rejected: %s", reject)
    for reason, count in remarks.skipped.items():
        _log.warning("Skipped %s: %s", f"{count:,}", reason)
    if count := _value(connection, "select count(*) from repeated_entry where is_identical"):
        _log.warning("Skipped %s: exact repeats of an earlier record", f"{count:,}")


def _first_cause(causes: list[str]) -> str:
    return f" First cause: {causes[0].rstrip('.')}." if causes else ""
