"""Create the storage tables."""

from pathlib import Path

from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    for path in sorted(Path(__file__).parent.glob("r0001_*.sql")):
        op.execute(path.read_text(encoding="utf-8"))
