"""MassBank's records: single files, its whole repository, or a release's MSP or JSON."""

import re
from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.recognise import MASSBANK_RECORD, FileReader, Format, read_source, recognise
from etl.formats.record import Item, Notice, Reject, Skipped, Version
from etl.formats.spectra.reader import Reading
from etl.formats.text import head_text
from etl.sources.spectrum_records import to_records

_STATED_VERSION = re.compile(r"^version *[=:] *(\S+)", re.IGNORECASE | re.MULTILINE)
_VERSION_IN_PATH = re.compile(r"(?:^|[/\\]|MassBank[\w-]*[_-])(20\d\d\.\d\d(?:\.\d\b)?)(?!\.?\d)")


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield one record for each spectrum that is not deprecated, and the release's version."""
    reading = Reading()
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
        return to_records(reading.read(file, MASSBANK_RECORD))

    def read_file(file: Input) -> Iterator[Item]:
        return to_records(reading.read(file))

    def read_msp(file: Input) -> Iterator[Item]:
        if not re.search("licen[cs]e", head_text(file), re.IGNORECASE):
            yield Notice(file.name, "the MSP states no licences or authors. The records have them.")
        yield from read_file(file)

    readers: dict[Format, FileReader] = {
        "massbank": read_record, "spectra-json": read_file, "msp": read_msp,
        "table": _pass_over, "sdf": _pass_over, "other": _pass_over,
    }  # fmt: skip
    yield from read_source(noting_versions(), "massbank", readers)
    reading.report("MassBank")
    if version := stated_version or named_version:
        yield Version(version[1])


def _pass_over(file: Input) -> Iterator[Reject | Skipped]:
    """A release also holds lists, scripts and drawings."""
    if file.base_name.startswith("MSBNK-") and file.base_name.endswith(".txt"):
        reason = f"no MassBank record, but {recognise(file).description}"
        yield Reject(file.name, reason, file.base_name.removesuffix(".txt"))
    else:
        yield Skipped(file.name, "not a MassBank record")
