"""Brings sources up to date, each from where the config says or from where it came."""

import os
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import NamedTuple

from etl.download.origin import InputOrigin
from etl.formats.archives import Hints, list_files
from etl.pipeline import publishing
from etl.pipeline.config import Config, read_config
from etl.pipeline.load import Load, checksum
from etl.pipeline.loading import choose_origin, fetched
from etl.pipeline.publishing import Outcome
from etl.pipeline.replaying import replay
from etl.sources.registry import find_source
from warehouse import releases, results
from warehouse.connection import Connection, writing
from warehouse.errors import InputError, MzdepotError
from warehouse.progress import Progress
from warehouse.query import Query
from warehouse.releases import Release
from warehouse.version import __version__

_LOADS_IN_EFFECT = """
    select release_id, action, paths, url, encoding, rt_unit, checksum, program_version
    from mzdepot_internal.load_in_effect
    where source = %(source)s
    order by release_id
"""


class RefreshError(MzdepotError):
    """Some sources could not be refreshed. The others were."""

    def __init__(self, failures: dict[str, MzdepotError], refreshed: list[Release]):
        super().__init__("\n".join(f"{source}: {error}" for source, error in failures.items()))
        self.failures = failures
        self.refreshed = refreshed


class _EarlierLoad(NamedTuple):
    release_id: int
    is_addition: bool
    origin: InputOrigin
    hints: Hints
    checksum: str | None
    """None for a pipe."""
    program_version: str


def refresh(
    sources: Sequence[str] = (),
    *,
    config: str | os.PathLike[str] | None = None,
    allow_shrink: bool = False,
    dry_run: bool = False,
    db: str | None = None,
    progress: Progress | None = None,
    on_outcome: Callable[[Outcome], None] = lambda outcome: None,
    on_failure: Callable[[str, MzdepotError], None] = lambda source, error: None,
) -> list[Release]:
    """Refresh each source, whatever becomes of the others, and raise at the end if any failed.

    The callbacks are told as each source ends. An error from `on_outcome` fails that source.
    """
    request = _Refresh(read_config(config), db, allow_shrink, dry_run, progress or Progress())
    refreshed, failures = [], {}
    for source in request.covered(sources):
        try:
            outcome = request.run(source)
            on_outcome(outcome)
            refreshed.append(outcome.release)
        except MzdepotError as error:
            on_failure(source, error)
            failures[source] = error
    if failures:
        raise RefreshError(failures, refreshed)
    return refreshed


def planned_origin(source: str, config: Config, db: str | None) -> InputOrigin:
    """Where a refresh would read the source's full input."""
    with writing(db) as connection:
        earlier = _earlier_loads(connection, source)
    full = next((load.origin for load in earlier if not load.is_addition), None)
    return choose_origin(find_source(source), config, earlier=full)


