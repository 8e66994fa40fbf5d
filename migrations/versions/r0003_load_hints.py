"""Keep what the user said about a load's files."""

from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.execute("alter table mzdepot_store.release add encoding text, add rt_unit text")
