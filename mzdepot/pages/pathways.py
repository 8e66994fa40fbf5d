"""The pathways of a list of compounds."""

from annotate.inputs.ids.reader import IdList, IdOptions, read_background, read_id_list
from annotate.pathway_analysis import analyse
from mzdepot.output.pathway_workbook import write_pathway_workbook
from mzdepot.output.plots import pathways as bars
from mzdepot.output.provenance import read_provenance
from mzdepot.pages import downloads, pictures
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form, blaming
from mzdepot.pages.paging import ROWS_PER_PAGE, Page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.pages.wording import database_name
from warehouse.connection import Connection

_ORDERS = {
    "": "Specificity",
    "max_specificity": "Greatest specificity",
    "percentage": "Percentage found",
    "p_value": "p-value",
}
_NUMBERED = {name: database_name(name) for name in ("pubchem", "chebi", "metlin", "mzdepot")}
_MAIN = (
    Field(
        "compounds",
        "Compounds",
        "data",
        hint="One id, InChIKey or name a line; a table of them; or a result of mzdepot or CEU Mass"
        " Mediator.",
        is_required=True,
    ),
    Field("source", "Pathways of", "select", {"": "KEGG", "hmdb": "HMDB"}),
    Field("order_by", "Order by", "select", _ORDERS),
)
_READING = (
    Field("database", "Bare numbers are ids of", "select", {"": "Not stated", **_NUMBERED}),
    Field("max_rank", "Candidates up to rank", "integer", placeholder="all"),
    Field("id_column", "Id column", placeholder="name or number"),
    Field("sheet", "Sheet", placeholder="name or number"),
    Field("encoding", "Encoding", placeholder="detect"),
)
_BACKGROUND = Field(
    "background",
    "Background: all that was measured",
    "file",
    hint="Without one, all the members of pathways.",
)
_SECTIONS = (Section(_MAIN), Section([*_READING, _BACKGROUND], "Background and file format"))
_DEMO = ("C00158", "C00026", "C00042", "C00122", "C00149", "C00022", "HMDB0000148", "L-Glutamine")


def _read_list(form: Form, name: str, options: IdOptions) -> IdList:
    return read_id_list(form[name].only_file(), options)


def _rank(connection: Connection, form: Form) -> Outcome:
    options = IdOptions(**form.options(_READING))
    with blaming("compounds"):
        compounds = _read_list(form, "compounds", options)
    background = None
    if form["background"]:
        with blaming("background"):
            background = read_background(lambda how: _read_list(form, "background", how), options)
    analysis = analyse(
        connection, compounds, background, form["source"], form["order_by"], form["database"]
    )
    if downloads.is_wanted(form):
        provenance = read_provenance(connection, downloads.settings(form))
        return downloads.download(
            connection,
            form,
            "pathways",
            lambda: analysis.pathways,
            lambda file: write_pathway_workbook(connection, analysis, file, provenance),
        )
    ranked = list(analysis.pathways.dicts())
    page = Page(wanted_page(form), ROWS_PER_PAGE, len(ranked))
    return {
        "rows": page.of(ranked),
        "page": page,
        "plot": pictures.to_url(bars.draw(ranked, "svg")) if ranked else None,
        "counted_count": len(analysis.labels("counted")),
        "no_pathway_count": len(analysis.labels("no_pathway")),
        "choices": compounds.choices,
    }


PATHWAYS = Tool(
    "/pathways",
    "pathways.html",
    lambda _: _SECTIONS,
    _rank,
    {"compounds": "\n".join(_DEMO), "order_by": "p_value"},
    method="post",
)
