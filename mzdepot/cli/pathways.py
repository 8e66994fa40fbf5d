"""The command that ranks the pathways of a list of compounds."""

from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument

from annotate.pathways import PathwayOptions, analyse
from mzdepot.cli.app import command, log
from mzdepot.cli.output import report_release
from mzdepot.cli.plotting import PlotOutput
from mzdepot.output.plots import pathways as bars
from mzdepot.output.provenance import read_provenance
from warehouse.connection import reading
from warehouse.errors import UsageError
from warehouse.files import open_output
from warehouse.wording import counted

_MAIN_COLUMNS = ("pathway_id", "name", "specificity", "percentage", "fdr", "found_count", "p_value")


@command("pathways")
def pathways(
    file: Annotated[
        Path,
        Argument(help="Ids, a table of them, or a result of mzdepot or CMM; - is standard input."),
    ],
    options: PathwayOptions,
    output: PlotOutput,
    db: str | None,
) -> None:
    """Rank the pathways of a list of compounds."""
    from mzdepot.output.pathway_workbook import write_pathway_workbook

    if str(options.get("background")) == "-":
        raise UsageError("The background cannot come from standard input. Give it a file.")
    with reading(db) as connection:
        report_release(connection)
        analysis = analyse(connection, file, options)
        ranked = list(analysis.pathways.dicts())
        output.write_plots(partial(bars.draw, ranked))
        if output.format == "xlsx":
            stated = {name: str(value) for name, value in options.items()}
            with open_output(output.output) as workbook:
                provenance = read_provenance(connection, stated)
                write_pathway_workbook(connection, analysis, workbook, provenance)
        else:
            output.write_rows(analysis.pathways, _MAIN_COLUMNS)
    log.info("Found %s.", counted(len(ranked), "pathway"))
