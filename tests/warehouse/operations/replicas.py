"""Streaming replicas of an embedded server."""

import shutil
import subprocess

from psycopg2.extensions import make_dsn

from warehouse.server import control
from warehouse.server.layout import ROLE, Layout
from warehouse.server.programs import program_path


def password_of(layout):
    lines = layout.password_file.read_text().splitlines()
    return next(line for line in lines if f":{ROLE}:" in line).rpartition(":")[2]


def port_of(layout):
    return int(layout.status_line(3))


def url_of(primary, ports, query=""):
    listed = ",".join(f"127.0.0.1:{port}" for port in ports)
    return f"postgresql://{ROLE}:{password_of(primary)}@{listed}/mzdepot{query}"


def start_replica(primary, home):
    layout = Layout(home, uses_tcp=True)
    source = make_dsn(primary.url("postgres"), password=password_of(primary))
    options = ["--write-recovery-conf", "--checkpoint=fast", "--no-sync"]
    subprocess.run(
        [program_path("pg_basebackup"), "-d", source, "-D", layout.data, *options], check=True
    )
    shutil.copy(primary.password_file, layout.password_file)
    control.start(layout, "mzdepot")
    return layout
