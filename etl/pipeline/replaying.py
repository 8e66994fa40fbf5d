"""Loads a source and the additions to it anew, in one transaction.

Each input gets its release, which is how the next refresh finds it. Readers see none of them
before the last, so they never miss the additions.
"""

from dataclasses import replace

from etl.pipeline import load as loader
from etl.pipeline.publishing import Outcome, conclude
from warehouse import releases, results
from warehouse.connection import Connection, writing
from warehouse.query import Query
from warehouse.releases import Release

_RECORD_COUNT = """
    select count(*) from mzdepot_store.record where source = %(source)s and is_current
"""
_NET_COUNTS = """
    select change, count(distinct accession) from mzdepot.diff(%(before)s) group by change
"""


def replay(loads: list[loader.Load], db: str | None, dry_run: bool) -> Outcome:
    """The outcome has the last release's id, and the counts of all the loads together."""
    with writing(db) as connection:
        releases.begin(connection)
        before = results.current_release(connection) or 0
        steps = [_run_step(connection, load, load is not loads[0]) for load in loads]
        release = _sum_up(connection, steps, before)
        refusals = releases.check_counts(connection, release, loads[0].allow_shrink)
        release = replace(release, refusals=refusals + release.refusals)
        return conclude(connection, release, dry_run, sum(step.is_new for step in steps))


def _run_step(connection: Connection, load: loader.Load, is_addition: bool) -> Release:
    with connection.cursor() as cursor:
        # A load leaves its work tables until the transaction ends.
        cursor.execute("discard temp")
    # The first step withdraws what the later ones bring back, so only their sum is checked.
    return loader.run(connection, replace(load, is_addition=is_addition, allow_shrink=True))


def _sum_up(connection: Connection, steps: list[Release], before: int) -> Release:
    net = results.fetch(connection, Query(_NET_COUNTS, {"before": before}))
    counts = {"added": 0, "changed": 0, "withdrawn": 0} | {row[0]: row[1] for row in net.values}
    [(record_count,)] = results.fetch(connection, Query(_RECORD_COUNT, vars(steps[0]))).values
    return replace(
        steps[-1],
        action="load",
        added_count=counts["added"],
        changed_count=counts["changed"],
        withdrawn_count=counts["withdrawn"],
        unchanged_count=record_count - counts["added"] - counts["changed"],
        rejected_count=sum(step.rejected_count for step in steps),
        warning_count=sum(step.warning_count for step in steps),
        is_new=any(step.is_new for step in steps),
        refusals=tuple(refusal for step in steps for refusal in step.refusals),
    )
