"""The mass search, and the annotation of a table of features."""

import math

from annotate.annotation import Annotation, prepare
from annotate.annotation_options import (
    AnnotateOptions,
    CcsOptions,
    EvidenceOptions,
    RankOptions,
    SpectrumMatchOptions,
    StandardOptions,
)
from annotate.declaration import declared
from annotate.inputs.options import LayoutOptions
from annotate.inputs.tables import read_table
from annotate.options import FilterOptions, WindowOptions
from annotate.spectrum_options import TiedFileOptions
from annotate.summary import summarise
from mzdepot import demo
from mzdepot.output.annotation import write_annotation
from mzdepot.output.answers import feature_ids
from mzdepot.pages import candidates, downloads, feature_tables, mass_fields, parents
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from mzdepot.pages.option_fields import OptionFields
from mzdepot.pages.paging import Page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.service import uploads
from mzdepot.service.answers import check_candidates
from mzdepot.service.readers import Readers
from warehouse.connection import Connection
from warehouse.errors import about

FEATURES_PER_PAGE = 30
SPECIES_PER_PAGE = 600
_MASSES = Field(
    "mz",
    "m/z or mass",
    "numbers",
    hint="One, or several with spaces between them.",
    is_required=True,
    is_wide=True,
)
_FEATURES = Field(
    "features",
    "Features",
    "data",
    hint="A table as your software exported it (text, Excel, mzTab-M or CEF), or one m/z a line"
    " with its RT in minutes after it.",
    is_required=True,
)
_TABLES = (_FEATURES.name, "all_features")
_VIEW = Field("view", "Show results by", "select", {"": "Feature", "rt_group": "RT group"})


def _search_sections(connection: Connection) -> list[Section]:
    fields = OptionFields(AnnotateOptions, sources=mass_fields.source_filters(connection))
    main = [_MASSES, mass_fields.MODE, *fields.take("tolerance_ppm", "matrix")]
    ions = [*fields.take("mass_type", "modifier"), *mass_fields.adduct_fields(connection)]
    return [
        Section(main),
        Section([*ions, *fields.take_group(WindowOptions)], "Adducts"),
        Section(fields.take_group(FilterOptions), "Compounds"),
        Section(fields.take("rank_by"), "Ranking"),
    ]


def _batch_sections(connection: Connection) -> list[Section]:
    fields = OptionFields(AnnotateOptions, sources=mass_fields.source_filters(connection))
    # The page ranks species in any case.
    fields.take("by_species")
    layout = feature_tables.layout_section(fields)
    main = fields.take("tolerance_ppm", "matrix", "modifier")
    return [
        Section([_FEATURES, mass_fields.MODE, *main, _VIEW]),
        Section(
            [*mass_fields.adduct_fields(connection), *fields.take_group(WindowOptions)], "Adducts"
        ),
        Section(fields.take_group(FilterOptions), "Compounds"),
        Section(
            fields.take_group(RankOptions, StandardOptions, CcsOptions), "Scoring and standards"
        ),
        Section(
            fields.take_group(EvidenceOptions, SpectrumMatchOptions, TiedFileOptions),
            "MS/MS and other evidence",
        ),
        parents.SECTION,
        layout,
    ]


def _search(connection: Connection, form: Form) -> Outcome:
    options = mass_fields.options_with_adducts(form, AnnotateOptions)
    with about(_MASSES.name):
        table = read_table([[mz] for mz in form["mz"]], form["mode"], options)
    annotation = prepare(connection, table, form["mode"], options)
    check_candidates(connection, annotation.query())
    return _present(connection, form, annotation, choices=[], is_table=False)


def _read(readers: Readers, form: Form) -> None:
    for name in _TABLES:
        if form[name]:
            feature_tables.read_upload(readers, form, name)
    if file := form["markers"]:
        form.contents["markers"] = uploads.read_markers(readers, file, form.options(LayoutOptions))
    if file := form["spectra"]:
        table = form.contents[_FEATURES.name]
        form.contents["spectra"] = uploads.read_feature_spectra(
            readers, file, table, form.options(TiedFileOptions)
        )


def _annotate(connection: Connection, form: Form) -> Outcome:
    tables = {name: form.contents[name] for name in _TABLES if form[name]}
    options = mass_fields.options_with_adducts(form, AnnotateOptions)
    options |= {name: form.contents.get(name) for name in ("all_features", "markers", "spectra")}
    # The times in the files are in minutes by now.
    options["rt_unit"] = "min"
    if not form["spectra"]:
        # Some of their fields are filled in from the start.
        options |= dict.fromkeys(declared(SpectrumMatchOptions))
    annotation = prepare(connection, tables[_FEATURES.name], form["mode"], options)
    check_candidates(connection, annotation.query(), is_all_shown=downloads.is_workbook(form))
    if downloads.is_wanted(form) and form.submission.text("subject") == "parents":
        query = parents.query(form, annotation)
        return downloads.download_query(connection, form, "parents", query)
    feature_tables.keep_what_is_used(form, tables)
    choices = [choice for table in tables.values() for choice in table.choices]
    if annotation.spectra is not None:
        choices.append(f"MS/MS spectra tied to a feature: {len(annotation.spectra):,}.")
    return _present(connection, form, annotation, choices, is_table=True)


def _present(
    connection: Connection, form: Form, annotation: Annotation, choices: list[str], is_table: bool
) -> Outcome:
    if downloads.is_wanted(form):
        return downloads.download(
            connection,
            form,
            "candidates",
            lambda: annotation.rows(connection),
            lambda file: write_annotation(connection, annotation, file, "xlsx"),
        )
    table = annotation.table
    is_by_rt = form.values.get(_VIEW.name) == "rt_group"
    reported = [row for row, flag in enumerate(table.is_significant) if flag is not False]
    if is_by_rt:
        reported.sort(key=lambda row: (table.rt[row] or math.inf, -table.mz[row]))
    page = Page(wanted_page(form), FEATURES_PER_PAGE, len(reported))
    shown = page.of(reported)
    query = annotation.reporting_only(connection, shown).query()
    features = candidates.nest(connection, query, SPECIES_PER_PAGE // max(len(shown), 1))
    obstacle = parents.obstacle(connection, annotation) if is_by_rt else None
    if is_by_rt and not obstacle:
        parents.attach(connection, parents.query(form, annotation), features)
    # The summary annotates the whole table twice more, so turning a page does not repeat it.
    has_summary = is_table and annotation.has_probabilities and page.number == 1
    return {
        "summary": summarise(connection, annotation) if has_summary else None,
        "has_probabilities": annotation.has_probabilities,
        "feature_ids": feature_ids(table),
        "shown_features": features.keys(),
        "parents_obstacle": obstacle,
        "features": [features[table.feature[row]] for row in shown],
        "page": page,
        "is_by_rt": is_by_rt,
        "mass_label": "m/z" if table.mass_type == "mz" else "mass",
        "evidence_count": len(table) - len(reported),
        "choices": choices,
    }


# The last feature is an in-source fragment of the sample's caffeine.
_DEMO = demo.FEATURES.read_text(encoding="utf-8") + "F26,138.0663,4.15,52000\n"

MASS_SEARCH = Tool("/search", "search.html", _search_sections, _search, {"mz": "400.3432 195.0877"})
BATCH = Tool(
    "/annotate",
    "annotate.html",
    _batch_sections,
    _annotate,
    {_FEATURES.name: _DEMO},
    method="post",
    read_uploads=_read,
)
