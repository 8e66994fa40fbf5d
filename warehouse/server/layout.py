"""Where the embedded server keeps its files, and how to reach it."""

import hashlib
import os
import re
import stat
import sys
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from warehouse.errors import UnavailableError

ROLE = "mzdepot_owner"
"""Not `mzdepot`: PostgreSQL would create a user's own tables in the schema of that name."""
_SOCKET_PORT = 5432
# A socket's path may have 103 bytes on macOS, and the file's own name takes 14 of them.
_MAX_SOCKET_FOLDER_BYTES = 88


def default_home() -> Path:
    if home := os.environ.get("MZDEPOT_HOME"):
        return Path(home).expanduser().resolve()
    from platformdirs import user_data_path

    return user_data_path("mzdepot", appauthor=False)


@dataclass(frozen=True)
class Layout:
    home: Path = field(default_factory=default_home)
    uses_tcp: bool = sys.platform == "win32"
    """Where there are no sockets: a loopback port, and a generated password."""

    @property
    def private(self) -> Path:
        """Only the user may enter, which is what guards the data and the socket."""
        return self.home / "server"

    @property
    def cluster(self) -> Path:
        """Belongs to the account that the server runs under."""
        return self.private / "cluster"

    @property
    def data(self) -> Path:
        return self.cluster / "data"

    @property
    def log(self) -> Path:
        return self.cluster / "server.log"

    @property
    def password_file(self) -> Path:
        return self.private / "pgpass"

    @property
    def socket_folder(self) -> Path:
        beside_data = self.private / "socket"
        path = os.fsencode(beside_data)
        if len(path) <= _MAX_SOCKET_FOLDER_BYTES and re.fullmatch(rb"[\w ./-]+", path):
            return beside_data
        # Not TMPDIR, which differs between a shell and cron.
        name = f"mzdepot-{os.geteuid()}-{hashlib.sha256(path).hexdigest()[:16]}"
        return make_private(Path("/tmp") / name) / "socket"

    def url(self, database: str) -> str:
        if not self.uses_tcp:
            host = quote(str(self.socket_folder))
            return f"postgresql://{ROLE}@/{database}?host={host}&port={_SOCKET_PORT}"
        port = self.status_line(3) or "1"
        passfile = quote(str(self.password_file))
        return f"postgresql://{ROLE}@127.0.0.1:{port}/{database}?passfile={passfile}"

    def status_line(self, index: int) -> str | None:
        """A line of the file in which a running server states its process id and port."""
        try:
            return (self.data / "postmaster.pid").read_bytes().split(b"\n")[index].decode().strip()
        except (OSError, IndexError):
            return None


def make_private(folder: Path) -> Path:
    """Create a folder for this user alone, or make sure that an existing one is such."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    folder.mkdir(mode=0o700, exist_ok=True)
    if sys.platform != "win32":
        status = folder.lstat()
        if not stat.S_ISDIR(status.st_mode) or status.st_uid != os.geteuid():
            raise UnavailableError(
                f"{folder} belongs to another user. Set MZDEPOT_HOME to a folder of your own."
            )
        if stat.S_IMODE(status.st_mode) & 0o077:
            folder.chmod(0o700)
    return folder
