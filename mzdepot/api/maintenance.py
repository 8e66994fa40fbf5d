"""Loading sources, and looking after the releases."""

import os
from pathlib import Path

import pandas as pd

from annotate import history
from etl.load import Load
from etl.sources import find_source
from mzdepot import publishing
from mzdepot.api.frames import frame
from warehouse import releases as release_store
from warehouse.connection import writing
from warehouse.releases import Release


def load(
    source: str,
    *paths: str | os.PathLike[str],
    name: str | None = None,
    version: str | None = None,
    is_addition: bool = False,
    is_shrink_allowed: bool = False,
    is_dry_run: bool = False,
    db: str | None = None,
) -> Release:
    """Replace a source's records with those in the files, folders or archives.

    An addition withdraws none. A dry run publishes nothing, and returns the counts and the
    refusals that the load would have.
    """
    request = Load(
        find_source(source, name),
        [Path(path) for path in paths],
        is_addition=is_addition,
        is_shrink_allowed=is_shrink_allowed,
        version=version,
    )
    return publishing.load(request, db, is_dry_run).release


def rollback(release_id: int, *, is_dry_run: bool = False, db: str | None = None) -> Release:
    """Return to the content of an earlier release, as a new release."""
    return publishing.roll_back(release_id, db, is_dry_run).release


def prune(keep: int, *, db: str | None = None) -> int:
    """Forget the content of all but the latest `keep` releases. Returns how many were pruned."""
    with writing(db) as connection:
        return release_store.prune(connection, keep)


def status(*, db: str | None = None) -> pd.DataFrame:
    """One row for each loaded source: version, counts, rejects, conflicts and terms."""
    return frame(history.status(), db)


def releases(*, db: str | None = None) -> pd.DataFrame:
    """Every load and rollback, oldest first."""
    return frame(history.releases(), db)


def diff(
    from_release: int, to_release: int | None = None, *, db: str | None = None
) -> pd.DataFrame:
    """What changed between two releases, or since one."""
    return frame(history.diff(from_release, to_release), db)


def check(*, db: str | None = None) -> pd.DataFrame:
    """The result of each data check."""
    return frame(history.check(), db)
