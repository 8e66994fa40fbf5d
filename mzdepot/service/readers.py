"""The processes that read uploads, so that no file can stall or end the service's own."""

import contextlib
import logging
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Request

from annotate.inputs.files import FileBytes
from etl.formats.isolation import CrashError, IsolatedProcess
from mzdepot.service import departure, limits, notices
from mzdepot.service.turns import Turns
from warehouse.errors import InputError

_MAX_IDLE_BYTES = 256 * 2**20

_Content = TypeVar("_Content")


class Readers:
    """Processes are started on demand, and kept for the next upload while they are small."""

    def __init__(self) -> None:
        self._turns = Turns(limits.READERS, "reader of uploads")
        self._idle: list[IsolatedProcess] = []

    def read(
        self,
        read: Callable[..., _Content],
        file: FileBytes,
        *arguments: Any,
        level: int = logging.WARNING,
    ) -> _Content:
        """`read(file, *arguments)`, whose messages from `level` up become the request's notices."""
        # A subclass would have the process import its module.
        task = partial(read, FileBytes(file.name, file.content), *arguments)
        try:
            with self._turns.taking(), self._process() as process:
                check = partial(_check, file.name, time.monotonic() + limits.READER_SECONDS)
                content, messages = process.call(partial(notices.heard, task, level), check)
        except CrashError:
            raise InputError(
                f"{file.name}: the file is damaged, or reading it takes over"
                f" {limits.READER_BYTES // 2**20:,} MiB of memory. Split it."
            ) from None
        notices.add(*messages)
        if isinstance(content, Exception):
            raise content
        return content

    def close(self) -> None:
        while self._idle:
            self._idle.pop().close()

    @contextlib.contextmanager
    def _process(self) -> Iterator[IsolatedProcess]:
        process = self._idle_process() or IsolatedProcess(limits.READER_BYTES)
        try:
            yield process
        finally:
            if process.is_running and process.used_bytes <= _MAX_IDLE_BYTES:
                self._idle.append(process)
            else:
                process.close()

    def _idle_process(self) -> IsolatedProcess | None:
        with contextlib.suppress(IndexError):
            while not (process := self._idle.pop()).is_running:
                process.close()
            return process
        return None


def _check(name: str, deadline: float) -> None:
    departure.check()
    if time.monotonic() > deadline:
        raise InputError(
            f"{name}: reading was stopped after {limits.READER_SECONDS:g} seconds."
            " Split the file, or use the command line."
        )


async def _readers_of(request: Request) -> Readers:
    readers: Readers = request.app.state.readers
    return readers


UploadReaders = Annotated[Readers, Depends(_readers_of)]
