"""Ten times the features, and ten times the compounds. What is added is made up."""

import json
import random
import string
from pathlib import Path

import pandas as pd

from benchmarks.measure import Measured, by_turns, mzdepot, report, run
from benchmarks.searches import annotation, repeated
from warehouse.chemistry.formulas import add_formulas
from warehouse.connection import connect

COMPOUNDS = 1_500_000
_REACTIONS = ("O", "H2", "H2O", "CH2", "C2H2O", "HPO3", "SO3", "C6H10O5", "C6H8O6", "NH", "CO2")


def measure(corpus: Path, scratch: Path) -> None:
    features, many = corpus / "features.tsv", scratch / "many.tsv"
    _write_features(features, many)
    for job, options in (("`annotate --no-score`", ["--no-score"]), ("`annotate`", [])):
        large, usual = by_turns(
            [annotation(each, scratch, *options) for each in (many, features)], 1
        )
        report(f"{job}, ten times the features", large, "the usual table", usual)

    before = _default_jobs(features, scratch)
    predicted = scratch / "predicted.json"
    count = _write_predictions(predicted)
    report(f"`load mine`, {count:,} made-up predictions", run(mzdepot("load", "mine", predicted)))
    for job, after in _default_jobs(features, scratch).items():
        report(f"{job}, {COMPOUNDS:,} compounds", after, "without the predictions", before[job])
    everything = annotation(many, scratch, "--no-score", "--predicted")()
    report("`annotate --no-score --predicted`, ten times both", everything)


def _default_jobs(features: Path, scratch: Path) -> dict[str, Measured]:
    masses = pd.read_csv(features, sep="\t")["mz"].head(500).tolist()
    with connect() as connection:
        connection.autocommit = True
        # Autovacuum would otherwise be at work during the measurement.
        connection.cursor().execute("vacuum analyze")
        jobs = {
            "one `search_mz`": repeated(
                connection, "select * from mzdepot.search_mz(%(given)s)", masses
            ),
            "one `browse`": repeated(
                connection, "select * from mzdepot.browse(%(given)s)", ["carnitine"]
            ),
            "one `browse --formula`": repeated(
                connection, "select * from mzdepot.browse(formula => %(given)s)", ["^C6H12O6$"]
            ),
            "`annotate`": annotation(features, scratch),
            "`load --add` of one record": lambda: _add_one_record(scratch),
        }
        return dict(zip(jobs, by_turns(list(jobs.values()), 3), strict=True))


def _add_one_record(scratch: Path) -> Measured:
    record = scratch / "one.tsv"
    record.write_text(
        f"LM_ID\tCOMMON_NAME\tFORMULA\nLMFA99999999\tMade up {random.random()}\tC9H18O2\n"
    )
    return run(mzdepot("load", "lipidmaps", record, "--add"))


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
