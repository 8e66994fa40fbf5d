"""One meaning for the fields of every spectrum format."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from etl.formats.record import Ion, Notice, Polarity, Record, Reject, Skipped, Spectrum
from etl.formats.spectra import values
from etl.formats.spectra.blocks import RawItem, RawSpectrum, Shape
from etl.formats.spectra.compounds import StatedCompound, adduct_in_name, read_compound
from etl.formats.spectra.exported import read_exported_compound
from etl.formats.spectra.stated import Stated, StatedItem

_COMPUTED = re.compile(
    r"in.?silico|^LipidBlast|CFM-?ID|predicted|theoretical|simulated", re.IGNORECASE
)
_COMPUTED_IN_COMMENT = re.compile(
    r"(?<!not )(?<!against )(?<!with )(?<!to )\b(?:in.?silico|theoretical|predicted|simulated)"
    r"(?: generated| predicted| mass| tandem)* (?:spectr|MS2|MS/?MS)"
    r"|spectrum (?:was |is )?(?:predicted|simulated)"
    r"|(?:^|\. )(?:predicted|generated|simulated) (?:by|with|using) (?:CFM|LipidBlast|FIORA)"
    r"|^(?:in.?silico|theoretical|predicted|simulated)$",
    re.IGNORECASE,
)
# A plain search of a long comment takes far less time than the pattern does.
_COMPUTED_WORDS = ("silico", "theoretical", "predicted", "simulated", "generated")
_DERIVATIVE = re.compile(r"\b(?:(?:\d+|[nx]) ?)?(?:TMS|TBDMS|MEOX|MeOX|MCF)\b")
_ELECTRON_IONISATION = re.compile(r"\bEI\b(?!-QQ)")


class SpectrumEntry(NamedTuple):
    place: str
    spectrum: Spectrum
    title: str | None = None
    """What to call the spectrum: its title, or else the name as the file words it."""
    feature_id: str | None = None
    """The row of a feature table that it belongs to: FEATURE_ID, or else the scan."""
    scan: str | None = None
    accession: str | None = None
    """The spectrum's id in its library."""
    compound: StatedCompound = StatedCompound()
    exported: Record | None = None
    """The compound in full, where mzdepot wrote the file."""
    ccs: float | None = None
    shape: Shape | None = None


SpectrumItem = SpectrumEntry | Reject | Notice | Skipped


def to_entries(items: Iterable[RawItem]) -> Iterator[SpectrumItem]:
    return interpret(Stated(item) if isinstance(item, RawSpectrum) else item for item in items)


def interpret(items: Iterable[StatedItem]) -> Iterator[SpectrumItem]:
    """Interpret each spectrum. The notices about it come before it."""
    for stated in items:
        if not isinstance(stated, Stated):
            yield stated
            continue
        scan = stated.parse("scan", _known_id)
        entry = SpectrumEntry(
            place=stated.raw.place,
            spectrum=_read_spectrum(stated),
            title=stated.text("title") or stated.text("name"),
            feature_id=stated.parse("feature_id", _known_id) or scan,
            scan=scan,
            accession=stated.text("accession"),
            compound=read_compound(stated),
            exported=read_exported_compound(stated.raw) if stated.text("release") else None,
            ccs=stated.parse("ccs", values.parse_positive),
            shape=stated.raw.shape,
        )
        yield from stated.notices
        yield entry


def _known_id(text: str) -> str | None:
    return None if text == "-1" else text


def _read_spectrum(stated: Stated) -> Spectrum:
    adduct, polarity = _read_adduct_and_polarity(stated)
    ms_level = _read_ms_level(stated)
    energy_level = stated.parse("energy_level", values.parse_energy_level)
    if energy_level is None and ms_level != 1:
        energy_level = stated.parse("collision_energy", values.level_of_energy)
    return Spectrum(
        mz=stated.raw.peaks.mz,
        intensity=stated.raw.peaks.intensity,
        precursor_mz=_read_precursor(stated),
        polarity=polarity,
        adduct=adduct,
        ms_level=ms_level,
        collision_energy=stated.text("collision_energy"),
        energy_level=energy_level,
        instrument=stated.text("instrument"),
        instrument_type=stated.text("instrument_type"),
        rt=_read_rt(stated),
        is_predicted=_is_predicted(stated),
        licence=stated.text("licence"),
        authors=stated.text("authors"),
        splash=stated.text("splash"),
        retention_index=stated.parse("retention_index", values.parse_positive),
        derivative=stated.text("derivative") or _derivative_in_title(stated),
    )


def _derivative_in_title(stated: Stated) -> str | None:
    title = stated.text("title") or stated.text("name") or ""
    return "; ".join(_DERIVATIVE.findall(title)) or None


def read_ion(stated: Stated) -> Ion:
    """How a standard is seen, from fields that come with no peaks."""
    return Ion(
        adduct=_read_adduct_and_polarity(stated)[0],
        mz=stated.parse("precursor_mz", values.parse_precursor),
        rt=_read_rt(stated),
        retention_index=stated.parse("retention_index", values.parse_positive),
    )


def _read_precursor(stated: Stated) -> float | None:
    mz = stated.parse("precursor_mz", values.parse_precursor)
    keys, texts = stated.keys("precursor_mz"), stated.texts("precursor_mz")
    # Another key, such as one in a comment, restates the same precursor.
    rivals = {text[:20]: None for key, text in zip(keys, texts, strict=True) if key == keys[0]}
    if mz and len(rivals) > 1:
        listed = ", ".join(list(rivals)[:5])
        stated.warn(f"there are {len(rivals)} precursors ({listed}), and only {mz} is used")
    return mz


def _read_rt(stated: Stated) -> float | None:
    return (
        stated.parse("rt_minutes", partial(values.parse_rt, unit="minutes"))
        or stated.parse("rt_seconds", partial(values.parse_rt, unit="seconds"))
        or stated.parse("rt", partial(values.parse_rt, unit=stated.rt_unit))
    )


def _read_adduct_and_polarity(stated: Stated) -> tuple[str | None, Polarity | None]:
    """The adduct, and the polarity from the first of ion mode, adduct and charge that shows one."""
    polarity = stated.parse("polarity", values.parse_polarity)
    if adduct := stated.text("adduct") or adduct_in_name(stated):
        adduct, shown = values.read_adduct(adduct, polarity)
        if polarity and shown and shown != polarity:
            stated.warn(f"the ion mode is {polarity}, but {adduct} is a {shown} ion")
        polarity = polarity or shown
    return adduct, polarity or stated.parse("charge", values.polarity_of_charge)


def _read_ms_level(stated: Stated) -> int | None:
    level = stated.parse("ms_level", values.parse_ms_level)
    level = level or stated.parse("spectrum_type", values.level_of_spectrum_type)
    if level is None:
        methods = stated.texts("ionization") + stated.texts("instrument_type")
        return 1 if any(map(_ELECTRON_IONISATION.search, methods)) else None
    return level


def _is_predicted(stated: Stated) -> bool:
    is_predicted = stated.parse("is_predicted", values.parse_boolean)
    if is_predicted is not None:
        return is_predicted
    origins = map(
        stated.text, ("instrument_type", "instrument", "accession", "spectrum_type", "origin")
    )
    return any(map(_COMPUTED.search, filter(None, origins))) or any(
        _COMPUTED_IN_COMMENT.search(comment)
        for comment in stated.texts("comment")
        if any(map(comment.lower().__contains__, _COMPUTED_WORDS))
    )
