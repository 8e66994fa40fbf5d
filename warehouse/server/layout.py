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
SOCKET_PORT = 5432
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

    @property
    def socket(self) -> Path:
        return self.socket_folder / f".s.PGSQL.{SOCKET_PORT}"

    def url(self, database: str, role: str = ROLE) -> str:
        """With TCP, it holds only while the server runs: each start picks a free port."""
        user = quote(role, safe="")
        if not self.uses_tcp:
            host = quote(str(self.socket_folder))
            return f"postgresql://{user}@/{database}?host={host}&port={SOCKET_PORT}"
        port, passfile = self.status_line(3), quote(str(self.password_file))
        return f"postgresql://{user}@127.0.0.1:{port}/{database}?passfile={passfile}"

    def new_password(self, role: str) -> str:
        """Generate a role's password, and keep it where `url` tells clients to look."""
        import secrets

        password = secrets.token_urlsafe(24)
        start = "127.0.0.1:*:*:" + re.sub(r"([:\\])", r"\\\1", role) + ":"
        self.password_file.touch(mode=0o600)
        lines = self.password_file.read_text(encoding="utf-8").splitlines()
        lines = [line for line in lines if not line.startswith(start)] + [start + password]
        self.password_file.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return password

    def status_line(self, index: int) -> str | None:
        """A line of the file in which a running server states its process id and port."""
        try:
            return (self.data / "postmaster.pid").read_bytes().split(b"\n")[index].decode().strip()
        except (OSError, IndexError):
            return None


def unusable(error: OSError, folder: Path) -> UnavailableError:
    return UnavailableError(
        f"{error.filename or folder}: {error.strerror}."
        " Set MZDEPOT_HOME to a folder that you can write to, or give --db URL."
    )


def make_private(folder: Path) -> Path:
    """Create a folder for this user alone, or make sure that an existing one is such."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise unusable(error, folder) from error
    if sys.platform != "win32":
        status = folder.lstat()
        if not stat.S_ISDIR(status.st_mode) or status.st_uid != os.geteuid():
            raise UnavailableError(
                f"{folder} belongs to another user. Set MZDEPOT_HOME to a folder of your own."
            )
        if stat.S_IMODE(status.st_mode) != 0o700:
            folder.chmod(0o700)
    return folder
