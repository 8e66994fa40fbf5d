"""One file over HTTP: fetched only if it has changed, and carried on where it broke off."""

import errno
import hashlib
import json
import re
import shutil
import time
from dataclasses import asdict, dataclass, replace
from http import HTTPStatus
from pathlib import Path
from urllib.parse import unquote, urlsplit

from requests import Response

from etl.download.client import (
    CHUNK_BYTES,
    DownloadError,
    RefusedError,
    Setback,
    is_page,
    parse_date,
)
from etl.download.job import Download, Job
from warehouse.addresses import without_password

_CONTENT_RANGE = re.compile(r"bytes ([0-9]{1,18})-[0-9]+/([0-9]{1,18})")
_STATUSES = (200, 206, 304, 416)


def download(job: Job) -> Download:
    transfer = _Transfer(job)
    label = job.client.persist(job.url, transfer.attempt, transfer.resumable_bytes)
    modified_at = parse_date(label.last_modified)
    version = time.strftime("%Y-%m-%d", time.gmtime(modified_at)) if modified_at else None
    return Download(transfer.whole, version)


@dataclass(frozen=True)
class _Label:
    """What is known of a file in the cache."""

    etag: str | None
    last_modified: str | None
    is_date_reliable: bool
    """Not if the file was sent in the second of its change, when it could change again."""
    size_bytes: int | None
    checksum: str | None = None

    @classmethod
    def of(cls, response: Response) -> "_Label":
        headers = response.headers
        modified_at = parse_date(headers.get("Last-Modified"))
        is_reliable = modified_at not in (None, parse_date(headers.get("Date")))
        size_bytes = response.raw.length_remaining
        return cls(headers.get("ETag"), headers.get("Last-Modified"), is_reliable, size_bytes)

    @classmethod
    def read(cls, path: Path) -> "_Label | None":
        try:
            return cls(**json.loads(path.read_bytes()))
        except (FileNotFoundError, ValueError, TypeError):
            return None

    def write(self, path: Path) -> None:
        path.write_text(json.dumps(asdict(self)))

    @property
    def reliable_date(self) -> str | None:
        return self.last_modified if self.is_date_reliable else None

    @property
    def range_validator(self) -> str | None:
        """Only a strong ETag or a date vouches for the very bytes."""
        return self.etag if self.etag and not self.etag.startswith("W/") else self.reliable_date


class _Transfer:
    def __init__(self, job: Job):
        self._job = job
        self.whole = job.folder / "whole" / _file_name(job.url)
        self._whole_label = job.folder / "whole.json"
        self._part = job.folder / "part"
        self._part_label = job.folder / "part.json"
        self._cached = self._verify_cached()

    def _verify_cached(self) -> _Label | None:
        label = _Label.read(self._whole_label)
        is_sound = label and self.whole.is_file() and label.checksum == _checksum(self.whole)
        return label if is_sound else None

    def resumable_bytes(self) -> int:
        label = _Label.read(self._part_label)
        is_resumable = label and label.range_validator and self._part.is_file()
        return self._part.stat().st_size if is_resumable else 0

    def attempt(self) -> _Label:
        offset = self.resumable_bytes()
        begun = _Label.read(self._part_label) if offset else None
        headers = self._conditions(begun, offset)
        with self._job.client.open(self._job.url, _STATUSES, headers) as response:
            if response.status_code == HTTPStatus.OK:
                return self._receive(response, _Label.of(response), 0)
            if response.status_code == HTTPStatus.NOT_MODIFIED and self._cached and not begun:
                return self._cached
            if begun and (size_bytes := _continued_size(response, begun, offset)):
                return self._receive(response, replace(begun, size_bytes=size_bytes), offset)
        if not begun:
            raise Setback(f"the server answers {response.status_code} in place of the file")
        self._drop_part()
        return self.attempt()

    def _conditions(self, begun: _Label | None, offset: int) -> dict[str, str]:
        # Offsets and lengths are those of the file only if it is not compressed on the way.
        headers: dict[str, str | None] = {"Accept-Encoding": "identity"}
        if begun:
            headers |= {"Range": f"bytes={offset}-", "If-Range": begun.range_validator}
        elif self._cached:
            headers["If-None-Match"] = self._cached.etag
            headers["If-Modified-Since"] = self._cached.reliable_date
        return {name: value for name, value in headers.items() if value}

    def _receive(self, response: Response, label: _Label, offset: int) -> _Label:
        try:
            if not offset:
                self._drop_part()
                label.write(self._part_label)
            if (label.size_bytes or 0) - offset > shutil.disk_usage(self._job.folder).free:
                raise OSError(errno.ENOSPC, f"No space for its {label.size_bytes:,} bytes")
            self._append(response, label, offset)
            return self._finish(label)
        except (OSError, DownloadError):
            # After a full disk, the database on that disk needs the room back.
            self._drop_part()
            raise

    def _append(self, response: Response, label: _Label, offset: int) -> None:
        self._job.progress.start(f"Downloading {self._job.source}", label.size_bytes)
        with self._part.open("ab") as part:
            for chunk in response.raw.stream(CHUNK_BYTES, decode_content=False):
                offset += part.write(chunk)
                self._job.progress.update(offset)
        if not offset:
            raise Setback("the answer is empty")
        if label.size_bytes not in (None, offset):
            raise Setback(f"the answer is cut short at {offset:,} of {label.size_bytes:,} bytes")

    def _finish(self, label: _Label) -> _Label:
        with self._part.open("rb") as part:
            if is_page(part.read(CHUNK_BYTES)):
                url = without_password(self._job.url)
                raise RefusedError(f"{url}: the answer is an HTML page, not the file.")
        label = replace(label, checksum=_checksum(self._part))
        self.whole.parent.mkdir(exist_ok=True)
        self._part.replace(self.whole)
        label.write(self._whole_label)
        self._drop_part()
        return label

    def _drop_part(self) -> None:
        self._part.unlink(missing_ok=True)
        self._part_label.unlink(missing_ok=True)


def _continued_size(response: Response, begun: _Label, offset: int) -> int | None:
    """The file's size, if the answer is the rest of the very file that was begun.

    Some servers honour Range and ignore If-Range.
    """
    stated = _CONTENT_RANGE.fullmatch(response.headers.get("Content-Range", ""))
    if response.status_code != HTTPStatus.PARTIAL_CONTENT or not stated:
        return None
    now = _Label.of(response)
    is_same_file = (
        now.etag in (None, begun.etag)
        and now.last_modified in (None, begun.last_modified)
        and begun.size_bytes in (None, int(stated[2]))
    )
    return int(stated[2]) if is_same_file and int(stated[1]) == offset else None


def _file_name(url: str) -> str:
    """The name in the URL, which then stands in the places of rejects."""
    name = unquote(urlsplit(url).path).rpartition("/")[2]
    return re.sub(r"[^A-Za-z0-9.-]", "_", name)[-100:].strip(".") or "download"


def _checksum(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
