"""What the user can say about a feature table, and what is read from one."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from etl.formats.numbers import DecimalMark
from etl.formats.record import Polarity
from etl.formats.tables.vocabulary import TimeUnit
from warehouse.errors import UsageError

MassType = Literal["mz", "neutral", "derived"]
"""`derived` is a neutral mass that software worked out as if the ion were [M+H]+ or [M-H]-."""
Mode = Literal["positive", "negative", "neutral"]
Peaks = list[tuple[float, float]]
"""Pairs of m/z and intensity."""


@dataclass(frozen=True)
class TableOptions:
    """Overrides of what would be detected. A column is given by name, or by number from 1."""

    mz_column: str | None = None
    mass_column: str | None = None
    """A column of neutral masses."""
    rt_column: str | None = None
    id_column: str | None = None
    intensity_column: str | None = None
    mass_type: MassType | None = None
    rt_unit: TimeUnit | None = None
    separator: str | None = None
    decimal: DecimalMark | None = None
    encoding: str | None = None
    sheet: str | int | None = None
    header_row: int | None = None
    """A line or row number from 1, or 0 where there is no header."""
    mode: Mode | None = None

    def __post_init__(self) -> None:
        for flag, value, allowed in (
            ("--mass-type", self.mass_type, get_args(MassType)),
            ("--rt-unit", self.rt_unit, get_args(TimeUnit)),
            ("--decimal", self.decimal, get_args(DecimalMark)),
            ("--mode", self.mode, get_args(Mode)),
        ):
            if value is not None and value not in allowed:
                listed = " or ".join(f'"{each}"' for each in allowed)
                raise UsageError(f'{flag} takes {listed}, not "{value}".')
        if self.mz_column and self.mass_column:
            raise UsageError("Give --mz-column or --mass-column, not both.")
        if self.mz_column and self.wants_neutral_mass:
            raise UsageError("--mz-column names m/z values. For neutral masses use --mass-column.")
        if self.mass_type == "mz" and self.wants_neutral_mass:
            raise UsageError("--mass-type mz goes with neither --mass-column nor --mode neutral.")

    @property
    def wants_neutral_mass(self) -> bool:
        return (
            self.mode == "neutral"
            or self.mass_type in ("neutral", "derived")
            or bool(self.mass_column)
        )


@dataclass(frozen=True)
class FeatureTable:
    """Parallel lists in input order, with None for whatever the file does not state."""

    feature: list[int]
    """The number of the data row, from 1. A row without a mass is left out and leaves a gap."""
    mz: list[float]
    """The value as stated, which is a neutral mass where `mass_type` says so."""
    rt: list[float | None]
    """In minutes."""
    feature_id: list[str | None]
    intensity: list[float | None]
    composite: list[Peaks | None]
    adduct: list[str | None]
    """As the export words it, which may be a list of guesses."""
    polarity: list[Polarity | None]
    is_significant: list[bool | None]
    retention_index: list[float | None]
    rmt: list[float | None]
    migration_time: list[float | None]
    """In minutes."""
    mobility: list[float | None]
    mass_type: MassType
    other_columns: dict[str, Sequence[str]]
    """The cells of every column but the mass, the RT and the id, under names made unique."""
    sample_columns: list[str]
    """The keys of `other_columns` that hold one sample's intensities."""
    choices: list[str]
    notices: list[str]

    def __len__(self) -> int:
        return len(self.mz)
