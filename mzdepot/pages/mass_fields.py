"""The fields that the searches for compounds share."""

import re
from typing import cast

from annotate import listings
from annotate.options import FilterOptions, MassOptions
from mzdepot.pages.fields import Field, choices_of, tolerance_fields
from mzdepot.pages.forms import Form
from mzdepot.pages.wording import database_name
from warehouse.connection import Connection

POLARITIES = {"positive": "Positive", "negative": "Negative"}
WINDOW = (
    Field(
        "mode",
        "Ion mode",
        "select",
        {**POLARITIES, "neutral": "Neutral"},
        "positive",
        is_required=True,
    ),
    *tolerance_fields("tolerance", "Tolerance", "10"),
)
MASS_TYPE = Field(
    "mass_type",
    "Mass type",
    "select",
    {
        "": "Not stated",
        "mz": "m/z values",
        "neutral": "Neutral masses",
        "derived": "Derived masses",
    },
    hint="Derived: worked out from [M+H]+ or [M-H]-.",
)
PREDICTED = Field("include_predicted", "Include predicted compounds", "flag")

_BIOSPECIMENS = ("blood", "urine", "saliva", "feces", "sweat", "bile", "breath", "breast milk")
_FILTERS = (
    Field(
        "alphabet",
        "Elements",
        "select",
        {"": "All", "CHNOPS": "CHNOPS", "CHNOPSCl": "CHNOPS and Cl"},
    ),
    Field(
        "biospecimens",
        "Found by HMDB in",
        "select",
        {"": "Any or none", **choices_of(*_BIOSPECIMENS, "amniotic fluid"), "csf": "CSF"},
    ),
    PREDICTED,
    Field(
        "kinds",
        "Only these kinds",
        "checks",
        {"metabolite": "Metabolites", "lipid": "Lipids", "peptide": "Peptides"},
    ),
)
_DEUTERIUM = Field(
    "include_deuterium",
    "Deuterated compounds",
    "select",
    {"": "If elements are “All”", "yes": "Include", "no": "Leave out"},
)


def source_choices(connection: Connection) -> dict[str, str]:
    return {each: database_name(each) for each in listings.column(connection, listings.sources())}


def filter_fields(connection: Connection) -> list[Field]:
    sources = {**source_choices(connection), "metlin": "With a Metlin id"}
    alphabet, *others = _FILTERS
    return [
        alphabet,
        _DEUTERIUM,
        *others,
        Field("sources", "Only these sources", "checks", sources),
    ]


def adduct_fields(connection: Connection) -> list[Field]:
    """The style sheet hides the adducts of the mode that is not chosen."""
    registered = listings.fetch(connection, listings.adducts())
    fields = []
    for mode, title in POLARITIES.items():
        adducts = [row for row in registered if row["mode"] == mode]
        usual = ", ".join(row["adduct"] for row in adducts if row["is_default"])
        choices = choices_of(*(row["adduct"] for row in adducts))
        hint = f"With none given, the usual ones: {usual}."
        fields.append(Field(f"{mode}_adducts", f"{title} adducts", "checks", choices, hint=hint))
    further = Field(
        "adducts",
        "Other adducts",
        hint="Any that are well formed, such as M+Li, [2M+Cs]+; or “default” or “all”.",
        is_wide=True,
        cues=("adduct", "formula"),
    )
    return [*fields, further]


def filter_options(form: Form) -> FilterOptions:
    options = form.options([*_FILTERS, form.fields["sources"]])
    if form["include_deuterium"]:
        options["include_deuterium"] = form["include_deuterium"] == "yes"
    return cast(FilterOptions, options)


def mass_options(form: Form) -> MassOptions:
    ticked = form.values.get(f"{form['mode']}_adducts") or []
    typed = [each.strip() for each in re.split("[,;]", form["adducts"] or "") if each.strip()]
    adducts = [*ticked, *typed] or None
    return cast(
        MassOptions, {**filter_options(form), **form.tolerance("tolerance"), "adducts": adducts}
    )
