"""Opens an output file so that it replaces no input, and a failure leaves what was there."""

import contextlib
import os
import shutil
import sys
from collections.abc import Iterator
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO

from warehouse.errors import MzdepotError, UsageError

_BUFFER_BYTES = 256 * 1024

# By device and inode, which a link or another spelling of the path does not hide.
_protected: ContextVar[dict[tuple[int, int], str] | None] = ContextVar("protected", default=None)


@contextlib.contextmanager
def protecting_files() -> Iterator[None]:
    """Spans one command or call, which may not write over a file that it has read or written."""
    token = _protected.set({})
    try:
        yield
    finally:
        _protected.reset(token)


def protect(path: Path | None, role: str = "an input") -> None:
    """None stands for standard input, which may come from a file."""
    if (protected := _protected.get()) is not None and (identity := _identify(path)):
        protected[identity] = role


def _identify(path: Path | None) -> tuple[int, int] | None:
    try:
        status = path.stat() if path else os.fstat(sys.stdin.fileno())
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino


def _require_replaceable(path: Path) -> None:
    if not (identity := _identify(path)):
        return
    if role := (_protected.get() or {}).get(identity):
        raise UsageError(f"{path} is also {role}, and would be lost. Write to another file.")
    if not os.access(path, os.W_OK):
        raise MzdepotError(f"Cannot write {path}: the file is read-only.")


@contextlib.contextmanager
def open_output(path: Path | None) -> Iterator[BinaryIO]:
    """None and `-` stand for standard output."""
    if path is None or str(path) == "-":
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    try:
        # A device or a named pipe cannot be replaced, only written to.
        is_replaceable = path.is_file() or not path.exists()
        with (
            _draft_of(path) if is_replaceable else contextlib.nullcontext(path) as target,
            target.open("wb", buffering=_BUFFER_BYTES) as file,
        ):
            yield file
    except OSError as error:
        raise MzdepotError(f"Cannot write {path}: {error.strerror}.") from error


@contextlib.contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    _require_replaceable(path)
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        yield draft
        # An input may have been opened only while the output was written.
        _require_replaceable(path)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
        protect(target, "another output")
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
