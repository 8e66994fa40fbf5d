"""However a file is damaged, its reader gives a result or an error in words."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotate.inputs.features.reader import read_features
from annotate.inputs.ids.reader import read_id_list
from annotate.inputs.markers import read_markers
from etl.derive import derive
from etl.formats.archives import open_content
from etl.formats.record import Record, Reject
from etl.formats.spectra.reader import read_spectra
from etl.sources.registry import SOURCES
from tests.commands import ROOT
from tests.hardening.files import workbook
from warehouse.errors import MzdepotError

SPLINTERS = [
    *(mark.encode() for mark in '\n\t\x00,;"[]{}<>()=:#-. 0\u00b2\u0663\ufeff'),
    *(b"", b"\xff", b"1e999", b"nan", b"9" * 5000, b"null", b"\n$$$$\n", b"\n///\n", b"\\ud800"),
]


def sample(name):
    return (ROOT / "mzdepot/sample" / name).read_bytes()


def source(name):
    def read(file):
        for item in SOURCES[name].read_records([file]):
            if isinstance(item, Record):
                derived = derive(item)
                assert not isinstance(derived, Reject) or derived.reason

    return read


def spectra(file):
    return list(read_spectra(file))


CASES = {
    "features": (read_features, sample("features.csv")[:300]),
    "bare list": (read_features, b"100.1 2.5\n200,2 3\n"),
    "xlsx": (read_features, workbook({"A1": (0,), "A2": 100.5}, ["mz"])),
    "markers": (read_markers, b"rt,index\n1.5,100\n2.5,200\n"),
    "ids": (read_id_list, b"name,KEGG,rank\nglucose,C00031,1\n"),
    "json ids": (read_id_list, b'[{"kegg": "C00031"}, {"hmdb": 122}]'),
    "mztab": (read_id_list, b"MTD\tmzTab-version\t2\nSEH\tdatabase_identifier\nSME\tCHEBI:1\n"),
    "mgf": (spectra, b"BEGIN IONS\nPEPMASS=195.1\nRTINSECONDS=3\nCHARGE=1+\n50,1 2\nEND IONS\n"),
    "peaks": (spectra, b"precursor: 195.1\nm/z,intensity\n50.1,2\n60.2,3\n"),
    "msp": (source("library"), sample("made-up-spectra.msp")[:600]),
    "library": (source("library"), sample("made-up-ce.csv")[:400]),
    "sdf": (source("lipidmaps"), sample("lipidmaps/structures.sdf").split(b"$$$$")[0] + b"$$$$\n"),
    "kegg": (source("kegg"), sample("kegg/compounds.txt").split(b"///")[0] + b"///\n"),
    "mine": (source("mine"), sample("mine/compounds.json")),
}


@pytest.mark.parametrize(("read", "content"), CASES.values(), ids=CASES)
@given(
    edits=st.lists(
        st.tuples(st.integers(0, 9999), st.integers(0, 8), st.sampled_from(SPLINTERS)), max_size=4
    )
)
def test_damage_gives_no_other_exception(read, content, edits):
    for position, length, splinter in edits:
        start = position % (len(content) + 1)
        content = content[:start] + splinter + content[start + length :]
    with suppress(MzdepotError):
        for file in open_content("file", content):
            read(file)
