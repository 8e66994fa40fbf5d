"""Spectra as flat JSON objects: those of GNPS and matchms, and MassBank's records."""

import json
from collections.abc import Iterator
from typing import Any

from etl.formats.archives import Input
from etl.formats.json import read_json
from etl.formats.record import Reject, Skipped
from etl.formats.spectra.blocks import Field, RawItem, RawSpectrum
from etl.formats.spectra.massbank import DEPRECATED, is_read
from etl.formats.spectra.peaks import PeakError, Peaks, make_peaks
from etl.formats.spectra.stated import Stated

_PEAK_KEYS = ("peaks_json", "PK$PEAK", "peaks")


def read_json_spectra(file: Input) -> Iterator[RawItem]:
    for item in read_json(file):
        if isinstance(item, Reject):
            yield item
        elif not isinstance(item.value, dict):
            yield Reject(item.place, "not a JSON object")
        elif item.value.get("DEPRECATED") or item.value.get("isDeprecated"):
            yield Skipped(item.place, DEPRECATED)
        else:
            yield _read_spectrum(file.name, item.place, item.value)


def _read_spectrum(file_name: str, place: str, document: dict[str, Any]) -> RawItem:
    peak_key = next((key for key in _PEAK_KEYS if key in document), "")
    pairs = document.pop(peak_key, None)
    fields: list[Field] = []
    unread = []
    for key, value in document.items():
        texts = list(_texts(value))
        if peak_key == "PK$PEAK" and key == "RECORD_TITLE":
            texts = ["; ".join(texts)]
        if texts and (peak_key != "PK$PEAK" or is_read(key)):
            fields += ((key, text, None) for text in texts)
        elif value and key != "PK$NUM_PEAK":
            unread.append(key)
    raw = RawSpectrum(file_name, place, Peaks(), fields, unread=unread)
    try:
        return raw._replace(peaks=_read_peaks(pairs))
    except PeakError as error:
        return Reject(place, str(error), Stated(raw).text("accession"))


def _texts(value: Any) -> Iterator[str]:
    """MassBank has given a subtag and its value as an object and as a list of the two."""
    for each in value if isinstance(value, list) else [value]:
        if isinstance(each, dict) and each.keys() == {"key", "value"}:
            each = [each["key"], each["value"]]
        if isinstance(each, list) and all(isinstance(part, str) for part in each):
            yield " ".join(each)
        elif isinstance(each, str | int | float):
            yield str(each).strip()


def _read_peaks(pairs: Any) -> Peaks:
    try:
        # GNPS keeps the list as a text.
        rows = json.loads(pairs) if isinstance(pairs, str) else pairs
        if not isinstance(rows, list) or not all(isinstance(row, list) for row in rows):
            raise TypeError
        mz, intensity = ([float(row[column]) for row in rows] for column in (0, 1))
    except (ValueError, TypeError, IndexError, OverflowError, RecursionError):
        raise PeakError("the peaks are no list of pairs of m/z and intensity") from None
    return make_peaks(mz, intensity)
