"""Real files against the counts and first values in their manifests."""

import csv
import re

import pytest

from etl.formats.archives import open_inputs
from etl.formats.record import Record, Reject, Skipped
from etl.formats.spectra.entries import SpectrumEntry
from etl.formats.spectra.reader import read_spectra
from etl.sources.registry import find_source
from etl.sources.spectrum_records import read_spectrum_records


def manifest(folder, *subfolders):
    with (folder / "MANIFEST.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    found = [(folder / row["file"], row) for row in rows if row["file"].startswith(subfolders)]
    assert found
    return found


def read(path, reader=read_spectra):
    return [item for file in open_inputs([path]) for item in reader(file)]


def only(kind, items):
    return [item for item in items if isinstance(item, kind)]


def test_user_files(reference):
    for path, row in manifest(reference / "data/user-files", "spectra/", "raw/"):
        items = read(path)
        entries, rejects = only(SpectrumEntry, items), only(Reject, items)
        assert len(entries) + len(rejects) == int(row["count"]), path
        # Two records of this file have a peak that was spoilt on purpose.
        assert len(rejects) == (2 if path.name == "mzmine_library.msp" else 0), path
        first = entries[0].spectrum
        first_mz = first.mz[0] if path.parent.name == "raw" else first.precursor_mz or 0
        assert first_mz == pytest.approx(float(row["first_mz"] or 0), abs=1e-4), path
        if row["rt_unit"] in ("s", "min"):
            minutes = float(row["first_rt"]) / (60 if row["rt_unit"] == "s" else 1)
            assert first.rt == pytest.approx(minutes), path
        total = re.search(r"(?:all peaks|all points|declared peaks) (\d+)", row["more_checks"])
        if total and not rejects:
            assert sum(len(entry.spectrum.mz) for entry in entries) == int(total[1]), path


def test_r_examples(reference):
    starts = re.compile(r"BEGIN IONS|^Num Peaks:|^ACCESSION:", re.MULTILINE)
    for path, _ in manifest(reference / "data/r-examples", "mgf/", "msp/", "massbank/", "ms1/"):
        count = len(starts.findall(path.read_text(encoding="utf-8"))) or 1
        assert len(only(SpectrumEntry, read(path))) == count, path
        records = only(Record | Reject, read(path, read_spectrum_records))
        assert len({record.accession for record in records}) == count, path


@pytest.mark.parametrize(
    "folder", ["chebi/", "pubchem/", "massbank/", "mona/", "hmdb-spectra/", "mine/mine1_cfm"]
)
def test_sources(reference, folder):
    files = manifest(reference / "data/sources", folder)
    source = find_source(folder.partition("/")[0])
    items = list(source.read_records(open_inputs(path for path, _ in files)))
    lost = [row for _, row in files if re.search("DEPRECATED|parser rejects", row["note"] or "")]
    assert len(only(Reject | Skipped, items)) == len(lost)
    assert len(only(Record, items)) == sum(int(row["records"]) for _, row in files) - len(lost)


def test_compdb_loads(reference, db, cli):
    path = reference / "data/r-examples/sqlite/CompDb.MassBank.sqlite"
    assert cli(db, "load", "compdb", path).status == 0
    query = "select count(*) as spectra, sum(cardinality(mz)) as peaks from mzdepot_store.spectrum"
    assert cli(db, "sql", query).rows == [{"spectra": "70", "peaks": "617"}]
