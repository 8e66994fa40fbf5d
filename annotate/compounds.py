"""Finding compounds by mass, name or id."""

from collections.abc import Iterable
from typing import Annotated

from annotate.declaration import Option, declared, given
from annotate.options import FilterOptions, IdKindOptions, MassOptions, Mode
from warehouse.query import Query, call


class BrowseOptions(FilterOptions, total=False):
    is_exact: Annotated[
        bool | None,
        Option(
            "Whole name or formula",
            "Match whole names and formulas, and not patterns.",
            default=False,
            flags="--exact",
        ),
    ]
    is_formula_exact: Annotated[
        bool | None,
        Option(
            "Whole formula",
            "Whether the formula has to match as a whole.",
            unset="as for the name",
            flags="--exact-formula/--no-exact-formula",
        ),
    ]
    max_rows: Annotated[
        int | None, Option("Most rows", "The most rows to give. 0 gives all.", default=1000, min=0)
    ]


def search(mz: Iterable[float | None], mode: Mode, options: MassOptions, **lists: object) -> Query:
    """`lists` are any of `rt`, `feature_id` and `feature`, which are passed on to the rows."""
    return call("search_mz_batch", mz=mz, mode=mode, **lists, **given(options, MassOptions))


def count_candidates(search: Query, at_most: int) -> Query:
    """Of a mass search or an annotation. Counting takes a fraction of its time."""
    shared = {name: search.parameters.get(name) for name in ("mz", "mode", *declared(MassOptions))}
    return call("mzdepot_internal.count_candidates", at_most=at_most, **shared)


def browse(pattern: str | None, formula: str | None, options: BrowseOptions) -> Query:
    return call("browse", pattern=pattern, formula=formula, **given(options, BrowseOptions))


def lookup(queries: Iterable[str | int | None], options: IdKindOptions | None = None) -> Query:
    return call("lookup_batch", queries=queries, **given(options or {}, IdKindOptions))
