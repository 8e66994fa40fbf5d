"""Files, folders and archives as one flat series of streams, recognised by content."""

import bz2
import gzip
import io
import lzma
import re
import shutil
import sys
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import IO, Any, BinaryIO, Literal

from warehouse.errors import InputError, UsageError
from warehouse.files import protect

HEAD_BYTES = 64 * 1024
MAX_NESTING = 6
MAX_MEMBERS = 5_000_000
MAX_EXPANSION = 300
"""Unpacked bytes per byte read so far. HMDB's XML reaches about 7, and padded test files 100."""
FREE_EXPANSION_BYTES = 256 * 1024 * 1024

_DECOMPRESSORS: dict[re.Pattern[bytes], Callable[[BinaryIO], Any]] = {
    re.compile(rb"\x1f\x8b"): gzip.open,
    re.compile(rb"\xfd7zXZ\x00"): lzma.open,
    re.compile(rb"BZh[1-9]1AY&SY"): bz2.open,
}
_DAMAGE = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError)
_CLUTTER = re.compile(r"\.[^.].*|__MACOSX|Thumbs\.db|desktop\.ini")
_WORKBOOK_MEMBERS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}


@dataclass(frozen=True)
class Hints:
    """What the user says about a file, in place of what would be guessed."""

    encoding: str | None = None
    rt_unit: Literal["min", "s"] | None = None

    def __post_init__(self) -> None:
        if self.rt_unit not in (None, "min", "s"):
            raise UsageError(f'The RT unit is min or s, not "{self.rt_unit}".', option="rt_unit")
        try:
            io.TextIOWrapper(io.BytesIO(), self.encoding or "utf-8")
        except (LookupError, ValueError):
            message = f'--encoding: "{self.encoding}" is not a known text encoding.'
            raise UsageError(message, option="encoding") from None


_NO_HINTS = Hints()


@dataclass(frozen=True)
class Input:
    """One unpacked file. Its stream reads forward only, and until the next Input is taken."""

    name: str
    """The path, followed by the member's name inside an archive."""
    head: bytes
    """The first bytes, to recognise the content by. The stream still starts with them."""
    stream: BinaryIO
    hints: Hints = _NO_HINTS
    said: set[str] = field(default_factory=set)
    """The topics of the warnings so far, so that a file that is read twice gives each once."""

    @property
    def base_name(self) -> str:
        return self.name.replace("\\", "/").rpartition("/")[2]

    @classmethod
    def from_bytes(cls, name: str, content: bytes) -> "Input":
        return cls(name, content[:HEAD_BYTES], io.BytesIO(content))

    def with_hints(self, hints: Hints) -> "Input":
        return self if hints == self.hints else replace(self, hints=hints)


class _Reader(io.RawIOBase):
    """Replays the head, counts what follows it, and reports damage under the file's name."""

    def __init__(self, name: str, head: bytes, rest: IO[bytes], count: Callable[[int], None]):
        self._name, self._head, self._rest, self._count = name, head, rest, count

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if self._head:
            data, self._head = self._head[: len(buffer)], self._head[len(buffer) :]
        else:
            data = _read(self._name, self._rest, len(buffer))
            self._count(len(data))
        buffer[: len(data)] = data
        return len(data)


def _damaged(name: str, error: Exception) -> InputError:
    return InputError(f"{name}: the file is cut short or damaged ({error}). Fetch it again.")


def _read(name: str, stream: IO[bytes], size: int) -> bytes:
    try:
        return stream.read(size)
    except _DAMAGE as error:
        raise _damaged(name, error) from error


def _check_expansion(name: str, packed_bytes: int, unpacked_bytes: int) -> None:
    if unpacked_bytes > max(packed_bytes * MAX_EXPANSION, FREE_EXPANSION_BYTES):
        raise InputError(
            f"{name}: the archive unpacks to over {MAX_EXPANSION} times its size."
            " If it is sound, unpack it first."
        )


def _is_clutter(name: str) -> bool:
    """What file managers and version control leave beside the data."""
    return any(map(_CLUTTER.fullmatch, name.split("/")))


def list_files(paths: Iterable[Path]) -> list[Path]:
    """The given files, and those below the given folders in the order of their names."""
    files: list[Path] = []
    for path in paths:
        if path.is_dir():
            found = [
                file
                for file in sorted(path.rglob("*"))
                if file.is_file() and not _is_clutter(file.relative_to(path).as_posix())
            ]
            if not found:
                raise InputError(f"{path}: the folder holds no files.")
            files += found
        elif str(path) == "-" or path.exists():
            files.append(path)
        else:
            raise InputError(f"{path}: no such file or folder.")
    return files


def open_inputs(
    paths: Iterable[Path], on_progress: Callable[[int], None] = lambda done_bytes: None
) -> Iterator[Input]:
    """Yield every file in the paths, unpacked. The path `-` is standard input.

    `on_progress` is told how many bytes on disk have been read so far.
    """
    done = 0
    for path in list_files(paths):
        if not path.is_file():
            yield from _open_pipe(path)
            continue
        with _open_file(path) as file:

            def report(start: int = done, file: BinaryIO = file) -> None:
                on_progress(start + file.tell())

            yield from _Unpacker(file, report).unpack(str(path), file, is_seekable=True)
            done += path.stat().st_size


