"""Collision cross sections, as tables and spectra state them."""

import re
from functools import lru_cache

from etl.formats.record import CrossSection, Polarity
from warehouse.chemistry.adducts import parse_adduct
from warehouse.errors import InputError

MIN_CCS, MAX_CCS = 10, 10_000
"""In Å². Anything less is in nm², or is a mobility."""
_GASES = {"n2": "N2", "nitrogen": "N2", "he": "He", "helium": "He"}
_ADDUCT = re.compile(r"\[\d?M.*\]\d?[+-]?|(?<![A-Za-z])\d?M[+-]\w[\w+-]*")


def cross_section(
    adduct: str | None, ccs: float, gas: str | None = None, mode: Polarity | None = None
) -> CrossSection:
    """Raises where it is not clear which ion was measured, or in what."""
    if adduct is None:
        raise InputError("no adduct is stated")
    if not MIN_CCS <= ccs <= MAX_CCS:
        raise InputError(f"it is not between {MIN_CCS} and {MAX_CCS:,} Å²")
    if (known_gas := _GASES.get((gas or "N2").lower())) is None:
        raise InputError("the gas is neither N2 nor He")
    return CrossSection(parse_adduct(adduct, mode).adduct, ccs, known_gas)


@lru_cache(maxsize=256)
def adduct_of_column(name: str) -> str | None:
    """Of a column that holds one ion's values, such as `pred_CCS_A2_[M+H]+`."""
    found = _ADDUCT.search(name) if "ccs" in name.lower() else None
    return found[0] if found else None


def gas_of_column(name: str) -> str | None:
    return "He" if re.search(r"(?i)(?:ccs|[\W_])he(?:lium)?(?![a-z])", name) else None


def is_predicted_column(name: str) -> bool:
    return re.search("(?i)pred|calc|theor", name) is not None
