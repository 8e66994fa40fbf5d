"""Oxidised phosphatidylcholines."""

from typing import cast

from annotate import listings
from annotate.oxidation import OxidationOptions, search_oxpc
from mzdepot.pages import downloads
from mzdepot.pages.fields import Field, Section, tolerance_fields
from mzdepot.pages.forms import Form
from mzdepot.pages.tool import Outcome, Tool
from warehouse.connection import Connection

_CHAIN = Field(
    "chain",
    "Oxidised chain",
    "select",
    {"long": "Long", "short": "Short (truncated)"},
    "long",
)
_IONS = (
    Field("precursor_mz", "Precursor m/z", "number", hint="In negative mode.", is_required=True),
    Field(
        "fatty_acid_mz",
        "Fatty acid m/z",
        "numbers",
        hint="One or two [FA-H]- ions. A lone one is the oxidised acid of a long chain, or the"
        " native acid beside a short one.",
        is_required=True,
        is_wide=True,
        cues=("fatty acid", "fatty acids"),
    ),
)


def _sections(connection: Connection) -> list[Section]:
    known = listings.fetch(connection, listings.oxidations())
    choices = {row["oxidation"]: f"{row['oxidation']} ({row['chain']})" for row in known}
    further = [
        *tolerance_fields("precursor", "Precursor tolerance", "10"),
        *tolerance_fields("fatty_acid", "Fatty acid tolerance", "10"),
        Field("oxidations", "Only these oxidations", "checks", choices, cues=("oxidation",)),
    ]
    return [Section([*_IONS, _CHAIN]), Section(further, "Tolerances and oxidations")]


def _search(connection: Connection, form: Form) -> Outcome:
    options = {
        **form.options([_CHAIN, form.fields["oxidations"]]),
        **form.tolerance("precursor"),
        **form.tolerance("fatty_acid"),
    }
    query = search_oxpc(
        form["precursor_mz"], form["fatty_acid_mz"], **cast(OxidationOptions, options)
    )
    if downloads.is_wanted(form):
        return downloads.download_query(connection, form, "oxpc", query)
    return {"rows": listings.fetch(connection, query)}


# PC(16:0/20:4[OH]) as [M+FA-H]-, and its two acids.
_DEMO = {"precursor_mz": "842.5551", "fatty_acid_mz": "319.2280 255.2329"}
OXIDISED_PCS = Tool("/oxpc", "oxpc.html", _sections, _search, _DEMO)
