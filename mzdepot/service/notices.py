"""Catches the messages that the command line would print, so that a page can show them."""

import contextlib
import logging
from collections.abc import Iterator
from contextvars import ContextVar

MAX_NOTICES = 20

_collected: ContextVar[list[str] | None] = ContextVar("notices", default=None)


@contextlib.contextmanager
def collecting(notices: list[str]) -> Iterator[None]:
    """Takes the messages of this request only, and keeps them out of the server's log."""
    logging.getLogger("mzdepot").addFilter(_divert)
    token = _collected.set(notices)
    try:
        yield
    finally:
        _collected.reset(token)
        if (hidden_count := len(notices) - MAX_NOTICES) > 0:
            notices[MAX_NOTICES:] = [f"And {hidden_count:,} more."]


def _divert(record: logging.LogRecord) -> bool:
    notices = _collected.get()
    if notices is not None and record.levelno >= logging.WARNING:
        notices.append(record.getMessage())
    return notices is None
