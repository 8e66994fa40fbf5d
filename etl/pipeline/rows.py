"""Records as the rows of the staging tables, in the form that COPY reads."""

import hashlib
import json
import re
import struct
from collections.abc import Iterable, Sequence

import orjson

from etl.derive import Derived, derive
from etl.formats.record import CrossSection, Ion, Migration, Record, Reject, Spectrum
from warehouse.chemistry.adducts import parse_adduct
from warehouse.errors import InputError

DERIVATION = 2
"""Raise it when `derive` gives other results, so that the next load derives each record anew."""
MAX_ID_CHARACTERS = 500
"""Ids are index keys, which PostgreSQL limits in size."""

_STATED_COLUMNS = (
    "record_id", "digest", "source", "accession", "name", "synonyms", "secondary_accessions",
    "stated_inchikey", "stated_formula", "stated_mass", "is_predicted", "status", "classes",
    "abbreviation", "biospecimens", "xref_databases", "xref_identifiers", "pathway_ids",
    "pathway_names", "described_source", "described_accession", "spectrum_count",
    "pubmed_count", "patent_count", "origins",
)  # fmt: skip
_DERIVED_COLUMNS = (
    *Derived._fields[:-1], "conflict_kinds", "conflict_stated", "conflict_computed",
)  # fmt: skip
_FRAGMENT_COLUMNS = ("fragment_mz", "fragment_intensity", "fragment_name")

COLUMNS = {
    "staged_entry": ("record_id", "digest", "accession", "place"),
    "staged_record": (*_STATED_COLUMNS, *_DERIVED_COLUMNS),
    "staged_spectrum": ("record_id", *Spectrum._fields),
    "staged_ion": ("record_id", *Ion._fields, "charge"),
    "staged_migration": ("record_id", *Migration._fields[:-1], *_FRAGMENT_COLUMNS),
    "staged_cross_section": ("record_id", *CrossSection._fields),
    "staged_biology": ("record_id", "section", "entries"),
    "staged_reject": ("position", *Reject._fields),
}

_to_json = json.JSONEncoder(check_circular=False, separators=(",", ":")).encode


def digest(source: str, record: Record) -> str:
    """Of all that a record states. Empty fields stay out, so that adding a field changes none."""
    stated: dict[str, object] = {
        field: value for field, value in zip(Record._fields[1:], record[1:], strict=True) if value
    }
    if record.spectra:
        stated["spectra"] = [(_peaks_digest(each), *each[2:]) for each in record.spectra]
    if record.biology:
        # orjson is far faster. It may change how it writes a float, but the biology has none.
        stated["biology"] = hashlib.sha256(orjson.dumps(record.biology[:])).hexdigest()
    content = _to_json((DERIVATION, source, stated)).encode()
    return hashlib.sha256(content).hexdigest()[:32]


def _peaks_digest(spectrum: Spectrum) -> str:
    """Writing the numbers as text would double the time of a record's digest."""
    values = spectrum.mz + spectrum.intensity
    return hashlib.sha256(struct.pack(f"<{len(values)}d", *values)).hexdigest()


class StagedRows:
    """Collects one batch for each staging table."""

    def __init__(self, source: str, record_id_offset: int) -> None:
        self._source, self._offset = source, record_id_offset
        self._rows: dict[str, list[Sequence[object]]] = {table: [] for table in COLUMNS}

    def add_reject(self, position: int, reject: Reject) -> None:
        self._rows["staged_reject"].append((position, *reject))

    def add_entry(self, position: int, digest: str, record: Record) -> None:
        """For a version that the warehouse holds already, this is all that it needs."""
        row = (self._offset + position, digest, record.accession, record.place)
        self._rows["staged_entry"].append(row)

    def add_record(self, position: int, digest: str, record: Record) -> None:
        derived = _check_ids(record) or derive(record)
        if isinstance(derived, Reject):
            self.add_reject(position, derived)
            return
        record_id = self._offset + position
        self.add_entry(position, digest, record)
        self._rows["staged_record"].append(
            (record_id, digest, self._source, *_stated_cells(record), *_derived_cells(derived))
        )
        for spectrum in record.spectra:
            peaks = _numbers(spectrum.mz), _numbers(spectrum.intensity)
            self._rows["staged_spectrum"].append((record_id, *peaks, *spectrum[2:]))
        self._rows["staged_ion"] += ((record_id, *_ion_cells(ion)) for ion in record.ions)
        self._rows["staged_migration"] += (
            (record_id, *_migration_cells(migration)) for migration in record.migrations
        )
        self._rows["staged_cross_section"] += ((record_id, *each) for each in record.cross_sections)
        if record.biology:
            self._rows["staged_biology"] += (
                (record_id, section, orjson.dumps(entries).decode())
                for section, entries in record.biology._asdict().items()
                if entries
            )

    def as_csv(self) -> dict[str, bytes]:
        return {table: _csv(rows) for table, rows in self._rows.items() if rows}


