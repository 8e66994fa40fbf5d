"""Where a source's input comes from: files on this machine, or a URL."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote, urlsplit

from warehouse.addresses import without_password
from warehouse.errors import UsageError

_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]+)://")
_BROKEN_PASSWORD = re.compile(r"\w+://[^:/@]*:.*[/?#\\].*@")


@dataclass(frozen=True)
class InputOrigin:
    paths: tuple[Path, ...] = ()
    url: str | None = field(default=None, repr=False)
    """May hold a password. Show and store only `public_url`."""

    @property
    def public_url(self) -> str | None:
        return self.url and without_password(self.url)

    @classmethod
    def parse(cls, location: str, folder: Path = Path()) -> "InputOrigin":
        """An http, https or file URL, or a path, which is relative to `folder`."""
        if not location.strip() or "\x00" in location:
            raise UsageError("A URL or a path is empty, or holds a NUL character.")
        scheme = _SCHEME.match(location)
        if scheme is None:
            return cls((folder / Path(location).expanduser(),))
        if scheme[1].lower() == "file":
            return cls((_path_of(location),))
        if scheme[1].lower() not in ("http", "https"):
            raise UsageError(f"A URL starts with http, https or file, not with {scheme[1]}.")
        _require_well_formed(location)
        return cls(url=location)

    def with_database(self, database: str) -> "InputOrigin":
        """As the URL's fragment, the name is kept with the release for the next refresh."""
        if self.url is None:
            raise UsageError("A MINE database is chosen only for a download, not for files.")
        if not re.fullmatch(r"\w[\w.-]*", database):
            raise UsageError(f'"{database}" is no name of a MINE database.')
        return InputOrigin(url=f"{self.url.partition('#')[0]}#{database}")


def _path_of(file_url: str) -> Path:
    from urllib.request import url2pathname

    host, slash, path = file_url.partition("://")[2].partition("/")
    if unquote(host) not in ("", "localhost"):
        raise UsageError("A file URL has three slashes, as in file:///data/hmdb.zip.")
    return Path(url2pathname(slash + path))


def _require_well_formed(url: str) -> None:
    """The message does not quote the URL: nothing shows where a password in it would end."""
    try:
        parts = urlsplit(url)
        is_sound = bool(parts.hostname) and parts.port != 0
    except ValueError:
        is_sound = False
    if not is_sound or _BROKEN_PASSWORD.match(url) or re.search(r"\s", url.rpartition("@")[0]):
        raise UsageError(
            "The URL is not of the form https://user:password@host:port/path. Write / ? # and"
            " spaces in a password as %2F %3F %23 and %20, and @ in a path as %40."
        )
