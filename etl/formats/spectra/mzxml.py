"""The scans of an mzXML run.

pyteomics 5.0 took twice as long on a real run, and 134 MB against 22 MB.
"""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.record import Reject
from etl.formats.spectra.binary_arrays import decode_array
from etl.formats.spectra.blocks import Field, RawItem, RawSpectrum, Shape
from etl.formats.spectra.peaks import PeakError, Peaks, make_peaks
from etl.formats.xml import Element, discard, local_name, stream_elements

_ATTRIBUTE_KEYS = {
    "num": "scan",
    "msLevel": "MS level",
    "collisionEnergy": "collision energy",
}
_POLARITIES = {"+": "positive", "-": "negative"}
_SHAPES: dict[str, Shape] = {
    "0": "profile",
    "false": "profile",
    "1": "centroid",
    "true": "centroid",
}
_DURATION = re.compile(r"PT?(?:(\d{1,3})H)?(?:(\d{1,6}(?:\.\d*)?)M)?(?:(\d{1,9}(?:\.\d*)?)S)?")


def read_mzxml(file: Input) -> Iterator[RawItem]:
    run_centroided = ""
    # A survey scan may enclose its fragment scans, so each is read as soon as its peaks end.
    for element in stream_elements(file, ("peaks", "scan", "offset", "dataProcessing")):
        scan = element.getparent()
        if local_name(element) == "dataProcessing":
            run_centroided = element.get("centroided", run_centroided)
        if local_name(element) != "peaks":
            discard(element)
        elif scan is not None:
            shape = _SHAPES.get(scan.get("centroided", run_centroided))
            yield _read_scan(file.name, scan, element, shape)


def _read_scan(
    file_name: str, scan: Element, peaks_element: Element, shape: Shape | None
) -> RawItem:
    place = f"{file_name}, scan {scan.get('num', 'with no number')}"
    try:
        peaks = _read_peaks(peaks_element) if scan.get("peaksCount") != "0" else Peaks()
    except PeakError as error:
        return Reject(place, str(error))
    fields: list[Field] = [(key, scan.get(name, ""), None) for name, key in _ATTRIBUTE_KEYS.items()]
    fields += [
        ("title", f"scan={scan.get('num', '')}", None),
        ("polarity", _POLARITIES.get(scan.get("polarity", ""), ""), None),
        ("RTINSECONDS", _seconds(scan.get("retentionTime", "")), None),
        *(
            ("precursor m/z", (mz.text or "").strip(), None)
            for mz in scan.findall("{*}precursorMz")
        ),
    ]
    return RawSpectrum(file_name, place, peaks, fields, shape=shape)


def _read_peaks(element: Element) -> Peaks:
    content = element.get("contentType") or element.get("pairOrder", "m/z-int")
    if content != "m/z-int":
        raise PeakError(f'peaks stored as "{content}" are not read. Convert the run to mzML')
    numbers = decode_array(
        element.text,
        "d" if element.get("precision") == "64" else "f",
        element.get("compressionType") == "zlib",
        "big",
    )
    return make_peaks(numbers[::2], numbers[1::2])


def _seconds(duration: str) -> str:
    match = _DURATION.fullmatch(duration)
    if not match:
        return duration
    hours, minutes, seconds = (float(part or 0) for part in match.groups())
    return str(hours * 3600 + minutes * 60 + seconds)
