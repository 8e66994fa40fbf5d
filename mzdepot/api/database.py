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


def restore(path: str | os.PathLike[str], *, replace: bool = False, db: str | None = None) -> None:
    """Fill a database from a dump. Only a replacement may discard the releases that it holds."""
    administration.restore(Path(path), db, replace)


def grant(role: str, *, db: str | None = None) -> str | None:
    """Let a role read and search, creating it if need be. On the embedded server, its URL."""
    return administration.grant(role, db)
