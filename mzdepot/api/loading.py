"""Loading sources, and keeping them up to date."""

import os
from pathlib import Path

from etl.pipeline import loading
from etl.pipeline.config import read_config
from etl.pipeline.load import Load
from etl.pipeline.refreshing import Refresh, RefreshError
from etl.sources.registry import find_source
from warehouse.errors import MzdepotError
from warehouse.progress import Progress
from warehouse.releases import Release


def load(
    source: str,
    *paths: str | os.PathLike[str],
    url: str | None = None,
    mine_database: str | None = None,
    config: str | os.PathLike[str] | None = None,
    name: str | None = None,
    version: str | None = None,
    add: bool = False,
    allow_shrink: bool = False,
    dry_run: bool = False,
    db: str | None = None,
) -> Release:
    """Replace a source's records with those in the files, folders or archives.

    With no paths it downloads: from `url`, else from where the config file says, else from the
    source's own site. An addition withdraws none. A dry run publishes nothing, and returns the
    counts and the refusals that the load would have.
    """
    request = Load(
        find_source(source, name),
        [Path(path) for path in paths],
        is_addition=add,
        allow_shrink=allow_shrink,
        version=version,
    )
    config_path = Path(config) if config else None
    return loading.load(
        request, db, dry_run, url=url, mine_database=mine_database, config_path=config_path
    ).release


def refresh(
    *sources: str,
    config: str | os.PathLike[str] | None = None,
    allow_shrink: bool = False,
    dry_run: bool = False,
    db: str | None = None,
) -> list[Release]:
    """Load sources again: those named, else those of the config file, else those loaded before.

    Returns a release for each, whose `is_new` is false if nothing had changed. If any source
    fails, the others are still refreshed, and a RefreshError is raised at the end.
    """
    settings = read_config(Path(config) if config else None)
    request = Refresh(settings, db, allow_shrink, dry_run, Progress())
    refreshed, failures = [], {}
    for source in request.covered(sources):
        try:
            refreshed.append(request.run(source).release)
        except MzdepotError as error:
            failures[source] = error
    if failures:
        raise RefreshError(failures, refreshed)
    return refreshed
