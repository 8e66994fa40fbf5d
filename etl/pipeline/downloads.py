"""The downloads of one load or refresh, from the first request until the files have been read."""

import contextlib
import errno

from etl.download.cache import Cache, open_cache
from etl.download.client import Client, DownloadError, Patience, RefusedError
from etl.download.job import Download, Job
from etl.sources.registry import Source
from warehouse.addresses import without_password
from warehouse.errors import InputError, MzdepotError, UnavailableError
from warehouse.progress import Progress


class Downloads:
    """A context in which a source's downloaded files stay as they are.

    If they cannot be loaded they leave the cache, since the server would otherwise confirm a
    damaged copy for ever.
    """

    def __init__(self, source: Source, patience: Patience, progress: Progress):
        self._source, self._patience, self._progress = source, patience, progress
        self._stack = contextlib.ExitStack()
        self._cache: Cache | None = None
        self._public_urls: dict[str, str] = {}

    def fetch(self, url: str) -> Download:
        public_url = without_password(url)
        try:
            self._cache = self._cache or self._stack.enter_context(open_cache(self._source.name))
            folder = self._cache.folder_for(public_url)
            with contextlib.closing(Client(self._patience)) as client:
                job = Job(self._source.name, url, folder, client, self._progress)
                download = self._source.download(job)
        except RefusedError as error:
            if self._source.refusal is None:
                raise
            raise RefusedError(f"{error} {self._source.refusal} {self._source.advice}") from None
        except OSError as error:
            is_full = error.errno in (errno.ENOSPC, errno.EDQUOT)
            raise DownloadError(
                f"{public_url}: cannot be saved{', for the disk is full' if is_full else ''}"
                f" ({error.strerror or error}). Downloads go to the folder cache in MZDEPOT_HOME."
            ) from None
        self._public_urls[str(download.path)] = public_url
        return download

    def __enter__(self) -> "Downloads":
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        with self._stack:
            if not (self._cache and isinstance(error, MzdepotError)):
                return
            if not isinstance(error, DownloadError | UnavailableError):
                self._cache.discard_used()
            if isinstance(error, InputError):
                message = str(error)
                for path, public_url in self._public_urls.items():
                    message = message.replace(path, public_url)
                raise InputError(message) from None
