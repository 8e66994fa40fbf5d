"""Every file reaches its own reader, and every other reader says where it belongs."""

import csv
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etl.formats.archives import Input, open_inputs
from etl.formats.recognise import recognise
from etl.formats.record import Record, Reject, Skipped
from warehouse.errors import InputError

SAMPLE = Path(__file__).parents[3] / "mzdepot" / "sample"
SOURCES = ["hmdb", "kegg", "lipidmaps", "mine"]
WITHOUT_COMPOUNDS = ("kegg/br08901", "kegg/find_", "kegg/info_", "kegg/link_", "kegg/list_pathway")


def read(source, inputs):
    return list(import_module(f"etl.{source}.reader").read_records(inputs))


def beside_sample(source, name, content):
    yield Input.from_bytes(f"download/{name}", content)
    yield from open_inputs([SAMPLE / source])


@pytest.mark.parametrize("source", SOURCES)
def test_wrong_source_names_the_right_command(source):
    for other in set(SOURCES) - {source}:
        for path in (SAMPLE / other).iterdir():
            with pytest.raises(InputError, match=f"{path.name}.*`mzdepot load {other} "):
                read(source, open_inputs([path]))


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(
    ("content", "description"),
    [
        (b"<!DOCTYPE html>\n<html><title>Just a moment</title>", "an HTML page"),
        (b"", "an empty file"),
        (bytes(500), "filled with zeros"),
        (b"<hmdb>\n<protein><metabolite><accession>HMDB00123</accession>", "protein XML"),
        (b"<ms-ms></ms-ms>", "load hmdb-spectra"),
        (b"Name: x\nNum Peaks: 1\n80 5\n", "load library"),
        (b'{"error": "not found"}', "JSON of no known source"),
    ],
)
def test_what_is_not_data_is_an_error_even_beside_data(source, content, description):
    with pytest.raises(InputError, match=f"download/part2.*{description}"):
        read(source, beside_sample(source, "part2", content))


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(
    ("name", "content"),
    [("README.txt", b"Fetched today, by hand.\n"), ("LICENSE", b"CC BY"), ("find", b"\n")],
)
def test_companions_are_skipped_but_are_not_data(source, name, content):
    assert isinstance(read(source, beside_sample(source, name, content))[0], Skipped)
    with pytest.raises(InputError, match=f"no compounds.*{name}"):
        read(source, [Input.from_bytes(name, content)])


@given(st.sampled_from(SOURCES), st.integers(0, 2500), st.integers(0, 60), st.binary(max_size=6))
def test_damage_gives_items_or_an_input_error(source, start, size, inserted):
    for path in sorted((SAMPLE / source).iterdir()):
        content = path.read_bytes()[:3000]
        damaged = content[:start] + inserted + content[start + size :]
        with suppress(InputError):
            assert read(source, [Input.from_bytes("f", damaged)])


@pytest.fixture(scope="module")
def manifest(reference):
    folder = reference / "data" / "sources"
    with (folder / "MANIFEST.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    return [(row["file"], folder / row["file"], row["records"]) for row in rows]


@pytest.mark.parametrize("source", SOURCES)
def test_real_files_give_their_counts(manifest, source):
    for name, path, count in manifest:
        if not name.startswith(f"{source}/") or name.endswith(".msp"):
            continue
        if name.startswith(WITHOUT_COMPOUNDS):
            with pytest.raises(InputError, match="no compounds"):
                read(source, open_inputs([path]))
            continue
        items = read(source, open_inputs([path]))
        records = [item for item in items if isinstance(item, Record)]
        reasons = [item.reason[:10] for item in items if isinstance(item, Reject)]
        if name == "kegg/mol/4-hydroxybenzaldehyde.mol":
            assert (records, reasons) == ([], ["no KEGG id"])
        else:
            # A count such as 26+7+2 gives the compounds first, then reactions and rules.
            assert (len(records), reasons) == (int(count.split("+")[0]), []), name
            assert all(r.name or r.molfile or r.smiles for r in records), name


def test_real_files_are_recognised(manifest):
    for name, path, _ in manifest:
        file = next(inputs := open_inputs([path]))
        expected = None if name.startswith("kegg/mol/") or "no_hits" in name else name.split("/")[0]
        assert recognise(file).source == expected, name
        inputs.close()
