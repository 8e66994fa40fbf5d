"""The command that annotates a table of features."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, ClassVar

from typer import Argument

from annotate.annotation import Annotation, prepare
from annotate.annotation_options import AnnotateOptions
from annotate.options import IonMode
from mzdepot.cli.app import command, log
from mzdepot.cli.compounds import MATCH_COLUMNS, report_matches
from mzdepot.cli.output import Output, Written, format_option, report_release
from mzdepot.output.tally import Tally
from warehouse.connection import Connection, reading
from warehouse.files import open_output

_SUMMARY_TOP = 3


@dataclass
class AnnotationOutput(Output):
    formats: ClassVar[tuple[str, ...]] = (*Output.formats, "mztab")

    format: Annotated[str | None, format_option(formats)] = None


@command("annotate")
def annotate(
    file: Annotated[Path, Argument(help="A feature table or list of masses; - is standard input.")],
    mode: IonMode,
    options: AnnotateOptions,
    output: AnnotationOutput,
    db: str | None,
) -> None:
    """Find, score and rank the candidates of each feature in a table."""
    from mzdepot.output.annotation import write_annotation

    with reading(db) as connection:
        annotation = prepare(connection, file, mode, options)
        report_release(connection)
        if output.format != "table":
            with open_output(output.output) as opened:
                written = write_annotation(connection, annotation, opened, str(output.format))
        elif annotation.is_scored:
            written = _summarise(connection, annotation)
        else:
            written = output.write(annotation.rows(connection), MATCH_COLUMNS)
    report_matches(annotation.reported_count, written)


def _summarise(connection: Connection, annotation: Annotation) -> Written:
    from mzdepot.output.summary import print_summary

    top = annotation.options.get("top") or _SUMMARY_TOP
    summary = annotation.with_options({"by_species": True, "top": top})
    tally = Tally(summary.rows(connection))
    print_summary(tally.rows)
    log.info(
        "\nUp to %s formulas or lipid species a feature, each named by the best known of its"
        " isomers.\nScores run from 0 to 2; without one, no rule applies. -o FILE gives all.",
        top,
    )
    return tally.written
