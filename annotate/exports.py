"""The compounds, spectra and ions that an export holds."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from psycopg2.extensions import connection as Connection

from annotate.options import FilterOptions, checked
from annotate.spectra import Polarity
from warehouse import results
from warehouse.query import Query, call

Row = dict[str, Any]

_LISTS = ("libraries", "energy_levels", "spectrum_types")
# Far fewer than a search fetches, since one spectrum can have thousands of peaks.
_FETCH_ROWS = 250


class ExportOptions(FilterOptions, total=False):
    min_mass: float | None
    max_mass: float | None
    mode: Polarity | None
    libraries: str | Sequence[str] | None
    energy_levels: str | Sequence[str] | None
    spectrum_types: str | Sequence[str] | None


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
        self.options = {
            name: [value] if name in _LISTS and isinstance(value, str) else value
            for name, value in checked(options, ExportOptions).items()
            if value is not None
        }
        self._chosen = call("export_selection", **self.options)

    def count(self) -> Row:
        """`compounds`, `compounds_with_spectra`, `spectra` and `ions`."""
        query = self._query("""
            select
                count(*) as compounds,
                count(*) filter (where spectrum_ids <> '{}') as compounds_with_spectra,
                coalesce(sum(cardinality(spectrum_ids)), 0) as spectra,
                coalesce(sum(cardinality(ion_ids)), 0) as ions
            from chosen
        """)
        return next(results.fetch(self._connection, query).dicts())

    def with_predicted(self) -> "Selection":
        return Selection(self._connection, self.options | {"include_predicted": True})

    def compounds(self) -> Iterator[Row]:
        return self._stream("""
            select compound.*
            from chosen
            join mzdepot_internal.exported_compound as compound using (compound_id)
            order by chosen.compound_id
        """)

    def spectra(self) -> Iterator[Row]:
        """Each with the columns of its compound."""
        return self._stream("""
            select compound.*, spectrum.*
            from chosen
            join mzdepot_internal.exported_compound as compound using (compound_id)
            cross join unnest(chosen.spectrum_ids) as listed (spectrum_id)
            join mzdepot_internal.exported_spectrum as spectrum using (spectrum_id)
            where chosen.spectrum_ids <> '{}'
            order by chosen.compound_id, listed.spectrum_id
        """)

    def ions(self) -> Iterator[Row]:
        return self._stream("""
            select * from mzdepot.ion
            where ion_id in (select unnest(ion_ids) from chosen)
            order by compound_id, ion_id
        """)

    def _query(self, select: str) -> Query:
        return Query(f"with chosen as ({self._chosen.text}) {select}", self._chosen.parameters)

    def _stream(self, select: str) -> Iterator[Row]:
        query = self._query(select)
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
