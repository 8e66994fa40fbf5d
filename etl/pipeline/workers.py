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
from functools import partial
from itertools import islice
from queue import Empty, SimpleQueue
from typing import TypeVar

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


def map_in_order(
    function: Callable[[Task], Result], tasks: Iterable[Task], max_workers: int = sys.maxsize
) -> Iterator[Result]:
    """As `map`, taking only a few tasks ahead. A single task is not worth starting a worker for."""
    tasks = iter(tasks)
    count = min(core_count(), max_workers)
    yield from map(function, islice(tasks, 1 if count > 1 else None))

    idle: SimpleQueue[IsolatedProcess] = SimpleQueue()
    started: list[IsolatedProcess] = []

    def run(task: Task) -> Result:
        try:
            worker = idle.get_nowait()
        except Empty:
            started.append(worker := IsolatedProcess(_WORKER_BYTES))
        try:
            result = worker.call(partial(function, task))
        except CrashError as error:
            raise MzdepotError("A worker process died, so nothing was changed.") from error
        idle.put(worker)
        return result

    pending: deque[Future[Result]] = deque()
    threads = ThreadPoolExecutor(count)
    try:
        for task in tasks:
            pending.append(threads.submit(run, task))
            # With some in hand, one slow task does not leave the other workers idle.
            while pending and (len(pending) >= 2 * count or pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in started:
            worker.close()
