"""Rows as CSV, TSV or JSON."""

import codecs
import csv
import datetime
import json
import math
from decimal import Decimal
from typing import Any, BinaryIO

from warehouse.results import LIST_SEPARATOR, Rows

DELIMITERS = {"csv": ",", "tsv": "\t"}


def write_delimited(rows: Rows, file: BinaryIO, delimiter: str) -> None:
    writer = csv.writer(codecs.getwriter("utf-8")(file), delimiter=delimiter, lineterminator="\n")
    writer.writerow(rows.columns)
    writer.writerows(map(cell_text, row) for row in rows.values)


def cell_text(value: object) -> str:
    """As the server's own CSV spells it."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if isinstance(value, list):
        return LIST_SEPARATOR.join(map(cell_text, value))
    return json.dumps(value) if isinstance(value, dict) else str(value)


def write_json(rows: Rows, file: BinaryIO) -> None:
    """An array of objects, one a line."""
    encode = json.JSONEncoder(ensure_ascii=False, default=_json_value).encode
    numbers = [name for name, kind in zip(rows.columns, rows.kinds, strict=True) if kind == "float"]
    file.write(b"[")
    for position, row in enumerate(rows.dicts()):
        # JSON has no NaN or infinity.
        row |= {name: None for name in numbers if row[name] and not math.isfinite(row[name])}
        file.write((",\n" if position else "\n").encode() + encode(row).encode())
    file.write(b"\n]\n")


def _json_value(value: Any) -> object:
    if isinstance(value, Decimal):
        return int(value) if value == value.to_integral_value() else float(value)
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)
