"""What a made-up PubChemLite does to a warehouse's speed and ranking. It stays loaded."""

import argparse
import csv
import random
import resource
import string
import tempfile
import time
from collections import Counter
from pathlib import Path

import mzdepot
from benchmarks.accuracy import first_rows, is_confident
from benchmarks.studies import Study, read_studies
from warehouse import results
from warehouse.connection import reading
from warehouse.query import Query

_COLUMNS = (
    "Identifier", "FirstBlock", "PubMed_Count", "Patent_Count", "MolecularFormula", "InChIKey",
    "CompoundName",
)  # fmt: skip
_FORMULAS = """
    select search_formula from mzdepot.compound
    where not is_predicted and kind <> 'lipid' and search_charge = 0
        and search_formula like 'C%%' and search_mass between 60 and 900
    order by compound_id
"""


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.pubchemlite", description=__doc__)
    parser.add_argument("studies", type=Path, help="folder with MANIFEST.tsv")
    parser.add_argument("names", nargs="+", help="the studies to annotate")
    parser.add_argument("--db", help="a copy of a warehouse; default as for mzdepot")
    parser.add_argument("--rows", type=int, default=470_000)
    arguments = parser.parse_args()

    studies = [each for each in read_studies(arguments.studies) if each.name in arguments.names]
    measure(arguments.db, studies)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "made-up.csv")
        write_rows(path, arguments.db, arguments.rows)
        started = time.perf_counter()
        mzdepot.load("pubchemlite", path, db=arguments.db)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"load: {time.perf_counter() - started:.0f} s, {peak_mb:.0f} MB", flush=True)
    measure(arguments.db, studies)


def write_rows(path: Path, db: str | None, count: int) -> None:
    """The worst case: each row is an isomer of a real compound, and no real one gains counts."""
    with reading(db) as connection:
        formulas = [each for (each,) in results.fetch(connection, Query(_FORMULAS)).values]
    chance = random.Random(1)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(_COLUMNS)
        for cid in range(900_000_000, 900_000_000 + count):
            block = "".join(chance.choices(string.ascii_uppercase, k=14))
            counts = (int(min(chance.lognormvariate(mean, 3), 1e6)) for mean in (-1, 3))
            key = f"{block}-UHFFFAOYSA-N"
            writer.writerow((cid, block, *counts, chance.choice(formulas), key, f"Made-up {cid}"))


def measure(db: str | None, studies: list[Study]) -> None:
    masses = [mz for study in studies for mz in study.annotation.table.mz][::20]
    search = "select count(*) from unnest(%(mz)s::float8[]) as m, mzdepot.search_mz(m, 'positive')"
    with reading(db) as connection:
        started = time.perf_counter()
        [(hits,)] = results.fetch(connection, Query(search, {"mz": masses})).values
        print(f"{len(masses)} searches: {time.perf_counter() - started:.2f} s, {hits} hits")
        for study in studies:
            started = time.perf_counter()
            best = first_rows(connection, study.annotation)
            counts = Counter(identified=len(study.truths))
            for feature_id, truth in study.truths.items():
                counts["right"] += truth.accepts(best[feature_id])
                counts["confident"] += is_confident(best[feature_id])
            print(f"{study.name}: {time.perf_counter() - started:.1f} s", dict(counts), flush=True)


if __name__ == "__main__":
    main()
