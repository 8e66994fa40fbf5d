"""How often the first answer is right, with weights fitted on the other laboratories."""

import argparse
from collections import Counter
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from annotate.annotation import Annotation
from annotate.summary import CONFIDENT_PROBABILITY
from benchmarks.model import Sample, Weights, collect_cases, read_weights
from benchmarks.studies import Row, Study, read_studies
from warehouse.connection import Connection, connect

_PLAIN_IONS = ("[M+H]+", "[M-H]-")


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.accuracy", description=__doc__)
    parser.add_argument("studies", type=Path, help="folder with MANIFEST.tsv")
    parser.add_argument("--db", help="a warehouse that you own; default as for mzdepot")
    parser.add_argument("--fit-db", help="fit on this warehouse, which may have other sources")
    arguments = parser.parse_args()

    studies = read_studies(arguments.studies)
    fit_db = arguments.fit_db or arguments.db
    weights, free = read_weights(fit_db)
    sample = Sample(collect_cases(fit_db, studies), weights)
    print("| laboratory | identified | right first | by rules | by the simple rule | confident |")
    print("|---|---|---|---|---|---|")
    total: Counter[str] = Counter()
    for laboratory in dict.fromkeys(study.laboratory for study in studies):
        own = [study for study in studies if study.laboratory == laboratory]
        counts = score(arguments.db, own, sample.fit(weights, free, without=laboratory))
        print_line(laboratory, counts)
        total += counts
    print_line("all", total)
    print(
        f"\nRight among the confident: {total['confident_right']} of {total['confident']}."
        f"\nConfident features: {total['real']}; with shifted masses {total['shifted']}."
        f"\n13C peaks marked: {total['marked']} of {total['carbon_13']}."
        f"\nIdentified features taken for isotopes: {total['mistaken']} of {total['identified']}."
    )


def print_line(name: str, counts: Counter[str]) -> None:
    if identified := counts["identified"]:
        shares = (counts[each] / identified for each in ("right", "rules", "simple", "confident"))
        print(f"| {name} | {identified} |", *(f"{share:.3f} |" for share in shares), flush=True)


def score(db: str | None, studies: Iterable[Study], weights: Weights) -> Counter[str]:
    """The weights are set in a transaction that is rolled back."""
    with connect(db) as connection, connection.cursor() as cursor:
        cursor.executemany(
            "update mzdepot.evidence_weight set own_weight = %s where term = %s",
            [(weight, term) for term, weight in weights.items()],
        )
        counts = sum((count_study(connection, study) for study in studies), Counter[str]())
        connection.rollback()
    return counts


def count_study(connection: Connection, study: Study) -> Counter[str]:
    best = first_rows(connection, study.annotation)
    counts = Counter(
        identified=len(study.truths),
        real=sum(map(is_confident, best.values())),
        shifted=sum(map(is_confident, first_rows(connection, study.annotation.shifted()).values())),
        carbon_13=len(study.carbon_13_ids),
        marked=sum(best[each]["role"] == "isotope" for each in study.carbon_13_ids),
    )
    by_rules = study.reporting(study.truths).annotation.with_options({"rank_by": "rules"})
    for feature_id, found in groupby(by_rules.rows(connection).dicts(), lambda r: r["feature_id"]):
        rows, truth, first = list(found), study.truths[feature_id], best[feature_id]
        counts["right"] += truth.accepts(first)
        counts["rules"] += truth.accepts(rows[0])
        counts["simple"] += truth.accepts(min(rows, key=simple_rule))
        counts["confident"] += is_confident(first)
        counts["confident_right"] += is_confident(first) and truth.accepts(first)
        counts["mistaken"] += first["role"] == "isotope"
    return counts


def first_rows(connection: Connection, annotation: Annotation) -> dict[str, Row]:
    rows = annotation.with_options({"top": 1}).rows(connection)
    return {row["feature_id"]: row for row in rows.dicts()}


def is_confident(row: Row) -> bool:
    return bool((row["probability"] or 0) >= CONFIDENT_PROBABILITY)


def simple_rule(row: Row) -> tuple[bool, bool, str]:
    """The plain ion, and then the lowest HMDB number."""
    return row["adduct"] not in _PLAIN_IONS, row["hmdb_id"] is None, row["hmdb_id"] or ""


if __name__ == "__main__":
    main()
