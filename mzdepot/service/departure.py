"""Notices that a client has gone, and ends the work that was being done for it."""

import asyncio
import contextlib
import threading
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass, field

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from mzdepot.service.errors import Refusal

# By nginx's convention. Nobody receives it.
_CLIENT_CLOSED_REQUEST = 499


@dataclass
class _Client:
    has_gone: bool = False
    interrupt: Callable[[], None] | None = None
    lock: threading.Lock = field(default_factory=threading.Lock)

    def stop_work(self) -> None:
        with self.lock:
            if self.interrupt:
                self.interrupt()


_client: ContextVar[_Client | None] = ContextVar("client", default=None)


def check() -> None:
    """Raises if the client of this request has gone."""
    if (client := _client.get()) and client.has_gone:
        raise Refusal(None, "The client has gone.", _CLIENT_CLOSED_REQUEST)


@contextlib.contextmanager
def interrupting(interrupt: Callable[[], None]) -> Iterator[None]:
    """Another thread calls `interrupt` if the client goes, but never after the block."""
    client = _client.get() or _Client()
    client.interrupt = interrupt
    try:
        check()
        yield
    finally:
        with client.lock:
            client.interrupt = None
        # Whatever error the interruption caused is not worth logging.
        check()


class WatchDeparture:
    """The server tells of a departure only to one who listens, which a busy route does not."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        client = _Client()
        messages: asyncio.Queue[Message] = asyncio.Queue(1)

        async def listen() -> None:
            while True:
                message = await receive()
                if message["type"] == "http.disconnect" and not client.has_gone:
                    client.has_gone = True
                    if client.interrupt:
                        await asyncio.to_thread(client.stop_work)
                await messages.put(message)

        token = _client.set(client)
        listening = asyncio.create_task(listen())
        try:
            await self._app(scope, messages.get, send)
        finally:
            listening.cancel()
            _client.reset(token)
