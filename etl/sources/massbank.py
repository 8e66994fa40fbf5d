"""MassBank's records, as single files or as a release of its whole repository."""

from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.recognise import read_source, recognise
from etl.formats.record import Item, Reject, Skipped
from etl.formats.spectra.entries import to_entries
from etl.formats.spectra.massbank import read_massbank
from etl.sources.spectrum_records import to_records


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield one record for each spectrum that is not deprecated."""
    return read_source(
        inputs,
        "massbank",
        {"massbank": _read_file, "table": _pass_over, "sdf": _pass_over, "other": _pass_over},
    )


def _read_file(file: Input) -> Iterator[Item]:
    return to_records(to_entries(read_massbank(file)))


def _pass_over(file: Input) -> Iterator[Reject | Skipped]:
    """A release also holds lists, scripts and drawings."""
    if file.base_name.startswith("MSBNK-") and file.base_name.endswith(".txt"):
        reason = f"no MassBank record, but {recognise(file).description}"
        yield Reject(file.name, reason, file.base_name.removesuffix(".txt"))
    else:
        yield Skipped(file.name, "not a MassBank record")
