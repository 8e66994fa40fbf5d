"""The scans of an mzML run. Its terms are known by accession, so no vocabulary is fetched.

pyteomics 5.0 took 1.3 to 2.4 times as long on real runs, and 143 MB against 24 MB. It stops at the
first damaged scan, and by default downloads the vocabulary.
"""

from collections.abc import Iterator, Sequence

from etl.formats.archives import Input
from etl.formats.record import Notice, Reject, Skipped
from etl.formats.spectra import numpress
from etl.formats.spectra.binary_arrays import (
    Decoder,
    NumberType,
    Prediction,
    decode_array,
    decode_numpress,
)
from etl.formats.spectra.blocks import Field, RawItem, RawSpectrum, Shape, place_of
from etl.formats.spectra.peaks import PeakError, make_peaks
from etl.formats.xml import Element, discard, local_name, stream_elements

Terms = dict[str, Element]

_MZ_ARRAY, _INTENSITY_ARRAY, _WAVELENGTH_ARRAY = "MS:1000514", "MS:1000515", "MS:1000617"
# Truncation only zeroes a number's last bits, so there is nothing to undo.
_ZLIB: dict[str, Prediction | None] = {
    "MS:1003089": "delta", "MS:1003090": "linear", "MS:1003088": None, "MS:1000574": None,
}  # fmt: skip
_NO_COMPRESSION = "MS:1000576"
_CENTROID, _PROFILE = "MS:1000127", "MS:1000128"
_MOBILITY_ARRAYS = {
    "MS:1002477", "MS:1002816", "MS:1002893", "MS:1003006", "MS:1003007", "MS:1003008",
    "MS:1003153", "MS:1003154", "MS:1003155", "MS:1003156",
}  # fmt: skip
# Each with whether zlib follows. Older files state that in a term of its own.
_NUMPRESS: dict[str, tuple[Decoder, bool]] = {
    "MS:1002312": (numpress.decode_linear, False),
    "MS:1002313": (numpress.decode_positive_integers, False),
    "MS:1002314": (numpress.decode_short_logged, False),
    "MS:1002746": (numpress.decode_linear, True),
    "MS:1002747": (numpress.decode_positive_integers, True),
    "MS:1002748": (numpress.decode_short_logged, True),
}
_SCAN_START_TIME = "MS:1000016"
_NUMBER_TYPES: dict[str, NumberType] = {
    "MS:1000521": "f", "MS:1000523": "d", "MS:1000519": "i", "MS:1000522": "q",
}  # fmt: skip
_POLARITIES = {"MS:1000130": "positive", "MS:1000129": "negative"}
_TIME_UNITS = {"UO:0000010": "s", "UO:0000031": "min", "MS:1000039": "s", "MS:1000038": "min"}
_SPECTRUM_KEYS = {"MS:1000511": "MS level", "MS:1000796": "title"}
_SELECTED_KEYS = {"MS:1000744": "precursor m/z", "MS:1000040": "precursor m/z"}
_ENERGY_KEYS = {"MS:1000045": "collision energy", "MS:1000138": "collision energy"}
_WINDOW = ("MS:1000827", "MS:1000828", "MS:1000829")
"""Its centre, and how far it reaches below and above."""
_WIDEST_WINDOW_DA = 15
"""Wider ones belong to data-independent runs."""


def read_mzml(file: Input) -> Iterator[RawItem]:
    groups: dict[str, Terms] = {}
    names = ("referenceableParamGroup", "spectrum", "chromatogram", "offset")
    for element in stream_elements(file, names):
        name = local_name(element)
        if name == "referenceableParamGroup":
            groups[element.get("id", "")] = _terms(element, {})
            continue
        if name == "spectrum":
            yield from _read_spectrum(file.name, element, groups)
        discard(element)


def _terms(element: Element | None, groups: dict[str, Terms]) -> Terms:
    """The first of each term at any depth, with those of the groups that are referred to."""
    if element is None:
        return {}
    terms: Terms = {}
    for term in element.iter("{*}cvParam"):
        terms.setdefault(term.get("accession", ""), term)
    for reference in element.iter("{*}referenceableParamGroupRef"):
        terms = groups.get(reference.get("ref", ""), {}) | terms
    return terms


