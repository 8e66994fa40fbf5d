"""From a compound to its other ids, its stereoisomers and the lipids of its shorthand."""

from collections.abc import Iterable

from warehouse.query import Query, call

Queries = Iterable[str | int | None]


def translate_ids(queries: Queries, target: str, database: str | None = None) -> Query:
    return _for_each(call("translate_id", query=queries, target=target, database=database))


def related_compounds(queries: Queries, database: str | None = None) -> Query:
    return _for_each(call("related_compounds", query=queries, database=database))


def search_lipids(queries: Queries, include_isomers: bool = False) -> Query:
    return _for_each(call("search_lipid", query=queries, include_isomers=include_isomers))


def _for_each(query: Query) -> Query:
    """Repeat a call for each value in the list that it was given as its argument `query`."""
    one = query.text.replace("%(query)s", "asked.query")
    return Query(
        f"select found.* from unnest(%(query)s::text[]) as asked (query), lateral ({one}) as found",
        query.parameters,
    )