@dataclass(frozen=True)
class _Refresh:
    config: Config
    db: str | None
    allow_shrink: bool
    dry_run: bool
    progress: Progress

    def covered(self, named: Sequence[str]) -> list[str]:
        """The named sources, else those the config lists, else all it or the warehouse knows."""
        sources = [find_source(name).name for name in named] or self.config.refresh
        if not sources:
            with writing(self.db) as connection:
                query = Query("select source from mzdepot.source order by release_id")
                loaded = [source for (source,) in results.fetch(connection, query).values]
            sources = [*loaded, *self.config.origins]
        if not sources:
            raise MzdepotError("No source has been loaded yet. Name one, or use `mzdepot load`.")
        return list(dict.fromkeys(sources))

    def run(self, source: str) -> Outcome:
        """Whatever keeps this source from being refreshed is an MzdepotError."""
        try:
            return self._run(source)
        except OSError as error:
            raise InputError(f"{error.filename or 'system'}: {error.strerror or error}.") from error

    def _run(self, source: str) -> Outcome:
        request = Load(
            find_source(source), [], allow_shrink=self.allow_shrink, progress=self.progress
        )
        with writing(self.db) as connection:
            earlier = _earlier_loads(connection, source)
        origins = self._origins(request, earlier)
        with fetched(request, origins, self.config, self.db) as fetched_loads:
            loads = [
                replace(load, hints=_hints_for(origin, earlier))
                for load, origin in zip(fetched_loads, origins, strict=True)
            ]
            with writing(self.db) as connection:
                releases.begin(connection)
                _require_no_newcomer(_earlier_loads(connection, source), earlier, origins)
                if unchanged := _find_unchanged(connection, loads, earlier):
                    return publishing.conclude(connection, unchanged, self.dry_run)
            if len(loads) == 1:
                return publishing.load(loads[0], self.db, self.dry_run)
            return replay(loads, self.db, self.dry_run)

    def _origins(self, request: Load, earlier: list[_EarlierLoad]) -> list[InputOrigin]:
        """The source's full input, if it has one, and then the additions to it."""
        source = request.source
        origins = [load.origin for load in earlier if load.is_addition]
        full = next((load.origin for load in earlier if not load.is_addition), None)
        if full or not earlier or source.name in self.config.origins:
            origins.insert(0, choose_origin(source, self.config, earlier=full))
        for load in earlier:
            if load.origin in origins:
                _require_readable_again(load, source.name)
        # Of an input that was given twice, the later turn is the one that counts.
        return list(dict.fromkeys(reversed(origins)))[::-1]


def _earlier_loads(connection: Connection, source: str) -> list[_EarlierLoad]:
    rows = results.fetch(connection, Query(_LOADS_IN_EFFECT, {"source": source})).values
    return [
        _EarlierLoad(
            release_id,
            action == "add",
            InputOrigin(tuple(map(Path, paths)), url),
            Hints(encoding, rt_unit),
            *rest,
        )
        for release_id, action, paths, url, encoding, rt_unit, *rest in rows
    ]


def _hints_for(origin: InputOrigin, earlier: list[_EarlierLoad]) -> Hints:
    """An origin that is new stands in for that of the full load."""
    same = [load for load in earlier if load.origin == origin]
    loads = same or [load for load in earlier if not load.is_addition]
    return loads[-1].hints if loads else Hints()


def _require_no_newcomer(
    now: list[_EarlierLoad], earlier: list[_EarlierLoad], origins: list[InputOrigin]
) -> None:
    """An addition that was made during the download would be lost."""
    known = [load.origin for load in earlier]
    known += (InputOrigin(origin.paths, origin.public_url) for origin in origins)
    if any(load.origin not in known for load in now):
        raise MzdepotError("It was loaded from elsewhere meanwhile. Refresh it again.")


def _require_readable_again(load: _EarlierLoad, source: str) -> None:
    way_out = f"Load {source} anew"
    way_out += "." if load.is_addition else ", or give it a path or a URL in the config file."
    if load.checksum is None:
        raise InputError(
            f"Release {load.release_id} was read from standard input or a pipe,"
            f" which cannot be read again. {way_out}"
        )
    for path in load.origin.paths:
        if not path.exists():
            raise InputError(
                f"Release {load.release_id} was read from {path}, which no longer exists. {way_out}"
            )


def _find_unchanged(
    connection: Connection, loads: list[Load], earlier: list[_EarlierLoad]
) -> Release | None:
    """The last release of a source with additions, if none of its inputs has changed.

    A source without any needs no such test, for a load notices by itself.
    """
    if not any(load.is_addition for load in earlier):
        return None
    latest = {load.origin: load for load in earlier}.values()
    before = [(load.checksum, load.program_version) for load in sorted(latest)]
    if before != [(checksum(list_files(load.paths)), __version__) for load in loads]:
        return None
    last = earlier[-1]
    draft = releases.Draft(
        "add", loads[0].source.name, checksum=last.checksum, **asdict(last.hints)
    )
    return releases.find_unchanged(connection, draft)
