"""The state of the warehouse, and how it came about."""

from warehouse.query import Query, call


def status() -> Query:
    return Query("select * from mzdepot.status order by source")


def overlap() -> Query:
    return Query("select * from mzdepot.source_overlap where source < other_source order by 1, 2")


def releases() -> Query:
    return Query("select * from mzdepot.release order by release_id")


def diff(from_release: int, to_release: int | None = None) -> Query:
    return call("diff", from_release=from_release, to_release=to_release)


def check() -> Query:
    return call("check_warehouse")
