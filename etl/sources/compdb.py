"""The CompDb and IonDb files of the R package CompoundDb, with their spectra and ions."""

from collections.abc import Generator, Iterable, Iterator
from itertools import islice

from etl.formats.archives import Input
from etl.formats.exported import RELEASE_FIELD, read_exported
from etl.formats.fields import Fields
from etl.formats.recognise import read_source
from etl.formats.record import Item, Notice, Record, Reject, Spectrum, Version
from etl.formats.spectra import values
from etl.formats.spectra.blocks import Field, RawSpectrum
from etl.formats.spectra.compounds import read_compound
from etl.formats.spectra.entries import SpectrumEntry, read_ion, to_entries
from etl.formats.spectra.peaks import MAX_PEAKS, PeakError, Peaks, make_peaks
from etl.formats.spectra.stated import Stated
from etl.formats.sqlite import Row, SqliteFile, open_database
from warehouse.errors import InputError

_CHILD_TABLES = {"synonym": "a synonym", "msms_spectrum": "a spectrum", "ms_ion": "an ion"}


def read_records(inputs: Iterable[Input]) -> Iterator[Item]:
    """Yield one record for each compound."""
    return read_source(inputs, "compdb", {"sqlite": _read_file})


def _read_file(file: Input) -> Iterator[Item]:
    with open_database(file) as database:
        if "ms_compound" not in database.tables:
            raise InputError(f"{file.name}: SQLite, but no CompDb: it has no table ms_compound.")
        metadata = {str(row.get("name")): row.get("value") for row in database.rows("metadata")}
        if version := metadata.get("source_version"):
            yield Version(f"{metadata.get('source') or ''} {version}".strip())
        for table in _CHILD_TABLES:
            database.index(table, "compound_id")
        database.index("msms_spectrum_peak", "spectrum_id")
        for number, row in enumerate(database.rows("ms_compound"), 1):
            place = f"{file.name}, ms_compound row {number}"
            # A compound that was added to an export afterwards has no kind.
            is_exported = RELEASE_FIELD in metadata and bool(row.get("kind"))
            yield from _read_compound(database, place, row, is_exported)
        for table, what in _CHILD_TABLES.items():
            for row in database.rows_without(table, "compound_id", "ms_compound"):
                reason = f'{what} of "{row["compound_id"]}", which is not in ms_compound'
                yield Reject(f"{file.name}, {table}", reason)


def _texts(row: Row) -> Fields:
    return Fields((name, str(value).strip()) for name, value in row.items() if value is not None)


def _fields(row: Row) -> list[Field]:
    return [(name, text, None) for name, text in _texts(row).items()]


def _read_compound(database: SqliteFile, place: str, row: Row, is_exported: bool) -> Iterator[Item]:
    texts = _texts(row)
    accession = texts.get("compound_id")
    if not accession:
        yield Reject(place, "no compound_id")
        return

    def rows_of(table: str) -> Iterator[Row]:
        return database.rows_with(table, "compound_id", row["compound_id"])

    synonyms = [text for each in rows_of("synonym") if (text := _texts(each).get("synonym"))]
    if is_exported:
        fields = texts | {"monoisotopic_mass": texts.get("exactmass", "")}
        record = read_exported(place, fields, synonyms)
    else:
        record = yield from _read_stated(place, accession, row, synonyms)
    ion_rows = [Stated(RawSpectrum(place, place, Peaks(), _fields(r))) for r in rows_of("ms_ion")]
    ions = tuple(map(read_ion, ion_rows))
    for ion_row in ion_rows:
        yield from ion_row.notices
    spectra = yield from _read_spectra(database, place, rows_of("msms_spectrum"))
    yield record._replace(spectra=spectra, ions=ions)


def _read_stated(
    place: str, accession: str, row: Row, synonyms: Iterable[str]
) -> Generator[Item, None, Record]:
    """Yield what is wrong with a compound's fields, and return its record."""
    fields = _fields(row) + [("synonym", synonym, None) for synonym in synonyms]
    stated = Stated(RawSpectrum(place, place, Peaks(), fields))
    compound = read_compound(stated)
    is_predicted = stated.parse("is_predicted", values.parse_boolean)
    yield from stated.notices
    return Record(place, accession, is_predicted=bool(is_predicted), **compound._asdict())


def _read_spectra(
    database: SqliteFile, compound_place: str, rows: Iterable[Row]
) -> Generator[Item, None, tuple[Spectrum, ...]]:
    """Yield what is wrong with a compound's spectra, and return the sound ones."""
    spectra = []
    for row in rows:
        place = f"{compound_place}, spectrum {row.get('spectrum_id')}"
        try:
            peaks = _read_peaks(database, row)
        except PeakError as error:
            yield Reject(place, str(error))
            continue
        if row.get("is_ms_level_assumed"):
            row = row | {"ms_level": None}
        # Spectra marks an unknown polarity with -1.
        fields = _fields(row | {"polarity": None} if row.get("polarity") == -1 else row)
        for item in to_entries([RawSpectrum(place, place, peaks, fields)]):
            if isinstance(item, SpectrumEntry):
                spectra.append(item.spectrum)
            elif isinstance(item, Notice):
                yield item
    return tuple(spectra)


def _read_peaks(database: SqliteFile, spectrum: Row) -> Peaks:
    rows = database.rows_with("msms_spectrum_peak", "spectrum_id", spectrum.get("spectrum_id"))
    try:
        pairs = [(float(row["mz"]), float(row["intensity"])) for row in islice(rows, MAX_PEAKS + 1)]
    except (KeyError, TypeError, ValueError):
        raise PeakError("a peak has no m/z or no intensity") from None
    if not pairs:
        raise PeakError("the spectrum has no peaks")
    mz, intensity = zip(*pairs, strict=True)
    return make_peaks(mz, intensity)