def _read_spectrum(
    file_name: str, spectrum: Element, groups: dict[str, Terms]
) -> Iterator[RawItem]:
    place = f"{place_of(file_name, spectrum.sourceline or 1)}, {spectrum.get('id', 'a spectrum')}"
    terms = _terms(spectrum, groups)
    if _WAVELENGTH_ARRAY in terms:
        yield Skipped(place, "a spectrum of light")
        return
    arrays: dict[str, Sequence[float]] = {}
    try:
        for element in spectrum.iter("{*}binaryDataArray"):
            array_terms = _terms(element, groups)
            for kind in array_terms.keys() & {_MZ_ARRAY, _INTENSITY_ARRAY}:
                arrays[kind] = _read_array(element, array_terms)
        peaks = make_peaks(arrays.get(_MZ_ARRAY, ()), arrays.get(_INTENSITY_ARRAY, ()))
    except PeakError as error:
        yield Reject(place, str(error))
        return
    precursors = spectrum.findall("{*}precursorList/{*}precursor")
    first = _terms(precursors[0], groups) if precursors else {}
    yield from _check_window(place, first)
    fields = [
        *_fields(terms, _SPECTRUM_KEYS),
        *_fields(first, _ENERGY_KEYS),
        *(field for precursor in precursors for field in _precursor_fields(precursor, groups)),
        *_identity(spectrum.get("id", "")),
        *(("polarity", sign, None) for term, sign in _POLARITIES.items() if term in terms),
    ]
    if (time := terms.get(_SCAN_START_TIME)) is not None:
        unit = _TIME_UNITS.get(time.get("unitAccession", ""), time.get("unitName", ""))
        fields.append(("retention time", f"{time.get('value', '')} {unit}".strip(), None))
    yield RawSpectrum(file_name, place, peaks, fields, shape=_shape(terms))


def _shape(terms: Terms) -> Shape | None:
    if not _MOBILITY_ARRAYS.isdisjoint(terms):
        return "mobility"
    return "centroid" if _CENTROID in terms else "profile" if _PROFILE in terms else None


def _precursor_fields(precursor: Element, groups: dict[str, Terms]) -> list[Field]:
    """Each selected ion, or else the centre of the isolation window."""
    ions = (_terms(ion, groups) for ion in precursor.iter("{*}selectedIon"))
    selected = [field for ion in ions for field in _fields(ion, _SELECTED_KEYS)]
    return selected or list(_fields(_terms(precursor, groups), {_WINDOW[0]: "precursor m/z"}))


def _check_window(place: str, terms: Terms) -> Iterator[Notice]:
    try:
        centre, below, above = (float(terms[term].get("value", "")) for term in _WINDOW)
        ions = [float(text) for _, text, _ in _fields(terms, _SELECTED_KEYS)]
    except (KeyError, ValueError):
        return
    window = f"the isolation window, {centre - below:.4f} to {centre + above:.4f}"
    if ions and below + above > 0 and not centre - below <= ions[0] <= centre + above:
        yield Notice(place, f"the selected ion {ions[0]} is used, but lies outside {window}")
    elif below + above > _WIDEST_WINDOW_DA:
        yield Notice(place, f"one precursor is used, but the fragments are of all in {window}")


def _fields(terms: Terms, keys: dict[str, str]) -> Iterator[Field]:
    for accession, key in keys.items():
        if (term := terms.get(accession)) is not None:
            unit = " %" if term.get("unitName") == "percent" else ""
            yield key, term.get("value", "") + unit, None


def _identity(native_id: str) -> Iterator[Field]:
    """An id such as `controllerType=0 controllerNumber=1 scan=42` names the scan."""
    yield "title", native_id, None
    for part in native_id.split():
        key, _, value = part.partition("=")
        if key in ("scan", "scanId", "spectrum"):
            yield "scan", value, None


def _read_array(element: Element, terms: Terms) -> Sequence[float]:
    for accession, term in terms.items():
        name = term.get("name", "")
        is_known = accession in _ZLIB or accession in _NUMPRESS or accession == _NO_COMPRESSION
        if ("compression" in name or "encoding" in name) and not is_known:
            raise PeakError(f"{name} is not read. Convert the run with zlib or no compression")
    text = element.findtext("{*}binary")
    zlib = next((term for term in _ZLIB if term in terms), "")
    for accession, (decode, has_zlib) in _NUMPRESS.items():
        if accession in terms:
            return decode_numpress(text, decode, has_zlib or bool(zlib))
    number_type = next((code for term, code in _NUMBER_TYPES.items() if term in terms), None)
    if number_type is None:
        raise PeakError("an array does not state the type of its numbers")
    return decode_array(text, number_type, bool(zlib), "little", _ZLIB.get(zlib))
