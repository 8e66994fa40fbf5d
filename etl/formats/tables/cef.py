"""Agilent's Compound Exchange Format, as a grid with one row for each compound."""

from collections.abc import Iterator

from etl.formats.archives import Input
from etl.formats.tables.delimited import Row
from etl.formats.tables.grid import Grid
from etl.formats.tables.vocabulary import ExportLayout
from etl.formats.xml import Element, discard, local_name, stream_elements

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
    grid = Grid.from_rows(file.name, _HEADER, _rows(file), lambda line: f"{file.name}, line {line}")
    grid.layout = ExportLayout("Agilent CEF")
    return grid


def _rows(file: Input) -> Iterator[Row]:
    for compound in stream_elements(file, ["Compound"]):
        parent = compound.getparent()
        if parent is not None and local_name(parent) == "CompoundList":
            yield Row(compound.sourceline or 0, _cells(compound))
        discard(compound)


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
