"""Ranking the pathways of a list of compounds."""

import os
from collections.abc import Iterable
from functools import partial
from pathlib import Path

import pandas as pd

from annotate.inputs.ids.reader import (
    IdList,
    IdOptions,
    ids_from_rows,
    ids_from_values,
    read_background,
    read_id_file,
)
from annotate.pathway_analysis import analyse
from annotate.pathways import PathwayOrder, PathwaySource
from mzdepot.api.frames import frame_of
from mzdepot.output.plots import images
from mzdepot.output.plots import pathways as bars
from warehouse.connection import reading

Compounds = str | os.PathLike[str] | pd.DataFrame | Iterable[str | int]


def pathways(
    compounds: Compounds,
    *,
    source: PathwaySource | None = None,
    background: Compounds | None = None,
    order_by: PathwayOrder | None = None,
    max_rank: int | None = None,
    database: str | None = None,
    id_column: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    plot: str | os.PathLike[str] | None = None,
    db: str | None = None,
) -> pd.DataFrame:
    """The ranked pathways of a list of any ids, a DataFrame, or a file given by its path.

    `attrs["unknown"]`, `attrs["ambiguous"]` and `attrs["no_pathway"]` list what took no part.
    Bare numbers need `database`, such as "pubchem" or "mzdepot". `plot` names a .png or .svg file.
    """
    options = IdOptions(id_column, database, max_rank, sheet, encoding)
    given = _read("compounds", compounds, options)
    measured = None
    if background is not None:
        measured = read_background(partial(_read, "background", background), options)
    with reading(db) as connection:
        analysis = analyse(connection, given, measured, source, order_by, database)
        ranked = frame_of(connection, analysis.pathways)
    for status in ("unknown", "ambiguous", "no_pathway"):
        ranked.attrs[status] = analysis.labels(status)
    if plot:
        images.save(Path(plot), partial(bars.draw, list(analysis.pathways.dicts())))
    return ranked


def _read(name: str, compounds: Compounds, options: IdOptions) -> IdList:
    if isinstance(compounds, str | os.PathLike):
        return read_id_file(Path(compounds), options)
    if isinstance(compounds, pd.Series):
        compounds = compounds.to_frame()
    if isinstance(compounds, pd.DataFrame):
        header = list(map(str, compounds.columns))
        return ids_from_rows(name, header, compounds.itertuples(index=False), options)
    return ids_from_values(name, compounds, options)
