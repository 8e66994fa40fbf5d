"""A load from wherever its input lies: the given files, a mirror or the source's own site."""

import contextlib
import logging
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from etl.config import Config, read_config
from etl.download.downloads import Downloads
from etl.download.origin import Origin
from etl.load import Load
from etl.sources import Source
from mzdepot import publishing
from mzdepot.publishing import Outcome
from warehouse import releases
from warehouse.connection import writing
from warehouse.errors import UsageError

_log = logging.getLogger("mzdepot")


def load(
    request: Load,
    db: str | None,
    is_dry_run: bool = False,
    *,
    url: str | None = None,
    mine_database: str | None = None,
    config_path: Path | None = None,
) -> Outcome:
    """With no paths, the input is at the URL, else where the config says, else at the source."""
    source = request.source
    if mine_database is not None and (source.name != "mine" or request.paths):
        raise UsageError("A MINE database is chosen only for a download of mine.")
    if any(path.parts[:1] in (("http:",), ("https:",)) for path in request.paths):
        raise UsageError("A URL is given with --url, not as a path.")
    if request.paths:
        if url is not None:
            raise UsageError("Give paths or a URL, not both.")
        return _publish(request, db, is_dry_run)
    config = read_config(config_path)
    origin = choose_origin(source, config, given=None if url is None else Origin.parse(url))
    if mine_database is not None:
        origin = origin.with_database(mine_database)
    with fetched(request, [origin], config, db) as [ready]:
        return _publish(ready, db, is_dry_run)


def _publish(request: Load, db: str | None, is_dry_run: bool) -> Outcome:
    """Unchanged input makes no release, but a refresh has to look where it lies now."""
    outcome = publishing.load(request, db, is_dry_run)
    release = outcome.release
    if not (release.is_new or is_dry_run) and request.is_addition == (release.action == "add"):
        paths = [] if request.url else [str(path.absolute()) for path in request.paths]
        with writing(db) as connection, connection.cursor() as cursor:
            cursor.execute(
                "update mzdepot_store.release set paths = %s, url = %s where release_id = %s",
                [paths, request.url, release.release_id],
            )
    return outcome


def choose_origin(
    source: Source, config: Config, given: Origin | None = None, earlier: Origin | None = None
) -> Origin:
    origin = given or config.origins.get(source.name) or earlier or Origin(url=source.url)
    if not (origin.url or origin.paths):
        raise UsageError(f"{source.name} has no address to download from. {source.advice}")
    if source.name == "mine" and origin.url and config.mine_database:
        return origin.with_database(config.mine_database)
    return origin


@contextlib.contextmanager
def fetched(
    request: Load, origins: list[Origin], config: Config, db: str | None
) -> Iterator[list[Load]]:
    """The request once for each origin, with files that stay on the disk inside the block."""
    with contextlib.ExitStack() as stack:
        if any(origin.url for origin in origins):
            stack.enter_context(_terms_stated(request.source, db))
        downloads = stack.enter_context(
            Downloads(request.source, config.patience, request.progress)
        )
        yield [_with_files(request, origin, downloads) for origin in origins]


def _with_files(request: Load, origin: Origin, downloads: Downloads) -> Load:
    if origin.url is None:
        return replace(request, paths=origin.paths)
    path, version = downloads.fetch(origin.url)
    return replace(request, paths=[path], url=origin.public_url, fallback_version=version)


@contextlib.contextmanager
def _terms_stated(source: Source, db: str | None) -> Iterator[None]:
    """State the terms before the first download, and keep the load from repeating them.

    Asking the warehouse also shows, before a long download, that it can be reached.
    """
    with writing(db) as connection:
        if not releases.has_loaded(connection, releases.Draft("load", source.name)):
            _log.info("%s", source.terms)

    def is_news(record: logging.LogRecord) -> bool:
        return record.getMessage() != source.terms

    _log.addFilter(is_news)
    try:
        yield
    finally:
        _log.removeFilter(is_news)
