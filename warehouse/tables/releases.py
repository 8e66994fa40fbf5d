"""The history: which release made which record current."""

from sqlalchemy import BigInteger, Boolean, Column, DateTime, Index, Integer, Table, Text
from sqlalchemy.dialects.postgresql import ARRAY

from warehouse.tables.base import Texts, metadata, required

installation = Table(
    "installation",
    metadata,
    Column("program_version", Text, primary_key=True),
    required("queries_fingerprint", Text),
    required("merge_fingerprint", Text),
)

release = Table(
    "release",
    metadata,
    Column("release_id", Integer, primary_key=True, autoincrement=False),
    # 'load' replaces a source, 'add' extends one, 'rollback' returns to an earlier release.
    required("action", Text),
    Column("source", Text),
    Column("version", Text),
    Column("checksum", Text),
    Column("terms", Text),
    # Where the files lay, or the address they came from, for `refresh`.
    required("paths", Texts),
    Column("url", Text),
    Column("rolled_back_to", Integer),
    required("published_at", DateTime(timezone=True)),
    required("program_version", Text),
    required("added_count", Integer),
    required("changed_count", Integer),
    required("withdrawn_count", Integer),
    required("unchanged_count", Integer),
    required("rejected_count", Integer),
    required("allow_shrink", Boolean),
    # The loads, of all sources, whose records make up the warehouse at this release.
    required("loads_in_effect", ARRAY(Integer)),
    required("is_pruned", Boolean),
    # What the user said about the files, which a refresh repeats.
    Column("encoding", Text),
    Column("rt_unit", Text),
)

record_change = Table(
    "record_change",
    metadata,
    Column("release_id", Integer, primary_key=True),
    Column("record_id", BigInteger, primary_key=True),
    required("is_added", Boolean),
)

reject = Table(
    "reject",
    metadata,
    required("release_id", Integer),
    required("position", Integer),
    required("place", Text),
    Column("accession", Text),
    required("reason", Text),
    Index("reject_release", "release_id"),
)
