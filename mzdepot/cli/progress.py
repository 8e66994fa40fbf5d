"""Progress on standard error: a bar on a terminal, and a line now and then in a log."""

import contextlib
import logging
import sys
import time
from collections.abc import Iterator

from rich import progress as bars
from rich.console import Console

from mzdepot.cli.app import log
from warehouse.progress import Progress

_SECONDS_BETWEEN_LINES = 10


class _Lines(Progress):
    def start(self, activity: str, total: int | None = None) -> None:
        self._activity, self._total, self._shown_at = activity, total, time.monotonic()
        log.info("%s ...", activity)

    def update(self, done: int) -> None:
        if self._total and time.monotonic() - self._shown_at > _SECONDS_BETWEEN_LINES:
            self._shown_at = time.monotonic()
            log.info("%s: %d%%", self._activity, 100 * done / self._total)


class _Bar(Progress):
    def __init__(self, display: bars.Progress) -> None:
        self._display = display
        self._task = display.add_task("", visible=False)

    def start(self, activity: str, total: int | None = None) -> None:
        self._display.remove_task(self._task)
        self._task = self._display.add_task(activity, total=total or None)

    def update(self, done: int) -> None:
        self._display.update(self._task, completed=done)


@contextlib.contextmanager
def shown_progress() -> Iterator[Progress]:
    if not (sys.stderr.isatty() and log.isEnabledFor(logging.INFO)):
        yield _Lines()
        return
    with bars.Progress(
        bars.TextColumn("{task.description}", markup=False),
        bars.BarColumn(),
        bars.TaskProgressColumn(),
        bars.TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        refresh_per_second=4,
        redirect_stdout=False,
    ) as display:
        yield _Bar(display)
