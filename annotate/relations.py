"""From a compound to its other ids, its stereoisomers and the lipids of its shorthand."""

from collections.abc import Iterable
from typing import Annotated, TypedDict

from annotate.declaration import Option, given
from annotate.options import IdKindOptions
from warehouse.query import Query, call

Queries = Iterable[str | int | None]


class LipidOptions(TypedDict, total=False):
    include_isomers: Annotated[
        bool | None,
        Option(
            "Isomers too",
            "Add the other lipids of the same sum composition.",
            default=False,
            flags="--isomers",
        ),
    ]


def translate(queries: Queries, target: str, options: IdKindOptions) -> Query:
    arguments = given(options, IdKindOptions)
    return _for_each(call("translate_id", query=queries, target=target, **arguments))


def related(queries: Queries, options: IdKindOptions) -> Query:
    return _for_each(call("related_compounds", query=queries, **given(options, IdKindOptions)))


def lipids(queries: Queries, options: LipidOptions) -> Query:
    return _for_each(call("search_lipid", query=queries, **given(options, LipidOptions)))


def _for_each(query: Query) -> Query:
    """Repeat a call for each value in the list that it was given as its argument `query`."""
    one = query.text.replace("%(query)s", "asked.query")
    return Query(
        f"select found.* from unnest(%(query)s::text[]) as asked (query), lateral ({one}) as found",
        query.parameters,
    )
