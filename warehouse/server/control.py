"""Creates, starts and stops the embedded server."""

import contextlib
import secrets
import shutil
import socket
import time
from collections.abc import Iterator
from pathlib import Path

import psutil
import psycopg2
from filelock import FileLock
from psycopg2 import sql

from warehouse.errors import UnavailableError
from warehouse.server.layout import ROLE, Layout, make_private
from warehouse.server.programs import Programs

_WAIT_SECONDS = 600
_SETTINGS = """
include 'mzdepot.conf'
work_mem = 32MB
maintenance_work_mem = 128MB
max_wal_size = 2GB
wal_buffers = 16MB
random_page_cost = 1.1
log_checkpoints = off
log_min_error_statement = panic
"""


def start(layout: Layout, database: str) -> None:
    """Make sure that the server runs and has the database."""
    with _control(layout) as programs:
        cluster = programs.share(layout.cluster)
        if not layout.data.exists():
            _initialise(layout, programs, cluster)
        if not _is_running(layout):
            _clear_remains(layout)
            _launch(layout, programs, cluster)
        _create_database(layout, programs, cluster, database)


def stop(layout: Layout) -> bool:
    """Stop the server. False if it was not running."""
    if not _is_running(layout):
        return False
    with _control(layout) as programs:
        data = f"{programs.share(layout.cluster)}/data"
        result = programs.run("pg_ctl", "stop", "-D", data, "-m", "fast", f"-t{_WAIT_SECONDS}")
        if result.returncode and _is_running(layout):
            raise UnavailableError(f"The embedded server did not stop: {result.stdout.strip()}")
    return True


@contextlib.contextmanager
def _control(layout: Layout) -> Iterator[Programs]:
    """One command at a time may change the server's state."""
    try:
        with FileLock(make_private(layout.private) / "lock"), Programs() as programs:
            yield programs
    except OSError as error:
        raise UnavailableError(
            f"{error.filename or layout.home}: {error.strerror}."
            " Set MZDEPOT_HOME to a folder that you can write to, or give --db URL."
        ) from error


def _initialise(layout: Layout, programs: Programs, cluster: str) -> None:
    # Built under another name, so that an interrupted run leaves no half-made data folder.
    draft = layout.cluster / "draft"
    shutil.rmtree(draft, ignore_errors=True)
    access = ["--auth-local=trust", "--auth-host=reject"]
    secret = layout.cluster / "password"
    if layout.uses_tcp:
        password = secrets.token_urlsafe(24)
        secret.write_text(password)
        layout.password_file.touch(mode=0o600)
        layout.password_file.write_text(f"127.0.0.1:*:*:{ROLE}:{password}\n")
        access = ["--auth=scram-sha-256", f"--pwfile={cluster}/password"]
    result = programs.run(
        "initdb",
        f"--pgdata={cluster}/draft",
        f"--username={ROLE}",
        "--encoding=UTF8",
        "--locale=C",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
        *access,
    )
    secret.unlink(missing_ok=True)
    if result.returncode:
        raise UnavailableError(f"Could not create {layout.data}: {_last_lines(result.stdout)}")
    with (draft / "postgresql.conf").open("a") as settings:
        settings.write(_SETTINGS)
    draft.rename(layout.data)


def _launch(layout: Layout, programs: Programs, cluster: str) -> None:
    if layout.uses_tcp:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        address = f"listen_addresses = '127.0.0.1'\nport = {port}\nunix_socket_directories = ''\n"
    else:
        folder = programs.share(layout.socket_folder)
        address = f"listen_addresses = ''\nport = 5432\nunix_socket_directories = '\"{folder}\"'\n"
    settings = layout.data / "mzdepot.conf"
    if not settings.exists() or settings.read_text() != address:
        settings.write_text(address)
        settings.chmod(0o644)
    data, log = f"{cluster}/data", f"{cluster}/{layout.log.name}"
    if programs.run("pg_ctl", "start", "-D", data, "-l", log, f"-t{_WAIT_SECONDS}").returncode:
        cause = _last_lines(layout.log.read_text(errors="replace")) if layout.log.exists() else ""
        raise UnavailableError(f"The embedded server did not start. See {layout.log}: {cause}")


def _create_database(layout: Layout, programs: Programs, cluster: str, database: str) -> None:
    deadline = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            connection = psycopg2.connect(layout.url("postgres"))
            break
        except psycopg2.OperationalError as error:
            # It is recovering from a crash, or on its way down.
            if "the database system is" not in str(error) or time.monotonic() > deadline:
                raise UnavailableError(f"The embedded server does not answer: {error}") from error
            time.sleep(0.1)
            if not _is_running(layout):
                _launch(layout, programs, cluster)
    with contextlib.closing(connection), connection.cursor() as cursor:
        connection.autocommit = True
        cursor.execute("select from pg_database where datname = %s", [database])
        if not cursor.rowcount:
            cursor.execute(sql.SQL("create database {}").format(sql.Identifier(database)))


def _works_in(process: psutil.Process, data: Path) -> bool:
    try:
        return process.name().startswith("postgres") and Path(process.cwd()).samefile(data)
    except psutil.AccessDenied:
        # Root in a container may not look into the processes of another account.
        return str(process.pid) == (data / "postmaster.pid").read_text().partition("\n")[0]
    except (psutil.Error, OSError):
        return False


def _is_running(layout: Layout) -> bool:
    try:
        process = psutil.Process(int(layout.status_line(0) or ""))
        return process.status() != psutil.STATUS_ZOMBIE and _works_in(process, layout.data)
    except (psutil.Error, ValueError, OSError):
        return False


def _clear_remains(layout: Layout) -> None:
    """After a kill: end leftover workers, and drop locks whose process id may be in use again."""
    lock = layout.data / "postmaster.pid"
    if not lock.exists():
        return
    workers = [process for process in psutil.process_iter() if _works_in(process, layout.data)]
    for worker in workers:
        with contextlib.suppress(psutil.Error):
            worker.kill()
    while any(_works_in(worker, layout.data) for worker in workers):
        time.sleep(0.05)
    # PostgreSQL ignores a lock that names its own parent or no live process, and then still
    # checks that nobody uses the old shared memory. No process has this id.
    lock.write_text("2147483647\n" + lock.read_text(errors="replace").partition("\n")[2])
    if not layout.uses_tcp:
        for path in layout.socket_folder.glob(".s.PGSQL.*"):
            path.unlink()


def _last_lines(output: str) -> str:
    return " ".join(output.strip().splitlines()[-4:])
