"""Tells the embedded server's processes from all others, and clears what killed ones left."""

import contextlib
import time

import psutil

from warehouse.server.layout import Layout

# PostgreSQL disregards a lock that names no live process, and then still checks that nobody
# uses the old shared memory.
_UNUSED_PROCESS_ID = b"2147483647"


def cluster_name(layout: Layout) -> str:
    """Shown in the title of each process. It differs between a home and its copy."""
    status = layout.data.stat()
    return f"mzdepot-{status.st_dev}-{status.st_ino}"


def _serves(process: psutil.Process, layout: Layout) -> bool:
    with contextlib.suppress(psutil.Error, OSError):
        if process.name().startswith("postgres") and process.status() != psutil.STATUS_ZOMBIE:
            try:
                return layout.data.samefile(process.cwd())
            except psutil.AccessDenied:
                # Root in a container sees only the title of another account's process.
                title = " ".join(process.cmdline()).replace("=", " ").replace(":", " ")
                return cluster_name(layout) in title.split()
    return False


def is_running(layout: Layout) -> bool:
    """The lock file alone proves nothing: it outlives a kill, and is copied with the home."""
    try:
        return _serves(psutil.Process(int(layout.status_line(0) or "")), layout)
    except (psutil.Error, ValueError):
        return False


def clear_remains(layout: Layout) -> None:
    """End leftover workers, and drop locks whose process id may be in use again."""
    lock = layout.data / "postmaster.pid"
    if lock.exists():
        workers = [process for process in psutil.process_iter() if _serves(process, layout)]
        for worker in workers:
            with contextlib.suppress(psutil.Error):
                worker.kill()
        while any(map(_is_alive, workers)):
            time.sleep(0.02)
        # Not written anew, for which a full disk would have no room.
        with contextlib.suppress(FileNotFoundError), lock.open("r+b") as file:
            rest = file.read().partition(b"\n")[2]
            file.seek(0)
            file.write(_UNUSED_PROCESS_ID + b"\n" + rest)
            file.truncate()
    if not layout.uses_tcp:
        for path in layout.socket_folder.glob(".s.PGSQL.*"):
            path.unlink(missing_ok=True)


def _is_alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.Error:
        return False
