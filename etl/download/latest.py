"""A file whose address changes with each release, found through Zenodo's or GitHub's API."""

import hashlib
import json
import re
import shutil
from dataclasses import replace
from pathlib import Path
from urllib.parse import urljoin

from etl.download import file
from etl.download.client import DownloadError
from etl.download.job import Download, Job
from warehouse.addresses import without_password

_MAX_LISTING_BYTES = 4 * 1024 * 1024
# Best first. MassBank has renamed its files more than once.
_WANTED_NAMES = {
    "massbank": (r"nist.*\.msp|\.msp_nist", r"\.msp", r"^massbank\.json"),
    "pubchemlite": (r"^pubchemlite.*\.csv", r"\.csv(\.gz|\.zip)?$"),
}


def download(job: Job) -> Download:
    """The URL answers with the file itself, or with a release that lists it."""
    answer = file.download(job)
    listing = _read_listing(job, answer.path)
    if listing is None:
        return answer
    urls, version = listing
    url = urljoin(job.url, urls[_choose(job, list(urls))])
    folder = job.folder / f"release-{hashlib.sha256(url.encode()).hexdigest()[:16]}"
    for older in set(job.folder.glob("release-*")) - {folder}:
        shutil.rmtree(older)
    folder.mkdir(exist_ok=True)
    found = file.download(replace(job, url=url, folder=folder))
    return Download(found.path, version or found.version)


def _read_listing(job: Job, path: Path) -> tuple[dict[str, str], str | None] | None:
    """The addresses of a release's files by name, and its version."""
    if path.stat().st_size > _MAX_LISTING_BYTES:
        return None
    try:
        release = json.loads(path.read_bytes())
    except (ValueError, RecursionError):
        return None
    if not isinstance(release, dict) or not release.keys() & {"assets", "files"}:
        return None
    try:
        if "assets" in release:
            urls = {each["name"]: each["browser_download_url"] for each in release["assets"]}
            version = release.get("tag_name")
        else:
            urls = {each["key"]: each["links"]["self"] for each in release["files"]}
            about = release.get("metadata", {})
            version = about.get("version") or about.get("publication_date")
    except (KeyError, TypeError, AttributeError):
        raise DownloadError(
            f"{without_password(job.url)}: the answer lists its files in an unknown way."
            " Give the file's own address in the config file."
        ) from None
    return {str(name): str(url) for name, url in urls.items()}, str(version) if version else None


def _choose(job: Job, names: list[str]) -> str:
    for pattern in _WANTED_NAMES[job.source]:
        if fitting := [name for name in names if re.search(pattern, name, re.IGNORECASE)]:
            # A checksum or a supplement has the file's name and more.
            return min(fitting, key=len)
    raise DownloadError(
        f"{without_password(job.url)}: the release has no file for {job.source}. It lists:"
        f" {', '.join(names) or 'nothing'}. Give the file's own address in the config file."
    )
