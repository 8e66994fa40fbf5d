"""SIRIUS's .ms format: a compound's `>key value` lines, and then each of its spectra."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.record import Reject
from etl.formats.spectra.blocks import Block, Field, RawItem, place_of
from etl.formats.text import read_lines

_FIELD = re.compile(r"(>|#+)\s*([^\s:=]*)[\s:=]*(.*)", re.DOTALL)
_HEADING = re.compile(r"ms([12])(?:peaks|merged)?|collision|energy")
_KEYS = {
    "compound": "name",
    "parentmass": "precursor m/z",
    "ionization": "adduct",
    "instrumentation": "instrument",
    "rt": "RT seconds",
    "retention": "RT seconds",
}
_MAX_KEYS = 500
_UNKNOWN_ADDUCT = re.compile(r"\[?M\s*[+-]\s*\?\]?([+-])")


def read_sirius(file: Input) -> Iterator[RawItem]:
    """Yield each spectrum with the latest value of each key, since each may have its own time.

    Comments such as `#smiles CCO` count as fields.
    """
    fields: dict[str, Field] = {}
    heading: list[Field] = []
    spectrum: Block | None = None
    empty_compound: Reject | None = None
    for number, line in read_lines(file):
        if not (text := line.strip()):
            continue
        if not (match := _FIELD.match(text)):
            spectrum = spectrum or Block(file.name, number, [*heading, *fields.values()])
            spectrum.add_peak_line(number, text)
            empty_compound = None
            continue
        mark, key, value = match.groups()
        is_comment, lower_key = mark != ">", key.lower()
        if spectrum and not is_comment:
            yield from spectrum.finish()
            spectrum = None
        if not is_comment and (kind := _HEADING.fullmatch(lower_key)):
            energy = "" if kind[1] else value
            heading = [("MS level", kind[1] or "2", number), ("collision energy", energy, number)]
            continue
        if not is_comment and lower_key == "compound":
            if empty_compound:
                yield empty_compound
            fields, heading = {}, []
            empty_compound = Reject(place_of(file.name, number), "the compound has no peaks")
        if key and len(fields) < _MAX_KEYS:
            fields[mark + lower_key] = (*_translated(key, value), number)
    if spectrum:
        yield from spectrum.finish(may_be_cut=True)
    if empty_compound:
        yield empty_compound


def _translated(key: str, value: str) -> tuple[str, str]:
    if unknown := _UNKNOWN_ADDUCT.fullmatch(value):
        return "charge", f"1{unknown[1]}"
    if key.lower() == "charge" and value.isdecimal():
        # Unlike other programs, SIRIUS gives every anion its sign.
        return key, f"+{value}"
    return _KEYS.get(key.lower(), key), value
