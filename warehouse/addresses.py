"""Which database a command means, and how to name it without its password."""

import contextlib
import os
import re
from typing import Any

import psycopg2
from psycopg2.extensions import make_dsn, parse_dsn

from warehouse.errors import UsageError
from warehouse.server.layout import Layout

DEMO = "demo"
_EMBEDDED_DATABASES = {"embedded": "mzdepot", DEMO: "demo"}
_HOST_KEYS = ("host", "hostaddr", "port")
_WANTED = "target_session_attrs"
# With other hosts to turn to, one that has dropped off the network is not worth waiting for.
_QUICK_TO_GIVE_UP: dict[str, Any] = {
    "connect_timeout": 3,
    "keepalives_idle": 5,
    "keepalives_interval": 2,
    "keepalives_count": 3,
    "tcp_user_timeout": 15_000,
}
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


def each_host(db: str | None) -> list[str]:
    """An address for each of the hosts that this one lists."""
    if embedded_database(db):
        return [choose(db)]
    settings = parse(to_url(db))
    lists = {key: settings[key].split(",") for key in _HOST_KEYS if key in settings}
    count = max(map(len, lists.values()), default=1)
    if len(lists.get("port", ())) == 1:
        lists["port"] *= count
    # Lists of unequal length are left for libpq to refuse.
    if count == 1 or any(len(values) != count for values in lists.values()):
        return [choose(db)]
    return [
        make_dsn(**_QUICK_TO_GIVE_UP | settings | dict(zip(lists, values, strict=True)))
        for values in zip(*lists.values(), strict=True)
    ]


def host_name(db: str) -> str:
    settings = parse(to_url(db))
    host = settings.get("host") or settings.get("hostaddr") or "the local server"
    return f"{host}:{settings['port']}" if settings.get("port") else host


def prefers_standby(db: str | None) -> bool:
    return not embedded_database(db) and parse(to_url(db)).get(_WANTED) == "prefer-standby"


def of_primary(db: str | None) -> str | None:
    """Of several hosts, the one that takes writes, unless the address asks for another."""
    if len(each_host(db)) == 1:
        return db
    return make_dsn(**{_WANTED: "primary"} | parse(to_url(db)))


def without_password(text: str) -> str:
    for pattern in _PASSWORDS:
        text = pattern.sub(r"\1", text)
    return text
