"""Alembic migrations of the storage tables."""

from pathlib import Path

FOLDER = Path(__file__).parent


def revisions() -> list[str]:
    """Every revision, oldest first. Read from the file names, since Alembic is slow to import."""
    return sorted(path.name[1:5] for path in FOLDER.glob("versions/r[0-9]*.py"))
