"""The command that groups the isotopologues of MS1 peaks."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from annotate.matching import IsotopeOptions
from mzdepot.cli.app import command
from mzdepot.cli.options import TableLayout
from mzdepot.cli.output import Output
from warehouse.connection import reading


@command("isotopologues")
def isotopologues(
    file: Annotated[Path, Argument(help="A peak list, or MS1 spectra; - is standard input.")],
    layout: TableLayout,
    output: Output,
    db: str | None,
    ppm: Annotated[float | None, Option(min=0, help="Tolerance in ppm. Default: 20.")] = None,
    mda: Annotated[float | None, Option(min=0, help="Tolerance in mDa; adds to --ppm.")] = None,
    charge: Annotated[int | None, Option(help="The charge of the ions. Default: 1.")] = None,
    seed_mz: Annotated[
        list[float] | None, Option(help="Start groups only at these peaks. May be repeated.")
    ] = None,
    rt_tolerance: Annotated[
        float | None, Option(min=0, help="For a table with RTs, in minutes. Default: 0.1.")
    ] = None,
    substitutions: Annotated[
        Path | None, Option(metavar="FILE", help="Your own table of isotope substitutions.")
    ] = None,
) -> None:
    """Group MS1 peaks under their monoisotopic peak."""
    from annotate.inputs import peak_input
    from annotate.inputs.features import TableOptions

    options = IsotopeOptions(
        tolerance_ppm=ppm,
        tolerance_mda=mda,
        charge=charge,
        seed_mz=seed_mz or None,
        rt_tolerance=rt_tolerance,
    )
    table = peak_input.read_substitution_file(substitutions) if substitutions else None
    peak_lists = peak_input.read_peak_lists(file, TableOptions(**asdict(layout)))
    with reading(db) as connection:
        output.write(peak_input.group(connection, peak_lists, table, options))
