"""A CompDb, the SQLite file of the R package CompoundDb. With ions in it, it is an IonDb too."""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from datetime import UTC, datetime
from itertools import chain, count, repeat
from pathlib import Path
from typing import BinaryIO

from annotate.exports import Row
from etl.formats.exported import COMPOUND_COLUMNS, join_list
from etl.formats.spectra.values import mean_energy
from mzdepot.output.exports.contents import Contents
from mzdepot.output.exports.spectra import as_seconds
from warehouse.errors import MzdepotError

_TYPES = {int: "INTEGER", bool: "INTEGER", float: "REAL", str: "TEXT", list: "TEXT"}
_COMPOUND_TYPES = {
    "exactmass" if column == "monoisotopic_mass" else column: kind
    for column, kind in (COMPOUND_COLUMNS | {"compound_id": str}).items()
    if column != "synonyms"
}
# CompoundDb checks the types. It finds a column by its name alone, so only keys repeat.
_TABLES: dict[str, Mapping[str, type]] = {
    "metadata": {"name": str, "value": str},
    "ms_compound": _COMPOUND_TYPES,
    "synonym": {"compound_id": str, "synonym": str},
    "msms_spectrum": {
        "spectrum_id": int, "compound_id": str, "polarity": int, "collision_energy": float,
        "predicted": bool, "splash": str, "instrument_type": str, "instrument": str,
        "precursor_mz": float, "msms_mz_range_min": float, "msms_mz_range_max": float,
        "adduct": str, "ms_level": int, "energy_level": str, "rtime": float, "rt_minutes": float,
        "license": str, "authors": str, "library": str, "accession": str,
        "collision_energy_text": str, "is_ms_level_assumed": bool,
    },
    "msms_spectrum_peak": {"spectrum_id": int, "mz": float, "intensity": float, "peak_id": int},
    "ms_ion": {
        "ion_id": int, "compound_id": str, "ion_adduct": str, "ion_mz": float, "ion_rt": float,
        "ion_retention_index": float, "ion_library": str,
    },
}  # fmt: skip
_INDEXED = {
    "ms_compound": ("compound_id", "name", "inchikey", "exactmass"),
    "synonym": ("compound_id",),
    "msms_spectrum": ("spectrum_id", "compound_id", "precursor_mz"),
    "msms_spectrum_peak": ("spectrum_id", "peak_id"),
    "ms_ion": ("compound_id",),
}
_POLARITIES = {"positive": 1, "negative": 0}


def write_compdb(contents: Contents, file: BinaryIO) -> None:
    """SQLite cannot write to a stream, so the database is built aside and then copied."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "export.sqlite")
        try:
            with closing(sqlite3.connect(path)) as connection, connection:
                connection.executescript("pragma journal_mode = off; pragma synchronous = off")
                _fill(_Tables(connection), contents)
        except sqlite3.OperationalError as error:
            raise MzdepotError(
                f"Cannot build the CompDb in {path.parent.parent}: {error}."
                " Set TMPDIR to a folder with more room."
            ) from error
        with path.open("rb") as built:
            shutil.copyfileobj(built, file)


class _Tables:
    """A table is made when it is first filled. CompoundDb expects no empty ones for spectra."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        self._inserts: dict[str, str] = {}

    def create(self, table: str) -> None:
        columns = [f"{name} {_TYPES[kind]}" for name, kind in _TABLES[table].items()]
        self._connection.execute(f"create table {table} ({', '.join(columns)})")
        self._inserts[table] = f"insert into {table} values ({', '.join('?' * len(columns))})"

    def add_rows(self, table: str, rows: Iterable[Sequence[object]]) -> None:
        if table not in self._inserts:
            self.create(table)
        self._connection.executemany(self._inserts[table], rows)

    def add(self, table: str, row: Row) -> None:
        values = (row[column] for column in _TABLES[table])
        cells = [join_list(value) or None if isinstance(value, list) else value for value in values]
        self.add_rows(table, [cells])

    def index(self) -> None:
        for table in self._inserts:
            for column in _INDEXED.get(table, ()):
                self._connection.execute(f"create index {table}_{column}_idx on {table} ({column})")


def _fill(tables: _Tables, contents: Contents) -> None:
    tables.add_rows("metadata", _metadata(contents).items())
    tables.create("ms_compound")
    tables.create("synonym")
    for compound in contents.selection.compounds():
        tables.add("ms_compound", compound | {"exactmass": compound["monoisotopic_mass"]})
        names = chain([compound["name"]], compound["synonyms"])
        tables.add_rows("synonym", zip(repeat(compound["compound_id"]), names))
    peak_ids = count(1)
    for spectrum in contents.selection.spectra():
        tables.add("msms_spectrum", _spectrum_row(spectrum))
        tables.add_rows("msms_spectrum_peak", _peak_rows(spectrum, peak_ids))
    for ion in contents.selection.ions():
        columns = {f"ion_{column}": value for column, value in ion.items()}
        tables.add("ms_ion", ion | columns | {"ion_rt": as_seconds(ion["rt"])})
    tables.index()


def _metadata(contents: Contents) -> dict[str, str | None]:
    return {
        "source": "mzdepot",
        # It is required, and the warehouse's own address is not for those who get the file.
        "url": f"urn:mzdepot:release:{contents.origin.release_id}",
        "source_version": str(contents.origin.release_id),
        "source_date": str(contents.origin.release_date),
        "organism": None,
        "db_creation_date": datetime.now(UTC).isoformat(timespec="seconds"),
        "supporting_package": "CompoundDb",
        "supporting_object": "CompDb",
        **contents.file_provenance(),
    }


def _spectrum_row(spectrum: Row) -> Row:
    # R's filters by level drop a spectrum that has none.
    is_ms_level_assumed = spectrum["ms_level"] is None and spectrum["precursor_mz"] is not None
    return spectrum | {
        "ms_level": 2 if is_ms_level_assumed else spectrum["ms_level"],
        "is_ms_level_assumed": is_ms_level_assumed,
        "collision_energy": mean_energy(spectrum["collision_energy"] or ""),
        "collision_energy_text": spectrum["collision_energy"],
        "polarity": _POLARITIES.get(spectrum["mode"]),
        "predicted": spectrum["is_spectrum_predicted"],
        "msms_mz_range_min": min(spectrum["mz"], default=None),
        "msms_mz_range_max": max(spectrum["mz"], default=None),
        "rtime": as_seconds(spectrum["rt"]),
        "rt_minutes": spectrum["rt"],
        "license": spectrum["licence"],
        "library": spectrum["source"],
    }


def _peak_rows(spectrum: Row, peak_ids: Iterator[int]) -> Iterable[Sequence[object]]:
    # The ids come last, so that none is used up when the peaks end.
    return zip(repeat(spectrum["spectrum_id"]), spectrum["mz"], spectrum["intensity"], peak_ids)
