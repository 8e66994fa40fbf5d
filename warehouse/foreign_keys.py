"""Keeps our deletions from reaching users' rows through their foreign keys."""

import contextlib
from collections.abc import Iterator
from typing import NamedTuple

from psycopg2 import IntegrityError
from psycopg2.extensions import connection as Connection

from warehouse.errors import MzdepotError

IDS = "identity"
"""The table that users are told to point their keys at."""
# A key acts with the rights of its table's owner, so it can change rows that we may not read.
# The server's counters show that it did. We have no foreign keys of our own.
_KEYS = """
    select
        conname::text,
        connamespace::regnamespace::text,
        (select relname::text from pg_class where oid = conrelid),
        target.relname::text,
        case
            when confdeltype in ('a', 'r') and confupdtype in ('a', 'r') then 0
            when current_setting('track_counts')::boolean then
                pg_stat_get_xact_tuples_deleted(conrelid)
                + pg_stat_get_xact_tuples_updated(conrelid)
        end
    from pg_constraint
    join pg_class as target on target.oid = confrelid
    join pg_namespace on pg_namespace.oid = target.relnamespace
    where nspname = 'mzdepot_store'
    order by 1, 2, 3
"""


class _Key(NamedTuple):
    name: str
    schema: str
    table: str
    target: str


def referenced_tables(connection: Connection) -> set[str]:
    return {key.target for key in _change_counts(connection)}


@contextlib.contextmanager
def sparing_users_rows(connection: Connection) -> Iterator[None]:
    """Raises if the block has deleted or changed any, so that the transaction is undone."""
    before = _change_counts(connection)
    try:
        yield
    except IntegrityError as error:
        # A plain key objects by itself, as does `set null` on a column that needs a value.
        keys = [key for key in before if key.table == error.diag.table_name]
        if not keys:
            raise
        named = [key for key in keys if key.name == error.diag.constraint_name]
        raise _refusal(named or keys) from error
    if acted := [
        key
        for key, count in _change_counts(connection).items()
        if count is None or count != before.get(key, 0)
    ]:
        raise _refusal(acted)


def _refusal(keys: list[_Key]) -> MzdepotError:
    names = " or ".join(f"{key.name} of {key.schema}.{key.table}" for key in keys)
    if all(key.target == IDS for key in keys):
        way_out = "The dump gives these ids to other compounds. Restore it into another database."
    else:
        way_out = f"Point it at mzdepot_store.{IDS} (compound_id), whose rows stay, or drop it."
    return MzdepotError(
        "Refused, so nothing was changed: this would remove rows that the foreign key"
        f" {names} refers to. {way_out}"
    )


def _change_counts(connection: Connection) -> dict[_Key, int | None]:
    """How many rows of each key's table have changed. None on a server that does not count."""
    with connection.cursor() as cursor:
        cursor.execute(_KEYS)
        return {_Key(*names): count for *names, count in cursor}
