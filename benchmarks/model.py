"""The ranking as a conditional logit: its training cases, and the weights that fit them best."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

from benchmarks.studies import SKELETON_LENGTH, Row, Study, side_by_side
from mzdepot.output.answers import is_lipid_species
from warehouse import results
from warehouse.connection import reading
from warehouse.query import Query

Weights = dict[str, float]

DECOY_STEP = 12
"""Every so-manyth feature of a shifted table is a case in which no candidate is right."""
DECOY_WEIGHT = 0.6
RIDGE = 0.3
"""Draws each weight but the baseline towards 0."""


class Case(NamedTuple):
    """One feature: the terms of each of its answers, and which of those are right."""

    laboratory: str
    is_decoy: bool
    terms: list[Mapping[str, float]]
    is_right: list[bool]


def read_weights(db: str | None) -> tuple[Weights, list[str]]:
    """The default weights, and the terms whose weights are fitted."""
    query = Query("select term, default_weight, is_fitted from mzdepot.evidence_weight")
    with reading(db) as connection:
        rows = list(results.fetch(connection, query).values)
    return {row[0]: row[1] for row in rows}, sorted(row[0] for row in rows if row[2])


def collect_cases(db: str | None, studies: Sequence[Study], has_decoys: bool = True) -> list[Case]:
    """The terms are those that `annotate` itself works out."""
    tables = [study.reporting(study.truths) for study in studies if study.truths]
    for study in studies if has_decoys else ():
        tables.append(study.shifted().reporting(study.annotation.table.feature_id[::DECOY_STEP]))
    found = side_by_side(lambda study: study.rows(db, {"include_terms": True}), tables)
    return [case for pair in zip(tables, found, strict=True) for case in _cases(*pair)]


def _cases(study: Study, rows: list[Row]) -> Iterator[Case]:
    for feature_id, candidates in groupby(rows, lambda row: row["feature_id"]):
        answers: dict[object, Row] = {}
        # A row without terms has no candidate, or one that only its parent gave it.
        for row in (each for each in candidates if each["terms"]):
            skeleton = (row["inchikey"] or "")[:SKELETON_LENGTH] or row["compound_id"]
            answers.setdefault(row["species"] if is_lipid_species(row) else skeleton, row)
        if answers:
            truth = study.truths.get(feature_id)
            yield Case(
                study.laboratory,
                is_decoy=truth is None,
                terms=[row["terms"] for row in answers.values()],
                is_right=[bool(truth and truth.accepts(row)) for row in answers.values()],
            )


class Sample:
    """Cases as arrays with a row for each answer."""

    def __init__(self, cases: Sequence[Case], terms: Collection[str]) -> None:
        self.terms = list(terms)
        rows = [row for case in cases for row in case.terms]
        self._values = np.array([[row.get(term, 0) for term in self.terms] for row in rows])
        self._is_right = np.array([each for case in cases for each in case.is_right])
        sizes = [len(case.terms) for case in cases]
        self._starts = np.cumsum([0, *sizes[:-1]])
        self._case_of_row = np.repeat(np.arange(len(cases)), sizes)
        self._has_right = np.add.reduceat(self._is_right, self._starts) > 0
        self.laboratories = np.array([case.laboratory for case in cases])
        self.is_decoy = np.array([case.is_decoy for case in cases])
        # A laboratory counts by the root of its size, so that the largest does not set the weights.
        counts = Counter(case.laboratory for case in cases if not case.is_decoy)
        scale = counts.total() / sum(count**0.5 for count in counts.values())
        self._importance = np.array(
            [
                DECOY_WEIGHT if case.is_decoy else scale / counts[case.laboratory] ** 0.5
                for case in cases
            ]
        )

    def fit(self, start: Weights, free: Collection[str], without: str | None = None) -> Weights:
        """The likeliest weights for the free terms, on all laboratories but one."""
        is_free = np.array([term in free for term in self.terms])
        ridge = RIDGE * (is_free & (np.array(self.terms) != "baseline"))
        importance = self._importance * (self.laboratories != without)

        def loss(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
            odds, total, right = self._odds(weights)
            row = self._case_of_row
            slopes = importance[row] * odds * (1 / total[row] - self._is_right / right[row])
            value = importance @ np.log(total / right) + ridge @ weights**2
            return value, (self._values.T @ slopes + 2 * ridge * weights) * is_free

        best = minimize(loss, self._vector(start), jac=True, method="L-BFGS-B").x
        return dict(zip(self.terms, map(float, best), strict=True))

    def judge(self, weights: Weights) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
        """For each case, -ln of the probability of the truth, and whether a right answer leads."""
        odds, total, right = self._odds(self._vector(weights))
        best = np.maximum.reduceat(odds, self._starts)
        best_wrong = np.maximum.reduceat(odds * ~self._is_right, self._starts)
        return np.log(total / right), best > best_wrong

    def _vector(self, weights: Weights) -> NDArray[np.float64]:
        return np.array([weights[term] for term in self.terms])

    def _odds(self, weights: NDArray[np.float64]) -> tuple[NDArray[np.float64], ...]:
        """Of each answer; and for each case, of anything and of the truth. None of them has 1."""
        odds = np.exp(np.clip(self._values @ weights, -50, 50))
        right = np.add.reduceat(odds * self._is_right, self._starts)
        return odds, 1 + np.add.reduceat(odds, self._starts), np.where(self._has_right, right, 1)
