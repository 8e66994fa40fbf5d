"""The queue for something that only a few requests can have at a time."""

import contextlib
import threading
from collections.abc import Iterator

from mzdepot.service import departure, limits
from warehouse.errors import UnavailableError


class Turns:
    def __init__(self, count: int, subject: str) -> None:
        self._free = threading.BoundedSemaphore(count)
        self._subject = subject

    @contextlib.contextmanager
    def taking(self) -> Iterator[None]:
        if not self._free.acquire(timeout=limits.QUEUE_SECONDS):
            raise UnavailableError(f"Every {self._subject} is busy. Try again.")
        try:
            departure.check()
            yield
        finally:
            self._free.release()
