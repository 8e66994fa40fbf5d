"""Fills a warehouse with the sources that anyone may use, by refreshing each."""

import logging
import os
from collections.abc import Callable, Sequence

from etl.pipeline import refreshing
from etl.pipeline.config import read_config
from etl.pipeline.publishing import Outcome
from etl.sources.registry import SOURCES, find_source
from warehouse import releases
from warehouse.connection import writing
from warehouse.errors import MzdepotError, UsageError
from warehouse.progress import Progress
from warehouse.releases import Release

OPEN_SOURCES = ("chebi", "lipidmaps", "pubchemlite", "massbank", "reactome")

_FURTHER_SOURCES = {
    "hmdb": "HMDB would add the human metabolites, where they are found and their diseases,"
    f" and make the ranking much surer. {SOURCES['hmdb'].refusal} {SOURCES['hmdb'].advice}",
    "kegg": "KEGG would add its compounds and pathway maps."
    " Run `mzdepot load kegg`, which takes 22 minutes or more.",
}
_log = logging.getLogger("mzdepot")


def setup(
    sources: Sequence[str] = (),
    *,
    config: str | os.PathLike[str] | None = None,
    dry_run: bool = False,
    db: str | None = None,
    progress: Progress | None = None,
    on_outcome: Callable[[Outcome], None] = lambda outcome: None,
    on_failure: Callable[[str, MzdepotError], None] = lambda source, error: None,
) -> list[Release]:
    """Say what will be fetched, and then, unless it is a dry run, do as `refresh` does."""
    chosen = _choose(sources)
    settings = read_config(config)
    _log.info("Setup %s these sources:", "would fetch" if dry_run else "will fetch")
    for source in chosen:
        origin = refreshing.planned_origin(source, settings, db)
        place = origin.public_url or ", ".join(map(str, origin.paths))
        _log.info("  %s from %s\n    %s", source, place, SOURCES[source].terms)
    if dry_run:
        return []
    return refreshing.refresh(
        chosen,
        config=config,
        db=db,
        progress=progress,
        on_outcome=on_outcome,
        on_failure=on_failure,
    )


def further_sources(db: str | None) -> list[str]:
    """What each restricted source that is not loaded would add, how to get it, and its terms."""
    with writing(db) as connection:
        return [
            f"{advice} {SOURCES[source].terms}"
            for source, advice in _FURTHER_SOURCES.items()
            if not releases.has_loaded(connection, source)
        ]


def _choose(named: Sequence[str]) -> list[str]:
    sources = [find_source(name).name for name in named] or OPEN_SOURCES
    for source in sources:
        if source not in OPEN_SOURCES:
            raise UsageError(
                f"Setup covers {', '.join(OPEN_SOURCES)}. For {source}, use `mzdepot load`."
            )
    return [source for source in OPEN_SOURCES if source in sources]
