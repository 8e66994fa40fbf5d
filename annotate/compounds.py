"""Finding compounds by mass, name or id."""

from collections.abc import Iterable
from typing import Unpack

from annotate.options import FilterOptions, MassOptions, Mode, checked
from warehouse.query import Query, call


def search_mz_batch(
    mz: Iterable[float | None],
    mode: Mode,
    rt: Iterable[float | None] | None = None,
    feature_id: Iterable[str | None] | None = None,
    feature: Iterable[int] | None = None,
    **options: Unpack[MassOptions],
) -> Query:
    return call(
        "search_mz_batch",
        mz=mz,
        mode=mode,
        rt=rt,
        feature_id=feature_id,
        feature=feature,
        **checked(options, MassOptions),
    )


def browse(
    pattern: str | None = None,
    formula: str | None = None,
    is_exact: bool = False,
    max_rows: int | None = None,
    is_formula_exact: bool | None = None,
    **options: Unpack[FilterOptions],
) -> Query:
    return call(
        "browse",
        pattern=pattern,
        formula=formula,
        is_exact=is_exact,
        max_rows=max_rows,
        is_formula_exact=is_formula_exact,
        **checked(options, FilterOptions),
    )


def lookup_batch(queries: Iterable[str | int | None], database: str | None = None) -> Query:
    return call("lookup_batch", queries=queries, database=database)
