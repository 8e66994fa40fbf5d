"""Further files that bear on an annotation: the whole run, markers, and MS/MS spectra."""

from dataclasses import replace
from typing import cast

from annotate.features import ScoreOptions
from annotate.inputs import feature_input, feature_spectra
from annotate.inputs.markers import read_markers
from annotate.spectra import has_library
from etl.formats.archives import open_content
from mzdepot.annotating import Annotation
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form, blaming
from warehouse.connection import Connection
from warehouse.errors import InputError

ALL_FEATURES = Field("all_features", "All the features of the run", "file")
_MARKERS = Field("markers", "Markers, with RT and retention index", "file")
_SPECTRA = Field("spectra", "MS/MS spectra of the features", "file", cues=("spectrum",))
_MATCHING = (
    Field("min_spectrum_score", "Lowest MS/MS score", "number", placeholder="0.7"),
    Field("min_matched_peaks", "Fewest matched peaks", "integer", placeholder="2"),
    Field("spectrum_rt_tolerance", "From a spectrum's RT (min)", "number", placeholder="0.2"),
)
SECTION = Section((_SPECTRA, *_MATCHING, ALL_FEATURES, _MARKERS), "MS/MS and other evidence")


def with_markers(connection: Connection, form: Form, annotation: Annotation) -> Annotation:
    if not form[_MARKERS.name]:
        return annotation
    with blaming(_MARKERS.name):
        markers = read_markers(form[_MARKERS.name].only_file(), form["rt_unit"])
        feature_input.report(markers)
        return annotation.with_markers(markers, connection)


def with_spectra(connection: Connection, form: Form, annotation: Annotation) -> Annotation:
    table, upload = annotation.table, form[_SPECTRA.name]
    if not upload:
        return annotation
    with blaming(_SPECTRA.name):
        if not has_library(connection):
            raise InputError("No MS/MS library is loaded, so the spectra can match nothing.")
        inputs = open_content(upload.name, upload.content)
        spectra = feature_spectra.read_spectra(upload.name, inputs, table)
    options = cast(ScoreOptions, {**annotation.options, **form.options(_MATCHING)})
    return replace(annotation, options=options).with_spectra(spectra, connection)
