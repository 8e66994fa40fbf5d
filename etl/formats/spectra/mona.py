"""MoNA's JSON and SDF exports."""

from collections.abc import Iterator
from typing import Any

from etl.formats.archives import Input
from etl.formats.json import read_json
from etl.formats.record import Reject
from etl.formats.sdf import read_sdf
from etl.formats.spectra.blocks import Field, RawSpectrum
from etl.formats.spectra.peaks import PeakError, read_peaks

Document = dict[str, Any]


def read_mona_json(file: Input) -> Iterator[RawSpectrum | Reject]:
    for item in read_json(file):
        if isinstance(item, Reject):
            yield item
        elif isinstance(item.value, dict) and isinstance(item.value.get("spectrum"), str):
            fields: list[Field] = [(key, text, None) for key, text in _pairs(item.value) if text]
            peak_lines = [pair.replace(":", " ") for pair in item.value["spectrum"].split()]
            yield _spectrum(file, item.place, _text(item.value.get("id")), fields, peak_lines)
        else:
            yield Reject(item.place, "not a JSON object with a `spectrum` text")


def read_mona_sdf(file: Input) -> Iterator[RawSpectrum | Reject]:
    for entry in read_sdf(file):
        accession = entry.first_of("ID")
        fields: list[Field] = [("accession", accession or "", None)]
        for tag, value in entry.fields.items():
            if tag == "SYNONYMS":
                fields += ((tag, name, None) for name in value.split("\n"))
            elif tag not in ("COMMENT", "ID", "NUM PEAKS", "MASS SPECTRAL PEAKS"):
                fields.append((tag, value, None))
        comment = (line.partition("=") for line in (entry.first_of("COMMENT") or "").split("\n"))
        defaults: list[Field] = [(key, value.strip(), None) for key, _, value in comment]
        defaults.append(("molfile", entry.molfile or "", None))
        peak_lines = (entry.first_of("MASS SPECTRAL PEAKS") or "").splitlines()
        spectrum = _spectrum(file, entry.place, accession, fields, peak_lines)
        yield spectrum if isinstance(spectrum, Reject) else spectrum._replace(defaults=defaults)


def _spectrum(
    file: Input, place: str, accession: str | None, fields: list[Field], peak_lines: list[str]
) -> RawSpectrum | Reject:
    try:
        return RawSpectrum(file.name, place, read_peaks([(None, x) for x in peak_lines]), fields)
    except PeakError as error:
        return Reject(place, str(error), accession)


def _pairs(document: Document) -> Iterator[tuple[str, str | None]]:
    yield "accession", _text(document.get("id"))
    yield from _metadata(document)
    for splash in _objects(document.get("splash")):
        yield "splash", _text(splash.get("splash"))
    for submitter in _objects(document.get("submitter")):
        names = (_text(submitter.get(key)) for key in ("firstName", "lastName"))
        yield "submitter", " ".join(filter(None, names))
    tags = [_text(tag.get("text")) for tag in _objects(document.get("tags"))]
    # A derivatised sample lists the biological compound first, and then the observed one.
    for compound in _objects(document.get("compound"))[:1]:
        tags.append(_text(compound.get("kind")))
        yield from (("name", _text(name.get("name"))) for name in _objects(compound.get("names")))
        yield from ((key, _text(compound.get(key))) for key in ("inchi", "inchiKey"))
        yield from _metadata(compound)
        if isinstance(molfile := compound.get("molFile"), str):
            yield "molfile", molfile
    if any(tag and tag.lower() == "in-silico" for tag in tags):
        yield "predicted", "true"


def _metadata(owner: Document) -> Iterator[tuple[str, str | None]]:
    """What the submitter stated comes before what MoNA computed."""
    for item in sorted(_objects(owner.get("metaData")), key=lambda i: bool(i.get("computed"))):
        key, text, unit = (_text(item.get(part)) for part in ("name", "value", "unit"))
        has_unit = key in ("retention time", "collision energy") and text and text[-1].isdigit()
        yield key or "", f"{text} {unit}" if has_unit and unit else text


def _objects(value: Any) -> list[Document]:
    return [
        item for item in (value if isinstance(value, list) else [value]) if isinstance(item, dict)
    ]


def _text(value: Any) -> str | None:
    return str(value).strip() if isinstance(value, str | int | float) else None
