"""From a user's file of spectra to the queries of a search."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from annotate.inputs.files import FILE_TYPES, File, name_of, open_all
from annotate.inputs.options import QueryFileOptions
from annotate.inputs.query_spectrum import QuerySpectrum
from etl.formats.notices import NoticeLog
from etl.formats.record import Notice, Reject, Skipped
from warehouse.errors import InputError, UsageError

if TYPE_CHECKING:
    from etl.formats.archives import Input
    from etl.formats.spectra.entries import SpectrumEntry

Spectra = File | QuerySpectrum | Iterable[QuerySpectrum]

_OF_LONE_SPECTRUM = {"precursor_mz": "precursor m/z", "retention_index": "retention index"}
_SHOWN_NOTICES = 10
_MAX_HELD_PEAKS = 2_000_000
_log = logging.getLogger("mzdepot")


def read_spectra(spectra: Spectra, options: QueryFileOptions) -> Iterator[QuerySpectrum]:
    if isinstance(spectra, QuerySpectrum):
        return iter([spectra])
    if not isinstance(spectra, FILE_TYPES):
        return iter(spectra)
    queries = _read_file(spectra, options)
    for option, words in _OF_LONE_SPECTRUM.items():
        if (value := options.get(option)) is not None:
            queries = _with_value(name_of(spectra), queries, option, value, words)
    return queries


def _uses_ms1(options: Mapping[str, Any]) -> bool:
    return bool(options.get("include_ms1")) or kind_of_search(options) == "ei"


def kind_of_search(options: Mapping[str, Any]) -> str:
    """In lower case, since SQL takes it in any."""
    return str(options.get("search") or "identity").lower()


def _read_file(file: File, options: QueryFileOptions) -> Iterator[QuerySpectrum]:
    """Number the spectra by position, and log what is passed over. Raises if nothing is left."""
    name, include_ms1 = name_of(file), _uses_ms1(options)
    query_count = ms1_count = ms1_peak_count = 0
    # MS1 spectra are the queries of a file that has no others, which only its end tells.
    held: list[QuerySpectrum] = []
    for position, entry in numbered_entries(file, options):
        if entry.spectrum.ms_level != 1 or include_ms1:
            query_count += 1
            held.clear()
            yield to_query(entry, position)
            continue
        ms1_count += 1
        ms1_peak_count += len(entry.spectrum.mz)
        if not query_count and ms1_peak_count <= _MAX_HELD_PEAKS:
            held.append(to_query(entry, position))
    if query_count:
        if ms1_count:
            _log.info("Skipped %s: MS1 spectra", f"{ms1_count:,}")
    elif not ms1_count:
        raise InputError(f"{name}: no spectrum could be read.")
    elif len(held) < ms1_count:
        raise InputError(f"{name}: this long run has only MS1 spectra. Give --include-ms1.")
    else:
        _log.warning("%s: there are only MS1 spectra, which suit only an open or EI search.", name)
        yield from held


def with_hints(file: "Input", options: Mapping[str, Any], prefix: str = "") -> "Input":
    """The file with what the options `rt_unit` and `encoding`, after the prefix, say about it."""
    from etl.formats.archives import Hints

    try:
        hints = Hints(options.get(f"{prefix}encoding"), options.get(f"{prefix}rt_unit"))
    except UsageError as error:
        raise UsageError(str(error), option=f"{prefix}{error.option}") from None
    return file.with_hints(hints)


def numbered_entries(
    file: File, options: Mapping[str, Any] = {}, prefix: str = ""
) -> Iterator[tuple[int, "SpectrumEntry"]]:
    """A bad or skipped record keeps its number, so that those after it can be found in the file."""
    from etl.formats.spectra.reader import Reading

    rt_flag = f"--{prefix}rt_unit".replace("_", "-")
    unused = ("ccs", "derivative") + (
        () if kind_of_search(options) == "ei" else ("retention_index",)
    )
    reading = Reading(rt_flag, _uses_ms1(options), unused)
    position = 0
    notices = NoticeLog(_SHOWN_NOTICES)
    skipped: Counter[str] = Counter()
    for member in open_all(file):
        for item in reading.read(with_hints(member, options, prefix)):
            if isinstance(item, Skipped):
                is_whole_file = item.place == member.name
                position += not is_whole_file
                skipped[item.reason] += 1
            elif isinstance(item, Notice):
                notices.add(item)
            elif isinstance(item, Reject):
                position += 1
                _log.warning("Rejected spectrum %s: %s: %s", position, item.place, item.reason)
            else:
                position += 1
                yield position, item
    for reason, count in skipped.items():
        _log.warning("Skipped %s: %s", f"{count:,}", reason)
    notices.report_rest()
    reading.report(name_of(file))


def to_query(entry: "SpectrumEntry", position: int) -> QuerySpectrum:
    spectrum = entry.spectrum
    return QuerySpectrum(
        mz=spectrum.mz,
        intensity=spectrum.intensity,
        precursor_mz=spectrum.precursor_mz,
        mode=spectrum.polarity,
        rt=spectrum.rt,
        query_id=entry.accession or entry.title or entry.feature_id,
        query=position,
        retention_index=spectrum.retention_index,
    )


def _with_value(
    name: str, queries: Iterator[QuerySpectrum], option: str, value: Any, words: str
) -> Iterator[QuerySpectrum]:
    first = next(queries)
    if next(queries, None):
        message = f"{name} holds several spectra, so one {words} cannot be given."
        raise UsageError(message, option=option)
    yield first._replace(**{option: value})
