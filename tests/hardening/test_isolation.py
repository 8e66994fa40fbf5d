"""Native code that aborts, or asks for gigabytes, costs only its own file."""

import os
import struct
import time
from contextlib import closing
from functools import partial
from pathlib import Path

import pytest

from etl.formats.isolation import CrashError, IsolatedProcess
from etl.formats.tables.workbooks import read_sheets
from tests.hardening.files import STRAY_ODS, ods_row, open_document, opened
from warehouse.errors import InputError


@pytest.mark.parametrize("task", [os.abort, partial(bytearray, 2**29)], ids=["abort", "memory"])
def test_a_crash_is_an_error(task):
    with closing(IsolatedProcess(2**28)) as process, pytest.raises(CrashError):
        process.call(task)


def test_a_check_ends_the_process():
    with closing(IsolatedProcess(2**28)) as process:
        with pytest.raises(ZeroDivisionError):
            process.call(partial(time.sleep, 600), check=lambda: 1 / 0)
        assert not process.is_running


def stray_xls():
    """The last text cell, a LABELSST record, is moved to the farthest row and column."""
    content = bytearray(Path(__file__).with_name("made-up-features.xls").read_bytes())
    struct.pack_into("<HH", content, content.rindex(b"\xfd\x00\x0a\x00") + 4, 65535, 255)
    return bytes(content)


@pytest.mark.parametrize("content", [STRAY_ODS, stray_xls()], ids=["ods", "xls"])
def test_a_stray_cell_is_named_as_the_cause(content):
    with pytest.raises(InputError, match=r"^file: .* stray cells"):
        read_sheets(opened(content))


def test_empty_rows_and_columns_after_the_table_are_harmless():
    rows = ods_row(195.0877, 4.1, 16_382) + ods_row(16_384, repeated=1_048_575)
    [row] = read_sheets(opened(open_document(rows)))["S"]
    assert row.cells == ["195.0877", "4.1"]
