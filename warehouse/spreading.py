"""Spreads the parts of one answer over several hosts.

Each host has a thread, which holds one transaction open and takes the next part when it is free.
Only hosts with the same release take part. One that fails or lags tries again every second.
"""

import contextlib
import logging
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Future, wait
from contextvars import copy_context
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from warehouse import addresses
from warehouse.connection import Connection, hang_up, reading
from warehouse.errors import UnavailableError
from warehouse.hosts import Hosts, OneHost, Standing, read_standing

STRAGGLER_SECONDS = 3
"""A host that has been free for so long repeats a part, since the one that has it may be stuck."""
PATIENCE_SECONDS = 15
"""How long the work may be left without a host."""
_ROLL_CALL_SECONDS = 1
_RETRY_SECONDS = 1
_POLL_SECONDS = 0.1
_log = logging.getLogger("mzdepot")

Task = TypeVar("Task")
Result = TypeVar("Result")
Transaction = Callable[[], contextlib.AbstractContextManager[Connection]]


@contextlib.contextmanager
def reading_from_all(db: str | None) -> Iterator[Hosts]:
    """As `reading`, on every host of the address that is up and has the newest release."""
    hosts = addresses.each_host(db)
    if len(hosts) == 1:
        with reading(db) as connection:
            yield OneHost(connection)
        return
    transactions = {addresses.host_name(host): partial(reading, host) for host in hosts}
    with contextlib.closing(SeveralHosts(transactions, addresses.prefers_standby(db))) as several:
        yield several


@dataclass(eq=False)
class _Part:
    work: Callable[[Connection], Any]
    outcome: Future[Any] = field(default_factory=Future)
    runners: list[Connection] = field(default_factory=list)
    started_at: float = 0
    failure_count: int = 0


class SeveralHosts:
    def __init__(self, transactions: Mapping[str, Transaction], prefers_standby: bool) -> None:
        self.count = len(transactions)
        self._prefers_standby = prefers_standby
        self._changed = threading.Condition()
        self._is_closed = False
        self._parts: list[_Part] = []
        # What each host last turned out to be, and which of them are at work.
        self._standings: dict[str, Standing] = {}
        self._errors: dict[str, Exception] = {}
        self._members: set[str] = set()
        self._warned: set[str] = set()
        self._wanted: Standing | None = None
        self._threads = [
            threading.Thread(target=copy_context().run, args=(self._serve, *host), daemon=True)
            for host in transactions.items()
        ]
        for thread in self._threads:
            thread.start()

    def map(
        self, work: Callable[[Connection, Task], Result], tasks: Iterable[Task]
    ) -> Iterator[Result]:
        def bind(task: Task) -> Callable[[Connection], Result]:
            return lambda connection: work(connection, task)

        ahead: deque[_Part] = deque()
        for task in tasks:
            ahead.append(self._submit(bind(task)))
            if len(ahead) > 2 * self.count:
                yield self._await(ahead.popleft())
        while ahead:
            yield self._await(ahead.popleft())

    def run(self, work: Callable[[Connection], Result]) -> Result:
        result: Result = self._await(self._submit(work))
        return result

    def close(self) -> None:
        """Safe to call from any thread."""
        with self._changed:
            self._is_closed = True
            for part in self._parts:
                self._finish(part, error=UnavailableError("The search was cancelled."))
            self._changed.notify_all()
        deadline = time.monotonic() + _POLL_SECONDS
        for thread in self._threads:
            thread.join(max(deadline - time.monotonic(), 0))

    def _submit(self, work: Callable[[Connection], Any]) -> _Part:
        with self._changed:
            self._wanted = self._wanted or self._choose_release()
            self._parts = [part for part in self._parts if not part.outcome.done()]
            self._parts.append(part := _Part(work))
            self._changed.notify_all()
        return part

    def _choose_release(self) -> Standing:
        def have_all_answered() -> bool:
            return len(self._standings.keys() | self._errors.keys()) == self.count

        self._changed.wait_for(lambda: self._standings or have_all_answered())
        self._changed.wait_for(have_all_answered, _ROLL_CALL_SECONDS)
        if not self._standings:
            raise UnavailableError(" ".join(dict.fromkeys(map(str, self._errors.values()))))
        for name, error in self._errors.items():
            self._warn(name, str(error))
        return max(self._standings.values())

    def _await(self, part: _Part) -> Any:
        staffed_at = time.monotonic()
        while not wait([part.outcome], _POLL_SECONDS).done:
            if self._members:
                staffed_at = time.monotonic()
            elif self._is_closed or time.monotonic() - staffed_at > PATIENCE_SECONDS:
                raise UnavailableError(
                    "No host is left that has the release with which the search began. Try again."
                )
        return part.outcome.result()

    def _serve(self, name: str, transaction: Transaction) -> None:
        while not self._is_closed:
            part = None
            try:
                with transaction() as connection:
                    if self._enlist(name, read_standing(connection, self._prefers_standby)):
                        while part := self._take(connection):
                            self._do(part, connection)
            except Exception as error:
                self._note_failure(name, part, error)
            with self._changed:
                self._members.discard(name)
                self._changed.wait_for(lambda: self._is_closed, _RETRY_SECONDS)

    def _enlist(self, name: str, standing: Standing) -> bool:
        with self._changed:
            self._standings[name] = standing
            self._changed.notify_all()
            self._changed.wait_for(lambda: self._wanted or self._is_closed)
            if self._is_closed or not self._wanted:
                return False
            if standing.release_id != self._wanted.release_id:
                cause = f"It has release {standing.release_id}, not {self._wanted.release_id}."
                self._warn(name, cause)
                return False
            # A primary that is to be spared steps in only once the standbys have failed.
            sound = [each for host, each in self._standings.items() if host not in self._errors]
            if standing < self._wanted and self._wanted in sound:
                return False
            self._members.add(name)
            return True

    def _take(self, connection: Connection) -> _Part | None:
        free_since = time.monotonic()
        with self._changed:
            while not self._is_closed:
                waiting = [part for part in self._parts if not part.outcome.done()]
                due = [part for part in waiting if not part.runners]
                if free_since < (late := time.monotonic() - STRAGGLER_SECONDS):
                    due += [part for part in waiting if part.started_at < late]
                if due:
                    due[0].runners.append(connection)
                    due[0].started_at = time.monotonic()
                    return due[0]
                self._changed.wait(_POLL_SECONDS)
        return None

    def _do(self, part: _Part, connection: Connection) -> None:
        try:
            result = part.work(connection)
        finally:
            with self._changed:
                part.runners.remove(connection)
        with self._changed:
            self._finish(part, result)

    def _finish(self, part: _Part, result: object = None, error: Exception | None = None) -> None:
        """The first outcome counts, and ends any other attempt."""
        if part.outcome.done():
            return
        if error:
            part.outcome.set_exception(error)
        else:
            part.outcome.set_result(result)
        for connection in part.runners:
            hang_up(connection)

    def _note_failure(self, name: str, part: _Part | None, error: Exception) -> None:
        with self._changed:
            self._errors[name] = error
            if part and not part.outcome.done():
                part.failure_count += 1
                # Any host would give the same error, or the part is what brings them down.
                if not isinstance(error, UnavailableError) or part.failure_count > self.count:
                    self._finish(part, error=error)
                else:
                    self._warn(name, str(error))
            self._changed.notify_all()

    def _warn(self, name: str, cause: str) -> None:
        if name not in self._warned:
            self._warned.add(name)
            _log.warning("Going on without %s. %s", name, cause)
