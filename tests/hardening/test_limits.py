"""Files beyond the limits are refused in words, and within a cap on memory."""

import pkgutil
import re
import resource
import sqlite3
from contextlib import closing

import pytest

from annotate.inputs.features.reader import read_features
from annotate.inputs.ids.reader import read_id_list
from etl.formats.archives import open_content
from etl.formats.spectra.reader import read_spectra
from etl.lipidmaps import reader as lipidmaps
from etl.sources import compdb
from tests.commands import finish, start
from tests.docs.manual import page
from tests.hardening.files import SDF_ENTRY, endless, opened, workbook, zipped
from warehouse.errors import InputError

DOCUMENTED_LIMITS = {
    "{} times its packed size": "etl.formats.archives.MAX_EXPANSION",
    "{} MiB if that is more": "etl.formats.archives.FREE_EXPANSION_BYTES",
    "{} levels of archives": "etl.formats.archives.MAX_NESTING",
    "{} members": "etl.formats.archives.MAX_MEMBERS",
    "{} characters in a line": "etl.formats.text.MAX_LINE_CHARACTERS",
    "{} blank lines": "etl.formats.text.MAX_BLANK_LINES",
    "{} rejects and warnings": "etl.formats.faults.MAX_FAULTS_IN_A_ROW",
    "{} MiB in size": "etl.formats.copies.MAX_COPY_BYTES",
    "{} lines in all": "etl.formats.tables.reader.MAX_LINES",
    "{} characters in its first hundred lines": "etl.formats.tables.reader.MAX_SAMPLE_CHARACTERS",
    "{} columns": "etl.formats.tables.delimited.MAX_COLUMNS",
    "{} lines in one quoted row": "etl.formats.tables.delimited.MAX_LINES_PER_ROW",
    "{} features": "etl.formats.tables.grid.MAX_FEATURES",
    "{} cells": "etl.formats.tables.grid.MAX_CELLS",
    "{} entries": "annotate.inputs.ids.rows.MAX_IDS",
    "{} characters in each": "annotate.inputs.ids.rows.MAX_ID_CHARACTERS",
    "{} MiB on disk": "etl.formats.tables.workbooks.MAX_WORKBOOK_BYTES",
    "{} filled cells": "etl.formats.tables.sheet_sizes.MAX_SHEET_CELLS",
    "{} empty cells": "etl.formats.tables.sheet_sizes.MAX_EMPTY_CELLS",
    "{} MiB of text": "etl.formats.tables.sheet_sizes.MAX_SHEET_TEXT_BYTES",
    "{} MiB of shared texts": "etl.formats.tables.sheet_sizes.MAX_SHARED_BYTES",
    "{} MiB of memory": "etl.formats.tables.workbooks.BASE_MEMORY_BYTES",
    "{} times the size of the file": "etl.formats.tables.workbooks.MEMORY_PER_BYTE",
    "{} MiB in a record or scan": "etl.formats.xml.MAX_RECORD_BYTES",
    "{} tags": "etl.formats.xml.MAX_RECORD_TAGS",
    "{} MiB in a comment": "etl.formats.xml_records.MAX_COMMENT_BYTES",
    "{} characters in an item": "etl.formats.json.MAX_ITEM_CHARACTERS",
    "{} arrays": "etl.formats.json.MAX_ARRAY_NESTING",
    "{} characters in an entry": "etl.formats.sdf.MAX_ENTRY_CHARACTERS",
    "{} different tags": "etl.sources.library.grids.MAX_SDF_TAGS",
    "{} lines in a KEGG entry": "etl.kegg.entries.MAX_ENTRY_LINES",
    "{} MiB in an SQLite value": "etl.formats.sqlite.MAX_VALUE_BYTES",
    "{} characters in its id": "etl.pipeline.rows.MAX_ID_CHARACTERS",
    "{} peaks": "etl.formats.spectra.peaks.MAX_PEAKS",
    "{} fields": "etl.formats.spectra.blocks.MAX_FIELDS",
    "{} characters in a text format": "etl.formats.spectra.blocks.MAX_SPECTRUM_CHARACTERS",
    "{} characters in a formula": "warehouse.chemistry.formulas.MAX_FORMULA_LENGTH",
    "{} atoms of one element": "warehouse.chemistry.formulas.MAX_ATOM_COUNT",
    "{} atoms in an InChI": "warehouse.chemistry.inchi.MAX_INCHI_ATOMS",
    "{} characters in a SMILES": "warehouse.chemistry.structures.MAX_SMILES_LENGTH",
    "{} characters in an adduct": "warehouse.chemistry.adduct_notation.MAX_ADDUCT_LENGTH",
    "{} characters in lipid shorthand": "warehouse.chemistry.lipids.MAX_SHORTHAND_LENGTH",
}
"""The words of each limit in the manual, and the constant that sets it."""
ANNOTATE = ("annotate", "--mode", "positive")
BOMBS = {
    "nested": (ANNOTATE, lambda: zipped({"a": endless(b"mz\n", b"100.1\n")}), "times its size"),
    "blank": (("msms",), lambda: endless(b"BEGIN IONS\n", b"\n"), "blank lines"),
    "stray cell": (ANNOTATE, lambda: workbook({"A1": 100, "XFD1048576": 1}), "to XFD1048576"),
    "shared text": (
        ("pathways",),
        lambda: workbook({f"A{row}": (0,) for row in range(1, 5000)}, ["a" * 2**20]),
        "bytes of text",
    ),
    "tags": (("msms",), lambda: endless(b"<mzML>", b"<a/>"), "does not end"),
}


