"""The values of a spectrum's fields. A parser gives None for "unknown", and refuses junk."""

import re
from functools import lru_cache
from statistics import fmean
from typing import Literal

from etl.formats.numbers import is_missing
from etl.formats.record import Polarity
from warehouse.chemistry.adduct_notation import AdductError
from warehouse.chemistry.adducts import parse_adduct

EnergyLevel = Literal["low", "medium", "high"]
TimeUnit = Literal["minutes", "seconds"]

MAX_UNITLESS_RT = 300
"""Beyond this a bare retention time is hardly in minutes."""
ENERGY_LIMITS_EV = (15, 30)
ENERGY_LIMITS_NORMALISED = (25, 50)
"""The highest energies that are still low, and still medium."""

_NUMBER = r"(?:[0-9]{1,12}(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?"
_PRECURSOR = re.compile(rf"(-?{_NUMBER})(?:(?:\s+{_NUMBER}){{1,2}}[+-]?|\s*m/z)?")
_TIME = re.compile(
    rf"(?:PT)?(-?{_NUMBER})(?:\s*-\s*({_NUMBER}))?\s*"
    r"(?:\(?(?:(m|mins?|minutes?)|(s|secs?|seconds?))\b\.?\)?(?:\s*\(.*\))?)?",
    re.IGNORECASE,
)
_WORD_AND_UNIT = re.compile(r"(\S+) +(?:m|mins?|minutes?|s|secs?|seconds?)", re.IGNORECASE)
_LEVEL = re.compile(r"(?:MS\s?)?([0-9]{1,2})(?:\.0)?|(MS)|(MS/?MS)|MSn", re.IGNORECASE)
_POLARITIES: dict[Polarity, re.Pattern[str]] = {
    # R's Spectra and CompoundDb write 1 and 0.
    "positive": re.compile(r"p|\+?1(?:\.0)?|[a-z ]*\(?\+\)?|(?:\w+[ _-])?pos(?:itive?)?\b.*"),
    "negative": re.compile(r"n|0(?:\.0)?|-1|[a-z ]*\(?-\)?|(?:\w+[ _-])?neg(?:ative?)?\b.*"),
}
_LEVEL_WORDS: dict[str, EnergyLevel] = {
    "low": "low", "med": "medium", "medium": "medium", "high": "high",
}  # fmt: skip
_ENERGY = re.compile(r"(?<![0-9.])(?<!MS)(?<!MS )[0-9]{1,6}(?:\.[0-9]+|,[0-9](?![0-9,]))?")
_NORMALISED = re.compile(r"%|nominal|NCE|normali[sz]ed", re.IGNORECASE)
_BOOLEANS = {
    "true": True, "t": True, "yes": True, "1": True,
    "false": False, "f": False, "no": False, "0": False,
}  # fmt: skip


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def parse_precursor(text: str) -> float | None:
    """MGF puts an intensity after it. It is an m/z already, whatever the charge."""
    match = _PRECURSOR.fullmatch(text)
    if not match:
        raise ValueError("is not one m/z")
    mz = _number(match[1])
    return mz if mz > 0 else None


def parse_rt(text: str, unit: TimeUnit | None = None) -> float | None:
    """In minutes, and the middle of a range. The value's own unit counts before the key's."""
    match = _TIME.fullmatch(text)
    if not match:
        if (unknown := _WORD_AND_UNIT.fullmatch(text)) and is_missing(unknown[1]):
            return None
        raise ValueError("is not one retention time")
    start, end, minutes, seconds = match.groups()
    time = (_number(start) + _number(end or start)) / 2
    if seconds or (unit == "seconds" and not minutes):
        time /= 60
    elif not (minutes or unit) and time > MAX_UNITLESS_RT:
        raise ValueError("has no unit, and is too long for minutes")
    # Libraries write -1 and 0 where they have none.
    return time if time > 0 else None


def bare_time(text: str) -> float | None:
    """The number of a retention time that states no unit."""
    match = _TIME.fullmatch(text)
    return parse_rt(text, "minutes") if match and not (match[3] or match[4]) else None


def parse_positive(text: str) -> float | None:
    if not re.fullmatch(f"-?{_NUMBER}", text):
        raise ValueError("is not a number")
    value = _number(text)
    return value if value > 0 else None


@lru_cache(maxsize=256)
def parse_polarity(text: str) -> Polarity:
    for polarity, spelling in _POLARITIES.items():
        if spelling.fullmatch(text.lower()):
            return polarity
    raise ValueError("is neither positive nor negative")


def polarity_of_charge(text: str) -> Polarity | None:
    """Only a written sign counts: many programs give anions the charge 1."""
    if not re.search("[1-9]", text) or ("+" in text) == ("-" in text):
        return None
    return "positive" if "+" in text else "negative"


def parse_ms_level(text: str) -> int | None:
    match = _LEVEL.fullmatch(text)
    if not match:
        raise ValueError("is not an MS level")
    if match[1]:
        return int(match[1]) or None
    return 1 if match[2] else 2 if match[3] else None


def level_of_spectrum_type(text: str) -> int | None:
    return parse_ms_level(text) if _LEVEL.fullmatch(text) else None


def parse_boolean(text: str) -> bool:
    if text.lower() not in _BOOLEANS:
        raise ValueError("is neither true nor false")
    return _BOOLEANS[text.lower()]


def parse_energy_level(text: str) -> EnergyLevel:
    if text.lower() not in _LEVEL_WORDS:
        raise ValueError("is not low, medium or high")
    return _LEVEL_WORDS[text.lower()]


def mean_energy(text: str) -> float | None:
    """The mean of a ramp or of steps. An energy that varies with m/z has none."""
    energies = [_number(number) for number in _ENERGY.findall(text)]
    if not energies or re.search("m/?z", text):
        return None
    return fmean(energies) * (1000 if re.search("ke?V", text) else 1)


@lru_cache(maxsize=4096)
def level_of_energy(text: str) -> EnergyLevel | None:
    if (energy := mean_energy(text)) is None:
        return _LEVEL_WORDS.get(text.lower())
    low, medium = ENERGY_LIMITS_NORMALISED if _NORMALISED.search(text) else ENERGY_LIMITS_EV
    return "low" if energy <= low else "medium" if energy <= medium else "high"


@lru_cache(maxsize=4096)
def read_adduct(text: str, polarity: Polarity | None) -> tuple[str, Polarity | None]:
    """The canonical name, or else the text, and the polarity that the adduct shows."""
    for mode in (polarity, None):
        try:
            ion = parse_adduct(text, mode)
        except AdductError:
            continue
        return ion.adduct, ("positive" if ion.charge > 0 else "negative") if ion.charge else None
    sign = re.search(r"\][0-9]*([+-])", text)
    return text, polarity_of_charge(f"1{sign[1]}") if sign else None
