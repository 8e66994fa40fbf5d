"""Annotating a table, and single searches."""

import itertools
import sys
import uuid
from collections.abc import Callable, Sequence
from pathlib import Path

import pandas as pd

from benchmarks.baselines.searchsorted import SHIFTS
from benchmarks.measure import Measured, baseline, by_turns, mzdepot, report, run, timed
from warehouse.connection import Connection, connect

ROUNDS = 5
_PATTERNS = ("carnitine", "glucosamine", "^PC.20:2", "cholic acid", "tryptoph")

_PLAIN_TABLES = """
    create temp table plain as
    select * from mzdepot.compound where not is_predicted order by search_mass;
    create index on plain (search_mass);
    create index on plain (compound_id);
    create temp table plain_name as select compound_id, synonym from mzdepot.synonym;
    create index on plain_name using gin (synonym mzdepot_internal.gin_trgm_ops);
    analyze plain, plain_name
"""
_PLAIN_SEARCH = """
    select adduct, compound_id, name, formula, inchikey,
        (%(given)s / (search_mass + shift) - 1) * 1e6 as error_ppm, search_mass + shift,
        kind, is_predicted, is_salt, hmdb_id, kegg_id, lipidmaps_id
    from (values {ions}) as ion (adduct, shift, charge)
    join plain on search_charge = ion.charge
        and search_mass between %(given)s / 1.00001 - shift and %(given)s / 0.99999 - shift
    order by adduct, abs(%(given)s / (search_mass + shift) - 1)
""".format(
    ions=", ".join(f"('{adduct}', {shift}::float8, 0)" for adduct, shift in SHIFTS.items())
    + ", ('[M]+', -0.000549, 1)"
)
_OUR_SEARCH = f"select * from mzdepot.search_mz(%(given)s, adducts => array{list(SHIFTS)})"
_PLAIN_BROWSE = """
    select compound_id, name, formula, monoisotopic_mass, inchikey, kind, hmdb_id, kegg_id
    from plain
    where compound_id in (select compound_id from plain_name where synonym ~* %(given)s)
    order by monoisotopic_mass, name
    limit 1000
"""
_OUR_BROWSE = "select * from mzdepot.browse(%(given)s)"


def annotation(
    features: Path, scratch: Path, *options: str, format: str = "csv"
) -> Callable[[], Measured]:
    adducts = ",".join(SHIFTS)
    command = mzdepot("annotate", features, "--mode", "positive", "--adduct", adducts, *options)
    return lambda: run([*command, "--output", str(scratch / f"ours.{format}")])


def measure(corpus: Path, scratch: Path) -> None:
    _measure_tables(corpus / "features.tsv", scratch)
    masses = pd.read_csv(corpus / "features.tsv", sep="\t")["mz"].head(500).tolist()
    with connect() as connection:
        connection.autocommit = True
        connection.cursor().execute(_PLAIN_TABLES)
        _measure_call(connection, "one `search_mz`", _OUR_SEARCH, _PLAIN_SEARCH, masses)
        _measure_call(connection, "one `browse`", _OUR_BROWSE, _PLAIN_BROWSE, _PATTERNS)
    ours, theirs = by_turns(
        [
            lambda: run(mzdepot("search", 400.3432, "--mode", "positive")),
            lambda: run([sys.executable, "-c", "import pandas"]),
        ],
        ROUNDS,
    )
    report("`mzdepot search`, whole process", ours, "`import pandas`", theirs, 1.5)


def _measure_tables(features: Path, scratch: Path) -> None:
    compounds = scratch / "compounds.csv"
    listing = (
        "select compound_id, name, formula, inchikey, search_mass from compound"
        " where search_charge = 0 and not is_predicted"
    )
    run(mzdepot("sql", listing, "--output", compounds))
    script = baseline("searchsorted.py", compounds, features, scratch / "theirs.csv")
    scored, saved, unscored, theirs = by_turns(
        [
            annotation(features, scratch),
            lambda: annotation(features, scratch, "--save", uuid.uuid4().hex)(),
            annotation(features, scratch, "--no-score"),
            lambda: run(script),
        ],
        ROUNDS,
    )
    _require_planted_ions(features, scratch / "ours.csv")
    report("`annotate --no-score`", unscored, "pandas and searchsorted", theirs, 1)
    report("`annotate`, scored and ranked", scored, "the same script", theirs, 3)
    report("`annotate --save`", saved, "without saving", scored, 1.5)


def _require_planted_ions(features: Path, result: Path) -> None:
    table = pd.read_csv(features, sep="\t")
    planted = table.assign(feature=table.index + 1).dropna()[
        ["feature", "true_formula", "true_adduct"]
    ]
    found = pd.read_csv(result, usecols=["feature", "formula", "adduct"])[
        ["feature", "formula", "adduct"]
    ]
    missed = set(planted.itertuples(False, None)) - set(found.itertuples(False, None))
    if missed:
        raise SystemExit(f"{len(missed)} of {len(planted)} planted ions were missed: {min(missed)}")


def repeated(
    connection: Connection, statement: str, values: Sequence[object]
) -> Callable[[], Measured]:
    """The mean time of a statement over the values, with its rows fetched."""
    cursor, cycle = connection.cursor(), itertools.cycle(values)

    def call() -> None:
        cursor.execute(statement, {"given": next(cycle)})
        cursor.fetchall()

    return lambda: timed(call, len(values))


def _measure_call(
    connection: Connection, job: str, ours: str, plain: str, values: Sequence[object]
) -> None:
    ours_time, plain_time = by_turns(
        [repeated(connection, each, values) for each in (ours, plain)], ROUNDS
    )
    report(job, ours_time, "a plain indexed table", plain_time, 5)
