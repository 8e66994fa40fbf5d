"""Made-up spectral libraries, loaded without a file format in between."""

import json
import tempfile
import uuid
from pathlib import Path
from types import SimpleNamespace

from etl.formats.record import Record, Spectrum
from etl.pipeline import publishing
from etl.pipeline.load import Load

CAFFEINE_PEAKS = {110.071: 20, 138.066: 100, 195.0877: 60}


def spectrum(peaks, precursor_mz=None, polarity="positive", **stated):
    """`peaks` maps m/z to intensity, or lists them in pairs."""
    pairs = sorted(peaks.items() if isinstance(peaks, dict) else peaks, key=lambda pair: pair[0])
    mz, intensity = ([float(pair[side]) for pair in pairs] for side in (0, 1))
    return Spectrum(tuple(mz), tuple(intensity), precursor_mz, polarity, **stated)


def record(accession, *spectra, **stated):
    return Record("made up", accession, **{"name": accession, "spectra": spectra, **stated})


def load(database, source, *records):
    """Replace the records of a source. Returns the id of the release."""
    reader = SimpleNamespace(name=source, terms="Made up.", read_records=lambda _: iter(records))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "unlike any earlier file")
        path.write_text(uuid.uuid4().hex)
        request = Load(reader, [path], allow_shrink=True)
        return publishing.load(request, database.url).release.release_id


def call(database, function, *values, **named):
    """The rows of a public function. Lists go as text, which takes the argument's type."""
    arguments = ["%s"] * len(values) + [f"{name} => %s" for name in named]
    return database.rows(
        f"select * from mzdepot.{function}({', '.join(arguments)})",
        [_as_text(value) for value in (*values, *named.values())],
    )


def _as_text(value):
    if not isinstance(value, list | tuple):
        return value if value is None else str(value)
    if value and isinstance(value[0], dict):
        return json.dumps(value)
    return "{" + ",".join("NULL" if each is None else str(each) for each in value) + "}"


def search(database, peaks, precursor_mz=None, **options):
    return call(
        database, "search_spectrum", list(peaks), list(peaks.values()), precursor_mz, **options
    )


def accessions(rows):
    return [row["accession"] for row in rows]
