"""Pathways, oxidised phosphatidylcholines and the quality of a spectrum."""

import os
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Unpack

import pandas as pd

from annotate import oxidation
from annotate.declaration import listed
from annotate.inputs.id_lists import Compounds
from annotate.oxidation import OxidationOptions
from annotate.pathways import PathwayOptions, analyse
from annotate.quality import QualityOptions, judge
from mzdepot.api.frames import frame, frame_of
from mzdepot.api.keywords import with_keywords
from mzdepot.output.plots import images
from mzdepot.output.plots import pathways as bars
from mzdepot.output.plots import quality as pentagon
from warehouse.connection import reading


@with_keywords
def pathways(
    compounds: Compounds,
    *,
    plot: str | os.PathLike[str] | None = None,
    db: str | None = None,
    **options: Unpack[PathwayOptions],
) -> pd.DataFrame:
    """The ranked pathways of a list of any ids, a DataFrame, or a file given by its path.

    `attrs["unknown"]`, `attrs["ambiguous"]` and `attrs["no_pathway"]` list what took no part.
    `plot` names a .png or .svg file.
    """
    with reading(db) as connection:
        analysis = analyse(connection, compounds, options)
        ranked = frame_of(connection, analysis.pathways)
    for status in ("unknown", "ambiguous", "no_pathway"):
        ranked.attrs[status] = analysis.labels(status)
    if plot:
        images.save(Path(plot), partial(bars.draw, list(analysis.pathways.dicts())))
    return ranked


@with_keywords
def oxpc(
    precursor_mz: float,
    fatty_acid_mz: float | Iterable[float],
    *,
    db: str | None = None,
    **options: Unpack[OxidationOptions],
) -> pd.DataFrame:
    """The oxidised PCs that explain a negative precursor and one or two [FA-H]- ions.

    A row whose `fits_precursor` is false explains only the acids.
    """
    return frame(oxidation.search(precursor_mz, listed(fatty_acid_mz), options), db)


@with_keywords
def quality(
    *,
    plot: str | os.PathLike[str] | None = None,
    db: str | None = None,
    **options: Unpack[QualityOptions],
) -> pd.DataFrame:
    """One row: five scores from 0 to 1, their sum and its label.

    `plot` names a .png or .svg file for the pentagon.
    """
    scores = frame(judge(options), db)
    if plot:
        images.save(Path(plot), partial(pentagon.draw, dict(scores.iloc[0])))
    return scores
