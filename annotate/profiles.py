"""All that is known of one compound, or of one library spectrum."""

from warehouse.query import Query


def compound(compound_id: int) -> Query:
    """No row if it is withdrawn."""
    return Query("select * from mzdepot.compound where compound_id = %(id)s", {"id": compound_id})


def compound_lists(compound_id: int) -> Query:
    return Query("select * from mzdepot_internal.compound_lists(%(id)s)", {"id": compound_id})


def spectrum(spectrum_id: int) -> Query:
    return Query("select * from mzdepot.spectrum where spectrum_id = %(id)s", {"id": spectrum_id})
