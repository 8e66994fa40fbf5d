"""Identifying oxidised phosphatidylcholines."""

from collections.abc import Iterable
from typing import Unpack

import pandas as pd

from annotate import oxidation
from annotate.oxidation import OxidationOptions
from mzdepot.api.arguments import listed
from mzdepot.api.frames import frame


def oxpc(
    precursor_mz: float,
    fatty_acid_mz: float | Iterable[float],
    *,
    db: str | None = None,
    **options: Unpack[OxidationOptions],
) -> pd.DataFrame:
    """The oxidised PCs that explain a negative precursor and one or two [FA-H]- ions.

    A row whose `fits_precursor` is false explains only the acids. The options are those of the SQL
    function `search_oxpc`: `chain` ("long" unless given), `oxidations`, `precursor_ppm`,
    `precursor_mda`, `fatty_acid_ppm` and `fatty_acid_mda`.
    """
    return frame(oxidation.search_oxpc(precursor_mz, listed(fatty_acid_mz), **options), db)
