"""What a source's `download` function is given, and what it returns."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from etl.download.client import Client
from warehouse.progress import Progress


@dataclass(frozen=True)
class Job:
    source: str
    url: str = field(repr=False)
    folder: Path
    """This URL's place in the cache, which no other process is using."""
    client: Client
    progress: Progress


class Download(NamedTuple):
    path: Path
    """A file or a folder for the source's reader."""
    version: str | None = None
    """What the server tells of the version."""
