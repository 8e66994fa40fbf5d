"""Upgrading, sharing and backing up the warehouse."""

import os
from pathlib import Path

from warehouse import administration


def upgrade(*, db: str | None = None) -> bool:
    """Create the warehouse, or bring it up to this version. False if there was nothing to do."""
    return administration.upgrade(db)


def dump(path: str | os.PathLike[str], *, db: str | None = None) -> None:
    """Write the whole warehouse, history and ids included, to one file."""
    administration.dump(Path(path), db)


def restore(
    path: str | os.PathLike[str],
    *,
    replace: bool = False,
    discard_studies: bool = False,
    db: str | None = None,
) -> None:
    """Fill a database from a dump. Only a replacement may discard the releases that it holds."""
    administration.restore(Path(path), db, replace, discard_studies)


def grant(role: str, *, studies: bool = False, db: str | None = None) -> str | None:
    """Let a role read and search, creating it if need be. On the embedded server, its URL.

    With `studies` it may also save studies, and keep tables in a schema of its own name.
    """
    return administration.grant(role, db, studies)
