"""Errors that are shown to users as a message, never as a traceback."""

import contextlib
from collections.abc import Iterator


class MzdepotError(Exception):
    """Something the user can act on. The message names the place, the cause and the way out."""

    def __init__(self, *message: object, option: str | None = None) -> None:
        super().__init__(*message)
        self.option = option
        """The name of the option or argument that is at fault, where one is."""


class InputError(MzdepotError, ValueError):
    """A file or a value that cannot be read."""


class UsageError(MzdepotError, ValueError):
    """An option that is unknown, out of range or at odds with another."""


class UnavailableError(MzdepotError):
    """The database cannot be reached, or holds no warehouse that this program can use."""


class MissingExtraError(MzdepotError):
    """An optional part of the program is not installed."""

    def __init__(self, task: str, extra: str) -> None:
        super().__init__(
            f"{task} needs the extra `{extra}`. In the checkout, run: pip install '.[{extra}]'"
        )


@contextlib.contextmanager
def about(option: str) -> Iterator[None]:
    """A user's mistake inside the block is about this option, unless it names another."""
    try:
        yield
    except (InputError, UsageError) as error:
        error.option = error.option or option
        raise
