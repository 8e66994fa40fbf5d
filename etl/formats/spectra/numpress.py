"""The three MS-Numpress encodings of an mzML array.

pynumpress 0.1.5 is only the reference of the tests: an array that is cut short makes it abort the
whole process.
"""

import math
import struct
from collections.abc import Iterator

_SCALE = struct.Struct(">d")
_INTEGER_DIGITS = 8


def decode_linear(content: bytes) -> Iterator[float]:
    """Two values in full, then each one's distance from the line through the two before it."""
    (scale,) = _SCALE.unpack_from(content)
    before = last = 0
    for (value,) in struct.iter_unpack("<I", content[8:16]):
        before, last = last, value
        yield last / scale
    for distance in _integers(content[16:], is_signed=True):
        before, last = last, 2 * last - before + distance
        yield last / scale


def decode_positive_integers(content: bytes) -> Iterator[float]:
    return map(float, _integers(content, is_signed=False))


def decode_short_logged(content: bytes) -> Iterator[float]:
    (scale,) = _SCALE.unpack_from(content)
    return (math.exp(value / scale) - 1 for (value,) in struct.iter_unpack("<H", content[8:]))


def _integers(content: bytes, is_signed: bool) -> Iterator[int]:
    """Each is a hex digit that counts its leading digits, and then its other digits, lowest first.

    A count up to 8 stands for that many zeros, and one of 8 + n for n times f.
    """
    digits = content.hex()
    position = 0
    # A last 0 only fills the byte.
    while digits[position : position + 2] not in ("", "0"):
        count = int(digits[position], 16)
        leading = "0" * count if count <= _INTEGER_DIGITS else "f" * (count - _INTEGER_DIGITS)
        start, position = position + 1, position + 1 + _INTEGER_DIGITS - len(leading)
        if position > len(digits):
            raise ValueError("the last number is cut short")
        yield int.from_bytes(
            bytes.fromhex(leading + digits[start:position][::-1]), signed=is_signed
        )
