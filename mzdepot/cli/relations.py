"""Commands that lead from a compound to its other ids, its stereoisomers and its lipid species."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from annotate import relations
from mzdepot.cli.app import command, log
from mzdepot.cli.output import Output, report_release
from mzdepot.output.provenance import read_provenance
from warehouse import results
from warehouse.connection import reading
from warehouse.query import Query
from warehouse.wording import listing

Ids = Annotated[
    list[str],
    Argument(metavar="ID...", help="Ids, InChIKeys or names; - reads a list from standard input."),
]
Database = Annotated[
    str | None, Option(help="What bare numbers are: pubchem, chebi, metlin, mzdepot.")
]


@command("translate")
def translate(
    queries: Ids,
    target: Annotated[
        str,
        Option(
            "--to", metavar="DATABASE", help="A loaded source, pubchem, cas, inchikey and so on."
        ),
    ],
    output: Output,
    db: str | None,
    database: Database = None,
) -> None:
    """Translate ids into those of another database."""
    query = relations.translate_ids(_expand(queries), target, database)
    rows = _show(query, output, db, ("query", "target_id", "basis", "is_ambiguous", "name"))
    _warn("Unknown", (row for row in rows if row["compound_id"] is None))
    _warn(f"Not in {target}", (row for row in rows if row["compound_id"] and not row["target_id"]))
    _warn("Ambiguous", (row for row in rows if row["is_ambiguous"]))


@command("related")
def related(queries: Ids, output: Output, db: str | None, database: Database = None) -> None:
    """List the compounds of the same skeleton, and how they differ."""
    query = relations.related_compounds(_expand(queries), database)
    rows = _show(query, output, db, ("query", "name", "differences", "compound_id", "inchikey"))
    _warn("Unknown", (row for row in rows if row["query_compound_id"] is None))
    _warn("Ambiguous", (row for row in rows if row["is_ambiguous"]))


@command("lipids")
def lipids(
    queries: Annotated[
        list[str],
        Argument(metavar="SHORTHAND...", help='Such as "PC 34:1"; - reads one from each line.'),
    ],
    output: Output,
    db: str | None,
    isomers: Annotated[
        bool, Option("--isomers", help="Add the other lipids of the same sum composition.")
    ] = False,
) -> None:
    """Find lipids by shorthand in any common dialect."""
    query = relations.search_lipids(_expand(queries), isomers)
    rows = _show(query, output, db, ("query", "name", "fits_shorthand", "formula", "compound_id"))
    _warn("Not read as shorthand", (row for row in rows if row["lipid_key"] is None))
    _warn("Not found", (row for row in rows if row["lipid_key"] and not row["compound_id"]))


def _expand(queries: list[str]) -> list[str]:
    if queries != ["-"]:
        return queries
    from annotate.inputs.ids.reader import read_id_file

    return [entry.label for entry in read_id_file(Path("-")).entries]


def _show(
    query: Query, output: Output, db: str | None, main_columns: Sequence[str]
) -> list[dict[str, Any]]:
    with reading(db) as connection:
        report_release(connection)
        rows = results.fetch(connection, query)
        provenance = read_provenance(connection, {})
    output.write(rows, main_columns, provenance)
    return list(rows.dicts())


def _warn(fault: str, rows: Iterable[dict[str, Any]]) -> None:
    if queries := list(dict.fromkeys(row["query"] for row in rows)):
        log.warning("%s (%s): %s.", fault, f"{len(queries):,}", listing(queries))
