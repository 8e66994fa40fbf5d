"""Writing a release to a file that needs no server."""

import os
from pathlib import Path
from typing import Unpack

from annotate.exports import ExportOptions
from mzdepot.api.keywords import with_keywords
from mzdepot.output.exports import exporting
from mzdepot.output.exports.exporting import Export
from mzdepot.output.exports.formats import choose_format
from warehouse.progress import Progress


@with_keywords
def export(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    release_id: int | None = None,
    db: str | None = None,
    **options: Unpack[ExportOptions],
) -> Export:
    """Write the current release, or a part of it. An earlier one needs the warehouse's owner.

    `format` is compdb, parquet, tsv, csv, sdf, msp or mgf; by default the extension decides, and
    `.gz` compresses.
    """
    file = Path(path)
    return exporting.export(file, choose_format(file, format), release_id, options, db, Progress())
