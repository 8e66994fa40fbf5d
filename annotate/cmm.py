"""The rows of our searches, with the keys and conventions of CEU Mass Mediator (CMM).

Its R client names the columns by position, so their order in `queries/statements/cmm/` is part
of the interface.
"""

from collections.abc import Iterable

from annotate.options import Mode
from warehouse.query import Query, statement


def adducts(mode: Mode) -> Query:
    """CMM's adducts in its order, each with all its spellings."""
    return Query(
        "select cmm_name, cmm_name || aliases || adduct from mzdepot.adduct"
        " where mode = %(mode)s and cmm_name is not null order by position",
        {"mode": mode},
    )


def annotations(search: Query, converts_masses: bool) -> Query:
    """`search` names its adducts. `converts_masses` reports a neutral mass as the m/z it was."""
    return statement("cmm/annotations", search, converts_masses=converts_masses)


def matches(search: Query, converts_masses: bool) -> Query:
    """The same for a search without scores, which has fewer keys."""
    unscored = annotations(statement("cmm/with_no_scores", search), converts_masses)
    return statement("cmm/matches", unscored)


def compounds(browse: Query) -> Query:
    return statement("cmm/compounds", browse)


def spectrum_hits(search: Query) -> Query:
    return statement("cmm/spectrum_hits", search)


def ccs_hits(annotation: Query, tolerance: float, is_percent: bool) -> Query:
    return statement("cmm/ccs_hits", annotation, tolerance=tolerance, is_percent=is_percent)


def ei_hits(search: Query, retention_index: float | None, derivative_pattern: str) -> Query:
    """A spectrum that states no derivative fits any pattern."""
    return statement(
        "cmm/ei_hits",
        search,
        retention_index=retention_index,
        derivative_pattern=derivative_pattern,
    )


def oxidised_pcs(search: Query) -> Query:
    """CMM leaves out the keys that are null here."""
    return statement("cmm/oxidised_pcs", search)


def pathway_uris(pathway_ids: Iterable[str]) -> Query:
    return Query(
        "select id, mzdepot_internal.cmm_pathway_uri(id) from unnest(%(ids)s::text[]) as id",
        {"ids": list(pathway_ids)},
    )
