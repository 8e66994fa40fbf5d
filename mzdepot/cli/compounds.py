"""Commands that find compounds by mass, name, id or SQL."""

import sys
from typing import Annotated

from typer import Argument, Option

from annotate import compounds
from annotate.compounds import BrowseOptions
from annotate.options import IdKindOptions, IonMode, MassOptions
from mzdepot.cli.app import command, log
from mzdepot.cli.output import Output, Written, report_release
from warehouse import results
from warehouse.connection import reading
from warehouse.errors import UsageError
from warehouse.files import protect
from warehouse.query import Query
from warehouse.statements import run_statement
from warehouse.wording import counted

MATCH_COLUMNS = ("name", "mz", "adduct", "error_ppm", "formula", "rt", "feature_id", "compound_id")


@command("search")
def search(
    mz: Annotated[list[str], Argument(metavar="MZ...", help="One or more masses.")],
    mode: IonMode,
    options: MassOptions,
    output: Output,
    db: str | None,
) -> None:
    """Find the compounds that fit masses."""
    query = compounds.search(list(map(_read_mass, mz)), mode, options)
    report_matches(len(mz), output.show(db, query, MATCH_COLUMNS))


def _read_mass(text: str) -> float:
    whole, comma, decimals = text.rstrip(",").partition(",")
    if comma and len(decimals) == 3 and len(whole) == 1:
        raise UsageError(f'"{text}" can be read in two ways. Write it with a decimal point.')
    try:
        return float(f"{whole}.{decimals}" if comma else whole)
    except ValueError:
        raise UsageError(f'"{text}" is not a mass. For a file, use `mzdepot annotate`.') from None


def report_matches(feature_count: int, written: Written) -> None:
    log.info(
        "Matched %s of %s, with %s.",
        f"{feature_count - written.unmatched_count:,}",
        counted(feature_count, "feature"),
        counted(written.row_count - written.unmatched_count, "candidate"),
    )


@command("browse")
def browse(
    options: BrowseOptions,
    output: Output,
    db: str | None,
    pattern: Annotated[
        str | None, Argument(help="A name, part of one, or a regular expression.")
    ] = None,
    formula: Annotated[str | None, Option(help="A formula, or a regular expression.")] = None,
) -> None:
    """Find compounds by name, synonym or formula."""
    query = compounds.browse(pattern, formula, options)
    with reading(db) as connection:
        report_release(connection)
        rows = results.fetch(connection, query)
    written = output.write(rows, ("compound_id", "name", "formula", "monoisotopic_mass", "kind"))
    first = next(rows.dicts(), None)
    if first and first["is_truncated"]:
        log.warning(
            "Cut off: these are the first %s of %s. Narrow the pattern, or give --max-rows 0.",
            f"{written.row_count:,}",
            counted(first["match_count"], "compound"),
        )
    else:
        log.info("Found %s.", counted(written.row_count, "compound"))


@command("lookup")
def lookup(
    queries: Annotated[
        list[str],
        Argument(metavar="ID...", help="Ids, names, InChIs or keys; - reads one from each line."),
    ],
    options: IdKindOptions,
    output: Output,
    db: str | None,
) -> None:
    """Find compounds by any id, name, InChI or InChIKey."""
    if queries == ["-"]:
        queries = _lines_of_standard_input()
    if "database" not in options and any(query.strip().isdigit() for query in queries):
        log.warning("A bare number can be an id of any database. Say which with --database.")
    columns = (
        "query",
        "name",
        "matched_by",
        "suggestion",
        "database",
        "is_withdrawn",
        "accession",
        "formula",
    )
    written = output.show(db, compounds.lookup(queries, options), columns)
    if written.unmatched_count:
        log.warning(
            "%s of %s unknown.", f"{written.unmatched_count:,}", counted(len(queries), "id")
        )


def _lines_of_standard_input() -> list[str]:
    from etl.formats.archives import Input
    from etl.formats.text import read_lines

    protect(None)
    file = Input.from_bytes("standard input", sys.stdin.buffer.read())
    return [line.strip() for _, line in read_lines(file) if line.strip()]


@command("sql")
def sql(
    statement: Annotated[str, Argument(metavar="QUERY", help="SQL; - reads standard input.")],
    output: Output,
    db: str | None,
) -> None:
    """Run SQL on the warehouse."""
    if statement == "-":
        protect(None)
        statement = sys.stdin.read()
    if not statement.strip("; \n"):
        raise UsageError("The query is empty.")
    rows = run_statement(Query(statement), db)
    if rows.columns:
        output.write(rows)
