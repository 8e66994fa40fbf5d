"""How sure an annotation is as a whole, and whether its tolerance suits the instrument."""

import contextlib
import math
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import Any

from annotate.annotation import DECOY_SHIFT_DA, Annotation
from warehouse import results
from warehouse.connection import Connection, reading
from warehouse.query import statement

CONFIDENT_PROBABILITY = 0.8
MIN_CALIBRANT_COUNT = 10
"""Fewer likely answers say too little of the instrument."""


@dataclass(frozen=True)
class Summary:
    feature_count: int
    confident_count: int
    shifted_count: int
    """The confident answers of the same table with shifted masses, which are all wrong."""
    related_count: int
    likely_count: int
    offset_ppm: float
    spread_ppm: float
    tolerance_ppm: float

    def lines(self) -> list[str]:
        lines = [
            f"Confident (probability {CONFIDENT_PROBABILITY} or more): {self.confident_count:,} of"
            f" {self.feature_count:,}. By chance, with every mass shifted by {DECOY_SHIFT_DA}:"
            f" {self.shifted_count:,}."
        ]
        if self.related_count:
            lines.append(
                "Isotopes, adducts, multimers or fragments of other features:"
                f" {self.related_count:,}."
            )
        if self._is_calibrated:
            lines.append(
                f"Mass error: offset {self.offset_ppm:+.1f} ppm, spread {self.spread_ppm:.1f} ppm,"
                f" from {self.likely_count:,} likely answers."
            )
        return lines

    def warnings(self) -> list[str]:
        warnings = []
        if self.shifted_count >= max(MIN_CALIBRANT_COUNT, self.confident_count / 2):
            warnings.append(
                "Chance would give much of what is confident here. Check the mode, the mass type"
                " and the tolerance."
            )
        if self._is_calibrated:
            suited = max(3, math.ceil(abs(self.offset_ppm) + 4 * self.spread_ppm))
            given = f"The tolerance of {self.tolerance_ppm:.3g} ppm"
            if abs(self.offset_ppm) + 2 * self.spread_ppm > self.tolerance_ppm:
                warnings.append(f"{given} is too narrow for these masses. Try {suited} ppm.")
            elif self.tolerance_ppm >= 4 * suited:
                warnings.append(f"{given} is wider than these masses need. Try {suited} ppm.")
        return warnings

    @property
    def _is_calibrated(self) -> bool:
        return self.likely_count >= MIN_CALIBRANT_COUNT


def summarise(connection: Connection, annotation: Annotation) -> Summary:
    """For an annotation that is ranked by evidence."""
    by_chance = _figures(connection, annotation.shifted())
    return Summary(shifted_count=by_chance["confident_count"], **_figures(connection, annotation))


@contextlib.contextmanager
def summarising(db: str | None, annotation: Annotation) -> Iterator[Future[Summary]]:
    """Summarises on a second connection, while the caller reads the rows on its own."""
    with reading(db) as connection, ThreadPoolExecutor(1) as pool:
        summary = pool.submit(summarise, connection, annotation)
        try:
            yield summary
        finally:
            while not summary.done():
                connection.cancel()
                wait([summary], timeout=0.1)


def _figures(connection: Connection, annotation: Annotation) -> dict[str, Any]:
    query = statement(
        "annotation_summary",
        annotation.with_options({"top": 1}).query(),
        confident_probability=CONFIDENT_PROBABILITY,
        window_ppm=annotation.options.get("tolerance_ppm"),
        window_mda=annotation.options.get("tolerance_mda"),
    )
    return next(results.fetch(connection, query).dicts())
