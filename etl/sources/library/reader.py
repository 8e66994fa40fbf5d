"""An in-house library: any table or SDF of compounds and standards, or spectra in MSP or MGF."""

import logging
from collections.abc import Iterable, Iterator

from etl.formats.archives import Input
from etl.formats.recognise import is_companion, recognise, wrong_source
from etl.formats.record import Item, Migration, Notice, Record, Skipped
from etl.formats.tables.grid import Grid
from etl.sources.library.contradictions import check_row, check_structure
from etl.sources.library.electrophoresis import read_methods, with_conditions
from etl.sources.library.entries import read_entries
from etl.sources.library.export_grids import is_export, read_export
from etl.sources.library.grids import read_grid
from etl.sources.library.standards import Standards
from etl.sources.spectrum_records import Accessions, read_spectrum_records

# A table of one column has no separator, and one of ids and names looks like a KEGG list.
_TABLE_FORMATS = ("table", "kegg-rows", "parquet")

_log = logging.getLogger("mzdepot")


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield the standards of all the files. Those of one compound may stand in several."""
    standards = Standards()
    methods: dict[str, Migration] = {}
    spectrum_accessions = Accessions()
    for file in inputs:
        content = recognise(file)
        if is_companion(file, content):
            yield Skipped(file.name, "not a data file")
        elif content.is_spectrum_library:
            yield from read_spectrum_records(file, spectrum_accessions)
        elif content.format == "json":
            methods |= read_methods(file)
        elif content.format in ("sdf", *_TABLE_FORMATS) or content.is_plain_text:
            grid, rejects = read_grid(file, content)
            if is_export(grid):
                grid.choices.append("An export of mzdepot, which is read as it stands.")
                yield from read_export(grid)
            else:
                for entry in read_entries(grid, file.hints.rt_unit):
                    for checked in check_row(entry):
                        if isinstance(checked, Record):
                            standards.add(checked)
                        else:
                            yield checked
            yield from _report(grid)
            yield from rejects
        else:
            raise wrong_source(file, "library")
    yield from _completed(standards, methods)


def _report(grid: Grid) -> Iterator[Notice]:
    """Log the columns and units that were chosen, and yield the warnings."""
    _log.info("%s: Layout: %s. %s", grid.name, grid.layout.name, " ".join(grid.choices))
    for notice in grid.notices:
        place, _, message = notice.partition(": ")
        yield Notice(place, message)


def _completed(standards: Standards, methods: dict[str, Migration]) -> Iterator[Item]:
    massless = []
    for standard in standards.joined():
        if not isinstance(standard, Record):
            yield standard
            continue
        if not _can_be_found_by_mass(standard):
            massless.append(standard.place)
        migrations = tuple(with_conditions(each, methods) for each in standard.migrations)
        yield from check_structure(standard._replace(migrations=migrations))
    if massless:
        others = f" and {len(massless) - 1:,} more" if len(massless) > 1 else ""
        yield Notice(
            massless[0] + others,
            "no structure, formula, monoisotopic mass or m/z, so no search by mass can find it.",
        )


def _can_be_found_by_mass(record: Record) -> bool:
    structure = record.inchi or record.inchikey or record.molfile or record.smiles
    has_mz = any(ion.mz for ion in record.ions) or any(each.mz for each in record.migrations)
    return bool(structure or record.formula or record.mass or record.describes or has_mz)
