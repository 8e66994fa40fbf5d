"""The commands that load and refresh sources."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from mzdepot.cli.app import command, log
from mzdepot.cli.output import Output
from mzdepot.cli.process import with_hidden_password
from mzdepot.cli.releases import DryRun, report_outcome, write_changes
from warehouse.errors import MzdepotError

AllowShrink = Annotated[
    bool,
    Option(
        "--allow-shrink", help="Publish even if a fifth of the source goes, or most is rejected."
    ),
]
ConfigFile = Annotated[
    Path | None,
    Option(metavar="FILE", help="Default: MZDEPOT_CONFIG, else config.toml in MZDEPOT_HOME."),
]


@command("load")
def load(
    source: Annotated[
        str,
        Argument(
            help="hmdb, lipidmaps, kegg, mine, hmdb-spectra, massbank, mona, chebi, pubchem,"
            " pubchemlite, reactome, compdb or library."
        ),
    ],
    output: Output,
    db: str | None,
    paths: Annotated[
        list[Path] | None, Argument(help="Files, folders or archives. With none, it downloads.")
    ] = None,
    url: Annotated[
        str | None,
        Option("--url", metavar="URL", help="A mirror: of the file, or of KEGG's or MINE's API."),
    ] = None,
    mine_database: Annotated[
        str | None, Option(metavar="NAME", help="Which of MINE's databases to download.")
    ] = None,
    config: ConfigFile = None,
    name: Annotated[str | None, Option(help="The name of a library.")] = None,
    version: Annotated[str | None, Option(help="The source's version, to keep on record.")] = None,
    add: Annotated[
        bool, Option("--add", help="Add and update records, but withdraw none.")
    ] = False,
    encoding: Annotated[
        str | None, Option(help="The files' text encoding, such as cp1251. Default: detect.")
    ] = None,
    rt_unit: Annotated[
        Literal["min", "s"] | None, Option(help="The unit of a library's times. Default: detect.")
    ] = None,
    allow_shrink: AllowShrink = False,
    dry_run: DryRun = False,
) -> None:
    """Replace a source's records, as one new release."""
    from etl.formats.archives import Hints
    from etl.pipeline import loading
    from mzdepot.cli.progress import shown_progress

    with shown_progress() as progress:
        outcome = loading.load(
            source,
            paths or [],
            url=url and with_hidden_password(url),
            mine_database=mine_database,
            config=config,
            name=name,
            version=version,
            add=add,
            allow_shrink=allow_shrink,
            dry_run=dry_run,
            hints=Hints(encoding, rt_unit),
            db=db,
            progress=progress,
        )
    write_changes([outcome], output)
    report_outcome(outcome)


@command("refresh")
def refresh(
    output: Output,
    db: str | None,
    sources: Annotated[
        list[str] | None,
        Argument(help="Default: those that the config file lists, else those loaded before."),
    ] = None,
    config: ConfigFile = None,
    allow_shrink: AllowShrink = False,
    dry_run: DryRun = False,
    reannotate: Annotated[
        bool, Option("--reannotate", help="Then annotate every saved study again.")
    ] = False,
) -> None:
    """Load sources again, and publish what has changed. Fails if any source does."""
    from etl.pipeline import refreshing

    run = partial(
        refreshing.refresh,
        sources or [],
        config=config,
        allow_shrink=allow_shrink,
        dry_run=dry_run,
        db=db,
    )
    failed = _report_each(run, output)
    if reannotate and not dry_run:
        from annotate import studies

        failed += studies.reannotate_outdated(db).failed
    if failed:
        raise MzdepotError(f"Not refreshed: {', '.join(failed)}.")


@command("setup")
def setup(
    output: Output,
    db: str | None,
    sources: Annotated[
        list[str] | None,
        Argument(help="Default: chebi, lipidmaps, pubchemlite, massbank and reactome."),
    ] = None,
    config: ConfigFile = None,
    dry_run: Annotated[
        bool, Option("--dry-run", help="Only say what would be fetched, and under which terms.")
    ] = False,
) -> None:
    """Download and load the sources that anyone may use. Fails if any source does."""
    from etl.pipeline import setting_up

    run = partial(setting_up.setup, sources or [], config=config, dry_run=dry_run, db=db)
    if dry_run:
        run()
        return
    failed = _report_each(run, output)
    for advice in setting_up.further_sources(db):
        log.info("\n%s", advice)
    if failed:
        raise MzdepotError(f"Not set up: {', '.join(failed)}. Run setup again to carry on.")


def _report_each(run: Callable[..., object], output: Output) -> list[str]:
    """Run a refresh, report each source as it ends, and return those that failed."""
    from etl.pipeline.publishing import Outcome
    from etl.pipeline.refreshing import RefreshError
    from mzdepot.cli.progress import shown_progress

    outcomes: list[Outcome] = []
    failed = []

    def report(outcome: Outcome) -> None:
        outcomes.append(outcome)
        report_outcome(outcome)

    try:
        with shown_progress() as progress:
            run(progress=progress, on_outcome=report, on_failure=partial(log.error, "%s: %s"))
    except RefreshError as error:
        failed = list(error.failures)
    write_changes(outcomes, output)
    return failed
