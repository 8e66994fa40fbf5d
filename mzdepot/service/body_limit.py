"""Refuses a body that is too large, whether or not its length is announced."""

from http import HTTPStatus

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from mzdepot.service import limits


class BodyLimit:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        received_bytes = 0

        async def receive_within_limit() -> Message:
            nonlocal received_bytes
            _check(int(Headers(scope=scope).get("content-length", 0)))
            message = await receive()
            received_bytes += len(message.get("body", b""))
            _check(received_bytes)
            return message

        await self._app(scope, receive_within_limit, send)


def _check(size_bytes: int) -> None:
    # FastAPI lets only this kind of error through while it reads a form.
    if size_bytes > limits.MAX_BODY_BYTES:
        raise HTTPException(
            HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
            f"The request is larger than {limits.MAX_BODY_BYTES / 2**20:g} MiB. Split it.",
        )
