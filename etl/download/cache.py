"""The downloads under MZDEPOT_HOME: a folder for each source, and in it one for each URL."""

import contextlib
import hashlib
import logging
import os
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from filelock import FileLock, Timeout

from warehouse.server.layout import default_home

KEPT_SPARE_COUNT = 1
"""Of a source's other URLs, so that a turn to a mirror and back costs no download."""

_log = logging.getLogger("mzdepot")


class Cache:
    """One source's downloads."""

    def __init__(self, folder: Path):
        self._folder = folder
        self._used: set[Path] = set()

    def folder_for(self, public_url: str) -> Path:
        folder = self._folder / hashlib.sha256(os.fsencode(public_url)).hexdigest()[:16]
        folder.mkdir(exist_ok=True)
        os.utime(folder)
        self._used.add(folder)
        return folder

    def discard_used(self) -> None:
        for folder in self._used:
            shutil.rmtree(folder, ignore_errors=True)

    def trim(self) -> None:
        for folder in self._used:
            # Only an empty one goes: a mistyped URL must not push a good download out.
            with contextlib.suppress(OSError):
                folder.rmdir()
        others = [each for each in self._folder.glob("*") if each not in self._used]
        others.sort(key=lambda folder: folder.stat().st_mtime, reverse=True)
        for folder in others[KEPT_SPARE_COUNT:]:
            shutil.rmtree(folder, ignore_errors=True)


@contextlib.contextmanager
def open_cache(source: str) -> Iterator[Cache]:
    """Keep it open until the files have been read: meanwhile no other process touches them."""
    folder = default_home() / "cache" / re.sub(r"[^A-Za-z0-9]", "-", source)
    folder.mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder.with_suffix(".lock"))
    try:
        lock.acquire(timeout=0)
    except Timeout:
        _log.warning("Waiting for another download of %s to finish.", source)
        lock.acquire()
    cache = Cache(folder)
    try:
        yield cache
    finally:
        cache.trim()
        lock.release()
