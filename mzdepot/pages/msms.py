"""The search of MS/MS libraries, with mirror plots."""

import itertools
from typing import cast

from annotate import spectra
from annotate.inputs import spectrum_input
from annotate.listings import Row
from annotate.spectra import MirrorOptions, QuerySpectrum, SearchOptions
from etl.formats.archives import open_content
from mzdepot.output.plots import mirror
from mzdepot.pages import downloads, mass_fields, pictures
from mzdepot.pages.fields import Field, Section, choices_of, tolerance_fields
from mzdepot.pages.forms import FieldError, Form, blaming
from mzdepot.pages.paging import Page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from warehouse.connection import Connection
from warehouse.errors import InputError

MAX_FILE_SPECTRA = 100_000
MAX_FILE_PEAKS = 5_000_000
SPECTRA_PER_PAGE = 5
MAX_HITS = 100
MAX_PLOTTED_PEAKS = 5000

_SCORES = {
    "": "Default",
    "entropy": "Entropy similarity",
    "unweighted_entropy": "Unweighted entropy",
    "cosine": "Cosine",
    "modified_cosine": "Modified cosine",
    "gnps": "GNPS",
    "cmm": "CEU Mass Mediator",
    **choices_of("ndotproduct", "neuclidean", "navdist", "nspectraangle"),
}
_SPECTRA = Field(
    "spectra",
    "Spectra",
    "data",
    hint="One peak a line, as m/z and intensity; or MGF, MSP, MassBank text, mzML or mzXML.",
    is_required=True,
)
_PRECURSOR = Field("precursor_mz", "Precursor m/z", "number", hint="For a list of peaks.")
_MAIN = (
    Field("mode", "Ion mode", "select", {"": "As stated", **mass_fields.POLARITIES}),
    Field(
        "search",
        "Search",
        "select",
        {"": "Same precursor", "open": "Any precursor", "analogue": "Analogues"},
    ),
    Field("score", "Score", "select", _SCORES, hint="Entropy; for analogues, modified cosine."),
)
_MATCHING = (
    Field("top", "Hits per spectrum", "integer", placeholder="5; 0 for all"),
    Field("min_score", "Lowest score", "number", placeholder="0"),
    Field("min_matched_peaks", "Fewest matched peaks", "integer", placeholder="1"),
    Field("max_shift_da", "Largest analogue shift (Da)", "number"),
    Field("rt_tolerance", "RT tolerance (min)", "number", placeholder="any RT"),
    Field("remove_precursor", "Ignore the precursor peak", "flag"),
    Field("include_all_spectra", "Every spectrum of a compound", "flag"),
)
_LIBRARY = (
    mass_fields.PREDICTED,
    Field("energy_levels", "Only these energies", "checks", choices_of("low", "medium", "high")),
    Field(
        "spectrum_types", "Only these spectra", "checks", choices_of("experimental", "predicted")
    ),
)
_INCLUDE_MS1 = Field("include_ms1", "Use MS1 spectra too", "flag")
_DEMO_PEAKS = (
    "67.029 21\n83.060 7\n96.056 4\n110.071 44\n138.066 78\n151.2 3\n163.061 25\n181.072 100"
)


def _sections(connection: Connection) -> list[Section]:
    sources = Field(
        "sources", "Only these sources", "checks", mass_fields.source_choices(connection)
    )
    tolerances = [
        *tolerance_fields("precursor", "Precursor tolerance", "10", "mda"),
        *tolerance_fields("fragment", "Fragment tolerance", "20", "mda"),
    ]
    return [
        Section([_SPECTRA, _PRECURSOR, *_MAIN]),
        Section([*tolerances, *_MATCHING, _INCLUDE_MS1], "Matching"),
        Section([*_LIBRARY, sources], "Libraries"),
    ]


def _search(connection: Connection, form: Form) -> Outcome:
    queries = _read_spectra(form)
    given = form.options([*_MAIN, *_MATCHING, *_LIBRARY, form.fields["sources"]])
    options = cast(
        SearchOptions, {**given, **form.tolerance("precursor"), **form.tolerance("fragment")}
    )
    if downloads.is_wanted(form):
        return downloads.download(
            connection,
            form,
            "hits",
            lambda: spectra.search_in_batches(connection, queries, **options),
        )
    # A button to plot a hit also has to say which page it is on.
    page_text, _, plotted = form.submission.text("plot").partition(":")
    if page_text:
        form.submission.texts["page"] = [page_text]
    page = Page(wanted_page(form), SPECTRA_PER_PAGE, len(queries))
    found = [_hits(connection, query, options, plotted) for query in page.of(queries)]
    return {"queries": found, "page": page}


def _read_spectra(form: Form) -> list[QuerySpectrum]:
    upload = form[_SPECTRA.name]
    queries: list[QuerySpectrum] = []
    peak_count = 0
    with blaming(_SPECTRA.name):
        inputs = open_content(upload.name, upload.content)
        for query in spectrum_input.read_queries(upload.name, inputs, bool(form["include_ms1"])):
            queries.append(query)
            peak_count += len(query.mz)
            if len(queries) > MAX_FILE_SPECTRA or peak_count > MAX_FILE_PEAKS:
                raise InputError(
                    f"This page takes {MAX_FILE_SPECTRA:,} spectra with {MAX_FILE_PEAKS:,} peaks"
                    " in all. The command line takes more."
                )
    if form["precursor_mz"] is None:
        return queries
    if len(queries) > 1:
        raise FieldError(_PRECURSOR.name, "There are several spectra, so leave this empty.")
    return [queries[0]._replace(precursor_mz=form["precursor_mz"])]


def _hits(
    connection: Connection, query: QuerySpectrum, options: SearchOptions, plotted: str
) -> Row:
    """`plotted` names a query and a library spectrum. Other queries plot their best hit."""
    rows = list(spectra.search_in_batches(connection, [query], **options).dicts())
    hits = [row for row in rows if row["spectrum_id"] is not None]
    chosen = (row for row in hits if f"{query.query}:{row['spectrum_id']}" == plotted)
    hit = next(itertools.chain(chosen, hits), None)
    plot = None
    if hit and len(query.mz) <= MAX_PLOTTED_PEAKS:
        shared = {
            key: each for key, each in options.items() if key in MirrorOptions.__annotations__
        }
        svg = mirror.plot_hit(
            connection, query, hit["spectrum_id"], "svg", **cast(MirrorOptions, shared)
        )
        plot = pictures.to_url(svg)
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
    has_library=spectra.has_library,
)
