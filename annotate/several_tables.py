"""Annotating several tables with the same options, each on whichever host is free."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from annotate.annotation import Annotation, prepare
from annotate.annotation_options import AnnotateOptions
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.tables import Features, read_table
from annotate.options import Mode
from warehouse.connection import Connection
from warehouse.errors import UsageError, about
from warehouse.hosts import Hosts

Result = TypeVar("Result")


def read_tables(
    tables: Iterable[Features], mode: Mode, options: AnnotateOptions
) -> list[FeatureTable]:
    """All of them first, so that a fault in the last does not come after an hour's work."""
    for name in ("spectra", "all_features"):
        if options.get(name) is not None:
            raise UsageError(f"{name} belongs to one table. Annotate each by itself.", option=name)
    with about("features"):
        return [read_table(each, mode, options) for each in tables]


def annotate_each(
    hosts: Hosts,
    tables: Iterable[FeatureTable],
    mode: Mode,
    options: AnnotateOptions,
    read: Callable[[Connection, Annotation], Result],
) -> Iterator[Result]:
    """What `read` makes of each annotation. A table is never split: its features are evidence."""

    def annotate(connection: Connection, table: FeatureTable) -> Result:
        return read(connection, prepare(connection, table, mode, options))

    return hosts.map(annotate, tables)
