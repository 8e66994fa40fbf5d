"""The collision cross sections of a library: beside an adduct, or in a column for each."""

from collections import defaultdict

from etl.formats.cross_sections import (
    adduct_of_column,
    cross_section,
    gas_of_column,
    is_predicted_column,
)
from etl.formats.record import CrossSection, Polarity
from etl.formats.tables.columns import read_optional_numbers
from etl.formats.tables.library_columns import LibraryColumns, positive
from warehouse.errors import InputError


def read_cross_sections(
    columns: LibraryColumns, adducts: list[str | None], modes: list[Polarity | None]
) -> list[tuple[CrossSection, ...]]:
    grid = columns.grid
    found = [column for column, name in enumerate(grid.header) if adduct_of_column(name)]
    found += [column for column in columns.candidates("ccs") if column not in found]
    sections: list[tuple[CrossSection, ...]] = [()] * len(grid.lines)
    if not found:
        return sections
    gases = columns.text("gas", "Gas")
    for column in found:
        name = grid.header[column]
        own_adduct, gas = adduct_of_column(name), gas_of_column(name)
        is_predicted = is_predicted_column(name)
        purpose = "Predicted CCS" if is_predicted else "CCS"
        purpose += "" if any(gases) else f" in {gas or 'N2'}"
        faults = defaultdict(list)
        for row, ccs in enumerate(positive(read_optional_numbers(columns, column, purpose))):
            if ccs is None:
                continue
            adduct, mode = (own_adduct, None) if own_adduct else (adducts[row], modes[row])
            try:
                section = cross_section(adduct, ccs, gas or gases[row], mode)
                sections[row] += (section._replace(is_predicted=is_predicted),)
            except InputError as error:
                faults[str(error)].append(row)
        for fault, rows in faults.items():
            columns.warn(column, rows, f"is not used: {fault.rstrip('.')}")
    return sections
