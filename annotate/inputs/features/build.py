"""A grid of cells to a table of features."""

from collections.abc import Sequence

from annotate.inputs.features import ions
from annotate.inputs.features.intensities import read_intensities, read_sample_intensities
from annotate.inputs.features.masses import choose_mass_column, read_masses, remove_other_rows
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.features.options import TableOptions
from annotate.inputs.features.samples import find_samples, name_samples, take_samples
from annotate.options import Mode
from etl.formats.cross_sections import MAX_CCS, MIN_CCS
from etl.formats.record import Polarity
from etl.formats.tables.columns import Columns, read_optional_numbers
from etl.formats.tables.dialects import in_plain_shape
from etl.formats.tables.grid import Grid
from etl.formats.tables.times import read_times, report_lone_window
from etl.formats.tables.words import read_polarities


def build_features(grid: Grid, options: TableOptions) -> FeatureTable:
    # A user who names the masses of an unknown table has said that it is plain.
    if not (options.get("mz_column") or options.get("mass_column")) or grid.layout.columns:
        grid = in_plain_shape(grid)
    grid.choices.insert(0, f"Layout: {grid.layout.name}.")
    columns = Columns(grid, options.get("decimal"))
    rt_column, id_column, intensity_column = (
        columns.named(name, flag) if name else None
        for name, flag in (
            (options.get("rt_column"), "--rt-column"),
            (options.get("id_column"), "--id-column"),
            (options.get("intensity_column"), "--intensity-column"),
        )
    )
    columns.taken.update(each for each in (rt_column, intensity_column) if each is not None)
    named_samples = name_samples(columns, options.get("sample_columns"))
    columns.taken.update(named_samples or ())
    mass_column, mass_type = choose_mass_column(columns, options)
    remove_other_rows(grid, mass_column)
    feature, mz = read_masses(columns, mass_column)
    if rt_column is None:
        rt_column = columns.find_only("rt", "--rt-column")
    if rt_column is None:
        report_lone_window(columns)
    if id_column is None:
        id_column = _find_id(columns)
    if intensity_column is None and not named_samples:
        intensity_column = columns.find("intensity")

    rt = _read_times(columns, rt_column, "RT", options)
    feature_id = _read_ids(columns, id_column)
    adduct = ions.read_adducts(columns)
    polarity = read_polarities(columns, adduct)
    _check_polarity(grid, polarity, options.get("mode"))
    ccs = _read_ccs(columns)
    samples = find_samples(columns) if named_samples is None else named_samples
    take_samples(columns, samples, is_guess=named_samples is None)
    names = _unique_names(grid.header)
    table = FeatureTable(
        feature=feature,
        mz=mz,
        rt=rt,
        feature_id=feature_id,
        intensity=read_intensities(columns, intensity_column, samples),
        sample_intensities=read_sample_intensities(columns, samples),
        composite_spectrum=ions.read_composites(columns),
        stated_adduct=adduct,
        stated_mode=polarity,
        is_significant=ions.read_significance(columns),
        retention_index=_read_measure(columns, "retention_index", "Retention index"),
        rmt=_read_measure(columns, "rmt", "Relative migration time"),
        migration_time=_read_times(
            columns, columns.find("migration_time"), "Migration time", options
        ),
        mobility=_read_measure(columns, "mobility", "Mobility"),
        ccs=ccs,
        mass_type=mass_type,
        other_columns=_other_columns(grid, names, {mass_column, rt_column, id_column}),
        sample_columns=[names[column] for column in samples],
        choices=grid.choices,
        notices=grid.notices,
    )
    columns.report_unused()
    return table


def _find_id(columns: Columns) -> int | None:
    """A known name, or else the unnamed first column in which R and pandas write row names."""
    if (column := columns.find("feature_id")) is not None:
        return column
    grid = columns.grid
    has_row_names = any(grid.header) and not grid.header[0] and any(grid.columns[0])
    return 0 if has_row_names and 0 not in columns.taken else None


def _read_ids(columns: Columns, column: int | None) -> list[str | None]:
    if column is None:
        return [None] * len(columns.grid.lines)
    columns.take(column, "Feature id")
    return [cell or None for cell in columns.grid.columns[column]]


def _read_times(
    columns: Columns, column: int | None, purpose: str, options: TableOptions
) -> list[float | None]:
    if column is None:
        return [None] * len(columns.grid.lines)
    return read_times(columns, column, purpose, options.get("rt_unit"))


def _read_measure(columns: Columns, role: str, purpose: str) -> list[float | None]:
    if (column := columns.find(role)) is None:
        return [None] * len(columns.grid.lines)
    return read_optional_numbers(columns, column, purpose)


def _read_ccs(columns: Columns) -> list[float | None]:
    if (column := columns.find("ccs")) is None:
        return [None] * len(columns.grid.lines)
    # Programs write 0 or -1 where they measured none.
    values = [each if each and each > 0 else None for each in _read_measure(columns, "ccs", "CCS")]
    odd = {row for row, each in enumerate(values) if each and not MIN_CCS <= each <= MAX_CCS}
    columns.warn(column, sorted(odd), "is no CCS in Å², and is not used")
    return [None if row in odd else each for row, each in enumerate(values)]


def _check_polarity(grid: Grid, polarities: list[Polarity | None], mode: Mode | None) -> None:
    if mode in ("positive", "negative"):
        other = "negative" if mode == "positive" else "positive"
        lines = [line for line, each in zip(grid.lines, polarities, strict=True) if each == other]
        grid.warn(lines, f"the file says that the ion is {other}, but --mode is {mode}")


def _unique_names(header: list[str]) -> list[str]:
    """A repeated name is followed by the number of its column."""
    names: dict[str, None] = {}
    for number, stated in enumerate(header, 1):
        name = stated or f"column {number}"
        while name in names:
            name += f" ({number})"
        names[name] = None
    return list(names)


def _other_columns(
    grid: Grid, names: list[str], main_columns: set[int | None]
) -> dict[str, Sequence[str]]:
    return {
        names[column]: cells
        for column, cells in enumerate(grid.columns)
        if column not in main_columns and (grid.header[column] or any(cells))
    }
