"""Publishes, reverts and prunes releases. Each function works in the caller's transaction."""

import json
import logging
from dataclasses import asdict, dataclass, field, replace
from typing import Literal

from psycopg2.extensions import connection as Connection

from warehouse import merge
from warehouse.errors import MzdepotError, UsageError
from warehouse.version import __version__

_log = logging.getLogger("mzdepot")
_COLUMNS = """
    release_id, action, source, version,
    added_count, changed_count, withdrawn_count, unchanged_count, rejected_count
"""


@dataclass
class Draft:
    """What is known of a release before its changes are counted."""

    action: Literal["load", "add", "rollback"]
    source: str | None = None
    version: str | None = None
    checksum: str | None = None
    terms: str | None = None
    paths: list[str] = field(default_factory=list)
    url: str | None = None
    rolled_back_to: int | None = None
    record_count: int = 0
    allow_shrink: bool = False
    program_version: str = __version__
    encoding: str | None = None
    rt_unit: str | None = None


@dataclass(frozen=True)
class Release:
    """The outcome of a load or a rollback."""

    release_id: int
    action: str
    source: str | None
    version: str | None
    added_count: int
    changed_count: int
    withdrawn_count: int
    unchanged_count: int
    rejected_count: int
    is_new: bool = True
    """False if the input had been loaded before, as this release, and nothing was done."""
    refusals: tuple[str, ...] = ()
    """The checks that it fails. Only a dry run returns any."""
    warning_count: int = 0
    """Of what was loaded all the same, such as a value that could not be read."""


def begin(connection: Connection) -> None:
    merge.lock(connection, lambda: _log.warning("Waiting for another load to finish."))
    merge.run(connection, "begin")


def has_loaded(connection: Connection, source: str) -> bool:
    with connection.cursor() as cursor:
        cursor.execute("select from mzdepot.source where source = %s", [source])
        return bool(cursor.rowcount)


def find_unchanged(connection: Connection, draft: Draft) -> Release | None:
    """The source's last load, if loading the same input again could change nothing."""
    with connection.cursor() as cursor:
        cursor.execute(
            f"""
            select {_COLUMNS} from mzdepot_store.release
            where release_id = (select release_id from mzdepot.source where source = %(source)s)
                and checksum = %(checksum)s
                and program_version = %(program_version)s
                and (encoding, rt_unit) is not distinct from (%(encoding)s, %(rt_unit)s)
                and action in ('load', %(action)s)
            """,
            vars(draft),
        )
        row = cursor.fetchone()
    return None if row is None else replace(Release(*row), is_new=False)


def follow_move(connection: Connection, unchanged: Release, draft: Draft) -> None:
    """Unchanged input makes no release, but a refresh has to look where it lies now."""
    with connection.cursor() as cursor:
        cursor.execute(
            "update mzdepot_store.release set paths = %(paths)s, url = %(url)s"
            " where release_id = %(release_id)s and action = %(action)s",
            vars(draft) | {"release_id": unchanged.release_id},
        )


def publish(connection: Connection, draft: Draft) -> Release:
    """Number the pending changes as a release, derive their compounds, and run the checks."""
    merge.run(connection, "publish", vars(draft))
    merge.run(connection, "touch")
    merge.run(connection, "derive")
    with connection.cursor() as cursor:
        cursor.execute(
            f"select {_COLUMNS} from mzdepot.release where release_id = mzdepot.current_release()"
        )
        release = Release(*cursor.fetchall()[0])
        refusals = check_counts(connection, release, draft.allow_shrink)
        cursor.execute(
            """
            select detail || '. Run `mzdepot check --repair`'
            from mzdepot_internal.check_compounds(array(select compound_id from touched))
            where not is_ok
            """
        )
        return replace(release, refusals=refusals + tuple(detail for (detail,) in cursor))


def check_counts(connection: Connection, release: Release, allow_shrink: bool) -> tuple[str, ...]:
    """The refusals for losing or rejecting too much. The counts may be those of several loads."""
    with connection.cursor() as cursor:
        cursor.execute(
            """
            select detail || '. If that is meant, use --allow-shrink'
            from mzdepot_internal.check_load(jsonb_populate_record(null::mzdepot_store.release, %s))
            where not is_ok
            """,
            [json.dumps(asdict(release) | {"allow_shrink": allow_shrink})],
        )
        return tuple(detail for (detail,) in cursor)


def require_passed(release: Release) -> None:
    if release.refusals:
        raise MzdepotError(f"Refused, so nothing was changed: {release.refusals[0]}.")


def roll_back(connection: Connection, release_id: int) -> Release:
    """Publish the content of an earlier release as a new one."""
    draft = Draft("rollback", rolled_back_to=release_id)
    begin(connection)
    merge.run(connection, "revert", vars(draft))
    merge.run(connection, "switch")
    return publish(connection, draft)


def prune(connection: Connection, keep: int) -> int:
    """Forget the content of all but the latest releases. Returns how many were pruned."""
    if keep < 1:
        raise UsageError("At least the current release has to be kept.")
    begin(connection)
    with connection.cursor() as cursor:
        cursor.execute(
            "select count(*), max(release_id) + 1 from mzdepot.release"
            " where not is_pruned and release_id <= mzdepot.current_release() - %s",
            [keep],
        )
        count, oldest_kept = cursor.fetchall()[0]
    if count:
        merge.run(connection, "prune", {"oldest_kept": oldest_kept})
    return int(count)
