"""The base64 arrays of numbers in mzML and mzXML."""

import base64
import struct
import sys
import zlib
from array import array
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Literal

from etl.formats.spectra.peaks import MAX_PEAKS, PeakError, check_peak_count

NumberType = Literal["f", "d", "i", "q"]
"""Floats and integers of 32 and 64 bits, as the `array` module calls them."""
Prediction = Literal["delta", "linear"]
Decoder = Callable[[bytes], Iterator[float]]

_MAX_ARRAY_BYTES = MAX_PEAKS * 2 * 8


def decode_array(
    text: str | None,
    number_type: NumberType,
    is_compressed: bool,
    byte_order: Literal["little", "big"],
    prediction: Prediction | None = None,
) -> Sequence[float]:
    numbers: array[float] = array(str(number_type))
    with _reporting_damage():
        numbers.frombytes(_content(text, is_compressed))
    if byte_order != sys.byteorder:
        numbers.byteswap()
    if number_type not in "fd":
        numbers = array("d", numbers)
    if prediction:
        _undo(prediction, numbers)
    return numbers


def _undo(prediction: Prediction, numbers: "array[float]") -> None:
    """From the third on, a number is stored as its error of prediction, plus an early number."""
    for i in range(2, len(numbers)):
        if prediction == "delta":
            numbers[i] += numbers[i - 1] - numbers[0]
        else:
            numbers[i] += 2 * numbers[i - 1] - numbers[i - 2] - numbers[1]


def decode_numpress(text: str | None, decode: Decoder, is_compressed: bool) -> Sequence[float]:
    with _reporting_damage():
        content = _content(text, is_compressed)
        numbers = array("d", islice(decode(content), MAX_PEAKS + 1) if content else ())
    check_peak_count(len(numbers))
    return numbers


@contextmanager
def _reporting_damage() -> Iterator[None]:
    try:
        yield
    except PeakError:
        raise
    except (ValueError, ArithmeticError, struct.error, zlib.error) as error:
        raise PeakError(f"the peaks cannot be decoded ({error})") from None


def _content(text: str | None, is_compressed: bool) -> bytes:
    content = base64.b64decode("".join((text or "").split()), validate=True)
    return _inflate(content) if is_compressed and content else content


def _inflate(content: bytes) -> bytes:
    inflater = zlib.decompressobj()
    inflated = inflater.decompress(content, _MAX_ARRAY_BYTES + 1)
    if len(inflated) > _MAX_ARRAY_BYTES:
        raise PeakError(f"the spectrum has over {MAX_PEAKS:,} peaks")
    if not inflater.eof:
        raise PeakError("the compressed peaks are cut short")
    return inflated
