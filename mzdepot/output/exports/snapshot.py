"""A transaction in which the warehouse is as it was at one release."""

import contextlib
import logging
from collections.abc import Iterator
from datetime import UTC

from annotate.exports import Row
from mzdepot.output.exports.contents import CitedSource, Origin
from warehouse import history, releases, results
from warehouse.connection import Connection, reading, writing
from warehouse.errors import InputError, MzdepotError
from warehouse.query import Query

_SOURCES = Query("select source, version, terms from mzdepot.source order by source")
_log = logging.getLogger("mzdepot")


@contextlib.contextmanager
def open_release(release_id: int | None, db: str | None) -> Iterator[tuple[Connection, Origin]]:
    """The current release is only read. An earlier one is rolled back to, and that abandoned."""
    with reading(db) as connection:
        current_id = results.current_release(connection)
        if current_id is None:
            raise MzdepotError("The warehouse is empty. Fill it with `mzdepot load`.")
        release = _find_release(connection, current_id if release_id is None else release_id)
        if release["release_id"] == current_id:
            yield connection, _read_origin(connection, release)
            return
    _log.info(
        "Replaying release %s, which needs the warehouse's owner. Loads wait meanwhile.", release_id
    )
    with writing(db) as connection:
        releases.roll_back(connection, release["release_id"])
        yield connection, _read_origin(connection, release)
        connection.rollback()


def _find_release(connection: Connection, release_id: int) -> Row:
    kept = {
        release["release_id"]: release
        for release in results.fetch(connection, history.releases()).dicts()
        if not release["is_pruned"]
    }
    if release_id in kept:
        return kept[release_id]
    if 1 <= release_id < min(kept):
        raise InputError(f"Release {release_id} has been pruned. The oldest is {min(kept)}.")
    raise InputError(f"There is no release {release_id}. The latest is {max(kept)}.")


def _read_origin(connection: Connection, release: Row) -> Origin:
    return Origin(
        release["release_id"],
        release["published_at"].astimezone(UTC).date(),
        [CitedSource(*row) for row in results.fetch(connection, _SOURCES).values],
    )
