"""Loading sources, and keeping them up to date."""

import os
from typing import Literal

from etl.formats.archives import Hints
from etl.pipeline import loading, refreshing, setting_up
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
    encoding: str | None = None,
    rt_unit: Literal["min", "s"] | None = None,
    db: str | None = None,
) -> Release:
    """Replace a source's records with those in the files, folders or archives.

    With no paths it downloads: from `url`, else from where the config file says, else from the
    source's own site. An addition withdraws none. A dry run publishes nothing, and returns the
    counts and the refusals that the load would have. `encoding` and `rt_unit` replace what would
    be guessed about the files, at each refresh too.
    """
    return loading.load(
        source,
        paths,
        url=url,
        mine_database=mine_database,
        config=config,
        name=name,
        version=version,
        add=add,
        allow_shrink=allow_shrink,
        dry_run=dry_run,
        hints=Hints(encoding, rt_unit),
        db=db,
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
    return refreshing.refresh(
        sources, config=config, allow_shrink=allow_shrink, dry_run=dry_run, db=db
    )


def setup(
    *sources: str,
    config: str | os.PathLike[str] | None = None,
    dry_run: bool = False,
    db: str | None = None,
) -> list[Release]:
    """Download and load ChEBI, LIPID MAPS, PubChemLite, MassBank and Reactome, or those named.

    It returns and raises as `refresh` does. A dry run only logs what would be fetched, and under
    which terms, and returns no release.
    """
    return setting_up.setup(sources, config=config, dry_run=dry_run, db=db)
