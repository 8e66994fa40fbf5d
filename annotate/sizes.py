"""How large a search would be."""

from annotate.options import MassOptions
from warehouse.query import Query, call


def count_candidates(search: Query, at_most: int) -> Query:
    """Of a mass search or an annotation. Counting takes a fraction of its time."""
    shared = ("mz", "mode", *MassOptions.__annotations__)
    arguments = {name: search.parameters.get(name) for name in shared}
    counting = call("count_candidates", at_most=at_most, **arguments)
    return Query(counting.text.replace("mzdepot.", "mzdepot_internal.", 1), counting.parameters)
