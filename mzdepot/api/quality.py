"""Scoring the quality of an MS/MS spectrum."""

import os
from pathlib import Path

import pandas as pd

from annotate.quality import spectrum_quality
from mzdepot.api.frames import frame
from mzdepot.output.plots import images
from mzdepot.output.plots import quality as pentagon


def quality(
    *,
    average_signal: float,
    intensity: float,
    noise_percent: float,
    scans: int,
    coelution: str,
    crosstalk: str,
    samples: int | None = None,
    plot: str | os.PathLike[str] | None = None,
    db: str | None = None,
) -> pd.DataFrame:
    """One row: five scores from 0 to 1, their sum and its label.

    `coelution` is "none", "known" or "unknown", and `crosstalk` "none", "soft" or "hard".
    `plot` names a .png or .svg file for the pentagon.
    """
    query = spectrum_quality(
        average_signal, intensity, noise_percent, scans, coelution, crosstalk, samples
    )
    scores = frame(query, db)
    if plot:
        images.save(Path(plot), lambda kind: pentagon.draw(dict(scores.iloc[0]), kind))
    return scores
