"""The service's connections to the warehouse, balanced over the hosts of its address."""

import contextlib
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Annotated

import psycopg2
from fastapi import Depends, Request

from mzdepot.service import departure, limits
from mzdepot.service.host_pool import HostPool
from mzdepot.service.turns import Turns
from warehouse import addresses
from warehouse.connection import Connection, hang_up
from warehouse.errors import UnavailableError
from warehouse.hosts import Hosts, OneHost, Standing, read_standing
from warehouse.spreading import SeveralHosts

AVOID_SECONDS = 5
"""How long a host that was down or behind is tried last."""


class HostLostError(UnavailableError):
    """One of several hosts failed in the middle of a request, which another may answer."""


@dataclass(eq=False)
class _Host:
    address: str
    pool: HostPool
    busy_count: int = 0
    chosen_at: float = 0
    avoided_until: float = 0


class Pool:
    def __init__(self, db: str | None, size_per_host: int = limits.CONNECTIONS) -> None:
        self._hosts = [_Host(host, HostPool(host)) for host in addresses.each_host(db)]
        self._turns = Turns(size_per_host * len(self._hosts), "connection to the database")
        self._prefers_standby = addresses.prefers_standby(db)
        # The best that a host has shown, so that answers do not go back and forth between releases.
        self._wanted = Standing(True, 0)
        self._lock = threading.Lock()

    @contextlib.contextmanager
    def reading(self, seconds: float = limits.STATEMENT_SECONDS) -> Iterator[Connection]:
        """A read-only transaction that sees one release, and gives each statement `seconds`.

        A route is a plain `def` with a parameter of the type `Warehouse`:

            def status(warehouse: Warehouse) -> Response:
                with warehouse.reading() as connection:
                    rows = results.fetch(connection, history.status())

        Read the rows inside the block. Do not nest blocks: each waits for a connection.
        """
        with (
            self._turns.taking(),
            self._transaction(seconds) as connection,
            departure.interrupting(partial(_interrupt, connection)),
        ):
            yield connection

    @contextlib.contextmanager
    def reading_from_all(self, seconds: float = limits.STATEMENT_SECONDS) -> Iterator[Hosts]:
        """As `reading`, for a batch that is worth spreading."""
        if len(self._hosts) == 1:
            with self.reading(seconds) as connection:
                yield OneHost(connection)
            return
        transactions = {
            addresses.host_name(host.address): partial(host.pool.transaction, seconds)
            for host in self._hosts
        }
        with (
            self._turns.taking(),
            contextlib.closing(SeveralHosts(transactions, self._prefers_standby)) as hosts,
            departure.interrupting(hosts.close),
        ):
            yield hosts

    @property
    def host_count(self) -> int:
        return len(self._hosts)

    def close(self) -> None:
        for host in self._hosts:
            host.pool.close()

    @contextlib.contextmanager
    def _transaction(self, seconds: float) -> Iterator[Connection]:
        if len(self._hosts) == 1:
            with self._hosts[0].pool.transaction(seconds) as connection:
                yield connection
            return
        host, connection, opened = self._open_best(seconds)
        try:
            with opened:
                yield connection
        except UnavailableError as error:
            host.avoided_until = time.monotonic() + AVOID_SECONDS
            raise HostLostError(str(error)) from error

    def _open_best(self, seconds: float) -> tuple[_Host, Connection, contextlib.ExitStack]:
        """The least busy host that is up to date, or else the best of those that are up."""
        faults: list[str] = []
        behind: list[Standing] = []
        untried = list(self._hosts)
        while untried:
            try:
                with contextlib.ExitStack() as opened:
                    host = opened.enter_context(self._choosing(untried))
                    connection = opened.enter_context(host.pool.transaction(seconds))
                    standing = read_standing(connection, self._prefers_standby)
                    if standing >= self._wanted:
                        self._wanted = standing
                        return host, connection, opened.pop_all()
                behind.append(standing)
            except UnavailableError as error:
                faults.append(str(error))
            host.avoided_until = time.monotonic() + AVOID_SECONDS
        if not behind:
            raise UnavailableError(" ".join(dict.fromkeys(faults)))
        self._wanted = max(behind)
        return self._open_best(seconds)

    @contextlib.contextmanager
    def _choosing(self, untried: list[_Host]) -> Iterator[_Host]:
        """Takes the next host off the list, and counts it as busy meanwhile."""
        with self._lock:
            now = time.monotonic()
            host = min(
                untried,
                key=lambda each: (each.avoided_until > now, each.busy_count, each.chosen_at),
            )
            untried.remove(host)
            host.busy_count += 1
            host.chosen_at = now
        try:
            yield host
        finally:
            with self._lock:
                host.busy_count -= 1


def _interrupt(connection: Connection) -> None:
    """Cancelling alone would miss a request that is between two statements."""
    with contextlib.suppress(psycopg2.Error):
        connection.cancel()
    hang_up(connection)


async def _pool_of(request: Request) -> Pool:
    pool: Pool = request.app.state.pool
    return pool


Warehouse = Annotated[Pool, Depends(_pool_of)]
