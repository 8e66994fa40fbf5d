"""Owns the transaction of a load or rollback: commits it, or shows its diff and abandons it."""

from typing import NamedTuple

from etl.pipeline import load as loader
from warehouse import history, releases, results
from warehouse.connection import Connection, writing
from warehouse.releases import Release
from warehouse.results import Rows


class Outcome(NamedTuple):
    release: Release
    changes: Rows | None = None
    """What a dry run would have changed."""


def load(request: loader.Load, db: str | None, dry_run: bool = False) -> Outcome:
    with writing(db) as connection:
        return conclude(connection, loader.run(connection, request), dry_run)


def roll_back(release_id: int, db: str | None, dry_run: bool = False) -> Outcome:
    with writing(db) as connection:
        return conclude(connection, releases.roll_back(connection, release_id), dry_run)


def conclude(
    connection: Connection, release: Release, dry_run: bool, step_count: int = 1
) -> Outcome:
    """The last step of a transaction. A new `release` sums up the latest `step_count` ones."""
    if not dry_run:
        releases.require_passed(release)
        return Outcome(release)
    before = release.release_id - step_count if release.is_new else release.release_id
    changes = results.fetch(connection, history.diff(before, release.release_id))
    connection.rollback()
    return Outcome(release, changes)
