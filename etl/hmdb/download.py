"""HMDB's archives, which its site gives to browsers only."""

from etl.download import file
from etl.download.client import RefusedError
from etl.download.job import Download, Job
from etl.sources.registry import SOURCES


def download(job: Job) -> Download:
    try:
        return file.download(job)
    except RefusedError as error:
        raise RefusedError(
            f"{error} HMDB's site refuses scripts. {SOURCES[job.source].advice}"
        ) from None
