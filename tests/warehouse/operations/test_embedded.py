import os
import pwd
import shutil
import signal
import stat
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil
import psycopg2
import pytest

from tests.commands import ROOT, finish, start
from tests.databases import Database
from tests.warehouse.operations.scenes import copy_home, needs_root, wait_until, warehouse_in
from warehouse.server import control, processes, programs
from warehouse.server.layout import Layout

AWKWARD = """it's "a, b" $HOME `id` \\ größe 代謝 100% """ + "x" * 200
RELEASE = ("sql", "select mzdepot.current_release() as id")
AS_ORDINARY_USER = """
import os, secrets, sys
from pathlib import Path
import psycopg2
from warehouse.server import control, programs
from warehouse.server.layout import Layout

programs._installed_root = lambda: Path(sys.argv[2])
if os.geteuid() == 0:  # Only now, since Python itself may lie in root's home.
    os.setgroups([]), os.setgid(programs.NOBODY), os.setuid(programs.NOBODY)
layout = Layout(Path(sys.argv[1]))
control.start(layout, "mine")
try:
    cursor = psycopg2.connect(layout.url("mine")).cursor()
    cursor.execute("select current_database()")
    print(*cursor.fetchone())
finally:
    print(control.stop(layout))
"""


@pytest.fixture(scope="module")
def open_folder():
    """A folder that every account may enter, which those of pytest are not."""
    with tempfile.TemporaryDirectory(dir="/tmp") as name:
        Path(name).chmod(0o755)
        yield Path(name)


@pytest.fixture(scope="module")
def public_programs(open_folder):
    if os.geteuid() != 0:
        return programs._installed_root()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(programs, "_CACHE", open_folder)
        return programs._public_copy(programs._installed_root())


def psql(url, statement, root=None, **options):
    command = [programs.program_path("psql", root), "-XAtwc", statement, url]
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def postmaster(layout):
    return psutil.Process(int(layout.status_line(0)))


def test_two_first_commands_at_once_in_an_awkward_place(tmp_path):
    layout = Layout(tmp_path / AWKWARD)
    env = {"MZDEPOT_HOME": str(layout.home), "LC_ALL": "tr_TR.ISO-8859-9", "PGDATA": "/nowhere"}
    try:
        commands = [start("db", "url", env=env, umask=0o077) for _ in range(2)]
        first, second = map(finish, commands)
        assert (first.status, second.status) == (0, 0), first.err + second.err
        assert first.out == second.out
        answer = psql(first.out.strip(), "select lower('IΔ'), mzdepot.hill_formula('OH2')")
        assert answer.stdout == "iδ|H2O\n", answer.stderr
    finally:
        assert control.stop(layout)
    assert not control.stop(layout)
    shutil.rmtree(layout.socket_folder.parent)


def test_an_ordinary_user_in_an_awkward_place(open_folder, public_programs):
    own = Path(tempfile.mkdtemp(dir=open_folder))
    if os.geteuid() == 0:
        os.chown(own, programs.NOBODY, programs.NOBODY)
    command = [sys.executable, "-c", AS_ORDINARY_USER, own / AWKWARD, public_programs]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, umask=0o077)
    assert done.stdout.split() == ["mine", "True"], done.stderr


@needs_root
def test_root_opens_up_no_folder(home, tmp_path, open_folder, public_programs, monkeypatch, cli):
    tmp_path.chmod(0o700)
    (tmp_path / "venv").symlink_to(programs._installed_root())
    monkeypatch.setattr(programs, "_installed_root", lambda: tmp_path / "venv")
    monkeypatch.setattr(programs, "_CACHE", open_folder)
    modes = [folder.stat().st_mode for folder in home.private.parents]
    assert cli(None, *RELEASE).column("id") == ["4"]
    assert [folder.stat().st_mode for folder in home.private.parents] == modes
    assert Path(postmaster(home).cmdline()[0]).is_relative_to(public_programs)
    assert postmaster(home).uids().real not in {account.pw_uid for account in pwd.getpwall()}


