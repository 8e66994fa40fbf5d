"""Roles for analysts and services. Each function works in the caller's transaction."""

import logging

from psycopg2 import errors, sql
from psycopg2.extensions import connection as Connection
from psycopg2.extensions import encrypt_password

import queries
from warehouse import installation, merge
from warehouse.errors import MzdepotError, UsageError

MAX_NAME_BYTES = 63
"""PostgreSQL would cut a longer name short, and so mean another role."""
# Searches run with their caller's rights, so a reader needs the tables behind the views too.
_READ_ACCESS = sql.SQL("""
    grant connect on database {database} to {role};
    grant usage on schema {schemas} to {role};
    grant select on all tables in schema {schemas} to {role};
    grant select on all sequences in schema {schemas} to {role};
    alter default privileges in schema {schemas} grant select on tables to {role};
    alter default privileges in schema {schemas} grant select on sequences to {role};
""")
_STUDY_ACCESS = sql.SQL("""
    grant execute on function
        mzdepot.save_study, mzdepot.reannotate, mzdepot.decide, mzdepot.remove_study
    to {role};
""")
_OWN_SCHEMA = sql.SQL("create schema {role}; grant usage, create on schema {role} to {role};")
_RIGHTS_TO_CALL = """
    select
        case when grantee = 0 then 'public' else grantee::regrole::text end,
        case when is_grantable then 'with grant option' else '' end
    from pg_proc, aclexplode(coalesce(proacl, acldefault('f', proowner)))
    where oid = %s
"""
_log = logging.getLogger("mzdepot")


def create_if_missing(connection: Connection, role: str) -> bool:
    """True if the role is new."""
    if not role or not role.isprintable() or len(role.encode()) > MAX_NAME_BYTES:
        raise UsageError(f"A role's name is printable text of 1 to {MAX_NAME_BYTES} bytes.")
    statement = sql.SQL("create role {} login").format(sql.Identifier(role))
    with connection.cursor() as cursor:
        cursor.execute("select from pg_roles where rolname = %s", [role])
        if cursor.rowcount:
            return False
        try:
            cursor.execute(statement)
        except errors.InsufficientPrivilege:
            raise MzdepotError(
                f"There is no role {role}, and you may not create one. Have an administrator run"
                f" `{statement.as_string(connection)};` and set its password, then try again."
            ) from None
    return True


def set_password(connection: Connection, role: str, password: str) -> None:
    # Hashed here, so that the server's log cannot show it.
    hashed = encrypt_password(password, role, connection, "scram-sha-256")
    with connection.cursor() as cursor:
        statement = sql.SQL("alter role {} password {}")
        cursor.execute(statement.format(sql.Identifier(role), sql.Literal(hashed)))


def grant_reading(connection: Connection, role: str) -> None:
    """Let the role read what there is, and whatever later upgrades add."""
    # A grant and a load's ANALYZE would fail on updating the same row of the catalogue.
    merge.lock(connection, lambda: _log.warning("Waiting for a load to finish."))
    installation.act_as_owner(connection)
    with connection.cursor() as cursor:
        cursor.execute(
            _READ_ACCESS.format(
                role=sql.Identifier(role),
                database=sql.Identifier(connection.info.dbname),
                schemas=sql.SQL(", ").join(map(sql.Identifier, installation.SCHEMAS)),
            )
        )
        cursor.execute(
            "select has_table_privilege(%s, 'mzdepot_store.release', 'insert, update, delete')",
            [role],
        )
        if cursor.fetchone() == (True,):
            _log.warning("%s is not read-only: it keeps the right to write that it had.", role)
        cursor.execute("set local role to default")


def grant_studies(connection: Connection, role: str) -> None:
    """Let a reader keep studies, and tables in a schema of its own name."""
    if role in (*installation.SCHEMAS, installation.COMPATIBILITY):
        raise UsageError(f"The role's schema would be {role}, which is the warehouse's own.")
    installation.act_as_owner(connection)
    with connection.cursor() as cursor:
        cursor.execute("select from pg_namespace where nspname = %s", [role])
        if not cursor.rowcount:
            cursor.execute(_OWN_SCHEMA.format(role=sql.Identifier(role)))
        cursor.execute(_STUDY_ACCESS.format(role=sql.Identifier(role)))
        cursor.execute("set local role to default")


def reserve_maintenance(connection: Connection) -> None:
    """Keep for the owner the public functions that write, which are those declared volatile."""
    with connection.cursor() as cursor:
        cursor.execute(
            "select oid::regprocedure::text from pg_proc"
            " where pronamespace = 'mzdepot'::regnamespace and provolatile = 'v'"
            " and proowner = (select oid from pg_roles where rolname = current_user)"
            " and 'mzdepot.' || proname = any(%s)",
            [[name for _, name in queries.defined_names()]],
        )
        for (signature,) in cursor.fetchall():
            cursor.execute(f"revoke execute on routine {signature} from public")


def copy_rights_to_call(connection: Connection, old_oid: int, new_oid: int) -> None:
    """Let exactly those call a new function who may call the old one."""
    with connection.cursor() as cursor:
        cursor.execute("select %s::regprocedure::text", [new_oid])
        [(signature,)] = cursor.fetchall()
        cursor.execute(_RIGHTS_TO_CALL, [old_oid])
        wanted = cursor.fetchall()
        cursor.execute(_RIGHTS_TO_CALL, [new_oid])
        present = cursor.fetchall()
        if present != wanted:
            for role, _ in present:
                cursor.execute(f"revoke execute on routine {signature} from {role}")
            for role, option in wanted:
                cursor.execute(f"grant execute on routine {signature} to {role} {option}")
