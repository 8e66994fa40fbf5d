"""Oxidised phosphatidylcholines."""

from annotate import listings, oxidation
from annotate.oxidation import OxidationOptions
from mzdepot.pages import downloads
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import OptionFields
from mzdepot.pages.tool import Outcome, Tool
from warehouse.connection import Connection

_IONS = (
    Field("precursor_mz", "Precursor m/z", "number", hint="In negative mode.", is_required=True),
    Field(
        "fatty_acid_mz",
        "Fatty acid m/z",
        "numbers",
        hint="One or two [FA-H]- ions.",
        is_required=True,
        is_wide=True,
    ),
)


def _sections(connection: Connection) -> list[Section]:
    known = listings.fetch(connection, listings.oxidations())
    choices = {row["oxidation"]: f"{row['oxidation']} ({row['chain']})" for row in known}
    fields = OptionFields(OxidationOptions, oxidations=choices)
    return [
        Section([*_IONS, *fields.take("chain")]),
        Section(fields.take_rest(), "Tolerances and oxidations"),
    ]


def _search(connection: Connection, form: Form) -> Outcome:
    options = form.options(OxidationOptions)
    query = oxidation.search(form["precursor_mz"], form["fatty_acid_mz"], options)
    if downloads.is_wanted(form):
        return downloads.download_query(connection, form, "oxpc", query)
    return {"rows": listings.fetch(connection, query)}


# PC(16:0/20:4[OH]) as [M+FA-H]-, and its two acids.
_DEMO = {"precursor_mz": "842.5551", "fatty_acid_mz": "319.2280 255.2329"}
OXIDISED_PCS = Tool("/oxpc", "oxpc.html", _sections, _search, _DEMO)
