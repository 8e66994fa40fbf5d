"""A download made of many requests, which carries on where it was interrupted."""

import contextlib
import gzip
import hashlib
import json
import logging
import shutil
import time
import zlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from etl.download.client import DownloadError
from etl.download.job import Job

MAX_JOURNAL_AGE_SECONDS = 7 * 24 * 3600
MAX_MISSING_SHARE = 0.05
"""Of the listed ids. Beyond it the server is at fault, for a source withdraws few at a time."""
_ALWAYS_ALLOWED_MISSING_COUNT = 10
_SHOWN_ID_COUNT = 20
_log = logging.getLogger("mzdepot")

Texts = dict[str, str]
"""What a server holds, by id."""


class Pull:
    """Keeps each finished batch in a journal, which lasts only until the pull is complete."""

    def __init__(self, job: Job, journal: Path):
        self._job = job
        self._journal = journal
        self.folder = job.folder / "whole"
        """For the files that the reader is given."""

    def batches(
        self, what: str, ids: Sequence[str], size: int, fetch: Callable[[list[str]], Texts]
    ) -> Iterator[tuple[str, str | None]]:
        """Yield each id in turn with its text, or with None if the server has none."""
        self._job.progress.start(f"Downloading {self._job.source} {what}", len(ids))
        for start in range(0, len(ids), size):
            batch = list(ids[start : start + size])
            path = self._journal / f"{what}-{_digest(' '.join(batch))}.json.gz"
            texts = _recall(path)
            if texts is None:
                texts = fetch(batch)
                path.write_bytes(gzip.compress(json.dumps(texts).encode(), compresslevel=1))
            yield from ((each, texts.get(each)) for each in batch)
            self._job.progress.update(start + len(batch))

    def listed_batches(
        self, what: str, ids: Sequence[str], size: int, fetch: Callable[[list[str]], Texts]
    ) -> Iterator[tuple[str, str]]:
        """The same for ids that the server has listed. Those it then lacks are reported."""
        allowed_count = max(_ALWAYS_ALLOWED_MISSING_COUNT, MAX_MISSING_SHARE * len(ids))
        missing: list[str] = []
        for each, text in self.batches(what, ids, size, fetch):
            if text is not None:
                yield each, text
                continue
            missing.append(each)
            if len(missing) > allowed_count or len(missing) == len(ids):
                shutil.rmtree(self._journal)
                raise DownloadError(
                    f"The server lists {len(ids):,} {self._job.source} {what}, but too many are"
                    f" missing for that to be withdrawals: {name_ids(missing)}. Try again later."
                )
        if missing:
            _log.warning(
                "Listed by %s but missing, so taken as withdrawn: %s.",
                self._job.source,
                name_ids(missing),
            )


@contextlib.contextmanager
def open_pull(job: Job, edition: str) -> Iterator[Pull]:
    """`edition` names the state of the source. What was pulled from another is not used."""
    journal = job.folder / "journal"
    mark = journal / _digest(edition)
    if not mark.exists() or time.time() - mark.stat().st_mtime > MAX_JOURNAL_AGE_SECONDS:
        _make_empty(journal)
        mark.touch()
    elif any(journal.glob("*.gz")):
        _log.info("Carrying on with the interrupted download of %s.", job.source)
    pull = Pull(job, journal)
    _make_empty(pull.folder)
    try:
        yield pull
    except BaseException:
        shutil.rmtree(pull.folder, ignore_errors=True)
        raise
    mark.unlink()
    shutil.rmtree(journal)


def name_ids(ids: Sequence[str]) -> str:
    surplus = len(ids) - _SHOWN_ID_COUNT
    return ", ".join(ids[:_SHOWN_ID_COUNT]) + (f" and {surplus:,} more" if surplus > 0 else "")


def _recall(path: Path) -> Texts | None:
    """None also for a file that is cut short or corrupt, which gzip's checksum shows."""
    try:
        texts: Texts = json.loads(gzip.decompress(path.read_bytes()))
    except (OSError, EOFError, ValueError, zlib.error):
        return None
    return texts


def _make_empty(folder: Path) -> None:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir()


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:32]
