"""The metadata section of an mzTab-M file, in the order that the specification sets."""

from collections.abc import Iterator
from urllib.parse import quote

from mzdepot.output.provenance import Provenance
from warehouse.errors import UsageError
from warehouse.version import __version__


def parameter(name: str, value: object = "", accession: str = "") -> str:
    """A term of the PSI-MS vocabulary, or without an accession, one of our own."""
    return f"[{accession.partition(':')[0]}, {accession}, {name}, {value}]"


SOFTWARE = parameter("mzdepot", __version__)
CONFIDENCE_MEASURES = {
    column: parameter(f"mzdepot {column}")
    for column in ("score", "ionization_score", "adduct_score", "rt_score", "spectrum_score")
}
PROBABILITY = parameter("mzdepot probability")

_BY_INDEX = parameter("multiple peak list nativeID format", accession="MS:1000774")
_POLARITIES = {
    "positive": parameter("positive scan", accession="MS:1000130"),
    "negative": parameter("negative scan", accession="MS:1000129"),
}
_LABEL_FREE = parameter("LC-MS label-free quantitation analysis", accession="MS:1001834")
_INTENSITY = parameter("intensity in the feature table")


def metadata(provenance: Provenance, has_spectra: bool) -> Iterator[tuple[str, str]]:
    """The first run is the feature table, and the second is the file of spectra."""
    mode = str(provenance.parameters["mode"])
    if mode not in _POLARITIES:
        raise UsageError(
            "mzTab-M has to state a polarity. Give --mode positive or --mode negative,"
            " with --mass-type neutral."
        )
    release = str(provenance.release_id or "Unknown")
    yield "mzTab-version", "2.0.0-M"
    yield "mzTab-ID", f"mzdepot-release-{release}"
    yield "software[1]", SOFTWARE
    for number, (name, value) in enumerate(provenance.parameters.items(), 1):
        yield f"software[1]-setting[{number}]", f"{name} = {value}"
    yield "quantification_method", _LABEL_FREE
    for number, run in enumerate(["feature-table", "spectra"][: 1 + has_spectra], 1):
        # The specification allows null where the raw file is unknown, but jmzTab-M does not.
        yield f"ms_run[{number}]-location", f"urn:mzdepot:{run}"
        yield f"ms_run[{number}]-id_format", _BY_INDEX
        yield f"ms_run[{number}]-scan_polarity[1]", _POLARITIES[mode]
    yield "assay[1]", "feature table"
    yield "assay[1]-ms_run_ref", "ms_run[1]"
    yield "study_variable[1]", "undefined"
    yield "study_variable[1]-assay_refs", "assay[1]"
    yield "study_variable[1]-description", "All samples of the feature table"
    yield "cv[1]-label", "MS"
    yield "cv[1]-full_name", "PSI-MS controlled vocabulary"
    yield "cv[1]-version", "4.1.11"
    yield "cv[1]-uri", "https://raw.githubusercontent.com/HUPO-PSI/psi-ms-CV/master/psi-ms.obo"
    databases = {"mzdepot": f"release {release}", **provenance.source_versions}
    for number, (name, version) in enumerate(databases.items(), 1):
        # A library's name is its owner's text, and must not break the brackets around it.
        plain = quote(name.replace(":", "-"), safe="")
        yield f"database[{number}]", parameter(plain)
        yield f"database[{number}]-prefix", plain
        yield f"database[{number}]-version", version or "Unknown"
        yield f"database[{number}]-uri", f"urn:mzdepot:{plain}"
    yield "small_molecule-quantification_unit", _INTENSITY
    yield "small_molecule_feature-quantification_unit", _INTENSITY
    for number, measure in enumerate(CONFIDENCE_MEASURES.values(), 1):
        yield f"id_confidence_measure[{number}]", measure
