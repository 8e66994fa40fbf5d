"""Creates, starts and stops the embedded server."""

import contextlib
import shutil
import socket
import subprocess
import time
from collections.abc import Iterator

import psycopg2
from filelock import FileLock
from psycopg2 import sql
from psycopg2.extensions import connection as Connection

from warehouse.errors import UnavailableError
from warehouse.server.layout import ROLE, SOCKET_PORT, Layout, make_private, unusable
from warehouse.server.processes import clear_remains, cluster_name, is_running
from warehouse.server.programs import NOBODY, Programs, program_path

_WAIT_SECONDS = 600
_GRACE_SECONDS = 3
_WAL_FILE_BYTES = 16 * 1024 * 1024
_REJECTING_STATUS = 1
_SETTINGS = """
include 'mzdepot.conf'
work_mem = 32MB
maintenance_work_mem = 128MB
max_wal_size = 8GB
wal_buffers = 16MB
random_page_cost = 1.1
log_checkpoints = off
log_min_error_statement = panic
"""


def start(layout: Layout, database: str) -> None:
    """Make sure that the server runs and has the database."""
    with _exclusively(layout):
        if not layout.data.exists():
            _initialise(layout)
        with contextlib.closing(_reach(layout)) as connection, connection.cursor() as cursor:
            connection.autocommit = True
            cursor.execute("select from pg_database where datname = %s", [database])
            if not cursor.rowcount:
                # Unlike template1, nobody can be connected to template0, which would stop this.
                statement = sql.SQL("create database {} template template0")
                cursor.execute(statement.format(sql.Identifier(database)))


def stop(layout: Layout) -> bool:
    """Stop the server. False if it was not running."""
    if not is_running(layout):
        return False
    with _exclusively(layout):
        _shut_down(layout)
    return True


@contextlib.contextmanager
def _exclusively(layout: Layout) -> Iterator[None]:
    """One command at a time may change the server's state."""
    try:
        with FileLock(make_private(layout.private) / "lock"):
            yield
    except OSError as error:
        raise unusable(error, layout.home) from error


def _initialise(layout: Layout) -> None:
    layout.cluster.mkdir(mode=0o700, exist_ok=True)
    # Built under another name, so that an interrupted run leaves no half-made data folder.
    for abandoned in layout.cluster.glob("draft*"):
        shutil.rmtree(abandoned, ignore_errors=True)
    # The name is new each time, since the initdb of a killed command may still be at work.
    draft = layout.cluster / f"draft{time.time_ns()}"
    access = ["--auth-local=trust", "--auth-host=reject"]
    secret = layout.cluster / "password"
    if layout.uses_tcp:
        secret.write_text(layout.new_password(ROLE))
        access = ["--auth=scram-sha-256", f"--pwfile={secret.name}"]
    with Programs(layout.cluster, NOBODY) as programs:
        programs.hand_over(layout.cluster)
        result = programs.run(
            "initdb",
            f"--username={ROLE}",
            "--encoding=UTF8",
            "--locale=C",
            "--locale-provider=builtin",
            "--builtin-locale=C.UTF-8",
            "--no-instructions",
            *access,
            data=draft.name,
        )
    secret.unlink(missing_ok=True)
    if result.returncode:
        raise UnavailableError(f"Could not create {layout.data}: {_last_lines(result.stdout)}")
    with (draft / "postgresql.conf").open("a") as settings:
        settings.write(_SETTINGS)
    draft.rename(layout.data)


def _reach(layout: Layout) -> Connection:
    """Connect, whether the server is up, down, dying or recovering from a crash."""
    if is_running(layout) and _has_lost_socket(layout):
        _shut_down(layout)
    deadline = time.monotonic() + _WAIT_SECONDS
    give_up = time.monotonic() + _GRACE_SECONDS
    while True:
        if not is_running(layout):
            _launch(layout)
        try:
            return psycopg2.connect(layout.url("postgres"))
        except psycopg2.OperationalError as error:
            if _is_starting_or_stopping(layout):
                give_up = min(time.monotonic() + _GRACE_SECONDS, deadline)
            if time.monotonic() > give_up:
                cause = " ".join(str(error).split())
                raise UnavailableError(f"The embedded server does not answer: {cause}") from error
        time.sleep(0.1)


def _is_starting_or_stopping(layout: Layout) -> bool:
    """psycopg2 gives no code for a refused connection, and pg_isready does."""
    probe = [str(program_path("pg_isready")), "--quiet", f"--dbname={layout.url('postgres')}"]
    return subprocess.run(probe, check=False).returncode == _REJECTING_STATUS


def _has_lost_socket(layout: Layout) -> bool:
    """As when /tmp was cleaned, or the home was moved."""
    return not layout.uses_tcp and layout.status_line(7) == "ready" and not layout.socket.exists()


def _launch(layout: Layout) -> None:
    clear_remains(layout)
    # A copy may have lost the modes that PostgreSQL insists on.
    layout.data.chmod(0o700)
    with Programs(layout.cluster) as programs:
        address = _tcp_address(layout) if layout.uses_tcp else _socket_address(layout, programs)
        settings = layout.data / "mzdepot.conf"
        if not settings.exists() or settings.read_text() != address:
            settings.write_text(address)
        programs.hand_over(layout.cluster)
        result = programs.run(
            "pg_ctl",
            "start",
            f"--log={layout.log.name}",
            f"--options=--cluster_name={cluster_name(layout)}",
            f"--timeout={_WAIT_SECONDS}",
        )
    if result.returncode:
        log = layout.log.read_text(errors="replace") if layout.log.exists() else ""
        # A server that finds no room for a whole WAL file removes the part that it wrote.
        is_full = any(
            shutil.disk_usage(folder).free < _WAL_FILE_BYTES
            for folder in (layout.data, layout.data / "pg_wal")
            if folder.exists()
        )
        cause = (
            "its disk is full. Free some space." if is_full else _last_lines(log or result.stdout)
        )
        raise UnavailableError(f"The embedded server did not start. See {layout.log}: {cause}")


def _tcp_address(layout: Layout) -> str:
    layout.password_file.chmod(0o600)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    return f"listen_addresses = '127.0.0.1'\nport = {port}\nunix_socket_directories = ''\n"


def _socket_address(layout: Layout, programs: Programs) -> str:
    layout.socket_folder.mkdir(mode=0o700, exist_ok=True)
    programs.hand_over(layout.socket_folder)
    folder = programs.path_to(layout.socket_folder)
    return (
        f"listen_addresses = ''\nport = {SOCKET_PORT}\nunix_socket_directories = '\"{folder}\"'\n"
    )


def _shut_down(layout: Layout) -> None:
    with Programs(layout.cluster, layout.data.stat().st_uid) as programs:
        result = programs.run("pg_ctl", "stop", "--mode=fast", f"--timeout={_WAIT_SECONDS}")
    if result.returncode and is_running(layout):
        raise UnavailableError(f"The embedded server did not stop: {result.stdout.strip()}")


def _last_lines(output: str) -> str:
    return " ".join(output.strip().splitlines()[-6:])
