"""The base64 arrays of numbers in mzML and mzXML."""

import base64
import sys
import zlib
from array import array
from collections.abc import Sequence
from typing import Literal

from etl.formats.spectra.peaks import MAX_PEAKS, PeakError

NumberType = Literal["f", "d", "i", "q"]
"""Floats and integers of 32 and 64 bits, as the `array` module calls them."""

_MAX_ARRAY_BYTES = MAX_PEAKS * 2 * 8


def decode_array(
    text: str | None,
    number_type: NumberType,
    is_compressed: bool,
    byte_order: Literal["little", "big"],
) -> Sequence[float]:
    numbers: array[float] = array(str(number_type))
    try:
        content = base64.b64decode("".join((text or "").split()), validate=True)
        numbers.frombytes(_inflate(content) if is_compressed and content else content)
    except PeakError:
        raise
    except (ValueError, zlib.error) as error:
        raise PeakError(f"the peaks cannot be decoded ({error})") from None
    if byte_order != sys.byteorder:
        numbers.byteswap()
    return numbers if number_type in "fd" else array("d", numbers)


def _inflate(content: bytes) -> bytes:
    inflater = zlib.decompressobj()
    inflated = inflater.decompress(content, _MAX_ARRAY_BYTES + 1)
    if len(inflated) > _MAX_ARRAY_BYTES:
        raise PeakError(f"the spectrum has over {MAX_PEAKS:,} peaks")
    if not inflater.eof:
        raise PeakError("the compressed peaks are cut short")
    return inflated
