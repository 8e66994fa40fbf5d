"""The mass search, and the annotation of a table of features."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from annotate import listings
from annotate.features import ScoreOptions
from annotate.inputs import feature_input
from annotate.inputs.features import TableOptions, features_from_rows
from mzdepot import demo
from mzdepot.annotating import Annotation
from mzdepot.pages import (
    candidates,
    downloads,
    evidence,
    feature_tables,
    mass_fields,
    parents,
)
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form, blaming
from mzdepot.pages.paging import Page, wanted_page
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.service.answers import check_candidates
from warehouse.connection import Connection
from warehouse.query import Query

FEATURES_PER_PAGE = 30
SPECIES_PER_PAGE = 600

_MODIFIER = Field(
    "modifier",
    "Modifier",
    "select",
    {
        "": "None",
        "formic-acid": "Formic acid",
        "acetic-acid": "Acetic acid",
        "ammonium-formate": "Ammonium formate",
        "ammonium-acetate": "Ammonium acetate",
        "ammonia": "Ammonia",
    },
)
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
_VIEW = Field("view", "Show results by", "select", {"": "Feature", "rt_group": "RT group"})
_SCORING = (
    Field("rt_window", "Co-elution window (min)", "number", placeholder="0.05"),
    Field("ionization_weight", "Ionisation weight", "number", placeholder="1"),
    Field("adduct_weight", "Adduct weight", "number", placeholder="1"),
    Field("rt_weight", "Elution order weight", "number", placeholder="up to 2"),
    Field("top", "Candidates per feature", "integer", placeholder="all"),
    Field("rt_tolerance", "From a standard's RT (min)", "number", placeholder="0.1"),
    Field("retention_index_tolerance", "From a standard's index", "number", placeholder="10"),
    Field(
        "narrow_by",
        "Narrow the adducts by",
        "select",
        {
            "": "Composite spectrum",
            "rt-group": "RT group",
            "stated": "Adduct column",
            "none": "Nothing: keep all",
        },
    ),
    Field("only_standards", "Only matches to a standard", "flag"),
)
_ABOUT_THE_RUN = (
    Field("is_hilic", "HILIC: do not score the elution order", "flag"),
    Field("ignore_significance", "Also report features marked not significant", "flag"),
    Field(
        "is_complete",
        "The table has every feature",
        "select",
        {"": "Judge by its size", "yes": "Yes", "no": "No"},
    ),
)


def _search_sections(connection: Connection) -> list[Section]:
    return [
        Section([_MASSES, *mass_fields.WINDOW]),
        Section(
            [mass_fields.MASS_TYPE, _MODIFIER, *mass_fields.adduct_fields(connection)], "Adducts"
        ),
        Section(mass_fields.filter_fields(connection), "Compounds"),
    ]


def _batch_sections(connection: Connection) -> list[Section]:
    return [
        Section([_FEATURES, *mass_fields.WINDOW, _MODIFIER, _VIEW]),
        Section(mass_fields.adduct_fields(connection), "Adducts"),
        Section(mass_fields.filter_fields(connection), "Compounds"),
        Section([*_SCORING, *_ABOUT_THE_RUN], "Scoring and standards"),
        evidence.SECTION,
        parents.SECTION,
        feature_tables.LAYOUT,
    ]


def _search(connection: Connection, form: Form) -> Outcome:
    with blaming(_MASSES.name):
        layout = TableOptions(mass_type=form["mass_type"], mode=form["mode"])
        table = features_from_rows([], ([mz] for mz in form["mz"]), layout, "The list")
    feature_input.report(table)
    options = cast(ScoreOptions, {**mass_fields.mass_options(form), "modifier": form["modifier"]})
    annotation = Annotation(table, form["mode"], options)
    check_candidates(connection, annotation.query())
    return _present(connection, form, annotation, choices=[])


def _annotate(connection: Connection, form: Form) -> Outcome:
    names = [name for name in (_FEATURES.name, evidence.ALL_FEATURES.name) if form[name]]
    tables = {name: feature_tables.read_table(form, name) for name in names}
    annotation = Annotation(tables[_FEATURES.name], form["mode"], _score_options(form))
    if form["ignore_significance"]:
        annotation = annotation.ignoring_significance()
    if form[evidence.ALL_FEATURES.name]:
        with blaming(evidence.ALL_FEATURES.name):
            annotation = annotation.with_full_list(tables[evidence.ALL_FEATURES.name])
    annotation = evidence.with_markers(connection, form, annotation)
    annotation = evidence.with_spectra(connection, form, annotation)
    check_candidates(connection, annotation.query(), is_all_shown=downloads.is_workbook(form))
    if downloads.is_wanted(form) and form.submission.text("subject") == "parents":
        query = parents.query(form, annotation)
        return downloads.download_query(connection, form, "parents", query)
    annotation.report()
    feature_tables.keep_what_is_used(form, tables)
    choices = [choice for table in tables.values() for choice in table.choices]
    if annotation.spectra is not None:
        choices.append(f"MS/MS spectra tied to a feature: {len(annotation.spectra):,}.")
    return _present(connection, form, annotation, choices)


def _score_options(form: Form) -> ScoreOptions:
    options = {**mass_fields.mass_options(form), **form.options([_MODIFIER, *_SCORING])}
    if form["is_hilic"]:
        options["use_elution_order"] = False
    if form["is_complete"]:
        options["is_complete"] = form["is_complete"] == "yes"
    return cast(ScoreOptions, options)


def _present(
    connection: Connection, form: Form, annotation: Annotation, choices: list[str]
) -> Outcome:
    if downloads.is_wanted(form):
        return downloads.download(
            connection,
            form,
            "candidates",
            lambda: annotation.rows(connection),
            lambda file: annotation.write(connection, file, "xlsx"),
        )
    table = annotation.table
    is_by_rt = form.values.get(_VIEW.name) == "rt_group"
    reported = [row for row, flag in enumerate(table.is_significant) if flag is not False]
    if is_by_rt:
        reported.sort(key=lambda row: (table.rt[row] or math.inf, -table.mz[row]))
    page = Page(wanted_page(form), FEATURES_PER_PAGE, len(reported))
    shown = page.of(reported)
    rows = _reporting_only(connection, annotation, shown).rows(connection).dicts()
    features = candidates.nest(rows, SPECIES_PER_PAGE // max(len(shown), 1))
    obstacle = parents.obstacle(connection, annotation) if is_by_rt else None
    if is_by_rt and not obstacle:
        parents.attach(connection, parents.query(form, annotation), features)
    return {
        "parents_obstacle": obstacle,
        "features": [features[table.feature[row]] for row in shown],
        "page": page,
        "is_by_rt": is_by_rt,
        "mass_label": "m/z" if table.mass_type == "mz" else "mass",
        "evidence_count": len(table) - len(reported),
        "choices": choices,
    }


def _reporting_only(
    connection: Connection, annotation: Annotation, rows: Sequence[int]
) -> Annotation:
    """The same scores for a few rows of the table: the others serve only as evidence."""
    table, options = annotation.table, annotation.options.copy()
    if options.get("is_complete") is None:
        # Features that are only evidence would make any table look complete.
        query = Query(
            "select mzdepot_internal.looks_complete(%(rt)s::float8[], %(flags)s::boolean[])",
            {"rt": table.rt, "flags": table.is_significant},
        )
        [options["is_complete"]] = listings.column(connection, query)
    flags: list[bool | None] = [row in rows for row in range(len(table))]
    return replace(annotation, table=replace(table, is_significant=flags), options=options)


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
)
