"""All that bears on how a table of features is read."""

from typing import get_args

from annotate.inputs.options import LayoutOptions
from annotate.options import MassType, Mode
from etl.formats.numbers import DecimalMark
from etl.formats.tables.vocabulary import TimeUnit
from warehouse.errors import UsageError


class TableOptions(LayoutOptions, total=False):
    mode: Mode | None
    mass_type: MassType | None


def wants_neutral_mass(options: TableOptions) -> bool:
    return (
        options.get("mode") == "neutral"
        or options.get("mass_type") in ("neutral", "derived")
        or bool(options.get("mass_column"))
    )


def check_options(options: TableOptions) -> None:
    kinds = {"mass_type": MassType, "rt_unit": TimeUnit, "decimal": DecimalMark, "mode": Mode}
    for name, kind in kinds.items():
        if options.get(name) not in (None, *get_args(kind)):
            allowed = " or ".join(f'"{each}"' for each in get_args(kind))
            message = f'--{name.replace("_", "-")} takes {allowed}, not "{options.get(name)}".'
            raise UsageError(message, option=name)
    if options.get("mz_column") and options.get("mass_column"):
        raise UsageError("Give --mz-column or --mass-column, not both.")
    if options.get("mz_column") and wants_neutral_mass(options):
        raise UsageError("--mz-column names m/z values. For neutral masses use --mass-column.")
    if options.get("mass_type") == "mz" and wants_neutral_mass(options):
        raise UsageError("--mass-type mz goes with neither --mass-column nor --mode neutral.")
