"""Compounds as Parquet, with typed columns, and the provenance as key-value metadata."""

from itertools import islice
from typing import BinaryIO

from etl.formats.exported import COMPOUND_COLUMNS
from etl.sources.library.parquet import import_pyarrow
from mzdepot.output.exports.contents import Contents

_ROW_GROUP_ROWS = 10_000


def write_parquet(contents: Contents, file: BinaryIO) -> None:
    arrow = import_pyarrow()
    types = {
        int: arrow.int64(),
        float: arrow.float64(),
        bool: arrow.bool_(),
        str: arrow.string(),
        list: arrow.list_(arrow.string()),
    }
    schema = arrow.schema(
        [(column, types[kind]) for column, kind in COMPOUND_COLUMNS.items()],
        metadata=contents.file_provenance(),
    )
    compounds = contents.selection.compounds()
    with arrow.parquet.ParquetWriter(file, schema) as writer:
        while rows := list(islice(compounds, _ROW_GROUP_ROWS)):
            writer.write_table(arrow.Table.from_pylist(rows, schema))
