"""The command that scores the quality of an MS/MS spectrum."""

from functools import partial
from typing import Annotated

from typer import Option

from annotate.quality import spectrum_quality
from mzdepot.cli.app import command
from mzdepot.cli.plotting import PlotOutput
from mzdepot.output.plots import quality as pentagon
from mzdepot.output.provenance import Provenance
from warehouse import results
from warehouse.connection import reading


@command("quality")
def quality(
    average_signal: Annotated[float, Option(help="The average signal in MS mode.")],
    intensity: Annotated[float, Option(help="The intensity of the MS/MS spectrum.")],
    noise_percent: Annotated[
        float, Option("--noise", "--noise-percent", help="Its noise, from 0 to 100.")
    ],
    scans: Annotated[int, Option(help="How many MS/MS scans were taken.")],
    coelution: Annotated[
        str, Option(metavar="none|known|unknown", help="Whether another compound co-elutes.")
    ],
    crosstalk: Annotated[
        str, Option(metavar="none|soft|hard", help="Ions left over from the scan before.")
    ],
    output: PlotOutput,
    db: str | None,
    samples: Annotated[int | None, Option(help="In how many samples. Default: 1.")] = None,
) -> None:
    """Score how far an MS/MS spectrum can be relied on."""
    query = spectrum_quality(
        average_signal, intensity, noise_percent, scans, coelution, crosstalk, samples
    )
    with reading(db) as connection:
        rows = results.fetch(connection, query)
    output.write_plots(partial(pentagon.draw, next(rows.dicts())))
    output.write_rows(rows, provenance=Provenance(parameters=query.parameters))
