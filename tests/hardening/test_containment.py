"""A file cannot make a reader open another file, fetch anything or write anywhere."""

import io
import socket
import tarfile

import pytest

from annotate.inputs.features.reader import read_features
from annotate.inputs.ids.reader import read_id_list
from etl.formats.archives import open_content
from etl.formats.spectra.reader import read_spectra
from etl.hmdb import reader as hmdb
from tests.hardening.files import opened, workbook, zipped
from warehouse.errors import InputError

READERS = {
    "hmdb": (
        lambda file: list(hmdb.read_records([file])),
        "<hmdb><metabolite><version>5</version><accession>HMDB0000001</accession>"
        "<name>{}</name></metabolite></hmdb>",
    ),
    "hmdb-spectra": (
        lambda file: list(read_spectra(file)),
        "<ms-ms><id>1</id><instrument-type>{}</instrument-type></ms-ms>",
    ),
    "mzml": (lambda file: list(read_spectra(file)), '<mzML><spectrum id="{}"/></mzML>'),
    "mzxml": (
        lambda file: list(read_spectra(file)),
        "<mzXML><scan><precursorMz>{}</precursorMz><peaks/></scan></mzXML>",
    ),
    "cef": (
        read_features,
        '<CEF><CompoundList><Compound><Location m="100.1"/><Results><Molecule name="{}"/>'
        "</Results></Compound></CompoundList></CEF>",
    ),
    "xlsx": (read_id_list, None),
}


@pytest.mark.parametrize("padding", [0, 70_000])
@pytest.mark.parametrize("entity", ["&inner;", "&file;", "&web;"])
@pytest.mark.parametrize(("read", "template"), READERS.values(), ids=READERS)
def test_entities_are_neither_expanded_nor_fetched(tmp_path, read, template, entity, padding):
    bait = tmp_path / "bait.txt"
    bait.write_text("swallowed")
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        url = f"http://127.0.0.1:{server.getsockname()[1]}/"
        prolog = (
            f'<!DOCTYPE a SYSTEM "{url}" [{" " * padding}<!ENTITY inner "swallowed">'
            f'<!ENTITY file SYSTEM "{bait.as_uri()}"><!ENTITY web SYSTEM "{url}">]>'
        )
        content = prolog + template.format(entity) if template else None
        files = open_content(
            "file", content.encode() if content else workbook({"A1": (0,)}, [entity], prolog)
        )
        try:
            outcome = repr(read(next(files)))
        except InputError as error:
            outcome = str(error)
        assert "swallowed" not in outcome
        with pytest.raises(BlockingIOError):
            server.accept()


def test_an_entity_behind_a_long_comment_is_refused():
    content = f"<!-- <CEF {' ' * 300_000} --><!DOCTYPE a [<!ENTITY m '100.1'>]><CEF/>"
    with pytest.raises(InputError, match="declares XML entities"):
        read_features(opened(content))


def test_member_names_never_become_paths(tmp_path, monkeypatch):
    (tmp_path / "inner").mkdir()
    monkeypatch.chdir(tmp_path / "inner")
    names = ["../escaped.csv", str(tmp_path / "absolute.csv")]
    tarred = io.BytesIO()
    with tarfile.open(fileobj=tarred, mode="w") as archive:
        for name in names:
            member = tarfile.TarInfo(name)
            member.size = 5
            archive.addfile(member, io.BytesIO(b"100.1"))
    for content in (zipped(dict.fromkeys(names, "100.1")), tarred.getvalue()):
        assert [file.stream.read() for file in open_content("file", content)] == [b"100.1"] * 2
    assert [path.name for path in tmp_path.rglob("*")] == ["inner"]
