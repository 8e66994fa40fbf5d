"""The command that ranks the pathways of a list of compounds."""

from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from annotate.pathways import PathwayOrder, PathwaySource
from mzdepot.cli.app import command, log
from mzdepot.cli.output import report_release
from mzdepot.cli.plotting import PlotOutput
from mzdepot.cli.relations import Database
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
    output: PlotOutput,
    db: str | None,
    source: Annotated[
        PathwaySource | None, Option(case_sensitive=False, help="Whose pathways. Default: kegg.")
    ] = None,
    background: Annotated[
        Path | None,
        Option(metavar="FILE", help="All that was measured. Default: all members of pathways."),
    ] = None,
    order_by: Annotated[
        PathwayOrder | None, Option(case_sensitive=False, help="Default: specificity.")
    ] = None,
    max_rank: Annotated[
        int | None, Option(min=1, help="Of a ranked result, only the candidates up to this rank.")
    ] = None,
    database: Database = None,
    id_column: Annotated[
        str | None, Option(metavar="COLUMN", help="The column of ids, by name or number.")
    ] = None,
    sheet: Annotated[str | None, Option(help="The sheet of a workbook.")] = None,
    encoding: Annotated[str | None, Option(help="The text encoding.")] = None,
) -> None:
    """Rank the pathways of a list of compounds."""
    from annotate.inputs.ids.reader import IdOptions, read_background, read_id_file
    from annotate.pathway_analysis import analyse
    from mzdepot.output.pathway_workbook import write_pathway_workbook

    if str(background) == "-":
        raise UsageError("The background cannot come from standard input. Give it a file.")
    options = IdOptions(id_column, database, max_rank, sheet, encoding)
    compounds = read_id_file(file, options)
    measured = read_background(partial(read_id_file, background), options) if background else None

    settings = {
        "source": source,
        "background": background,
        "order_by": order_by,
        "max_rank": max_rank,
    }

    with reading(db) as connection:
        report_release(connection)
        analysis = analyse(connection, compounds, measured, source, order_by, database)
        ranked = list(analysis.pathways.dicts())
        output.write_plots(partial(bars.draw, ranked))
        if output.format == "xlsx":
            stated = {name: str(value) for name, value in settings.items() if value}
            with open_output(output.output) as workbook:
                provenance = read_provenance(connection, stated)
                write_pathway_workbook(connection, analysis, workbook, provenance)
        else:
            output.write_rows(analysis.pathways, _MAIN_COLUMNS)
    log.info("Found %s.", counted(len(ranked), "pathway"))
