"""Values that are too many to hold in memory, kept in a temporary file."""

import io
import pickle
import tempfile
import weakref
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import IO, Any, Generic, TypeVar

Value = TypeVar("Value")

_HELD_BYTES = 16 * 1024 * 1024


def scratch_file(owner: object) -> IO[bytes]:
    """A file that stays in memory while it is small, and lasts as long as its owner."""
    file = tempfile.SpooledTemporaryFile(_HELD_BYTES)  # noqa: SIM115
    weakref.finalize(owner, file.close)
    return file


class Shelf(Generic[Value]):
    """Gives a ticket for each value, and the value for its ticket."""

    def __init__(self) -> None:
        self._file = scratch_file(self)

    def put(self, value: Value) -> int:
        ticket = self._file.seek(0, io.SEEK_END)
        self._file.write(pickle.dumps(value))
        return ticket

    def get(self, ticket: int) -> Value:
        self._file.seek(ticket)
        value: Value = pickle.load(self._file)
        return value


class ShelvedColumn(Sequence[Value]):
    """A column of which one chunk at a time is in memory. Read it in order."""

    def __init__(self, shelf: Shelf[Sequence[Any]]):
        self._shelf = shelf
        self._tickets: list[int] = []
        self._starts = [0]
        self._held_number = -1
        self._held: Sequence[Value] = ()

    def add_chunk(self, values: Sequence[Value]) -> None:
        self._tickets.append(self._shelf.put(values))
        self._starts.append(len(self) + len(values))

    def __len__(self) -> int:
        return self._starts[-1]

    def __iter__(self) -> Iterator[Value]:
        return chain.from_iterable(map(self._shelf.get, self._tickets))

    def __getitem__(self, index: Any) -> Any:
        position = range(len(self))[index]
        if isinstance(position, range):
            return [self[each] for each in position]
        number = bisect(self._starts, position) - 1
        if number != self._held_number:
            self._held_number, self._held = number, self._shelf.get(self._tickets[number])
        return self._held[position - self._starts[number]]
