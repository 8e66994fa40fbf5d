"""The identified compounds of an mzTab-M file, as the rows of a table of ids."""

from collections.abc import Iterator

from etl.formats.copies import Copy
from etl.formats.tables.sections import PrefixedTable, read_first_section
from warehouse.errors import InputError

# The evidence has a row and a rank for each candidate. The summary has only the best ones.
_SECTIONS = (PrefixedTable("SEH", "SME"), PrefixedTable("SMH", "SML"))
_HEADINGS = {
    "rank": "rank",
    "exp_mass_to_charge": "mz",
    "adduct_ion": "adduct",
    "opt_global_error_ppm": "error_ppm",
}


def read_mztab_ids(copy: Copy, encoding: str | None) -> tuple[list[str], Iterator[list[str]]]:
    """The header, which starts with "id", and a row for each candidate."""
    table = read_first_section(copy, _SECTIONS, encoding)
    if table is None or "database_identifier" not in table.header:
        raise InputError(f"{copy.name}: the mzTab file has no column database_identifier.")
    kept = [heading for heading in _HEADINGS if heading in table.header]

    def rows() -> Iterator[list[str]]:
        for row in table.rows():
            cells = dict(zip(table.header, row.cells, strict=True))
            inchikey = cells.get("opt_global_inchikey", "null")
            # A compound's number holds only in the warehouse that gave it, so the key comes first.
            ids = cells["database_identifier"] if inchikey == "null" else inchikey
            for each in ids.split("|"):
                yield [each.strip(), *(cells[heading] for heading in kept)]

    return ["id", *(_HEADINGS[heading] for heading in kept)], rows()
