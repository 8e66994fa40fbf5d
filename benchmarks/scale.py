"""Ten times the features, and millions of compounds. What is added is made up."""

import itertools
import json
import random
import string
from collections.abc import Callable, Sequence
from pathlib import Path

import pandas as pd

from benchmarks.measure import Measured, by_turns, mzdepot, report, run
from benchmarks.searches import ROUNDS, annotation, repeated
from warehouse.chemistry.formulas import add_formulas
from warehouse.connection import Connection, connect
from warehouse.server.layout import Layout

_USUAL, _TENTH = "without_predictions", "with_a_tenth"
_REACTIONS = ("O", "H2", "H2O", "CH2", "C2H2O", "HPO3", "SO3", "C6H10O5", "C6H8O6", "NH", "CO2")
_SEARCH_PREDICTIONS = "select * from mzdepot.search_mz(%(given)s, include_predicted => true)"


def measure_features(corpus: Path, scratch: Path) -> None:
    features, many = corpus / "features.tsv", scratch / "many.tsv"
    _write_features(features, many)
    for job, options in (("`annotate --no-score`", ["--no-score"]), ("`annotate`", [])):
        large, usual = by_turns(
            [annotation(each, scratch, *options) for each in (many, features)], 1
        )
        report(f"{job}, ten times the features", large, "the usual table", usual)


def measure_compounds(corpus: Path, scratch: Path, count: int) -> str:
    """Report what `count` further compounds cost, and return a sentence on the disk they take."""
    usual_url, tenth_url = _copy_warehouse(_USUAL), _copy_warehouse(_TENTH)
    everything, tenth = scratch / "predicted.json", scratch / "tenth.json"
    _write_predictions(everything, count)
    with everything.open() as lines, tenth.open("w") as file:
        file.writelines(itertools.islice(lines, count // 10))
    small = run(mzdepot("load", "mine", tenth, "--db", tenth_url))
    report(f"`load mine`, {count // 10:,} made-up predictions", small)
    large = run(mzdepot("load", "mine", everything))
    report(f"`load mine`, {count:,} of them", large, "a tenth of them", small)

    features = corpus / "features.tsv"
    with connect() as large_db, connect(usual_url) as usual_db:
        large_jobs = _default_jobs(large_db, "embedded", features, scratch)
        usual_jobs = _default_jobs(usual_db, usual_url, features, scratch)
        for job in large_jobs:
            large, usual = by_turns([large_jobs[job], usual_jobs[job]], ROUNDS)
            report(job, large, "without the predictions", usual)
    with connect() as large_db, connect(tenth_url) as tenth_db:
        masses = pd.read_csv(features, sep="\t")["mz"].head(100).tolist()
        large, small = by_turns(
            [repeated(each, _SEARCH_PREDICTIONS, masses) for each in (large_db, tenth_db)], ROUNDS
        )
    report("one `search_mz` that returns the predictions too", large, "a tenth of them", small)
    sizes = [_size_gb(db) for db in (usual_url, tenth_url, "embedded")]
    return (
        f"On disk: {sizes[0]:.2f} GB without the predictions, {sizes[1]:.2f} GB with a tenth of"
        f" them, and {sizes[2]:.2f} GB with all."
    )


def _copy_warehouse(name: str) -> str:
    """Keep the warehouse as it is now, so that the sizes can be measured by turns."""
    copy = f"create database {name} template mzdepot strategy file_copy"
    run(mzdepot("sql", copy, "--db", Layout().url("postgres")))
    return Layout().url(name)


def _size_gb(db: str) -> float:
    with connect(db) as connection, connection.cursor() as cursor:
        cursor.execute("select pg_database_size(current_database())")
        return float(cursor.fetchall()[0][0] / 1e9)


def _default_jobs(
    connection: Connection, db: str, features: Path, scratch: Path
) -> dict[str, Callable[[], Measured]]:
    masses = pd.read_csv(features, sep="\t")["mz"].head(500).tolist()
    connection.autocommit = True
    # Autovacuum would otherwise be at work during the measurement.
    connection.cursor().execute("vacuum analyze")

    def call(function: str, values: Sequence[object]) -> Callable[[], Measured]:
        return repeated(connection, f"select * from mzdepot.{function}", values)

    return {
        "one `search_mz`": call("search_mz(%(given)s)", masses),
        "one `browse`": call("browse(%(given)s)", ["carnitine"] * 20),
        "one `browse --formula`": call("browse(formula => %(given)s)", ["^C6H12O6$"] * 20),
        "one `lookup`": call("lookup(%(given)s)", ["HMDB0000094", "C00158", "citric acid"] * 10),
        "`annotate`": annotation(features, scratch, "--db", db),
        "`load --add` of one record": lambda: _add_one_record(db, scratch),
    }


def _add_one_record(db: str, scratch: Path) -> Measured:
    record = scratch / "one.tsv"
    name = f"Made up {random.random()}"
    record.write_text(f"LM_ID\tCOMMON_NAME\tFORMULA\nLMFA99999999\t{name}\tC9H18O2\n")
    return run(mzdepot("load", "lipidmaps", record, "--add", "--db", db))


def _write_features(usual: Path, path: Path) -> None:
    """Each feature ten times, moved by up to 3 ppm and to another RT."""
    chance = random.Random(0)
    lines = (
        f"{mz * (1 + chance.uniform(-3e-6, 3e-6)):.5f}\t{chance.uniform(0.5, 30):.3f}\n"
        for mz in pd.read_csv(usual, sep="\t")["mz"].tolist() * 10
    )
    path.write_text("mz\trt\n" + "".join(lines))


def _write_predictions(path: Path, count: int) -> None:
    """Real formulas of up to 600 Da, as MINE's are, one reaction on, under invented keys."""
    with connect() as connection, connection.cursor() as cursor:
        cursor.execute(
            "select distinct formula from mzdepot.compound"
            " where monoisotopic_mass < 600 and charge = 0 and formula ~ '^C\\w+$' order by 1"
        )
        known = [formula for (formula,) in cursor]
    chance = random.Random(0)
    formulas = [add_formulas(formula, reaction) for formula in known for reaction in _REACTIONS]
    with path.open("w") as file:
        for number in range(count):
            skeleton = "".join(chance.choices(string.ascii_uppercase, k=14))
            entry = {
                "_id": f"C{chance.getrandbits(160):040x}",
                "MINE_id": number + 1,
                "Inchikey": f"{skeleton}-UHFFFAOYSA-N",
                "Formula": chance.choice(formulas),
            }
            print(json.dumps(entry), file=file)
