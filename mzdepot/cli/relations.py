"""Commands that lead from a compound to its other ids, its stereoisomers and its lipid species."""

from collections.abc import Iterable, Sequence
from typing import Annotated, Any

from typer import Argument, Option

from annotate import relations
from annotate.inputs.id_lists import read_ids
from annotate.options import IdKindOptions
from annotate.relations import LipidOptions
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


@command("translate")
def translate(
    queries: Ids,
    target: Annotated[
        str,
        Option(
            "--to", metavar="DATABASE", help="A loaded source, pubchem, cas, inchikey and so on."
        ),
    ],
    options: IdKindOptions,
    output: Output,
    db: str | None,
) -> None:
    """Translate ids into those of another database."""
    query = relations.translate(_expand(queries), target, options)
    rows = _show(query, output, db, ("query", "target_id", "basis", "is_ambiguous", "name"))
    _warn("Unknown", (row for row in rows if row["compound_id"] is None))
    _warn(f"Not in {target}", (row for row in rows if row["compound_id"] and not row["target_id"]))
    _warn("Ambiguous", (row for row in rows if row["is_ambiguous"]))


@command("related")
def related(queries: Ids, options: IdKindOptions, output: Output, db: str | None) -> None:
    """List the compounds of the same skeleton, and how they differ."""
    query = relations.related(_expand(queries), options)
    rows = _show(query, output, db, ("query", "name", "differences", "compound_id", "inchikey"))
    _warn("Unknown", (row for row in rows if row["query_compound_id"] is None))
    _warn("Ambiguous", (row for row in rows if row["is_ambiguous"]))


@command("lipids")
def lipids(
    queries: Annotated[
        list[str],
        Argument(metavar="SHORTHAND...", help='Such as "PC 34:1"; - reads one from each line.'),
    ],
    options: LipidOptions,
    output: Output,
    db: str | None,
) -> None:
    """Find lipids by shorthand in any common dialect."""
    query = relations.lipids(_expand(queries), options)
    rows = _show(query, output, db, ("query", "name", "fits_shorthand", "formula", "compound_id"))
    _warn("Not read as shorthand", (row for row in rows if row["lipid_key"] is None))
    _warn("Not found", (row for row in rows if row["lipid_key"] and not row["compound_id"]))


def _expand(queries: list[str]) -> list[str]:
    if queries != ["-"]:
        return queries
    return [entry.label for entry in read_ids("-", {}).entries]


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
