"""How far an MS/MS spectrum can be relied on."""

from annotate import listings
from annotate.quality import spectrum_quality
from mzdepot.output.plots import quality as pentagon
from mzdepot.pages import pictures
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from mzdepot.pages.tool import Outcome, Tool
from warehouse.connection import Connection

_CHOOSE = {"": "Choose…"}
_FIELDS = (
    Field("average_signal", "Average MS signal", "number", is_required=True),
    Field("intensity", "MS/MS intensity", "number", is_required=True),
    Field("noise_percent", "Noise (%)", "number", is_required=True, cues=("noise",)),
    Field("scans", "Number of scans", "integer", is_required=True),
    Field("samples", "Number of samples", "integer", placeholder="1"),
    Field(
        "coelution",
        "Co-elution",
        "select",
        {
            **_CHOOSE,
            "none": "None",
            "known": "With a known compound",
            "unknown": "With an unknown one",
        },
        is_required=True,
    ),
    Field(
        "crosstalk",
        "Cross-talk",
        "select",
        {**_CHOOSE, "none": "None", "soft": "Soft", "hard": "Hard"},
        hint="Ions left over from the scan before.",
        is_required=True,
    ),
)
_DEMO = {
    "average_signal": "500000",
    "intensity": "8200",
    "noise_percent": "8",
    "scans": "5",
    "coelution": "none",
    "crosstalk": "soft",
}


def _judge(connection: Connection, form: Form) -> Outcome:
    [row] = listings.fetch(connection, spectrum_quality(**form.options(_FIELDS)))
    return {"quality": row, "plot": pictures.to_url(pentagon.draw(row, "svg"))}


QUALITY = Tool("/quality", "quality.html", lambda _: [Section(_FIELDS)], _judge, _DEMO)
