"""The possible parents of features that may be in-source fragments."""

from dataclasses import replace

from annotate import fragments, spectra
from annotate.annotation import Annotation
from annotate.declaration import declared
from annotate.fragments import InSourceOptions
from annotate.options import MassOptions
from mzdepot.pages import mass_fields
from mzdepot.pages.candidates import Feature
from mzdepot.pages.fields import Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import field_of
from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query

MAX_PARENTS = 20

# The fields set no option of the annotation, which has a fragment tolerance of its own.
SECTION = Section(
    [
        replace(field_of(declared(InSourceOptions)[name]), options=())
        for name in ("fragment_mda", "min_intensity_percent")
    ],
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
    options = mass_fields.options_with_adducts(form, MassOptions)
    options |= {each.name: form[each.name] for each in SECTION.fields}
    # The search for parents does not read the table's adduct column.
    narrow_by = [each for each in form["narrow_by"] or () if each != "stated"]
    options |= {"rt_window": form["rt_window"], "narrow_by": narrow_by or None}
    return fragments.search(annotation.table, annotation.mode, options)


def attach(connection: Connection, parents: Query, features: dict[int, Feature]) -> None:
    for row in results.stream(connection, parents).dicts():
        if feature := features.get(row["feature"]):
            feature.parent_count += 1
            if len(feature.parents) < MAX_PARENTS:
                feature.parents.append(row)
