"""Agilent's Compound Exchange Format, as a grid with one row for each compound."""

from lxml import etree

from etl.features.grid import Grid
from etl.features.vocabulary import Layout
from etl.formats.archives import Input
from etl.formats.delimited import Row
from etl.formats.xml import (
    Element,
    describe_syntax_error,
    refuse_entities,
    safe_parser,
    xml_encoding,
)
from warehouse.errors import InputError

_HEADER = [
    "m/z",
    "Neutral mass",
    "RT (min)",
    "Retention index",
    "Area",
    "Height",
    "Adduct",
    "Polarity",
    "Composite spectrum",
    "Name",
    "Formula",
]


def read_cef(file: Input) -> Grid:
    """A compound's m/z is the first peak of its MS1 spectrum, and all the peaks its composite."""
    refuse_entities(file)
    text = file.stream.read().decode(xml_encoding(file), "mzdepot-1252").lstrip()
    try:
        root = etree.fromstring(_without_declaration(text).encode(), safe_parser())
    except etree.XMLSyntaxError as error:
        raise InputError(
            f"{file.name}, line {error.lineno}: {describe_syntax_error(error)}."
            " The file is cut short or damaged."
        ) from error
    rows = [
        Row(compound.sourceline or 0, _cells(compound))
        for compound in root.iterfind(".//{*}CompoundList/{*}Compound")
    ]
    grid = Grid.from_rows(file.name, _HEADER, rows, lambda line: f"{file.name}, line {line}")
    grid.layout = Layout("Agilent CEF")
    return grid


def _without_declaration(text: str) -> str:
    """The encoding that it names no longer holds once the text is decoded."""
    return text.partition("?>")[2] if text.startswith("<?xml") else text


def _cells(compound: Element) -> list[str]:
    spectra = compound.findall("{*}Spectrum")
    surveys = (each.findall("{*}MSPeaks/{*}p") for each in spectra if not _is_msms(each))
    peaks = next(filter(None, surveys), [])
    location = _attributes(compound, "{*}Location")
    molecule = _attributes(compound, "{*}Results/{*}Molecule")
    precursor_mz = compound.findtext("{*}Spectrum/{*}MzOfInterest/{*}mz", "")
    cells = [
        peaks[0].get("x", "") if peaks else precursor_mz,
        location.get("m", ""),
        location.get("rt", ""),
        location.get("ri", ""),
        location.get("a", "") or location.get("v", ""),
        location.get("y", ""),
        peaks[0].get("s", "") if peaks else "",
        _attributes(compound, "{*}Spectrum/{*}MSDetails").get("p", ""),
        "".join(f"({peak.get('x')}, {peak.get('y')})" for peak in peaks),
        molecule.get("name", ""),
        molecule.get("formula", ""),
    ]
    return [cell.strip() for cell in cells]


def _is_msms(spectrum: Element) -> bool:
    scan_type = _attributes(spectrum, "{*}MSDetails").get("scanType")
    return scan_type == "ProductIon" or spectrum.get("type", "").endswith("MS2")


def _attributes(parent: Element, path: str) -> dict[str, str]:
    element = parent.find(path)
    return {} if element is None else dict(element.items())
