"""The search of MS/MS libraries, with mirror plots."""

import itertools

from annotate import spectra
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.listings import Row
from annotate.spectrum_options import LibraryOptions, MsmsOptions
from mzdepot.output.plots import mirror
from mzdepot.pages import downloads, mass_fields, pictures
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import OptionFields
from mzdepot.pages.paging import Page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.service import uploads
from mzdepot.service.readers import Readers
from warehouse.connection import Connection
from warehouse.hosts import OneHost

SPECTRA_PER_PAGE = 5
MAX_HITS = 100
MAX_PLOTTED_PEAKS = 5000
_SPECTRA = Field(
    "spectra",
    "Spectra",
    "data",
    hint="One peak a line, as m/z and intensity; or MGF, MSP, MassBank text, mzML or mzXML.",
    is_required=True,
)
_DEMO_PEAKS = (
    "67.029 21\n83.060 7\n96.056 4\n110.071 44\n138.066 78\n151.2 3\n163.061 25\n181.072 100"
)


def _sections(connection: Connection) -> list[Section]:
    fields = OptionFields(MsmsOptions, sources=mass_fields.source_choices(connection))
    main = Section([_SPECTRA, *fields.take("precursor_mz", "mode", "search", "score")])
    libraries = Section(fields.take_group(LibraryOptions), "Libraries")
    return [main, Section(fields.take_rest(), "Matching"), libraries]


def _search(connection: Connection, form: Form) -> Outcome:
    options = form.options(MsmsOptions)
    queries = form.contents[_SPECTRA.name]
    if downloads.is_wanted(form):
        return downloads.download(
            connection,
            form,
            "hits",
            lambda: spectra.search(OneHost(connection), queries, options),
        )
    # A button to plot a hit also has to say which page it is on.
    page_text, _, plotted = form.submission.text("plot").partition(":")
    if page_text:
        form.submission.texts["page"] = [page_text]
    page = Page(wanted_page(form), SPECTRA_PER_PAGE, len(queries))
    found = [_hits(connection, query, options, plotted) for query in page.of(queries)]
    return {"queries": found, "page": page}


def _read(readers: Readers, form: Form) -> None:
    name = _SPECTRA.name
    form.contents[name] = uploads.read_queries(readers, form[name], form.options(MsmsOptions))


def _hits(connection: Connection, query: QuerySpectrum, options: MsmsOptions, plotted: str) -> Row:
    """`plotted` names a query and a library spectrum. Other queries plot their best hit."""
    rows = list(spectra.search(OneHost(connection), query, options).dicts())
    hits = [row for row in rows if row["rank"] is not None]
    chosen = (row for row in hits if f"{query.query}:{row['spectrum_id']}" == plotted)
    hit = next(itertools.chain(chosen, hits), None)
    plot = None
    if hit and hit["spectrum_id"] and len(query.mz) <= MAX_PLOTTED_PEAKS:
        plot = pictures.to_url(
            mirror.plot_hit(connection, query, hit["spectrum_id"], options, "svg")
        )
    return {
        "spectrum": query,
        "note": rows[0]["note"],
        "hits": hits[:MAX_HITS],
        "hit_count": len(hits),
        "plotted": hit,
        "plot": plot,
    }


MSMS = Tool(
    "/msms",
    "msms.html",
    _sections,
    _search,
    {"spectra": _DEMO_PEAKS, "precursor_mz": "181.0721", "mode": "positive"},
    method="post",
    read_uploads=_read,
    has_library=spectra.has_library,
)
