"""How far an MS/MS spectrum can be relied on."""

from annotate import listings
from annotate.quality import QualityOptions, judge
from mzdepot.output.plots import quality as pentagon
from mzdepot.pages import pictures
from mzdepot.pages.fields import Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import OptionFields
from mzdepot.pages.tool import Outcome, Tool
from warehouse.connection import Connection

_DEMO = {
    "average_signal": "500000",
    "intensity": "8200",
    "noise_percent": "8",
    "scans": "5",
    "coelution": "none",
    "crosstalk": "soft",
}


def _sections(connection: Connection) -> list[Section]:
    return [Section(OptionFields(QualityOptions).take_rest())]


def _judge(connection: Connection, form: Form) -> Outcome:
    [row] = listings.fetch(connection, judge(form.options(QualityOptions)))
    return {"quality": row, "plot": pictures.to_url(pentagon.draw(row, "svg"))}


QUALITY = Tool("/quality", "quality.html", _sections, _judge, _DEMO)
