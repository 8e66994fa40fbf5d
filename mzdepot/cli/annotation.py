"""The command that annotates a table of features."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, ClassVar

from typer import Argument, Option

from annotate.features import ScoreOptions, SpectrumOptions
from mzdepot.cli.app import command, log
from mzdepot.cli.compounds import MATCH_COLUMNS, report_matches
from mzdepot.cli.options import Filters, TableLayout, Window, split
from mzdepot.cli.output import Output, Written, format_option, report_release
from mzdepot.output.tally import Tally
from warehouse.connection import Connection, reading
from warehouse.files import open_output

if TYPE_CHECKING:
    from mzdepot.annotating import Annotation

_SUMMARY_TOP = 3


def _weight(score: str, default: str) -> object:
    return Option(min=0, metavar="X", help=f"The weight of the {score} score. Default: {default}.")


@dataclass
class Scoring:
    top: Annotated[
        int | None, Option(min=1, metavar="N", help="Only the best N candidates of a feature.")
    ] = None
    modifier: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help="In the mobile phase: formic-acid, acetic-acid, ammonium-formate,"
            " ammonium-acetate, ammonia or none.",
        ),
    ] = None
    hilic: Annotated[bool, Option("--hilic", help="Do not score the elution order.")] = False
    complete: Annotated[
        bool | None,
        Option(
            "--complete/--incomplete",
            help="Whether the table has all the features of the run, so that a missing [M+H]+"
            " counts. Default: from 100 features with an RT, or if some are not significant.",
        ),
    ] = None
    rt_window: Annotated[
        float | None,
        Option(metavar="MIN", help="Features closer than this co-elute. Default: 0.05."),
    ] = None
    narrow_by: Annotated[
        list[str] | None,
        Option(
            metavar="LIST",
            help="Keep only the adduct that these show: composite (default), rt-group, stated,"
            " or none.",
        ),
    ] = None
    ionization_weight: Annotated[float | None, _weight("ionisation", "1")] = None
    adduct_weight: Annotated[float | None, _weight("adduct", "1")] = None
    rt_weight: Annotated[float | None, _weight("elution order", "up to 2")] = None
    library: Annotated[
        list[str] | None,
        Option(metavar="LIST", help="Only the standards of these libraries. Default: all."),
    ] = None
    rt_tolerance: Annotated[
        float | None, Option(min=0, metavar="MIN", help="From a standard's RT. Default: 0.1.")
    ] = None
    retention_index_tolerance: Annotated[
        float | None, Option(min=0, metavar="X", help="From a standard's index. Default: 10.")
    ] = None
    only_standards: Annotated[
        bool, Option("--only-standards", help="Only candidates that match a standard.")
    ] = False

    def options(self) -> ScoreOptions:
        return ScoreOptions(
            top=self.top,
            modifier=self.modifier,
            use_elution_order=False if self.hilic else None,
            is_complete=self.complete,
            rt_window=self.rt_window,
            narrow_by=split(self.narrow_by),
            ionization_weight=self.ionization_weight,
            adduct_weight=self.adduct_weight,
            rt_weight=self.rt_weight,
            libraries=split(self.library),
            rt_tolerance=self.rt_tolerance,
            retention_index_tolerance=self.retention_index_tolerance,
            only_standards=self.only_standards or None,
        )


@dataclass
class Spectra:
    spectra: Annotated[
        Path | None,
        Option(metavar="FILE", help="The features' MS/MS spectra. A library match lifts a rank."),
    ] = None
    min_spectrum_score: Annotated[
        float | None,
        Option(min=0, max=1, metavar="X", help="The score that a match needs. Default: 0.7."),
    ] = None
    min_matched_peaks: Annotated[
        int | None,
        Option(min=1, metavar="N", help="The fragments that a match needs. Default: 2."),
    ] = None
    precursor_mda: Annotated[
        float | None, Option(min=0, help="Tolerance for precursors in mDa. Default: 10.")
    ] = None
    precursor_ppm: Annotated[float | None, Option(min=0, help="The same in ppm.")] = None
    fragment_mda: Annotated[
        float | None, Option(min=0, help="Tolerance for fragments in mDa. Default: 20.")
    ] = None
    fragment_ppm: Annotated[float | None, Option(min=0, help="The same in ppm.")] = None
    spectrum_rt_tolerance: Annotated[
        float | None,
        Option(min=0, metavar="MIN", help="From a spectrum's RT to its feature's. Default: 0.2."),
    ] = None
    spectrum_type: Annotated[
        list[str] | None,
        Option(metavar="LIST", help="Only these library spectra: experimental, predicted."),
    ] = None

    def options(self) -> SpectrumOptions:
        return SpectrumOptions(
            min_spectrum_score=self.min_spectrum_score,
            min_matched_peaks=self.min_matched_peaks,
            precursor_mda=self.precursor_mda,
            precursor_ppm=self.precursor_ppm,
            fragment_mda=self.fragment_mda,
            fragment_ppm=self.fragment_ppm,
            spectrum_rt_tolerance=self.spectrum_rt_tolerance,
            spectrum_types=split(self.spectrum_type),
        )


@dataclass
class AnnotationOutput(Output):
    formats: ClassVar[tuple[str, ...]] = (*Output.formats, "mztab")

    format: Annotated[str | None, format_option(formats)] = None

    def show_annotation(self, db: str | None, annotation: "Annotation") -> None:
        annotation.report()
        with reading(db) as connection:
            report_release(connection)
            if self.format != "table":
                with open_output(self.output) as file:
                    written = annotation.write(connection, file, str(self.format))
            elif annotation.is_scored:
                written = _summarise(connection, annotation)
            else:
                written = self.write(annotation.rows(connection), MATCH_COLUMNS)
        report_matches(annotation.reported_count, written)


def _summarise(connection: Connection, annotation: "Annotation") -> Written:
    from mzdepot.output.summary import print_summary

    top = annotation.options.get("top") or _SUMMARY_TOP
    summary = replace(annotation, by_species=True, options={**annotation.options, "top": top})
    tally = Tally(summary.rows(connection))
    print_summary(tally.rows)
    log.info(
        "\nUp to %s formulas or lipid species a feature, each named by the best known of its"
        " isomers.\nScores run from 0 to 2; without one, no rule applies. -o FILE gives all.",
        top,
    )
    return tally.written


@command("annotate")
def annotate(
    file: Annotated[Path, Argument(help="A feature table or list of masses; - is standard input.")],
    window: Window,
    filters: Filters,
    scoring: Scoring,
    msms: Spectra,
    layout: TableLayout,
    output: AnnotationOutput,
    db: str | None,
    no_score: Annotated[bool, Option("--no-score", help="Only match the masses.")] = False,
    by_species: Annotated[
        bool, Option("--by-species", help="One row a formula or lipid species, not a compound.")
    ] = False,
    keep_columns: Annotated[
        bool, Option("--keep-columns", help="Add the table's other columns to each row.")
    ] = False,
    all_features: Annotated[
        Path | None,
        Option(metavar="FILE", help="All the features of the run, as evidence for those in FILE."),
    ] = None,
    markers: Annotated[
        Path | None,
        Option(metavar="FILE", help="The RT and index of markers, to match standards by index."),
    ] = None,
    ignore_significance: Annotated[
        bool, Option("--ignore-significance", help="Also report features marked not significant.")
    ] = False,
) -> None:
    """Find, score and rank the candidates of each feature in a table."""
    from annotate.inputs import feature_input
    from mzdepot.annotating import Annotation

    options: ScoreOptions = {**scoring.options(), **msms.options(), **window.options(filters)}
    table = feature_input.read_file(file, layout.options(window))
    feature_input.report(table)
    annotation = Annotation(table, window.mode, options, not no_score, by_species, keep_columns)
    if ignore_significance:
        annotation = annotation.ignoring_significance()
    if all_features:
        full_list = feature_input.read_file(all_features, layout.options(window))
        feature_input.report(full_list)
        annotation = annotation.with_full_list(full_list)
    if markers:
        marker_table = feature_input.read_marker_file(markers, layout.rt_unit)
        feature_input.report(marker_table)
        with reading(db) as connection:
            annotation = annotation.with_markers(marker_table, connection)
    if msms.spectra:
        from annotate.inputs import feature_spectra

        spectra = feature_spectra.read_file(msms.spectra, annotation.table)
        with reading(db) as connection:
            annotation = annotation.with_spectra(spectra, connection)
    output.show_annotation(db, annotation)
