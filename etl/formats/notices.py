"""Shows a reader's first warnings, and counts the rest."""

import logging

from etl.formats.record import Notice

_log = logging.getLogger("mzdepot")


class NoticeLog:
    def __init__(self, shown_count: int):
        self._shown_count = shown_count
        self.count = 0

    def add(self, notice: Notice) -> None:
        self.count += 1
        level = logging.WARNING if self.count <= self._shown_count else logging.DEBUG
        _log.log(level, "%s: %s", notice.place, notice.message)

    def report_rest(self) -> None:
        hidden_count = self.count - self._shown_count
        if hidden_count > 0 and not _log.isEnabledFor(logging.DEBUG):
            _log.warning("%s more warnings are shown with --verbose.", f"{hidden_count:,}")
