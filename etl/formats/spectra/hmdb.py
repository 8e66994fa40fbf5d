"""HMDB's XML of one spectrum."""

import re
from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.identifiers import normalise_id
from etl.formats.record import Reject, Skipped
from etl.formats.spectra.blocks import Field, RawItem, RawSpectrum
from etl.formats.spectra.peaks import PeakError, Peaks, read_peaks
from etl.formats.text import head_text
from etl.formats.xml import Element, children_by_name, text_of
from etl.formats.xml_records import XmlLayout, XmlRecord, read_xml_records

_LAYOUT = XmlLayout("ms-ms-spectra", "ms-ms", "id", "database-id", unused=("references",))
_OTHER_KIND = re.compile(r"<(?:\w+:)?(?:(nmr)-\w+-d|(?!ms-ms)[a-z]+-ms)[\s>]")
_KEYS = {
    "database-id": "HMDB",
    "instrument-type": "instrument type",
    "collision-energy-voltage": "collision energy",
    "collision-energy-level": "energy level",
    "ionization-mode": "ion mode",
    "predicted": "predicted",
    "splash-key": "splash",
    "adduct": "adduct",
    "adduct-type": "adduct",
    "adduct-mass": "precursor m/z",
}


def read_hmdb_spectra(file: Input) -> Iterator[RawItem]:
    if other := _OTHER_KIND.search(head_text(file)):
        yield Skipped(file.name, "an NMR spectrum" if other[1] else "a GC-MS spectrum")
        return
    for record in read_xml_records(file, _LAYOUT):
        yield record if isinstance(record, Reject) else _read_spectrum(file.name, record)


def _read_spectrum(file_name: str, record: XmlRecord) -> RawSpectrum | Reject:
    children = children_by_name(record.element)
    texts = {tag: text_of(child) for tag, child in children.items()}
    fields: list[Field] = [(key, texts.get(tag) or "", None) for tag, key in _KEYS.items()]
    fields.append(("MS level", "2", None))
    accession = None
    if (compound_id := normalise_id("hmdb", texts.get("database-id"))) and texts.get("id"):
        # HMDB gives one spectrum's id to several compounds.
        accession = f"{compound_id}-{texts['id']}"
        fields += [("accession", accession, None), ("title", accession, None)]
    try:
        peaks = _read_peaks(children.get("ms-ms-peaks"))
    except PeakError as error:
        return Reject(record.place, str(error), accession)
    unread = [tag for tag in reversed(texts) if texts[tag] and tag not in _KEYS and tag != "id"]
    return RawSpectrum(file_name, record.place, peaks, fields, unread=unread)


def _read_peaks(element: Element | None) -> Peaks:
    if element is None:
        return Peaks()
    return read_peaks(
        [
            (None, f"{text_of(peak.get('mass-charge'))} {text_of(peak.get('intensity'))}")
            for peak in map(children_by_name, element)
        ]
    )
