"""The command that loads a source."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from mzdepot.cli.app import command
from mzdepot.cli.output import Output
from mzdepot.cli.releases import DryRun, report_outcome

AllowShrink = Annotated[
    bool,
    Option(
        "--allow-shrink", help="Publish even if a fifth of the source goes, or most is rejected."
    ),
]


@command("load")
def load(
    source: Annotated[str, Argument(help="hmdb, kegg, lipidmaps or mine.")],
    paths: Annotated[list[Path], Argument(help="Files, folders or archives.")],
    output: Output,
    db: str | None,
    name: Annotated[str | None, Option(help="The name of a library.")] = None,
    version: Annotated[str | None, Option(help="The source's version, to keep on record.")] = None,
    add: Annotated[
        bool, Option("--add", help="Add and update records, but withdraw none.")
    ] = False,
    allow_shrink: AllowShrink = False,
    dry_run: DryRun = False,
) -> None:
    """Replace a source's records, as one new release."""
    from etl.load import Load
    from etl.sources import find_source
    from mzdepot import publishing
    from mzdepot.cli.progress import shown_progress

    with shown_progress() as progress:
        request = Load(
            find_source(source, name),
            paths,
            is_addition=add,
            is_shrink_allowed=allow_shrink,
            version=version,
            progress=progress,
        )
        outcome = publishing.load(request, db, dry_run)
    report_outcome(outcome, output)
