"""Owns the connection and the file of an upgrade, a dump, a restore or a grant."""

import logging
import os
from pathlib import Path

from warehouse import addresses, roles
from warehouse.connection import connect, writing
from warehouse.dump import write_dump
from warehouse.dump_format import Manifest, open_dump
from warehouse.files import open_output
from warehouse.server.layout import Layout

_log = logging.getLogger("mzdepot")


def upgrade(db: str | None) -> bool:
    from warehouse import schema

    with connect(addresses.of_primary(db)) as connection:
        connection.set_session(isolation_level="read committed")
        return schema.upgrade(connection)


def dump(path: Path, db: str | None) -> Manifest:
    # Not `reading`, which would upgrade or refuse an older warehouse: the one to back up first.
    with connect(db) as connection, open_output(path) as file:
        connection.set_session(isolation_level="repeatable read", readonly=True)
        manifest = write_dump(connection, file)
        file.flush()
        if file.seekable() and not path.is_char_device():
            # On disk before it takes the place of the last backup.
            os.fsync(file.fileno())
    return manifest


def restore(
    path: Path, db: str | None, is_replacement: bool, discards_studies: bool = False
) -> Manifest:
    from warehouse.restore import restore_dump

    with open_dump(path) as opened, connect(addresses.of_primary(db)) as connection:
        connection.set_session(isolation_level="read committed")
        restore_dump(connection, opened, is_replacement, discards_studies)
    return opened.manifest


def grant(role: str, db: str | None, may_save_studies: bool = False) -> str | None:
    """Returns the role's URL if the server is the embedded one."""
    database = addresses.embedded_database(db)
    with writing(db) as connection:
        is_new = roles.create_if_missing(connection, role)
        roles.grant_reading(connection, role)
        if may_save_studies:
            roles.grant_studies(connection, role)
        if is_new and database and Layout().uses_tcp:
            roles.set_password(connection, role, Layout().new_password(role))
    if database:
        return Layout().url(database, role)
    if is_new:
        _log.info("Created %s without a password. Set one with \\password in psql.", role)
    return None
