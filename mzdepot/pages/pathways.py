"""The pathways of a list of compounds."""

from annotate.inputs.id_lists import read_background, read_ids
from annotate.inputs.options import IdOptions
from annotate.pathways import PathwayOptions, PathwayRankOptions, SpeciesOptions, analyse
from mzdepot.output.pathway_workbook import write_pathway_workbook
from mzdepot.output.plots import pathways as bars
from mzdepot.output.provenance import read_provenance
from mzdepot.pages import downloads, pictures
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import OptionFields
from mzdepot.pages.paging import ROWS_PER_PAGE, Page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.service.readers import Readers
from warehouse.connection import Connection
from warehouse.errors import about

_COMPOUNDS = Field(
    "compounds",
    "Compounds",
    "data",
    hint="One id, InChIKey or name a line; a table of them; or a result of mzdepot or CEU Mass"
    " Mediator.",
    is_required=True,
)
_DEMO = ("C00158", "C00026", "C00042", "C00122", "C00149", "C00022", "HMDB0000148", "L-Glutamine")


def _sections(connection: Connection) -> list[Section]:
    fields = OptionFields(PathwayOptions)
    return [
        Section([_COMPOUNDS, *fields.take_group(PathwayRankOptions, SpeciesOptions)]),
        Section(fields.take_rest(), "Background and file format"),
    ]


def _read(readers: Readers, form: Form) -> None:
    for name, read in ((_COMPOUNDS.name, read_ids), ("background", read_background)):
        if form[name]:
            with about(name):
                form.contents[name] = readers.read(read, form[name], form.options(IdOptions))


def _rank(connection: Connection, form: Form) -> Outcome:
    options = form.options(PathwayOptions) | {"background": form.contents.get("background")}
    analysis = analyse(connection, form.contents[_COMPOUNDS.name], options)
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
        "choices": [choice for ids in form.contents.values() for choice in ids.choices],
    }


PATHWAYS = Tool(
    "/pathways",
    "pathways.html",
    _sections,
    _rank,
    {"compounds": "\n".join(_DEMO), "order_by": "p_value"},
    method="post",
    read_uploads=_read,
)
