"""The command that identifies oxidised phosphatidylcholines."""

from typing import Annotated, Any

from typer import Argument, Option

from annotate import oxidation
from annotate.oxidation import Chain
from mzdepot.cli.app import command, log
from mzdepot.cli.options import split
from mzdepot.cli.output import Output
from mzdepot.output.provenance import read_provenance
from warehouse import results
from warehouse.connection import reading
from warehouse.errors import UsageError

_MAIN_COLUMNS = (
    "name",
    "fits_precursor",
    "error_ppm",
    "adduct",
    "positive_losses",
    "negative_losses",
    "formula",
    "oxidized_names",
    "unoxidized_names",
)


def _tolerance(what: str, unit: str) -> object:
    default = " Default: 10." if unit == "ppm" else ""
    return Option(min=0, help=f"Tolerance of the {what} in {unit}.{default}")


@command("oxpc")
def oxpc(
    precursor_mz: Annotated[float, Argument(help="The precursor in negative mode.")],
    fatty_acid_mz: Annotated[list[float], Argument(help="One or two [FA-H]- ions.")],
    output: Output,
    db: str | None,
    chain: Annotated[
        Chain | None,
        Option(
            case_sensitive=False,
            help="The oxidised chain. Default: long, where a lone acid is the oxidised one."
            " For short, give the native one.",
        ),
    ] = None,
    oxidations: Annotated[
        list[str] | None,
        Option(
            "--oxidation",
            "--oxidations",
            metavar="LIST",
            help="Only these. Long: O, OH, OH-OH, OOH. Short: COH, COOH.",
        ),
    ] = None,
    precursor_ppm: Annotated[float | None, _tolerance("precursor", "ppm")] = None,
    precursor_mda: Annotated[float | None, _tolerance("precursor", "mDa")] = None,
    fatty_acid_ppm: Annotated[float | None, _tolerance("acids", "ppm")] = None,
    fatty_acid_mda: Annotated[float | None, _tolerance("acids", "mDa")] = None,
) -> None:
    """Identify an oxidised phosphatidylcholine from its fatty acids."""
    if None not in (precursor_ppm, precursor_mda) or None not in (fatty_acid_ppm, fatty_acid_mda):
        raise UsageError("Give a tolerance in ppm or in mDa, not both.")
    query = oxidation.search_oxpc(
        precursor_mz,
        fatty_acid_mz,
        chain=chain,
        oxidations=split(oxidations),
        precursor_ppm=precursor_ppm,
        precursor_mda=precursor_mda,
        fatty_acid_ppm=fatty_acid_ppm,
        fatty_acid_mda=fatty_acid_mda,
    )
    with reading(db) as connection:
        rows = results.fetch(connection, query)
        provenance = read_provenance(connection, query.parameters)
    if not output.write(rows, _MAIN_COLUMNS, provenance).row_count:
        hint = "" if chain == "short" else " For a truncated chain, give --chain short."
        log.warning("No oxidised PC explains these ions.%s", hint)
    for row in rows.dicts():
        _report(row)


def _report(row: dict[str, Any]) -> None:
    if not row["fits_precursor"]:
        log.warning(
            "%s explains the acids but not the precursor: as %s it would be at m/z %.4f.",
            row["name"],
            row["adduct"],
            row["theoretical_mz"],
        )
        return
    for mode in ("positive", "negative"):
        pairs = zip(row[f"{mode}_fragments_mz"], row[f"{mode}_losses"], strict=True)
        if fragments := ", ".join(f"{mz:.4f} (loss of {loss})" for mz, loss in pairs):
            log.info("To confirm %s, look in %s mode for m/z %s.", row["name"], mode, fragments)
