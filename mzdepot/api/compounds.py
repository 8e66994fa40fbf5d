"""Finding compounds by mass, name, id, shorthand or SQL."""

from collections.abc import Iterable, Mapping
from typing import Unpack

import pandas as pd

from annotate import compounds, relations
from annotate.compounds import BrowseOptions
from annotate.options import IdKindOptions, MassOptions, Mode
from annotate.relations import LipidOptions
from mzdepot.api.frames import cell, cells, frame
from mzdepot.api.keywords import with_keywords
from warehouse import results
from warehouse.query import Query
from warehouse.statements import run_statement

Ids = str | float | Iterable[str | float | None] | None


@with_keywords
def search(
    mz: float | Iterable[float | None],
    mode: Mode,
    *,
    db: str | None = None,
    **options: Unpack[MassOptions],
) -> pd.DataFrame:
    """The compounds that fit one or more masses. A mass without any gets one empty row."""
    return frame(compounds.search(cells(mz), mode, options), db)


@with_keywords
def browse(
    pattern: str | None = None,
    formula: str | None = None,
    *,
    db: str | None = None,
    **options: Unpack[BrowseOptions],
) -> pd.DataFrame:
    """Compounds by name or formula: a regular expression, or with `is_exact` the whole text.

    The column `is_truncated` says that `max_rows` cut them off.
    """
    return frame(compounds.browse(cell(pattern), cell(formula), options), db)


@with_keywords
def lookup(
    queries: Ids, *, db: str | None = None, **options: Unpack[IdKindOptions]
) -> pd.DataFrame:
    """The compounds behind ids, InChIs, InChIKeys or names. An unknown one gets one empty row."""
    return frame(compounds.lookup(cells(queries), options), db)


@with_keywords
def translate(
    queries: Ids, target: str, *, db: str | None = None, **options: Unpack[IdKindOptions]
) -> pd.DataFrame:
    """The ids in the `target` database for any ids, InChIKeys or names.

    `basis` tells a record of the same compound from a cross-reference. A query without a
    translation gets one row without `target_id`.
    """
    return frame(relations.translate(cells(queries), target, options), db)


@with_keywords
def related(
    queries: Ids, *, db: str | None = None, **options: Unpack[IdKindOptions]
) -> pd.DataFrame:
    """The other compounds of the same skeleton, with the layers in which they differ."""
    return frame(relations.related(cells(queries), options), db)


@with_keywords
def lipids(
    queries: str | Iterable[str | None], *, db: str | None = None, **options: Unpack[LipidOptions]
) -> pd.DataFrame:
    """The lipids that shorthand covers."""
    return frame(relations.lipids(cells(queries), options), db)


def sql(
    statement: str, parameters: Mapping[str, object] | None = None, *, db: str | None = None
) -> pd.DataFrame:
    """Run any statement. Values go in `parameters`, and into the text as `%(name)s`."""
    values = {name: cell(value) for name, value in (parameters or {}).items()}
    return results.to_frame(run_statement(Query(statement, values), db))
