"""Spreads work over the machine's cores.

The workers are fresh interpreters. Those of multiprocessing would either fork a process that has
threads and an open connection, or run the caller's script again.

loky 3.7 does neither, but all 4 of its processes outlived a killed parent. Passing 30 MB to the
workers and back took it 0.7 s of CPU time, against 0.3 s here.
"""

import os
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from functools import partial
from queue import Empty, SimpleQueue
from typing import Generic, TypeVar

from etl.formats.isolation import CrashError, IsolatedProcess
from warehouse.errors import MzdepotError

_WORKER_BYTES = 8 * 2**30

Task = TypeVar("Task")
Result = TypeVar("Result")


def core_count() -> int:
    """Those that this process may use."""
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Workers(Generic[Task, Result]):
    """Runs a function on tasks as they come, and hands the results back in the same order."""

    def __init__(self, function: Callable[[Task], Result], max_count: int = sys.maxsize) -> None:
        self._function = function
        self._count = min(core_count(), max_count)
        self._threads = ThreadPoolExecutor(self._count)
        self._has_had_task = False
        self._pending: deque[Future[Result]] = deque()
        self._idle: SimpleQueue[IsolatedProcess] = SimpleQueue()
        self._started: list[IsolatedProcess] = []

    def add(self, task: Task) -> Iterator[Result]:
        """Yield the results that are ready. It waits for one if the workers have enough to do."""
        # A single task is not worth starting a worker for.
        if self._count == 1 or not self._has_had_task:
            self._has_had_task = True
            yield self._function(task)
            return
        pending = self._pending
        pending.append(self._threads.submit(self._run, task))
        # With some in hand, one slow task does not leave the other workers idle.
        while pending and (len(pending) >= 2 * self._count or pending[0].done()):
            yield pending.popleft().result()

    def rest(self) -> Iterator[Result]:
        """Yield all the results that are still due."""
        while self._pending:
            yield self._pending.popleft().result()

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._started:
            worker.close()

    def _run(self, task: Task) -> Result:
        try:
            worker = self._idle.get_nowait()
        except Empty:
            self._started.append(worker := IsolatedProcess(_WORKER_BYTES))
        try:
            result = worker.call(partial(self._function, task))
        except CrashError as error:
            raise MzdepotError("A worker process died, so nothing was changed.") from error
        self._idle.put(worker)
        return result


def map_in_order(
    function: Callable[[Task], Result], tasks: Iterable[Task], max_workers: int = sys.maxsize
) -> Iterator[Result]:
    """As `map`, taking only a few tasks ahead."""
    with closing(Workers(function, max_workers)) as workers:
        for task in tasks:
            yield from workers.add(task)
        yield from workers.rest()
