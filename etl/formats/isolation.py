"""Runs a task in a process of its own, since native code aborts where Python would raise."""

import contextlib
import gc
import os
import pickle
import subprocess
import sys
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, TypeVar

import psutil

from warehouse.errors import MzdepotError

_CHECK_SECONDS = 0.1

Result = TypeVar("Result")


class CrashError(Exception):
    """The process has ended without an answer, most likely for lack of memory."""


class IsolatedProcess:
    """A fresh interpreter with a cap on its memory. It takes one call at a time."""

    def __init__(self, max_bytes: int) -> None:
        self._max_bytes = max_bytes
        environment = {
            "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)),
            # NumPy would reserve memory for each core.
            "OPENBLAS_NUM_THREADS": "1",
        }
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(max_bytes)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | environment,
            # Ctrl-C is for the parent, which then stops us.
            start_new_session=True,
        )

    @property
    def is_running(self) -> bool:
        return self._process.poll() is None

    @property
    def used_bytes(self) -> int:
        with contextlib.suppress(psutil.Error):
            return psutil.Process(self._process.pid).memory_info().rss
        return 0

    def call(self, task: Callable[[], Result], check: Callable[[], None] = lambda: None) -> Result:
        """Returns or raises what the task does. `check` may raise to end the process meanwhile."""
        with ThreadPoolExecutor(1) as thread:
            exchange = thread.submit(self._exchange, task)
            try:
                while not wait([exchange], _CHECK_SECONDS).done:
                    check()
                    # Only Linux enforces the cap by itself.
                    if self.used_bytes > self._max_bytes:
                        raise CrashError
                result: Result
                result, error = exchange.result()
            except BaseException:
                self.close()
                raise
        if error:
            raise error
        return result

    def close(self) -> None:
        if self.is_running:
            with contextlib.suppress(psutil.Error):
                for child in psutil.Process(self._process.pid).children(recursive=True):
                    child.kill()
        self._process.kill()
        with contextlib.suppress(OSError), self._process:
            pass

    def _exchange(self, task: object) -> Any:
        assert self._process.stdin and self._process.stdout
        try:
            pickle.dump(task, self._process.stdin)
            self._process.stdin.flush()
            return pickle.load(self._process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            raise CrashError from error


def _serve(max_bytes: int) -> None:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        # It fails where a lower cap is in force already.
        with contextlib.suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (max_bytes, max_bytes))
    # Tasks make many small objects and few cycles. Looking for them less often saves time.
    gc.set_threshold(100_000)
    # Whatever a library prints must not end up among the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    with contextlib.suppress(EOFError):
        while True:
            answers.write(pickle.dumps(_outcome(pickle.load(sys.stdin.buffer))))
            answers.flush()


def _outcome(task: Callable[[], object]) -> tuple[object, Exception | None]:
    try:
        return task(), None
    except MemoryError:
        raise
    except Exception as error:
        if not isinstance(error, MzdepotError):
            error.add_note(traceback.format_exc())
        return None, error


if __name__ == "__main__":
    _serve(int(sys.argv[1]))
