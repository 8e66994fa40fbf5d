"""Searching, comparing and plotting MS/MS spectra."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack

import pandas as pd

from annotate import spectra
from annotate.inputs import spectrum_input
from annotate.spectra import (
    CompareOptions,
    FragmentOptions,
    JoinType,
    MirrorOptions,
    QuerySpectrum,
    SearchOptions,
    ToleranceOptions,
)
from mzdepot.api.arguments import listed
from mzdepot.api.frames import frame, frame_of
from mzdepot.output.plots import images
from mzdepot.output.plots.mirror import plot_hit
from warehouse.connection import reading
from warehouse.files import open_output

FilePath = str | os.PathLike[str]
Spectra = FilePath | QuerySpectrum | Iterable[QuerySpectrum]


def read_spectra(
    path: FilePath, *, precursor_mz: float | None = None, include_ms1: bool = False
) -> list[QuerySpectrum]:
    """The MS/MS spectra of a file, folder or archive. Bad records are logged and left out.

    `precursor_mz` is for a lone spectrum, such as a bare list of peaks.
    """
    return list(spectrum_input.read_file(Path(path), precursor_mz, include_ms1))


def msms(
    queries: Spectra, *, db: str | None = None, **options: Unpack[SearchOptions]
) -> pd.DataFrame:
    """The library hits of a file of spectra, or of one or more `QuerySpectrum`.

    A query without a hit gets one empty row; its `note` says if it could not be searched.
    The options are those of the SQL function `search_spectrum`, such as `search`, `score`,
    `precursor_mda`, `fragment_mda`, `top` and `min_score`.
    """
    with reading(db) as connection:
        return frame_of(
            connection, spectra.search_in_batches(connection, _each(queries), **options)
        )


def fragments(
    fragments: float | Iterable[float] = (),
    neutral_losses: float | Iterable[float] = (),
    *,
    db: str | None = None,
    **options: Unpack[FragmentOptions],
) -> pd.DataFrame:
    """The library spectra with these fragments and losses. The options are as in SQL."""
    query = spectra.search_fragments(listed(fragments), listed(neutral_losses), **options)
    return frame(query, db)


def compare(
    queries: Spectra,
    others: Spectra | None = None,
    *,
    db: str | None = None,
    **options: Unpack[CompareOptions],
) -> pd.DataFrame:
    """A row for each query against each of the others or, without them, against each query."""
    own = list(_each(queries))
    other = own if others is None else _each(others)
    return frame(spectra.compare_spectra_batch(own, other, **options), db)


def join_peaks(
    mz: Iterable[float],
    other_mz: Iterable[float],
    join_type: JoinType = "outer",
    *,
    db: str | None = None,
    **options: Unpack[ToleranceOptions],
) -> pd.DataFrame:
    """Pair two lists of m/z one to one. `peak` and `other_peak` are positions from 1."""
    return frame(spectra.join_peaks(mz, other_mz, join_type, **options), db)


def mirror(
    query: QuerySpectrum,
    spectrum_id: int,
    path: FilePath | None = None,
    *,
    image_format: str | None = None,
    title: str = "",
    db: str | None = None,
    **options: Unpack[MirrorOptions],
) -> bytes:
    """The image of a query against a library spectrum, also saved if a path is given.

    It is a PNG unless `image_format` or the path's extension says SVG. Give the scoring options
    of the search, so that the same peaks are marked as matched.
    """
    image_format = image_format or (images.format_of(Path(path)) if path else "png")
    with reading(db) as connection:
        image = plot_hit(connection, query, spectrum_id, image_format, title, **options)
    if path:
        with open_output(Path(path)) as file:
            file.write(image)
    return image


def _each(given: Spectra) -> Iterable[QuerySpectrum]:
    if isinstance(given, str | os.PathLike):
        return spectrum_input.read_file(Path(given))
    return [given] if isinstance(given, QuerySpectrum) else given
