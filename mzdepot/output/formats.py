"""Any rows in any of the formats that suit them all."""

from typing import BinaryIO

from mzdepot.output import text
from mzdepot.output.provenance import Provenance
from mzdepot.output.workbook import write_workbook
from warehouse.errors import UsageError
from warehouse.results import Rows

FILE_FORMATS = ("csv", "tsv", "json", "xlsx")


def write_rows(
    rows: Rows, file: BinaryIO, format: str, provenance: Provenance | None = None
) -> None:
    """Only a workbook has room for the provenance."""
    if format in text.DELIMITERS:
        text.write_delimited(rows, file, text.DELIMITERS[format])
    elif format == "json":
        text.write_json(rows, file)
    elif format == "xlsx":
        write_workbook(rows, file, provenance or Provenance())
    else:
        raise UsageError(f'There is no format "{format}".')
