"""A temporary copy of an input, for readers that go through it more than once."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import IO, Any

from etl.formats.archives import HEAD_BYTES, Input
from etl.formats.shelf import scratch_file
from warehouse.errors import InputError

MAX_COPY_BYTES = 4 * 1024**3
_CHUNK_BYTES = 1024 * 1024


class Copy:
    def __init__(self, original: Input, chunks: Iterable[bytes]):
        self.name = name = original.name
        self._original = original
        self.file = scratch_file(self)
        size = 0
        for chunk in chunks:
            size += self.file.write(chunk)
            if size > MAX_COPY_BYTES:
                raise InputError(f"{name}: the file has over {MAX_COPY_BYTES:,} bytes. Split it.")
        self.file.seek(0)

    @classmethod
    def of(cls, file: Input) -> "Copy":
        return cls(file, _chunks(file.stream))

    @classmethod
    def of_lines(cls, name: str, lines: Iterable[str]) -> "Copy":
        """In UTF-8."""
        chunks = (f"{line}\n".encode(errors="replace") for line in lines)
        return cls(Input.from_bytes(name, b""), chunks)

    def open(self) -> Input:
        """The content from its start, with a position of its own."""
        self.file.seek(0)
        head = self.file.read(HEAD_BYTES)
        stream = io.BufferedReader(_Cursor(self), HEAD_BYTES)
        return replace(self._original, head=head, stream=stream)


def _chunks(stream: IO[bytes]) -> Iterator[bytes]:
    return iter(partial(stream.read, _CHUNK_BYTES), b"")


class _Cursor(io.RawIOBase):
    def __init__(self, copy: Copy):
        self._copy = copy
        self._position = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._copy.file.seek(self._position)
        data = self._copy.file.read(len(buffer))
        self._position += len(data)
        buffer[: len(data)] = data
        return len(data)