def open_content(name: str, content: bytes) -> Iterator[Input]:
    """Yield every file in an upload, unpacked."""
    file = io.BytesIO(content)
    return _Unpacker(file).unpack(name, file, is_seekable=True)


def _open_file(path: Path) -> BinaryIO:
    try:
        protect(path)
        return path.open("rb")
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from error


def _open_pipe(path: Path) -> Iterator[Input]:
    is_stdin = str(path) == "-"
    with tempfile.TemporaryFile() as copy:
        if is_stdin:
            protect(None)
            shutil.copyfileobj(sys.stdin.buffer, copy)
        else:
            with _open_file(path) as pipe:
                shutil.copyfileobj(pipe, copy)
        copy.seek(0)
        yield from _Unpacker(copy).unpack("standard input" if is_stdin else str(path), copy, True)


class _Unpacker:
    """Unpacks one file from disk, within limits that hold for all its members together."""

    def __init__(self, file: IO[bytes], report: Callable[[], None] = lambda: None):
        self._file = file
        self._packed_bytes = self._unpacked_bytes = self._member_count = 0
        self._report = report

    def unpack(
        self, name: str, source: IO[bytes], is_seekable: bool = False, depth: int = 0
    ) -> Iterator[Input]:
        if depth > MAX_NESTING:
            raise InputError(f"{name}: archives are nested more than {MAX_NESTING} deep.")
        head = _read(name, source, HEAD_BYTES)
        # A small file may be read from its head alone.
        self._spend(name, len(head))
        raw = _Reader(name, head, source, lambda size: self._spend(name, size))
        stream = io.BufferedReader(raw, HEAD_BYTES)
        for magic, decompress in _DECOMPRESSORS.items():
            if magic.match(head):
                yield from self.unpack(name, decompress(stream), depth=depth + 1)
                return
        if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            if is_seekable:
                yield from self._unpack_zip(name, head, source, depth)
            else:
                with tempfile.TemporaryFile() as copy:
                    shutil.copyfileobj(stream, copy)
                    yield from self._unpack_zip(name, head, copy, depth)
        elif head[257:262] == b"ustar":
            yield from self._unpack_tar(name, stream, depth)
        else:
            yield Input(name, head, stream)

    def _spend(self, name: str, size: int) -> None:
        self._unpacked_bytes += size
        self._packed_bytes = max(self._packed_bytes, self._file.tell())
        _check_expansion(name, self._packed_bytes, self._unpacked_bytes)
        self._report()

    def _count_members(self, name: str, count: int) -> None:
        self._member_count += count
        if self._member_count > MAX_MEMBERS:
            raise InputError(f"{name}: the archive has over {MAX_MEMBERS:,} members. Split it.")

    def _unpack_zip(self, name: str, head: bytes, file: Any, depth: int) -> Iterator[Input]:
        try:
            with zipfile.ZipFile(file) as archive:
                self._count_members(name, len(archive.infolist()))
                if _WORKBOOK_MEMBERS.intersection(archive.namelist()):
                    self._spend(name, sum(member.file_size for member in archive.infolist()))
                    file.seek(0)
                    yield Input(name, head, file)
                    return
                for member in archive.infolist():
                    if member.is_dir() or _is_clutter(member.filename):
                        continue
                    if member.flag_bits & 1:
                        raise InputError(f"{name}: the archive has a password. Unpack it first.")
                    # zipfile unpacks bzip2 and LZMA in pieces of any size.
                    _check_expansion(name, member.compress_size, member.file_size)
                    with archive.open(member) as stream:
                        yield from self.unpack(
                            f"{name}/{member.filename}", stream, False, depth + 1
                        )
        except (NotImplementedError, UnicodeDecodeError) as error:
            raise InputError(f"{name}: {error}. Unpack the archive first.") from error
        except _DAMAGE as error:
            raise _damaged(name, error) from error

    def _unpack_tar(self, name: str, stream: BinaryIO, depth: int) -> Iterator[Input]:
        try:
            with tarfile.open(fileobj=stream, mode="r|", tarinfo=_WholeTarInfo) as archive:
                while member := archive.next():
                    # tarfile would otherwise keep every header of a million-file archive.
                    archive.members.clear()  # type: ignore[attr-defined]
                    self._count_members(name, 1)
                    content = archive.extractfile(member) if member.isfile() else None
                    if content and not _is_clutter(member.name):
                        yield from self.unpack(f"{name}/{member.name}", content, False, depth + 1)
        except _DAMAGE as error:
            raise _damaged(name, error) from error
        # The checksum of a compressed tar file lies beyond its last member.
        while stream.read(HEAD_BYTES):
            pass


class _WholeTarInfo(tarfile.TarInfo):
    """Refuses a missing header, which tarfile takes for the end of the archive."""

    @classmethod
    def fromtarfile(cls, archive: tarfile.TarFile) -> Any:
        try:
            return super().fromtarfile(archive)
        except tarfile.EOFHeaderError:  # type: ignore[attr-defined]
            raise
        except tarfile.HeaderError as error:
            raise tarfile.ReadError("no end-of-archive mark") from error
