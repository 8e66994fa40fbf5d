"""A table or SDF that is still as mzdepot exported it."""

from collections.abc import Iterator

from etl.formats.exported import COMPOUND_COLUMNS, PROVENANCE_FIELDS, RELEASE_FIELD, read_exported
from etl.formats.record import Record
from etl.formats.tables.grid import Grid
from warehouse.errors import InputError

# The last two are what an SDF has beside its fields.
_KNOWN_COLUMNS = {*COMPOUND_COLUMNS, *PROVENANCE_FIELDS, "title", "molfile"}


def is_export(grid: Grid) -> bool:
    """One with added columns or rows has become a library like any other."""
    header = _header(grid)
    return {"compound_id", RELEASE_FIELD} <= set(header) <= _KNOWN_COLUMNS and all(
        grid.columns[header.index("compound_id")]
    )


def read_export(grid: Grid) -> Iterator[Record]:
    header = _header(grid)
    if grid.lines and not grid.columns[header.index(RELEASE_FIELD)][-1]:
        # Half an InChI can be the whole InChI of another compound.
        raise InputError(
            f"{grid.place(grid.lines[-1])}: the last row has no {RELEASE_FIELD}, so the export is"
            " cut short. If you added the row, leave its compound_id empty."
        )
    for position, line in enumerate(grid.lines):
        yield read_exported(grid.place(line), dict(zip(header, grid.row(position), strict=True)))


def _header(grid: Grid) -> list[str]:
    return [name.lower() for name in grid.header]