def cap_memory():
    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))


@pytest.mark.parametrize(("command", "make", "cause"), BOMBS.values(), ids=BOMBS)
def test_commands_refuse_bombs_under_a_memory_cap(shared_sample_db, tmp_path, command, make, cause):
    path = tmp_path / "bomb"
    path.write_bytes(make())
    finished = finish(start("--db", shared_sample_db.url, *command, path, preexec_fn=cap_memory))
    assert finished.status == 1
    assert cause in finished.err
    assert "Traceback" not in finished.err


def spectra(file):
    return list(read_spectra(file))


def lipids(file):
    return list(lipidmaps.read_records([file]))


@pytest.mark.parametrize(
    ("constant", "read", "content"),
    [
        ("etl.formats.copies.MAX_COPY_BYTES", read_features, "mz\n" + "100.1\n" * 9),
        ("etl.formats.tables.reader.MAX_LINES", read_features, "mz,rt\n" + ",\n" * 30),
        ("etl.formats.tables.reader.MAX_SAMPLE_CHARACTERS", read_features, "mz\n" + "100.1\n" * 9),
        ("etl.formats.tables.workbooks.MAX_WORKBOOK_BYTES", read_features, workbook({"A1": 100})),
        ("etl.formats.tables.sheet_sizes.MAX_SHARED_BYTES", read_features, workbook({"A1": 100})),
        ("etl.formats.tables.grid.MAX_FEATURES", read_features, "mz\n" + "100.1\n" * 21),
        ("annotate.inputs.ids.rows.MAX_IDS", read_id_list, "C00001\n" * 21),
        ("etl.formats.json.MAX_ARRAY_NESTING", read_id_list, '["a",' + "[" * 100_000),
        ("etl.formats.spectra.blocks.MAX_PEAKS", spectra, "BEGIN IONS\n" + "1 2\n" * 21),
        ("etl.formats.spectra.blocks.MAX_FIELDS", spectra, "BEGIN IONS\n" + "A=b\n" * 21),
        (
            "etl.formats.spectra.blocks.MAX_SPECTRUM_CHARACTERS",
            spectra,
            "BEGIN IONS\nA=" + "b" * 21,
        ),
        ("etl.formats.faults.MAX_FAULTS_IN_A_ROW", spectra, "BEGIN IONS\n" + "junk\n" * 21),
        ("etl.formats.faults.MAX_FAULTS_IN_A_ROW", lipids, SDF_ENTRY + b"a\n$$$$\n" * 21),
    ],
    ids=lambda value: value.rpartition(".")[2] if "MAX_" in str(value) else "",
)
def test_a_refusal_names_the_file_and_the_limit(monkeypatch, constant, read, content):
    monkeypatch.setattr(constant, 20)
    files = open_content("file", content if isinstance(content, bytes) else content.encode())
    with pytest.raises(InputError, match=r"^file.* 20 "):
        read(next(files))


def test_members_are_counted_through_nested_archives(monkeypatch):
    monkeypatch.setattr("etl.formats.archives.MAX_MEMBERS", 3)
    inner = zipped({"a": "1", "b": "2"})
    with pytest.raises(InputError, match="over 3 members"):
        list(open_content("file", zipped({"x": inner, "y": inner})))


def test_an_endless_view_is_never_run(tmp_path):
    path = tmp_path / "view.sqlite"
    with closing(sqlite3.connect(path)) as database:
        database.execute(
            "create view ms_compound as with recursive endless(compound_id) as"
            " (select 1 union all select compound_id + 1 from endless) select * from endless"
        )
    with pytest.raises(InputError, match="no table ms_compound"):
        list(compdb.read_records([opened(path.read_bytes())]))


def test_the_documented_limits_are_the_constants():
    stated = " ".join(page("input-files.md").cells("may have at most"))
    for wording, constant in DOCUMENTED_LIMITS.items():
        value = pkgutil.resolve_name(constant)
        number = value / 2**20 if "{} MiB" in wording else value
        phrase = wording.format(f"{number:,.12g}")
        stated, count = re.subn(rf"(?<![\d,]){re.escape(phrase)}", "", stated)
        assert count == 1, phrase
    assert not re.search(r"\d", stated), "The page states a limit that no constant backs."
