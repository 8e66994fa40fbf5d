"""A user's file, whether it lies on a disk or arrived as bytes."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, runtime_checkable

from warehouse.errors import InputError

if TYPE_CHECKING:
    from etl.formats.archives import Input

MAX_UNPACKED_BYTES = 256 * 2**20
"""Of a table that arrives as bytes."""

_Read = TypeVar("_Read")


@dataclass(frozen=True)
class FileBytes:
    name: str
    content: bytes


@runtime_checkable
class Frame(Protocol):
    """A pandas DataFrame, which can be recognised without importing pandas."""

    @property
    def columns(self) -> Iterable[Any]: ...

    def itertuples(self, index: bool = ...) -> Iterable[Any]: ...

    def to_csv(self, *, index: bool = ...) -> str: ...


File = str | os.PathLike[str] | FileBytes
"""A path may be that of a folder or an archive, or `-` for standard input."""

FILE_TYPES = (str, os.PathLike, FileBytes)


def name_of(file: File) -> str:
    if isinstance(file, FileBytes):
        return file.name
    return "standard input" if os.fspath(file) == "-" else str(Path(file))


def open_all(file: File) -> Iterator["Input"]:
    from etl.formats.archives import open_content, open_inputs

    if isinstance(file, FileBytes):
        return open_content(file.name, file.content)
    return open_inputs([Path(file)])


def open_one(file: File) -> Iterator["Input"]:
    """Yields the file, or the one file in an archive. A second is refused when it is reached."""
    inputs = open_all(file)
    first = next(inputs, None)
    if first is None:
        raise InputError(f"{name_of(file)}: the archive holds no file.")
    yield _within_limit(first) if isinstance(file, FileBytes) else first
    if second := next(inputs, None):
        raise InputError(
            f"{name_of(file)} holds several files ({first.name}, {second.name}). Give one."
        )


def read_one(file: File, read: Callable[["Input"], _Read]) -> _Read:
    [result] = map(read, open_one(file))
    return result


def _within_limit(file: "Input") -> "Input":
    content = file.stream.read(MAX_UNPACKED_BYTES + 1)
    if len(content) > MAX_UNPACKED_BYTES:
        raise InputError(f"{file.name} unpacks to over {MAX_UNPACKED_BYTES // 2**20} MiB.")
    return file.from_bytes(file.name, content)
