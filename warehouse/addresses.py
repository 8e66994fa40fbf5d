"""Which database a command means, and how to name it without its password."""

import os
import re

from warehouse.server.layout import Layout

DEMO = "demo"
_EMBEDDED_DATABASES = {"embedded": "mzdepot", DEMO: "demo"}
_PASSWORDS = (
    re.compile(r"(://[^:/@\s]*):\S*(?=@)"),
    re.compile(r"([?&])(?:ssl)?password=[^&\s]*&?"),
    re.compile(r"(^|\s)(?:ssl)?password\s*=\s*(?:'(?:[^'\\]|\\.)*'|\S+)"),
)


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


def without_password(text: str) -> str:
    for pattern in _PASSWORDS:
        text = pattern.sub(r"\1", text)
    return text
