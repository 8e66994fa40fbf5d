"""What is known of a table's features."""

import json
from collections.abc import Sequence
from dataclasses import MISSING, dataclass, field, fields, replace
from typing import Any, Self

from annotate.options import MassType, Polarity
from warehouse.errors import InputError

Peaks = list[tuple[float, float]]
"""Pairs of m/z and intensity."""


@dataclass(frozen=True)
class FeatureTable:
    """Parallel lists in input order, with None for whatever the table does not state.

    The lists have the names of the SQL functions' arguments.
    """

    feature: list[int]
    """The number of the data row, from 1. A row without a mass is left out and leaves a gap."""
    mz: list[float]
    """The value as stated, which is a neutral mass where `mass_type` says so."""
    rt: list[float | None]
    """In minutes."""
    feature_id: list[str | None]
    intensity: list[float | None]
    sample_intensities: list[Sequence[float] | None]
    """Of enough samples to correlate two features, with 0 where one has no value."""
    composite_spectrum: list[Peaks | None]
    stated_adduct: list[str | None]
    """As the export words it, which may be a list of guesses."""
    stated_mode: list[Polarity | None]
    is_significant: list[bool | None]
    retention_index: list[float | None]
    rmt: list[float | None]
    migration_time: list[float | None]
    """In minutes."""
    mobility: list[float | None]
    ccs: list[float | None]
    """In Å²."""

    mass_type: MassType = "mz"
    other_columns: dict[str, Sequence[str]] = field(default_factory=dict)
    """The cells of every column but the mass, the RT and the id, under names made unique."""
    sample_columns: list[str] = field(default_factory=list)
    """The keys of `other_columns` that hold one sample's intensities."""
    choices: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.mz)

    @classmethod
    def from_lists(cls, mz: list[float], mass_type: MassType | None = None, **lists: Any) -> Self:
        for name, values in lists.items():
            if len(values) != len(mz):
                message = f"It has {len(values)} values, but needs one for each mz: {len(mz)}."
                raise InputError(message, option=name)
        if len({len(row) for row in lists.get("sample_intensities", ()) if row}) > 1:
            message = "Its rows differ in length. Give one value for each sample, 0 where absent."
            raise InputError(message, option="sample_intensities")
        unstated: dict[str, Any] = {name: [None] * len(mz) for name in LISTS}
        unstated |= {"feature": list(range(1, len(mz) + 1)), "mz": mz}
        return cls(**unstated | lists, mass_type=mass_type or "mz")

    def stated(self, *names: str) -> dict[str, list[Any]]:
        """Those of the named lists that hold any value."""
        lists = {name: getattr(self, name) for name in names}
        return {name: values for name, values in lists.items() if values.count(None) < len(self)}

    def as_arguments(self, *names: str) -> dict[str, Any]:
        """The stated lists as SQL takes them."""
        lists = self.stated(*names)
        if spectra := lists.get("composite_spectrum"):
            lists["composite_spectrum"] = [json.dumps(each) if each else None for each in spectra]
        if any(samples := lists.pop("sample_intensities", ())):
            absent = [0] * len(next(filter(None, samples)))
            lists["sample_intensities"] = [each or absent for each in samples]
        return lists

    def with_evidence(self, full_list: Self) -> Self:
        """The table, followed by the full list's other features, which are not significant.

        A feature that is in both takes from the full list what the table does not state.
        """
        if full_list.mass_type != self.mass_type:
            raise InputError(
                f"The features hold masses of type {self.mass_type}, and the full list of type"
                f" {full_list.mass_type}. Give both in the same way."
            )
        lists: dict[str, Any] = {name: list(getattr(self, name)) for name in LISTS}
        if full_list.stated("sample_intensities"):
            # The two need not have the same samples.
            lists["sample_intensities"] = [None] * len(self)
        rows = {key: row for row, key in enumerate(zip(self.mz, self.rt, strict=True))}
        for other_row, key in enumerate(zip(full_list.mz, full_list.rt, strict=True)):
            values = {name: getattr(full_list, name)[other_row] for name in LISTS}
            if key in rows:
                for name in ("intensity", "sample_intensities", "composite_spectrum"):
                    lists[name][rows[key]] = lists[name][rows[key]] or values[name]
                continue
            values |= {"feature": lists["feature"][-1] + 1, "is_significant": False}
            for name, value in values.items():
                lists[name].append(value)
        return replace(self, **lists)


LISTS = tuple(
    each.name for each in fields(FeatureTable) if each.default is each.default_factory is MISSING
)
"""The lists with a value for each feature, which are the fields that have no default."""
