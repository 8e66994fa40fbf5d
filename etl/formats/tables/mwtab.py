"""Metabolomics Workbench's mwTab: its table of metabolites, joined with their measurements."""

import re
from collections.abc import Iterable

from etl.formats.archives import Input
from etl.formats.record import Polarity
from etl.formats.tables.delimited import Row, split_rows
from etl.formats.tables.grid import Grid
from etl.formats.tables.reader import decode_lines
from etl.formats.tables.vocabulary import ExportLayout
from etl.formats.text import PADDING, head_text
from warehouse.errors import InputError

_START = re.compile(r"(METABOLITES)_START|(?:MS|NMR)_METABOLITE_(DATA)_START")
_VERSION_LINE = re.compile(r'^"?VERSION *"?([\t,;])', re.MULTILINE)
_ION_MODES: dict[str, Polarity] = {"POSITIVE": "positive", "NEGATIVE": "negative"}
_NAME = "metabolite_name"
_LAYOUT = ExportLayout("mwTab", columns={"feature_id": [_NAME]})


def is_mwtab(file: Input) -> bool:
    return head_text(file).lstrip(PADDING + '"').startswith("#METABOLOMICS WORKBENCH")


def read_mwtab(file: Input, encoding: str | None) -> Grid:
    # A spreadsheet may have saved it with another separator.
    version = _VERSION_LINE.search(head_text(file))
    separator = version[1] if version else "\t"
    # Line by line, since a quote in the free text need not be closed.
    lines = decode_lines(file, encoding)
    split = (row for line in lines for row in split_rows(file.name, [line], separator))
    blocks, polarity = _read_blocks(file.name, split)
    data = [row for row in blocks.get("DATA", ()) if row.cells[0] != "Factors"]
    listed = blocks.get("METABOLITES", [])
    if len(listed) < 2:
        listed = [Row(row.line, row.cells[:1]) for row in data]
    if len(listed) < 2:
        raise InputError(
            f"{file.name}: the mwTab file lists no metabolites."
            " An untargeted study has its peaks in a results file of its own: give that."
        )
    header, samples = [_NAME, *listed[0].cells[1:]], data[0].cells[1:] if data else []
    measured = {row.cells[0]: row.cells[1:] for row in data[1:]}
    names = {row.cells[0] for row in listed[1:]}
    unlisted = [row.line for row in data[1:] if row.cells[0] not in names]
    rows = (
        Row(line, _fitted(cells, len(header)) + _fitted(measured.get(cells[0], []), len(samples)))
        for line, cells, _ in listed[1:]
    )
    grid = Grid.from_rows(file.name, header + samples, rows, lambda n: f"{file.name}, line {n}")
    grid.layout, grid.polarity, grid.first_sample = _LAYOUT, polarity, len(header)
    too_long = [row.line for row in listed if any(row.cells[len(header) :])]
    grid.void(too_long, "more fields than the header, so left out")
    grid.warn(unlisted, "measured, but not in the table of metabolites, so left out")
    return grid


def _read_blocks(name: str, rows: Iterable[Row]) -> tuple[dict[str, list[Row]], Polarity | None]:
    blocks: dict[str, list[Row]] = {}
    block = polarity = None
    for number, cells, _ in rows:
        while not cells[-1] and cells[1:]:
            cells.pop()
        if start := _START.fullmatch(cells[0]):
            if (start[1] or start[2]) in blocks:
                raise InputError(f"{name}, line {number}: a second analysis starts. Give one.")
            block = blocks[start[1] or start[2]] = []
        elif cells[0].endswith(("METABOLITES_END", "_DATA_END")):
            block = None
        elif block is not None:
            block.append(Row(number, cells))
        elif cells[0] == "MS:ION_MODE":
            polarity = _ION_MODES.get("".join(cells[1:]).upper())
    if block is not None:
        raise InputError(f"{name}: the last table has no end. The file is cut short.")
    return blocks, polarity


def _fitted(cells: list[str], width: int) -> list[str]:
    return cells[:width] + [""] * (width - len(cells))
