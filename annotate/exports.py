"""The compounds, spectra and ions that an export holds."""

from collections.abc import Callable, Iterator, Mapping
from typing import Annotated, Any, TypedDict

from annotate.declaration import Option, Texts, given
from annotate.options import EnergyLevels, FilterOptions, Polarity, SpectrumTypes
from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query, call, statement

Row = dict[str, Any]

# Far fewer than a search fetches, since one spectrum can have thousands of peaks.
_FETCH_ROWS = 250


class ExportedSpectrumOptions(TypedDict, total=False):
    mode: Annotated[
        Polarity | None, Option("Ion mode", "Leave out spectra and ions of the other ion mode.")
    ]
    libraries: Annotated[
        Texts,
        Option(
            "Only these libraries",
            "Only the spectra and ions of these libraries.",
            flags="--library --libraries",
        ),
    ]
    energy_levels: EnergyLevels
    spectrum_types: SpectrumTypes


class ExportOptions(FilterOptions, ExportedSpectrumOptions, total=False):
    min_mass: Annotated[
        float | None,
        Option("Lowest mass", "Only compounds of at least this monoisotopic mass.", min=0),
    ]
    max_mass: Annotated[
        float | None,
        Option("Highest mass", "Only compounds of at most this monoisotopic mass.", min=0),
    ]


class Selection:
    """What passes the filters, in the order of the compounds' ids, fetched as it is read."""

    def __init__(
        self,
        connection: Connection,
        options: Mapping[str, object],
        on_progress: Callable[[int], None] = lambda read_count: None,
    ) -> None:
        self._connection, self._on_progress = connection, on_progress
        self._read_count = 0
        self.options = given(options, ExportOptions)
        self._chosen = call("export_selection", **self.options)

    def count(self) -> Row:
        """`compounds`, `compounds_with_spectra`, `spectra` and `ions`."""
        query = statement("exports/counts", self._chosen)
        return next(results.fetch(self._connection, query).dicts())

    def with_predicted(self) -> "Selection":
        return Selection(self._connection, self.options | {"include_predicted": True})

    def compounds(self) -> Iterator[Row]:
        return self._stream("exports/compounds")

    def spectra(self) -> Iterator[Row]:
        """Each with the columns of its compound."""
        return self._stream("exports/spectra")

    def ions(self) -> Iterator[Row]:
        return self._stream("exports/ions")

    def _stream(self, name: str) -> Iterator[Row]:
        query = statement(name, self._chosen)
        with self._connection.cursor() as settings:
            # A server can be set to round what it sends.
            settings.execute("set local extra_float_digits = 3; set local jit = off")
        cursor = self._connection.cursor("exported_rows")
        cursor.execute(query.text, query.parameters or None)
        while rows := cursor.fetchmany(_FETCH_ROWS):
            yield from results.Rows.from_cursor(cursor, rows).dicts()
            self._read_count += len(rows)
            self._on_progress(self._read_count)
        cursor.close()


def count_spectra_without_compound(connection: Connection) -> int:
    query = Query("select count(*) from mzdepot.spectrum where compound_id is null")
    [(count,)] = results.fetch(connection, query).values
    return int(count)
