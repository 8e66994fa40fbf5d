"""The scans of an mzML run. Its terms are known by accession, so no vocabulary is fetched.

pyteomics 5.0 took 1.3 to 2.4 times as long on real runs, and 143 MB against 24 MB. It stops at the
first damaged scan, and by default downloads the vocabulary.
"""

from collections.abc import Iterator, Sequence

from etl.formats.archives import Input
from etl.formats.record import Reject, Skipped
from etl.formats.spectra import numpress
from etl.formats.spectra.binary_arrays import Decoder, NumberType, decode_array, decode_numpress
from etl.formats.spectra.blocks import Field, RawItem, RawSpectrum, place_of
from etl.formats.spectra.peaks import PeakError, make_peaks
from etl.formats.xml import Element, discard, local_name, stream_elements

Terms = dict[str, Element]

_MZ_ARRAY, _INTENSITY_ARRAY, _WAVELENGTH_ARRAY = "MS:1000514", "MS:1000515", "MS:1000617"
_ZLIB = "MS:1000574"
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
# The selected ion comes first, and the centre of the isolation window stands in for it.
_PRECURSOR_KEYS = {
    "MS:1000744": "precursor m/z",
    "MS:1000040": "precursor m/z",
    "MS:1000827": "precursor m/z",
    "MS:1000045": "collision energy",
    "MS:1000138": "collision energy",
}


def read_mzml(file: Input) -> Iterator[RawItem]:
    groups: dict[str, Terms] = {}
    names = ("referenceableParamGroup", "spectrum", "chromatogram", "offset")
    for element in stream_elements(file, names):
        name = local_name(element)
        if name == "referenceableParamGroup":
            groups[element.get("id", "")] = _terms(element, {})
            continue
        if name == "spectrum":
            yield _read_spectrum(file.name, element, groups)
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


def _read_spectrum(file_name: str, spectrum: Element, groups: dict[str, Terms]) -> RawItem:
    place = f"{place_of(file_name, spectrum.sourceline or 1)}, {spectrum.get('id', 'a spectrum')}"
    terms = _terms(spectrum, groups)
    if _WAVELENGTH_ARRAY in terms:
        return Skipped(place, "a spectrum of light")
    arrays: dict[str, Sequence[float]] = {}
    try:
        for element in spectrum.iter("{*}binaryDataArray"):
            array_terms = _terms(element, groups)
            for kind in array_terms.keys() & {_MZ_ARRAY, _INTENSITY_ARRAY}:
                arrays[kind] = _read_array(element, array_terms)
        peaks = make_peaks(arrays.get(_MZ_ARRAY, ()), arrays.get(_INTENSITY_ARRAY, ()))
    except PeakError as error:
        return Reject(place, str(error))
    precursor = _terms(spectrum.find("{*}precursorList/{*}precursor"), groups)
    fields = [
        *_fields(terms, _SPECTRUM_KEYS),
        *_fields(precursor, _PRECURSOR_KEYS),
        *_identity(spectrum.get("id", "")),
        *(("polarity", sign, None) for term, sign in _POLARITIES.items() if term in terms),
    ]
    if (time := terms.get(_SCAN_START_TIME)) is not None:
        unit = _TIME_UNITS.get(time.get("unitAccession", ""), time.get("unitName", ""))
        fields.append(("retention time", f"{time.get('value', '')} {unit}".strip(), None))
    return RawSpectrum(file_name, place, peaks, fields)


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
        is_known = accession == _ZLIB or accession in _NUMPRESS or name == "no compression"
        if "compression" in name and not is_known:
            raise PeakError(f"{name} is not read. Convert the run with zlib or no compression")
    text = element.findtext("{*}binary")
    for accession, (decode, has_zlib) in _NUMPRESS.items():
        if accession in terms:
            return decode_numpress(text, decode, has_zlib or _ZLIB in terms)
    number_type = next((code for term, code in _NUMBER_TYPES.items() if term in terms), None)
    if number_type is None:
        raise PeakError("an array does not state the type of its numbers")
    return decode_array(text, number_type, _ZLIB in terms, "little")
