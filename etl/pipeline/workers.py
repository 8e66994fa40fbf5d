"""Spreads work over the machine's cores.

The workers are fresh interpreters. Those of multiprocessing would either fork a process that has
threads and an open connection, or run the caller's script again.

loky 3.7 does neither, but all 4 of its processes outlived a killed parent. Passing 30 MB to the
workers and back took it 0.7 s of CPU time, against 0.3 s here.
"""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice
from queue import Empty, SimpleQueue
from typing import Any, TypeVar

from warehouse.errors import MzdepotError

MAX_WORKERS = 4
"""The one reader cannot feed more."""

Task = TypeVar("Task")
Result = TypeVar("Result")


def map_in_order(function: Callable[[Task], Result], tasks: Iterable[Task]) -> Iterator[Result]:
    """As `map`, taking only a few tasks ahead. A single task is not worth starting a worker for."""
    tasks = iter(tasks)
    count = min(os.cpu_count() or 1, MAX_WORKERS)
    yield from map(function, islice(tasks, 1 if count > 1 else None))

    idle: SimpleQueue[_Worker] = SimpleQueue()
    started: list[_Worker] = []

    def run(task: Task) -> Any:
        try:
            worker = idle.get_nowait()
        except Empty:
            started.append(worker := _Worker())
        result = worker.call(function, task)
        idle.put(worker)
        return result

    pending: deque[Future[Result]] = deque()
    threads = ThreadPoolExecutor(count)
    try:
        for task in tasks:
            pending.append(threads.submit(run, task))
            while pending and (len(pending) > count or pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in started:
            worker.stop()


class _Worker:
    def __init__(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
            # Ctrl-C is for the parent, which then stops us.
            start_new_session=True,
        )

    def call(self, function: Callable[[Task], Result], task: Task) -> Any:
        assert self._process.stdin and self._process.stdout
        try:
            self._process.stdin.write(pickle.dumps((function, task)))
            self._process.stdin.flush()
            return pickle.load(self._process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            raise MzdepotError("A worker process died, so nothing was changed.") from error

    def stop(self) -> None:
        self._process.kill()
        with contextlib.suppress(OSError), self._process:
            pass


def _serve() -> None:
    if sys.platform != "win32":
        # End quietly if the parent is killed.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    # Whatever a C library prints must not end up among the results.
    results = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    with contextlib.suppress(EOFError, pickle.UnpicklingError):
        while True:
            function, task = pickle.load(sys.stdin.buffer)
            results.write(pickle.dumps(function(task)))
            results.flush()


if __name__ == "__main__":
    _serve()
