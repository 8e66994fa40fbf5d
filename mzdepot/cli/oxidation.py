"""The command that identifies oxidised phosphatidylcholines."""

from typing import Annotated, Any

from typer import Argument

from annotate import oxidation
from annotate.oxidation import OxidationOptions
from mzdepot.cli.app import command, log
from mzdepot.cli.output import Output
from mzdepot.output.provenance import read_provenance
from warehouse import results
from warehouse.connection import reading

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


@command("oxpc")
def oxpc(
    precursor_mz: Annotated[float, Argument(help="The precursor in negative mode.")],
    fatty_acid_mz: Annotated[list[float], Argument(help="One or two [FA-H]- ions.")],
    options: OxidationOptions,
    output: Output,
    db: str | None,
) -> None:
    """Identify an oxidised phosphatidylcholine from its fatty acids."""
    query = oxidation.search(precursor_mz, fatty_acid_mz, options)
    with reading(db) as connection:
        rows = results.fetch(connection, query)
        provenance = read_provenance(connection, query.parameters)
    if not output.write(rows, _MAIN_COLUMNS, provenance).row_count:
        hint = (
            "" if options.get("chain") == "short" else " For a truncated chain, give --chain short."
        )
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
