"""The file of a dump: a zip of `manifest.json` and one stream in COPY's text format per table."""

import contextlib
import json
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote

from warehouse import installation
from warehouse.errors import InputError

FORMAT = 1
MANIFEST = "manifest.json"
MAX_MANIFEST_BYTES = 16 * 1024 * 1024
CHUNK_BYTES = 1024 * 1024
COPY_SETTINGS = """
    set local datestyle = 'ISO';
    set local intervalstyle = 'postgres';
    set local extra_float_digits = 3;
    set local row_security = off;
"""
"""Make the text exact and whole, whatever the defaults of a server or role."""
_FORMAT_KEY = "mzdepot_dump_format"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


@dataclass(frozen=True)
class DumpedTable:
    columns: list[str]
    row_count: int


@dataclass(frozen=True)
class Manifest:
    revision: str
    program_version: str
    """Of the program that last upgraded the warehouse."""
    tables: dict[str, DumpedTable]
    sequences: dict[str, int]
    """The next value of each."""

    @property
    def release_count(self) -> int:
        return self.tables["release"].row_count

    def to_json(self) -> str:
        return json.dumps({_FORMAT_KEY: FORMAT, **asdict(self)}, indent=1)


@dataclass(frozen=True)
class Dump:
    path: Path
    manifest: Manifest
    archive: zipfile.ZipFile


def member_name(table: str) -> str:
    return f"tables/{quote(table, safe='')}.copy"


def damaged(path: Path, cause: object) -> InputError:
    return InputError(f"{path}: the dump is cut short or damaged ({cause}). Nothing was changed.")


def _foreign(path: Path) -> InputError:
    return InputError(f"{path}: not a file that `mzdepot db dump` wrote. Nothing was changed.")


@contextlib.contextmanager
def open_dump(path: Path) -> Iterator[Dump]:
    """A dump that this program can restore, with every checksum verified."""
    if not path.is_file():
        raise InputError(f"{path}: no such file. A dump cannot be read from a folder or a pipe.")
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            raise _foreign(path)
        with _reporting_damage(path):
            archive = zipfile.ZipFile(file)
            manifest = _read_manifest(path, archive)
            for table in manifest.tables:
                with archive.open(member_name(table)) as stream:
                    while stream.read(CHUNK_BYTES):
                        pass
        yield Dump(path, manifest, archive)


@contextlib.contextmanager
def _reporting_damage(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (*_DAMAGE, KeyError, TypeError, AttributeError) as error:
        raise damaged(path, error) from error


def _read_manifest(path: Path, archive: zipfile.ZipFile) -> Manifest:
    if MANIFEST not in archive.namelist():
        raise _foreign(path)
    with archive.open(MANIFEST) as stream:
        stated: Any = json.loads(stream.read(MAX_MANIFEST_BYTES))
    if not isinstance(stated, dict) or _FORMAT_KEY not in stated:
        raise _foreign(path)
    if stated[_FORMAT_KEY] != FORMAT:
        raise InputError(
            f"{path} is newer than this program: it has format {stated[_FORMAT_KEY]},"
            f" not {FORMAT}. Upgrade mzdepot."
        )
    installation.refuse_if_newer(str(path), stated["revision"], stated["program_version"])
    tables = {
        name: DumpedTable(list(map(str, table["columns"])), int(table["row_count"]))
        for name, table in stated["tables"].items()
    }
    sequences = {name: int(value) for name, value in stated["sequences"].items()}
    return Manifest(stated["revision"], stated["program_version"], tables, sequences)
