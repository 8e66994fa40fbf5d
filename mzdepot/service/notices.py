"""Catches the messages that the command line would print, for the client of the request."""

import contextlib
import logging
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import TypeVar

from warehouse.errors import MissingExtraError, MzdepotError

MAX_NOTICES = 20

_Result = TypeVar("_Result")
_collected: ContextVar[list[str] | None] = ContextVar("notices", default=None)
_level: ContextVar[int] = ContextVar("level", default=logging.WARNING)


@contextlib.contextmanager
def collecting(notices: list[str]) -> Iterator[None]:
    """Takes the messages of this request only, and keeps them out of the server's log."""
    logging.getLogger("mzdepot").addFilter(_divert)
    token = _collected.set(notices)
    try:
        yield
    finally:
        _collected.reset(token)


def heard(task: Callable[[], _Result], level: int) -> tuple[_Result | MzdepotError, list[str]]:
    """For a reader's process: what the task returns or raises, and its messages from `level` up."""
    logging.getLogger("mzdepot").setLevel(level)
    _level.set(level)
    messages: list[str] = []
    with collecting(messages):
        try:
            return task(), messages
        except MissingExtraError as error:
            # It cannot be unpickled.
            return MzdepotError(str(error)), messages
        except MzdepotError as error:
            return error, messages


def as_field() -> dict[str, list[str]]:
    """For an answer of the API, which has the field only if there is something to say."""
    notices = _collected.get()
    return {"warnings": shortened(notices)} if notices else {}


def add(*messages: str) -> None:
    if (notices := _collected.get()) is not None:
        notices += messages


def shortened(notices: list[str]) -> list[str]:
    """The last ones stay, since a reader ends with what holds for the whole file."""
    if (hidden_count := len(notices) - MAX_NOTICES) <= 0:
        return list(notices)
    half = MAX_NOTICES // 2
    return [*notices[:half], f"And {hidden_count:,} more.", *notices[-half:]]


def _divert(record: logging.LogRecord) -> bool:
    notices = _collected.get()
    if notices is not None and record.levelno >= _level.get():
        notices.append(record.getMessage())
    return notices is None