@needs_root
def test_another_user_cannot_connect(stopped_home, open_folder, public_programs):
    layout = copy_home(stopped_home, open_folder / "open home")
    for folder in (layout.home, layout.private, layout.data):
        folder.chmod(0o755)
    control.start(layout, "mzdepot")
    try:
        url = layout.url("mzdepot")
        assert psql(url, "show listen_addresses").stdout == "\n"
        other = psql(url, "select 1", public_programs, user=programs.NOBODY, cwd="/")
        assert "Permission denied" in other.stderr
    finally:
        control.stop(layout)


def test_a_killed_server_restarts_although_its_process_id_is_a_zombie(home, cli):
    control.start(home, "mzdepot")
    warehouse_in(home).rows("create table public.notes as select 'kept' as note")
    killed = postmaster(home)
    # Not just any child: the backend of a closed connection may be on its way out.
    checkpointer = "select pid from pg_stat_activity where backend_type = 'checkpointer'"
    stuck_worker = psutil.Process(warehouse_in(home).value(checkpointer))
    stuck_worker.suspend()
    killed.kill()
    # Whether the real one lingers depends on the system's init, so one of ours takes its place.
    with subprocess.Popen(["true"]) as zombie:
        wait_until(lambda: psutil.Process(zombie.pid).status() == psutil.STATUS_ZOMBIE)
        lock = home.data / "postmaster.pid"
        lock.write_text(lock.read_text().replace(str(killed.pid), str(zombie.pid), 1))
        assert cli(None, "sql", "table notes").column("note") == ["kept"]


def test_a_server_that_lost_its_socket_is_restarted(home, cli):
    control.start(home, "mzdepot")
    home.socket.unlink()
    assert cli(None, *RELEASE).column("id") == ["4"]


def test_a_command_waits_for_recovery_from_a_crash(home, cli):
    control.start(home, "mzdepot")
    database = warehouse_in(home)
    os.kill(database.value("select pg_backend_pid()"), signal.SIGKILL)
    wait_until(lambda: "terminated by signal 9" in home.log.read_text())
    assert cli(None, *RELEASE).column("id") == ["4"]


def test_the_copy_of_a_running_home_is_another_server(
    tcp_home, tcp_db, tmp_path, without_sockets, cli
):
    tcp_db.rows("checkpoint")
    copy = copy_home(tcp_home, tmp_path / "copy")
    assert not control.stop(copy)
    without_sockets(copy)
    try:
        assert cli(None, "sql", "create table public.only_in_copy ()").status == 0
        assert cli(None, *RELEASE).column("id") == ["4"]
    finally:
        control.stop(copy)
    assert tcp_db.value("select to_regclass('public.only_in_copy')") is None


@needs_root
def test_root_without_the_right_to_inspect_processes(tcp_home, tmp_path, monkeypatch):
    def deny(process):
        raise psutil.AccessDenied

    monkeypatch.setattr(psutil.Process, "cwd", deny)
    copy = Layout(tmp_path, uses_tcp=True)
    copy.data.mkdir(parents=True)
    shutil.copy(tcp_home.data / "postmaster.pid", copy.data)
    assert processes.is_running(tcp_home)
    assert not processes.is_running(copy)


def test_without_sockets_a_password_guards_the_server(tcp_home, tmp_path, without_sockets, cli):
    without_sockets(tcp_home)
    url = cli(None, "db", "url").out.strip()
    assert psql(url, "show listen_addresses").stdout == "127.0.0.1\n"
    assert stat.S_IMODE(tcp_home.password_file.stat().st_mode) == 0o600
    with pytest.raises(psycopg2.OperationalError, match="no password supplied"):
        psycopg2.connect(url, passfile=tmp_path / "none", password="")
    reader = Database(cli(None, "db", "grant", "lab: a\\b").out.strip())
    assert reader.value("select current_user from mzdepot.release limit 1") == "lab: a\\b"
    reader.close()


def test_a_home_that_cannot_be_made(tmp_path, monkeypatch, cli):
    (tmp_path / "file").touch()
    monkeypatch.setenv("MZDEPOT_HOME", str(tmp_path / "file" / "home"))
    done = cli(None, "status")
    assert done.status == 1
    assert "Set MZDEPOT_HOME" in done.err
