"""Which database a command means, and how to name it without its password."""

import contextlib
import os
import re
from typing import Any

import psycopg2
from psycopg2.extensions import parse_dsn

from warehouse.errors import UsageError
from warehouse.server.layout import Layout

DEMO = "demo"
_EMBEDDED_DATABASES = {"embedded": "mzdepot", DEMO: "demo"}
_PASSWORDS = (
    re.compile(r"(?<=[?&])()(?:ssl)?password=[^&\n]*&?"),
    # After the user's name. One with a slash is malformed, but no less secret.
    re.compile(r"(://[^:/@\[\s]*):(?!\d+[/,])[^?\n]*(?=@)"),
    re.compile(r"(://[^:/@\[\s]*):[^/\n]*(?=@)"),
    re.compile(r"(?<![^\s'])()(?:ssl)?password\s*=\s*(?:'(?:[^'\\]|\\.)*(?:'|$)|(?:\\.|\S)+)"),
)
# libpq ends the user's part at the first @ or /, and takes what follows for a host or database.
_STRAY_AT_SIGN = re.compile(r"postgres(?:ql)?://(?:[^@/]*@)?+[^?]*@")


def choose(db: str | None) -> str:
    """The given address, else MZDEPOT_URL, else the embedded warehouse."""
    return db or os.environ.get("MZDEPOT_URL") or "embedded"


def embedded_database(db: str | None) -> str | None:
    """The database's name on the embedded server, or None for an external one."""
    return _EMBEDDED_DATABASES.get(choose(db))


def to_url(db: str | None) -> str:
    """An address that libpq understands."""
    if database := embedded_database(db):
        return Layout().url(database)
    return re.sub(r"^postgres(?:ql)?\+\w+://", "postgresql://", choose(db))


def parse(url: str) -> dict[str, Any]:
    """The settings in an address. A malformed one is never quoted: any part may be a password."""
    with contextlib.suppress(psycopg2.ProgrammingError, TypeError, ValueError):
        settings: dict[str, Any] = parse_dsn(url)
        if re.fullmatch(r"[\d, ]*", settings.get("port", "")) and not _STRAY_AT_SIGN.match(url):
            return settings
    raise UsageError(
        "The database address is not a URL such as postgresql://user@host:5432/name."
        " In a password, write @ as %40, / as %2F and % as %25."
    )


def without_password(text: str) -> str:
    for pattern in _PASSWORDS:
        text = pattern.sub(r"\1", text)
    return text
