"""The command that scores the quality of an MS/MS spectrum."""

from functools import partial

from annotate.quality import QualityOptions, judge
from mzdepot.cli.app import command
from mzdepot.cli.plotting import PlotOutput
from mzdepot.output.plots import quality as pentagon
from mzdepot.output.provenance import Provenance
from warehouse import results
from warehouse.connection import reading


@command("quality")
def quality(options: QualityOptions, output: PlotOutput, db: str | None) -> None:
    """Score how far an MS/MS spectrum can be relied on."""
    query = judge(options)
    with reading(db) as connection:
        rows = results.fetch(connection, query)
    output.write_plots(partial(pentagon.draw, next(rows.dicts())))
    output.write_rows(rows, provenance=Provenance(parameters=query.parameters))
