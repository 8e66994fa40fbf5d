"""Whether a database holds the warehouse that this program expects."""

import enum
import re

from psycopg2.extensions import connection as Connection

import migrations
import queries
from warehouse.errors import UnavailableError
from warehouse.version import __version__

PUBLIC, INTERNAL, STORE = SCHEMAS = ("mzdepot", "mzdepot_internal", "mzdepot_store")
COMPATIBILITY = "mzdepot_compat"
"""A fourth schema, which is there only while analysts' objects need something in it."""
NOT_DERIVED = ""
"""Stands for the fingerprint of the merge steps until they have derived the compounds anew."""
NO_WAREHOUSE = (
    "This database holds no warehouse. Fill it with `mzdepot load` or `mzdepot db restore`."
)


class State(enum.Enum):
    ABSENT = enum.auto()
    OUTDATED = enum.auto()
    UNDERIVED = enum.auto()
    """Views and functions are this program's, but the compounds were derived by an older one."""
    CURRENT = enum.auto()


READABLE = (State.UNDERIVED, State.CURRENT)


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]


def refuse_if_newer(what: str, revision: str, program_version: str) -> None:
    if revision not in migrations.revisions() or _numbers(program_version) > _numbers(__version__):
        raise UnavailableError(
            f"{what} is newer than this program: mzdepot {program_version} made it"
            f" (revision {revision}), and this is {__version__}. Upgrade mzdepot."
        )


def inspect(connection: Connection) -> State:
    """Raises if the warehouse is newer than the program."""
    with connection.cursor() as cursor:
        cursor.execute(
            "select from pg_tables"
            " where schemaname = 'mzdepot_store' and tablename = 'installation'"
        )
        if not cursor.rowcount:
            return State.ABSENT
        cursor.execute(
            "select version_num, program_version, queries_fingerprint, merge_fingerprint"
            " from mzdepot_store.alembic_version, mzdepot_store.installation"
        )
        row = cursor.fetchone()
    if row is None:
        return State.OUTDATED
    refuse_if_newer("The warehouse", row[0], row[1])
    if row[:3] != (migrations.revisions()[-1], __version__, queries.fingerprint()):
        return State.OUTDATED
    return State.UNDERIVED if row[3] == NOT_DERIVED else State.CURRENT


def act_as_owner(connection: Connection) -> None:
    """Until the transaction ends, so that what an administrator creates belongs to the owner."""
    with connection.cursor() as cursor:
        cursor.execute(
            "select set_config('role', tableowner, true) from pg_tables"
            " where schemaname = 'mzdepot_store' and tablename = 'installation'"
            " and tableowner <> current_user"
        )
