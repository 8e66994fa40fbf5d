"""Searching, comparing and plotting MS/MS spectra."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack

import pandas as pd

from annotate import spectra
from annotate.declaration import listed
from annotate.inputs import spectra as spectrum_input
from annotate.inputs.options import QueryFileOptions
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.inputs.spectra import Spectra
from annotate.spectra import JoinType
from annotate.spectrum_options import (
    CompareOptions,
    FragmentOptions,
    MirrorOptions,
    MsmsOptions,
    ToleranceOptions,
)
from mzdepot.api.frames import frame
from mzdepot.api.keywords import with_keywords
from mzdepot.output.plots import images
from mzdepot.output.plots.mirror import plot_hit
from warehouse import results
from warehouse.connection import reading
from warehouse.files import open_output
from warehouse.spreading import reading_from_all

FilePath = str | os.PathLike[str]


@with_keywords
def read_spectra(path: FilePath, **options: Unpack[QueryFileOptions]) -> list[QuerySpectrum]:
    """The MS/MS spectra of a file, folder or archive. Bad records are logged and left out."""
    return list(spectrum_input.read_spectra(path, options))


@with_keywords
def msms(
    queries: Spectra, *, db: str | None = None, **options: Unpack[MsmsOptions]
) -> pd.DataFrame:
    """The library hits of a file of spectra, or of one or more `QuerySpectrum`.

    A query without a hit gets one empty row; its `note` says if it could not be searched.
    """
    with reading_from_all(db) as hosts:
        hits = results.to_frame(spectra.search(hosts, queries, options))
        hits.attrs["release_id"] = hosts.run(results.current_release)
    return hits


@with_keywords
def fragments(
    fragments: float | Iterable[float] = (),
    neutral_losses: float | Iterable[float] = (),
    *,
    db: str | None = None,
    **options: Unpack[FragmentOptions],
) -> pd.DataFrame:
    """The library spectra with these fragments and losses."""
    return frame(spectra.search_fragments(listed(fragments), listed(neutral_losses), options), db)


@with_keywords
def compare(
    queries: Spectra,
    others: Spectra | None = None,
    *,
    db: str | None = None,
    **options: Unpack[CompareOptions],
) -> pd.DataFrame:
    """A row for each query against each of the others or, without them, against each query."""
    return frame(spectra.compare(queries, others, options), db)


@with_keywords
def join_peaks(
    mz: Iterable[float],
    other_mz: Iterable[float],
    join_type: JoinType = "outer",
    *,
    db: str | None = None,
    **options: Unpack[ToleranceOptions],
) -> pd.DataFrame:
    """Pair two lists of m/z one to one. `peak` and `other_peak` are positions from 1."""
    return frame(spectra.join_peaks(mz, other_mz, join_type, options), db)


@with_keywords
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
        image = plot_hit(connection, query, spectrum_id, options, image_format, title)
    if path:
        with open_output(Path(path)) as file:
            file.write(image)
    return image
