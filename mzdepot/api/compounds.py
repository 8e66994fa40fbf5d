"""Finding compounds by mass, name, id or SQL."""

from collections.abc import Iterable, Mapping
from typing import Unpack

import pandas as pd

from annotate import compounds
from annotate.options import FilterOptions, MassOptions, Mode
from mzdepot.api.arguments import listed
from mzdepot.api.frames import frame
from warehouse import results
from warehouse.query import Query
from warehouse.statements import run_statement


def search(
    mz: float | Iterable[float],
    mode: Mode,
    *,
    db: str | None = None,
    **options: Unpack[MassOptions],
) -> pd.DataFrame:
    """The compounds that fit one or more masses. A mass without any gets one empty row.

    The options are those of the SQL function `search_mz`: `tolerance_ppm` (10 unless given),
    `tolerance_mda`, `adducts`, `mass_type`, `tolerance_on`, `sources`, `kinds`, `alphabet`,
    `include_deuterium`, `biospecimens` and `include_predicted`.
    """
    return frame(compounds.search_mz_batch(listed(mz), mode, **options), db)


def browse(
    pattern: str | None = None,
    formula: str | None = None,
    *,
    is_exact: bool = False,
    max_rows: int | None = None,
    db: str | None = None,
    **options: Unpack[FilterOptions],
) -> pd.DataFrame:
    """Compounds by name or formula: a regular expression, or with `is_exact` the whole text.

    The column `is_truncated` says that `max_rows` (1,000 unless given; 0 for all) cut them off.
    """
    return frame(compounds.browse(pattern, formula, is_exact, max_rows, **options), db)


def lookup(
    queries: str | int | Iterable[str | int],
    *,
    database: str | None = None,
    db: str | None = None,
) -> pd.DataFrame:
    """The compounds behind ids, InChIs, InChIKeys or names. An unknown one gets one empty row.

    `database` says what bare numbers are, such as "pubchem".
    """
    return frame(compounds.lookup_batch(listed(queries), database), db)


def sql(
    statement: str, parameters: Mapping[str, object] | None = None, *, db: str | None = None
) -> pd.DataFrame:
    """Run any statement. Values go in `parameters`, and into the text as `%(name)s`."""
    return results.to_frame(run_statement(Query(statement, parameters or {}), db))
