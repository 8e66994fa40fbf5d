"""The head groups of lipid shorthand. View `mzdepot_internal.lipid_head` holds the same in SQL."""

import csv
from pathlib import Path
from typing import NamedTuple


class Head(NamedTuple):
    head: str
    family: str
    """The head at species level, where sugars are not told apart: HexCer for GlcCer."""
    chains: int
    positions: int
    """Places for a chain. Those beyond `chains` are written 0:0."""
    lyso: str | None
    """The head with one chain fewer."""
    is_sphingoid: bool
    lipid_class: str | None


def _read_heads() -> dict[str, Head]:
    lines = Path(__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    heads = {}
    for row in csv.DictReader(lines):
        head = Head(
            head=row["head"],
            family=row["family"] or row["head"],
            chains=int(row["chains"]),
            positions=int(row["positions"]),
            lyso=row["lyso"] or None,
            is_sphingoid=row["is_sphingoid"] == "yes",
            lipid_class=row["lipid_class"] or None,
        )
        for spelling in [row["head"].lower(), *row["aliases"].split()]:
            heads[spelling] = head
    return heads


HEADS = _read_heads()
"""By spelling, in lower case."""
