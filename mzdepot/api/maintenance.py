"""Looking after the releases."""

import pandas as pd

from etl.pipeline import publishing
from mzdepot.api.frames import frame
from warehouse import history
from warehouse import releases as release_store
from warehouse.connection import writing
from warehouse.releases import Release


def rollback(release_id: int, *, dry_run: bool = False, db: str | None = None) -> Release:
    """Return to the content of an earlier release, as a new release."""
    return publishing.roll_back(release_id, db, dry_run).release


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
