"""The possible parents of features that may be in-source fragments."""

from typing import cast

from annotate import spectra
from annotate.fragments import InSourceOptions
from annotate.inputs import feature_input
from mzdepot.annotating import Annotation
from mzdepot.pages import mass_fields
from mzdepot.pages.candidates import Feature
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query

MAX_PARENTS = 20

SECTION = Section(
    (
        Field(
            "fragment_mda",
            "Fragment tolerance (mDa)",
            "number",
            placeholder="10",
            cues=("fragment tolerance",),
        ),
        Field("min_intensity_percent", "Weakest library peak (%)", "number", placeholder="0"),
    ),
    "Possible parents, by RT group",
)


def obstacle(connection: Connection, annotation: Annotation) -> str | None:
    """Why parents cannot be looked for, if they cannot."""
    if not any(annotation.table.rt):
        return "the features have no retention times"
    if annotation.mode == "neutral" or annotation.table.mass_type == "neutral":
        return "neutral masses are not ions"
    if not spectra.has_library(connection):
        return "no MS/MS library is loaded"
    return None


def query(form: Form, annotation: Annotation) -> Query:
    options = {
        **mass_fields.mass_options(form),
        **form.options(SECTION.fields),
        "rt_window": form["rt_window"],
        # The search for parents does not read the table's adduct column.
        "narrow_by": None if form["narrow_by"] == "stated" else form["narrow_by"],
    }
    return feature_input.in_source_query(
        annotation.table, annotation.mode, cast(InSourceOptions, options)
    )


def attach(connection: Connection, parents: Query, features: dict[int, Feature]) -> None:
    for row in results.stream(connection, parents).dicts():
        if feature := features.get(row["feature"]):
            feature.parent_count += 1
            if len(feature.parents) < MAX_PARENTS:
                feature.parents.append(row)
