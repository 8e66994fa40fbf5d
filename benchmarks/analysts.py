"""An analyst's own SQL on the view `compound`, against a plain indexed table."""

from collections.abc import Sequence

from benchmarks.measure import by_turns, report
from benchmarks.searches import ROUNDS, repeated
from warehouse.connection import Connection, connect

_PLAIN = """
    create temp table plain as select * from mzdepot.compound;
    create index on plain (monoisotopic_mass);
    create index on plain (formula);
    create index on plain (hmdb_id)
"""
_FILTERS = {
    "monoisotopic_mass": "between %(given)s - 0.002 and %(given)s + 0.002",
    "formula": "= %(given)s",
    "hmdb_id": "= %(given)s",
}
_ISOBARS = """
    select one.compound_id, count(*)
    from {table} as one
    join {table} as other
        on other.monoisotopic_mass >= one.monoisotopic_mass * (1 - %(given)s)
        and other.monoisotopic_mass <= one.monoisotopic_mass * (1 + %(given)s)
        and other.formula <> one.formula
    where one.kegg_id is not null
    group by one.compound_id
"""


def measure() -> None:
    with connect() as connection, connection.cursor() as cursor:
        connection.autocommit = True
        cursor.execute(_PLAIN)
        cursor.execute("vacuum analyze plain, mzdepot_store.compound")
        for column, condition in _FILTERS.items():
            cursor.execute(
                f"select {column} from plain where {column} is not null"
                " order by md5(compound_id::text) limit 300"
            )
            statement = f"select compound_id, name from {{table}} where {column} {condition}"
            values = [value for (value,) in cursor]
            _compare(connection, f"`compound` by `{column}`", statement, values)
        _compare(connection, "isobars of KEGG's compounds, by a self-join", _ISOBARS, [5e-6])


def _compare(connection: Connection, job: str, statement: str, values: Sequence[object]) -> None:
    tables = ("mzdepot.compound", "plain")
    ours, plain = by_turns(
        [repeated(connection, statement.format(table=table), values) for table in tables], ROUNDS
    )
    report(job, ours, "a plain indexed table", plain)