def _check_ids(record: Record) -> Reject | None:
    ids = [record.accession, *record.secondary_accessions]
    ids += (xref.identifier for xref in record.xrefs)
    ids += (pathway_id for pathway_id, _ in record.pathways)
    if all(ids) and max(map(len, ids)) <= MAX_ID_CHARACTERS:
        return None
    reason = f"an id is empty or has over {MAX_ID_CHARACTERS} characters"
    return Reject(record.place, reason, record.accession[:MAX_ID_CHARACTERS])


def _stated_cells(record: Record) -> tuple[object, ...]:
    return (
        record.accession,
        record.name,
        _texts(record.synonyms),
        _texts(record.secondary_accessions),
        record.inchikey,
        record.formula,
        record.mass,
        record.is_predicted,
        record.status,
        _texts(record.classes),
        record.abbreviation,
        _texts(record.biospecimens),
        *_parallel_texts(record.xrefs, 2),
        *_parallel_texts(record.pathways, 2),
        *(record.describes or (None, None)),
        len(record.spectra),
        record.pubmed_count,
        record.patent_count,
        _texts(record.origins),
    )


def _derived_cells(derived: Derived) -> tuple[object, ...]:
    return (*derived[:-2], _texts(derived.lipid_keys), *_parallel_texts(derived.conflicts, 3))


def _ion_cells(ion: Ion) -> tuple[object, ...]:
    """With the adduct's canonical name and its charge. One that cannot be read stays as stated."""
    try:
        adduct = parse_adduct(ion.adduct or "")
    except InputError:
        return (*ion, None)
    return (*ion._replace(adduct=adduct.adduct), adduct.charge)


def _migration_cells(migration: Migration) -> tuple[object, ...]:
    fragments = [
        [None if value is None else str(value) for value in fragment]
        for fragment in migration.fragments
    ]
    return (*migration[:-1], *_parallel_texts(fragments, len(_FRAGMENT_COLUMNS)))


def _texts(values: Sequence[str | None]) -> str:
    if not values:
        return "{}"
    # One pass over a long list is many times faster than one for each value.
    marked = "\x01".join(["\x02" if value is None else value for value in values])
    if marked.count("\x01") >= len(values) or marked.count("\x02") > values.count(None):
        return _texts([value and re.sub("[\x01\x02]", " ", value) for value in values])
    escaped = marked.replace("\\", "\\\\").replace('"', '\\"').replace("\x01", '","')
    return f'{{"{escaped}"}}'.replace('"\x02"', "NULL")


def _parallel_texts(rows: Sequence[Sequence[str | None]], width: int) -> Iterable[str]:
    return map(_texts, zip(*rows, strict=True)) if rows else ("{}",) * width


def _numbers(values: Sequence[float]) -> str:
    return "{" + orjson.dumps(values, option=orjson.OPT_SERIALIZE_NUMPY).decode()[1:-1] + "}"


def _csv(rows: Iterable[Sequence[object]]) -> bytes:
    """The module `csv` goes through a long text a character at a time."""
    text = "".join([",".join(map(_cell, row)) + "\n" for row in rows])
    # PostgreSQL's text can hold neither NUL nor half a surrogate pair.
    return text.replace("\x00", "").encode(errors="replace")


def _cell(value: object) -> str:
    if isinstance(value, str):
        return value and '"' + value.replace('"', '""') + '"'
    return "" if value is None else str(value)
