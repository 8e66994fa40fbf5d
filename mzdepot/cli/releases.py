"""Commands that show and change the history of the warehouse."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from mzdepot.cli.app import command, log
from mzdepot.cli.output import Output, report_release
from warehouse import history, merge, releases, results
from warehouse.connection import reading, writing
from warehouse.errors import MzdepotError
from warehouse.wording import counted

if TYPE_CHECKING:
    from etl.pipeline.publishing import Outcome

DryRun = Annotated[bool, Option("--dry-run", help="Show the diff, and publish nothing.")]

_DIFF_COLUMNS = ("change", "source", "accession", "name", "field", "old_value", "new_value")
_COUNTS = ("added", "changed", "withdrawn", "unchanged", "rejected")


def write_changes(outcomes: "list[Outcome]", output: Output) -> None:
    """The diffs of dry runs, as one table."""
    if diffs := [outcome.changes for outcome in outcomes if outcome.changes]:
        values = [row for diff in diffs for row in diff.values]
        output.write(replace(diffs[0], values=values), _DIFF_COLUMNS)


def report_outcome(outcome: "Outcome") -> None:
    """Show the counts, and fail if a dry run would have been refused."""
    release = outcome.release
    if not release.is_new:
        log.info("%s is unchanged since release %s.", release.source, release.release_id)
        return
    shown = _COUNTS if release.source else _COUNTS[:3]
    counts = ", ".join(f"{getattr(release, f'{name}_count'):,} {name}" for name in shown)
    if release.warning_count:
        counts += f", {counted(release.warning_count, 'warning')}"
    title = "Dry run" if outcome.changes else f"Release {release.release_id}"
    log.info("%s (%s): %s.", title, release.source or release.action, counts)
    if release.rejected_count and not outcome.changes:
        log.info('List the rejects with: mzdepot sql "select * from reject where is_current"')
    releases.require_passed(release)


@command("status")
def status(output: Output, db: str | None) -> None:
    """Show the sources with their versions, overlap, rejects, conflicts and terms."""
    with reading(db) as connection:
        report_release(connection)
        sources = results.fetch(connection, history.status())
        if output.format != "table":
            output.write(sources)
        elif sources.values:
            from mzdepot.output.status import print_status

            overlap = results.fetch(connection, history.overlap())
            print_status(results.current_release(connection), sources, overlap)


@command("releases")
def list_releases(output: Output, db: str | None) -> None:
    """List every load and rollback."""
    counts = ("added_count", "changed_count", "withdrawn_count")
    output.show(db, history.releases(), ("release_id", "action", "source", "published_at", *counts))


@command("diff")
def diff(
    from_release: Annotated[
        int, Argument(metavar="A", help="A release; 0 is the empty warehouse.")
    ],
    output: Output,
    db: str | None,
    to_release: Annotated[int | None, Argument(metavar="[B]", help="Default: the latest.")] = None,
) -> None:
    """List what changed between two releases."""
    output.show(db, history.diff(from_release, to_release), _DIFF_COLUMNS)


@command("rollback")
def rollback(
    release_id: Annotated[int, Argument(metavar="N", help="The release to return to.")],
    output: Output,
    db: str | None,
    dry_run: DryRun = False,
) -> None:
    """Return to the content of an earlier release, as a new release."""
    from etl.pipeline import publishing

    outcome = publishing.roll_back(release_id, db, dry_run)
    write_changes([outcome], output)
    report_outcome(outcome)


@command("prune")
def prune(
    keep: Annotated[int, Option(min=1, help="How many of the latest releases to keep whole.")],
    db: str | None,
) -> None:
    """Drop old record versions. Pruned releases cannot be compared or returned to."""
    with writing(db) as connection:
        count = releases.prune(connection, keep)
    log.info("Pruned %s.", counted(count, "release"))


@command("check")
def check(
    output: Output,
    db: str | None,
    repair: Annotated[
        bool, Option("--repair", help="First derive all compounds and indexes anew.")
    ] = False,
) -> None:
    """Run the data checks. Fails if any does."""
    if repair:
        with writing(db) as connection:
            merge.rebuild(connection)
    with reading(db) as connection:
        rows = results.fetch(connection, history.check())
    output.write(rows)
    if failed := [row["detail"] for row in rows.dicts() if not row["is_ok"]]:
        raise MzdepotError(f"{'; '.join(failed)}. Run `mzdepot check --repair`.")
