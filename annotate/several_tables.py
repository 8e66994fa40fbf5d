"""Annotating several tables with the same options, each on whichever host is free."""

import logging
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from annotate.annotation import Annotation, prepare
from annotate.annotation_options import AnnotateOptions
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.files import FILE_TYPES, name_of
from annotate.inputs.tables import Features, read_table
from annotate.options import Mode
from warehouse.connection import Connection
from warehouse.errors import UsageError, about
from warehouse.hosts import Hosts

Result = TypeVar("Result")
_log = logging.getLogger("mzdepot")


class NamedTable(NamedTuple):
    name: str
    table: FeatureTable


def read_tables(
    tables: Iterable[Features], mode: Mode, options: AnnotateOptions
) -> list[NamedTable]:
    """All of them first, so that a fault in the last does not come after an hour's work."""
    for name in ("spectra", "all_features"):
        if options.get(name) is not None:
            raise UsageError(f"{name} belongs to one table. Annotate each by itself.", option=name)
    read = []
    for number, features in enumerate(tables, 1):
        name = name_of(features) if isinstance(features, FILE_TYPES) else f"table {number}"
        _log.info("Reading %s ...", name)
        with about("features"):
            table = read_table(features, mode, options)
        try:
            Annotation(table, mode, options).require_some_in_mode()
        except UsageError as error:
            raise UsageError(f"{name}: {error}", option=error.option) from None
        read.append(NamedTable(name, table))
    return read


def annotate_each(
    hosts: Hosts,
    tables: Iterable[NamedTable],
    mode: Mode,
    options: AnnotateOptions,
    read: Callable[[Connection, Annotation], Result],
) -> Iterator[Result]:
    """What `read` makes of each annotation. A table is never split: its features are evidence."""

    def annotate(connection: Connection, named: NamedTable) -> Result:
        _log.info("Annotating %s ...", named.name)
        return read(connection, prepare(connection, named.table, mode, options))

    return hosts.map(annotate, tables)
