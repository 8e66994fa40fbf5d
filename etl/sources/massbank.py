"""MassBank's records: single files, its whole repository, or a release's MSP or JSON."""

import re
from collections.abc import Iterable, Iterator
from contextlib import closing

from etl.formats.archives import Hints, Input
from etl.formats.recognise import MASSBANK_RECORD, FileReader, Format, read_source, recognise
from etl.formats.record import Item, Notice, Reject, Skipped, Version
from etl.formats.spectra.reader import Reading
from etl.formats.text import head_text, small_text
from etl.formats.workers import Workers
from etl.sources.spectrum_records import to_records

_STATED_VERSION = re.compile(r"^version *[=:] *(\S+)", re.IGNORECASE | re.MULTILINE)
_VERSION_IN_PATH = re.compile(r"(?:^|[/\\]|MassBank[\w-]*[_-])(20\d\d\.\d\d(?:\.\d\b)?)(?!\.?\d)")
_BATCH_FILES = 500
# The process that unpacks the files cannot feed more.
_MAX_WORKERS = 3

_Batch = list[tuple[str, bytes, Hints]]


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield one record for each spectrum that is not deprecated, and the release's version."""
    reading = Reading()
    small_files = _SmallFiles(reading)
    stated_version = named_version = None

    def noting_versions() -> Iterator[Input]:
        nonlocal stated_version, named_version
        for file in inputs:
            named_version = named_version or _VERSION_IN_PATH.search(file.name)
            if file.base_name == "VERSION" and (match := _STATED_VERSION.search(head_text(file))):
                stated_version = match
            else:
                yield file

    def read_record(file: Input) -> Iterator[Item]:
        return read_file(file) if small_text(file) is None else small_files.add(file)

    def read_file(file: Input) -> Iterator[Item]:
        yield from small_files.rest()
        yield from to_records(reading.read(file))

    def read_msp(file: Input) -> Iterator[Item]:
        if not re.search("licen[cs]e", head_text(file), re.IGNORECASE):
            yield Notice(file.name, "the MSP states no licences or authors. The records have them.")
        yield from read_file(file)

    def pass_over(file: Input) -> Iterator[Item]:
        yield from small_files.rest()
        yield _passed_over(file)

    readers: dict[Format, FileReader] = {
        "massbank": read_record, "spectra-json": read_file, "msp": read_msp,
        "table": pass_over, "sdf": pass_over, "other": pass_over,
    }  # fmt: skip
    with closing(small_files):
        yield from read_source(noting_versions(), "massbank", readers, small_files.rest)
    reading.report("MassBank")
    if version := stated_version or named_version:
        yield Version(version[1])


class _SmallFiles:
    """A release has a file for each record. They are read on every core, a batch at a time."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._workers = Workers(_read_batch, _MAX_WORKERS)
        self._batch: _Batch = []

    def add(self, file: Input) -> Iterator[Item]:
        """Yield the items that are ready, which may be those of earlier files."""
        self._batch.append((file.name, file.head, file.hints))
        if len(self._batch) == _BATCH_FILES:
            yield from self._send()

    def rest(self) -> Iterator[Item]:
        """Call it before reading any other file, so that the items stay in order."""
        if self._batch:
            yield from self._send()
        yield from self._items(self._workers.rest())

    def close(self) -> None:
        self._workers.close()

    def _send(self) -> Iterator[Item]:
        batch, self._batch = self._batch, []
        return self._items(self._workers.add(batch))

    def _items(self, results: Iterable[tuple[list[Item], Reading]]) -> Iterator[Item]:
        for items, reading in results:
            self._reading.add(reading)
            yield from items


def _read_batch(batch: _Batch) -> tuple[list[Item], Reading]:
    reading = Reading()
    files = (Input.from_bytes(name, content).with_hints(hints) for name, content, hints in batch)
    spectra = (item for file in files for item in reading.read(file, MASSBANK_RECORD))
    return list(to_records(spectra)), reading


def _passed_over(file: Input) -> Reject | Skipped:
    """A release also holds lists, scripts and drawings."""
    if file.base_name.startswith("MSBNK-") and file.base_name.endswith(".txt"):
        reason = f"no MassBank record, but {recognise(file).description}"
        return Reject(file.name, reason, file.base_name.removesuffix(".txt"))
    return Skipped(file.name, "not a MassBank record")
