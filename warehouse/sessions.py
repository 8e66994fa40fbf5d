"""Settings that must not outlast our work, since a pooler hands the session on to others."""

from psycopg2.extensions import connection as Connection

_TIME_LIMITS = ("statement_timeout", "lock_timeout", "idle_in_transaction_session_timeout")
_FIRST_WITH_TRANSACTION_TIMEOUT = 170_000


def is_pooled(connection: Connection) -> bool:
    """A pooler such as PgBouncer greets its client with a process id of its own making."""
    with connection.cursor() as cursor:
        cursor.execute("select pg_backend_pid()")
        return cursor.fetchone() != (connection.info.backend_pid,)


def lift_time_limits(connection: Connection) -> None:
    """Until the transaction ends. Maintenance takes as long as it takes, and waits its turn."""
    names = list(_TIME_LIMITS)
    if connection.server_version >= _FIRST_WITH_TRANSACTION_TIMEOUT:
        names.append("transaction_timeout")
    with connection.cursor() as cursor:
        cursor.execute("; ".join(f"set local {name} = 0" for name in names))
