"""The command that annotates a table of features."""

import logging
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, BinaryIO, ClassVar

from typer import Argument, Option

from annotate import studies
from annotate.annotation import Annotation, prepare
from annotate.annotation_options import AnnotateOptions
from annotate.options import IonMode, Mode
from annotate.summary import Summary, summarising
from mzdepot.cli.app import command, log
from mzdepot.cli.compounds import MATCH_COLUMNS, report_matches
from mzdepot.cli.output import Output, Written, format_option, report_release
from mzdepot.extras import require_serve
from mzdepot.output.tally import Tally
from warehouse.addresses import of_primary
from warehouse.connection import Connection, reading
from warehouse.errors import UsageError
from warehouse.files import open_output

_RULES_TOP = 3


@dataclass
class AnnotationOutput(Output):
    formats: ClassVar[tuple[str, ...]] = (*Output.formats, "mztab", "html")

    format: Annotated[str | None, format_option(formats)] = None


@command("annotate")
def annotate(
    file: Annotated[
        list[Path],
        Argument(
            help="A feature table or list of masses; - is standard input."
            " With several, -o names a folder."
        ),
    ],
    mode: IonMode,
    options: AnnotateOptions,
    output: AnnotationOutput,
    db: str | None,
    save: Annotated[
        str | None, Option(metavar="NAME", help="Keep the study in the warehouse under this name.")
    ] = None,
) -> None:
    """Find, score and rank the candidates of each feature in a table."""
    if len(file) == 1:
        annotate_table(file[0], mode, options, output, db, save)
    elif save is not None:
        raise UsageError("A study is one table. Save each by itself.", option="save")
    else:
        from mzdepot.cli.several_tables import annotate_into_folder

        annotate_into_folder(file, mode, options, output, db)


def annotate_table(
    file: Path,
    mode: Mode,
    options: AnnotateOptions,
    output: AnnotationOutput,
    db: str | None,
    save: str | None = None,
) -> None:
    if save is not None:
        # A replica may not have the saved rows yet.
        db = of_primary(db)
    with reading(db) as connection:
        annotation = prepare(connection, file, mode, options)
        if save is not None:
            # The next transaction sees the saved rows.
            connection.rollback()
            annotation = studies.save(db, save, annotation, file)
        report_release(connection)
        if not wants_summary(annotation):
            write_candidates(connection, annotation, output, save)
            return
        with summarising(db, annotation) as pending:
            write_candidates(connection, annotation, output, save)
            summary = pending.result()
    report_summary(summary)


def wants_summary(annotation: Annotation) -> bool:
    """The summary takes two more searches, which --quiet saves."""
    return annotation.has_probabilities and log.isEnabledFor(logging.INFO)


def report_summary(summary: Summary) -> None:
    for line in summary.lines():
        log.info("%s", line)
    for warning in summary.warnings():
        log.warning("%s", warning)


def write_candidates(
    connection: Connection,
    annotation: Annotation,
    output: AnnotationOutput,
    title: str | None = None,
) -> None:
    if output.format != "table":
        with open_output(output.output) as opened:
            written = write_file(connection, annotation, opened, str(output.format), title)
    elif annotation.is_scored:
        written = _print_best(connection, annotation)
    else:
        written = output.write(annotation.rows(connection), MATCH_COLUMNS)
    if written:
        report_matches(annotation.reported_count, written)


def write_file(
    connection: Connection, annotation: Annotation, file: BinaryIO, format: str, title: str | None
) -> Written | None:
    """A report has only the best answers, so there are no candidates to count."""
    from mzdepot.output.annotation import write_annotation

    if format != "html":
        return write_annotation(connection, annotation, file, format)
    require_serve("A report")
    from mzdepot.pages.study_report import write_annotation_report

    write_annotation_report(connection, annotation, file, title)
    return None


def _print_best(connection: Connection, annotation: Annotation) -> Written:
    from mzdepot.output.answers import feature_ids
    from mzdepot.output.best_candidates import print_best

    top = annotation.options.get("top") or (1 if annotation.has_probabilities else _RULES_TOP)
    tally = Tally(annotation.with_options({"by_species": True, "top": top}).rows(connection))
    print_best(tally.rows, annotation.has_probabilities, feature_ids(annotation.table))
    if top > 1:
        log.info(
            "\nUp to %s formulas or lipid species a feature, each named by its first isomer.",
            top,
        )
    if annotation.has_probabilities:
        log.info("\nThe probability is that of the lipid species or skeleton. -o FILE gives all.")
    else:
        log.info("Scores run from 0 to 2; without one, no rule applies. -o FILE gives all.")
    return tally.written
