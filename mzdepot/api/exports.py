"""Writing a release to a file that needs no server."""

import os
from pathlib import Path
from typing import Unpack

from annotate.exports import ExportOptions
from mzdepot.output.exports import exporting
from mzdepot.output.exports.exporting import Export
from mzdepot.output.exports.formats import choose_format
from warehouse.progress import Progress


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
    `.gz` compresses. The options are those of the SQL function `export_selection`: `sources`,
    `kinds`, `alphabet`, `include_deuterium`, `biospecimens`, `include_predicted`, `min_mass`,
    `max_mass`, and for spectra `mode`, `libraries`, `energy_levels` and `spectrum_types`.
    """
    file = Path(path)
    return exporting.export(file, choose_format(file, format), release_id, options, db, Progress())
