"""What a batch asks of the hosts that it runs on, and the case of a single one."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple, Protocol, TypeVar

from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query

Task = TypeVar("Task")
Result = TypeVar("Result")


class Hosts(Protocol):
    """Whichever host does a piece of work, it sees the same release."""

    count: int

    def map(
        self, work: Callable[[Connection, Task], Result], tasks: Iterable[Task]
    ) -> Iterator[Result]:
        """The results in order. `work` may run in another thread, and more than once."""

    def run(self, work: Callable[[Connection], Result]) -> Result: ...


class OneHost:
    count = 1

    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def map(
        self, work: Callable[[Connection, Task], Result], tasks: Iterable[Task]
    ) -> Iterator[Result]:
        return map(partial(work, self._connection), tasks)

    def run(self, work: Callable[[Connection], Result]) -> Result:
        return work(self._connection)


class Standing(NamedTuple):
    """The host with the greater standing is the better one to read from."""

    is_preferred: bool
    release_id: int


def read_standing(connection: Connection, prefers_standby: bool) -> Standing:
    query = Query("select pg_is_in_recovery(), coalesce(mzdepot.current_release(), 0)")
    [(is_standby, release_id)] = results.fetch(connection, query).values
    return Standing(is_standby or not prefers_standby, release_id)
