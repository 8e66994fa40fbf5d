"""Ten times the features, and ten times the compounds. What is added is made up."""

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

COMPOUNDS = 1_500_000
_COPY = "without_predictions"
_REACTIONS = ("O", "H2", "H2O", "CH2", "C2H2O", "HPO3", "SO3", "C6H10O5", "C6H8O6", "NH", "CO2")


def measure(corpus: Path, scratch: Path) -> None:
    features, many = corpus / "features.tsv", scratch / "many.tsv"
    _write_features(features, many)
    for job, options in (("`annotate --no-score`", ["--no-score"]), ("`annotate`", [])):
        large, usual = by_turns(
            [annotation(each, scratch, *options) for each in (many, features)], 1
        )
        report(f"{job}, ten times the features", large, "the usual table", usual)

    _copy_warehouse()
    predicted = scratch / "predicted.json"
    count = _write_predictions(predicted)
    report(f"`load mine`, {count:,} made-up predictions", run(mzdepot("load", "mine", predicted)))
    with connect() as large_db, connect(_copy_url()) as usual_db:
        large_jobs = _default_jobs(large_db, "embedded", features, scratch)
        usual_jobs = _default_jobs(usual_db, _copy_url(), features, scratch)
        for job in large_jobs:
            large, usual = by_turns([large_jobs[job], usual_jobs[job]], ROUNDS)
            report(f"{job}, {COMPOUNDS:,} compounds", large, "without the predictions", usual)
    everything = annotation(many, scratch, "--no-score", "--predicted")()
    report("`annotate --no-score --predicted`, ten times both", everything)


def _copy_url() -> str:
    return Layout().url(_COPY)


def _copy_warehouse() -> None:
    """Keep the warehouse as it is now, so that both sizes can be measured by turns."""
    copy = f"create database {_COPY} template mzdepot strategy file_copy"
    run(mzdepot("sql", copy, "--db", Layout().url("postgres")))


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


def _write_predictions(path: Path) -> int:
    """Real formulas of up to 600 Da, as MINE's are, one reaction on, under invented keys."""
    with connect() as connection, connection.cursor() as cursor:
        cursor.execute("select count(*) from mzdepot.compound")
        count: int = COMPOUNDS - cursor.fetchall()[0][0]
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
    return count
