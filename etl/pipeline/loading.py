"""A load from wherever its input lies: the given files, a mirror or the source's own site."""

import contextlib
import logging
import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from etl.download.origin import InputOrigin
from etl.formats.archives import Hints
from etl.pipeline import publishing
from etl.pipeline.config import Config, read_config
from etl.pipeline.downloads import Downloads
from etl.pipeline.load import Load
from etl.pipeline.publishing import Outcome
from etl.sources.registry import Source, find_source
from warehouse import releases
from warehouse.connection import writing
from warehouse.errors import UsageError
from warehouse.progress import Progress

_log = logging.getLogger("mzdepot")


def load(
    source: str,
    paths: Sequence[str | os.PathLike[str]] = (),
    *,
    url: str | None = None,
    mine_database: str | None = None,
    config: str | os.PathLike[str] | None = None,
    name: str | None = None,
    version: str | None = None,
    add: bool = False,
    allow_shrink: bool = False,
    dry_run: bool = False,
    hints: Hints | None = None,
    db: str | None = None,
    progress: Progress | None = None,
) -> Outcome:
    """With no paths, the input is at the URL, else where the config says, else at the source."""
    request = Load(
        find_source(source, name),
        [Path(path) for path in paths],
        is_addition=add,
        allow_shrink=allow_shrink,
        version=version,
        hints=hints or Hints(),
        progress=progress or Progress(),
    )
    if mine_database is not None and (request.source.name != "mine" or paths):
        raise UsageError("A MINE database is chosen only for a download of mine.")
    if any(path.parts[:1] in (("http:",), ("https:",)) for path in request.paths):
        raise UsageError("A URL is given with --url, not as a path.")
    if paths:
        if url is not None:
            raise UsageError("Give paths or a URL, not both.")
        _state_terms(request.source, db)
        return publishing.load(request, db, dry_run)
    settings = read_config(config)
    origin = choose_origin(
        request.source, settings, None if url is None else InputOrigin.parse(url)
    )
    if mine_database is not None:
        origin = origin.with_database(mine_database)
    with fetched(request, [origin], settings, db) as [ready]:
        return publishing.load(ready, db, dry_run)


def choose_origin(
    source: Source,
    config: Config,
    given: InputOrigin | None = None,
    earlier: InputOrigin | None = None,
) -> InputOrigin:
    origin = given or config.origins.get(source.name) or earlier or InputOrigin(url=source.url)
    if not (origin.url or origin.paths):
        raise UsageError(f"{source.name} has no address to download from. {source.advice}")
    if source.name == "mine" and origin.url and config.mine_database:
        return origin.with_database(config.mine_database)
    return origin


@contextlib.contextmanager
def fetched(
    request: Load, origins: list[InputOrigin], config: Config, db: str | None
) -> Iterator[list[Load]]:
    """The request once for each origin, with files that stay on the disk inside the block."""
    _state_terms(request.source, db)
    with Downloads(request.source, config.patience, request.progress) as downloads:
        yield [_with_files(request, origin, downloads) for origin in origins]


def _with_files(request: Load, origin: InputOrigin, downloads: Downloads) -> Load:
    if origin.url is None:
        return replace(request, paths=origin.paths)
    path, version = downloads.fetch(origin.url)
    return replace(request, paths=[path], url=origin.public_url, fallback_version=version)


def _state_terms(source: Source, db: str | None) -> None:
    """Asking the warehouse also shows, before a long download, that it can be reached."""
    with writing(db) as connection:
        if not releases.has_loaded(connection, source.name):
            _log.info("%s", source.terms)
