"""One export, from the snapshot to the finished file."""

import contextlib
import gzip
import logging
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, cast

from annotate.declaration import given
from annotate.exports import ExportedSpectrumOptions, Selection, count_spectra_without_compound
from mzdepot.output.exports.contents import Contents
from mzdepot.output.exports.formats import GZIP_SUFFIX, Format
from mzdepot.output.exports.snapshot import open_release
from warehouse.errors import UsageError
from warehouse.files import open_output
from warehouse.progress import Progress

# Level 9, the module's default, takes several times as long for a few percent.
_GZIP_LEVEL = 6
_log = logging.getLogger("mzdepot")


@dataclass(frozen=True)
class Export:
    """What a file holds."""

    release_id: int
    compound_count: int
    spectrum_count: int
    ion_count: int
    left_out_predicted_count: int
    """Predicted compounds that would be in it with `include_predicted`."""


def export(
    path: Path,
    format: Format,
    release_id: int | None,
    options: Mapping[str, object],
    db: str | None,
    progress: Progress,
) -> Export:
    if not format.has_spectra and any(given(options, ExportedSpectrumOptions).values()):
        raise UsageError(
            "This format holds no spectra, so mode, library, energy level and spectrum type"
            " choose nothing. Export to CompDb, MSP or MGF, or leave them out."
        )
    with _open(path) as file, open_release(release_id, db) as (connection, origin):
        contents = Contents(Selection(connection, options, progress.update), origin)
        written = _count(contents, format)
        row_count = written.spectrum_count + written.ion_count
        row_count += 0 if format.has_only_spectra else written.compound_count
        progress.start(f"Writing {path}", row_count)
        format.write(contents, file)
        orphan_count = count_spectra_without_compound(connection) if format.has_spectra else 0
    if orphan_count:
        _log.warning("Spectra left out because their compound is not loaded: %s.", orphan_count)
    if not written.compound_count:
        missing = "spectrum" if format.has_only_spectra else "compound"
        _log.warning("The export is empty: the release has no such %s.", missing)
    return written


def _count(contents: Contents, format: Format) -> Export:
    counts = contents.selection.count()
    compounds = "compounds_with_spectra" if format.has_only_spectra else "compounds"
    return Export(
        release_id=contents.origin.release_id,
        compound_count=counts[compounds],
        spectrum_count=counts["spectra"] if format.has_spectra else 0,
        ion_count=counts["ions"] if format.has_ions else 0,
        left_out_predicted_count=(
            contents.selection.with_predicted().count()[compounds] - counts[compounds]
        ),
    )


@contextlib.contextmanager
def _open(path: Path) -> Iterator[BinaryIO]:
    with open_output(path) as file:
        if path.suffix.lower() != GZIP_SUFFIX:
            yield file
            return
        # With no name and no time inside, equal exports are equal files.
        with gzip.GzipFile("", "wb", _GZIP_LEVEL, file, mtime=0) as packed:
            yield cast(BinaryIO, packed)
