"""mzML, mzXML and netCDF. The runs here are made up."""

import base64
import io
import struct
import zlib

import numpy as np
import pynumpress
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.io import netcdf_file

from etl.formats.archives import Input
from etl.formats.record import Reject, Spectrum
from etl.formats.spectra import binary_arrays
from etl.formats.spectra.reader import read_spectra
from warehouse.errors import InputError


def read(content):
    content = content if isinstance(content, bytes) else content.encode()
    return list(read_spectra(Input.from_bytes("f", content)))


def term(number, value="", more=""):
    return f'<cvParam accession="MS:{1000000 + number}" value="{value}" {more}/>'


def encoded(layout, *numbers, compress=bytes):
    return base64.b64encode(compress(struct.pack(layout, *numbers))).decode()


SCAN = f"""<spectrum id="controllerType=0 scan=7"><referenceableParamGroupRef ref="g"/>
<scanList><scan>{term(16, 90, 'unitAccession="UO:0000010"')}</scan></scanList>
<precursorList><precursor><isolationWindow>{term(827, 200)}</isolationWindow>
<selectedIonList><selectedIon>{term(744, 200.1)}</selectedIon></selectedIonList>
<activation>{term(45, 20)}</activation></precursor></precursorList>
<binaryDataArray>{term(514)}{term(523)}{term(574)}
<binary>{encoded("<2d", 60, 50, compress=zlib.compress)}</binary></binaryDataArray>
<binaryDataArray>{term(515)}{term(521)}<binary>{encoded("<2f", 2, 1)}</binary></binaryDataArray>
</spectrum>"""


def mzml(*scans):
    group = f'<referenceableParamGroup id="g">{term(511, 2)}{term(129)}</referenceableParamGroup>'
    return f'<mzML xmlns="http://psi.hupo.org/ms/mzml">{group}<run>{"".join(scans)}</run></mzML>'


MZXML = f"""<mzXML><msRun><scan num="6" msLevel="1" polarity="any"><peaks precision="32"/>
<scan num="7" msLevel="2" polarity="-" retentionTime="PT1M30S" collisionEnergy="20">
<precursorMz>200.1</precursorMz><peaks precision="64">{encoded(">4d", 60, 2, 50, 1)}</peaks>
</scan></scan></msRun></mzXML>"""


def netcdf():
    content = io.BytesIO()
    run = netcdf_file(content, "w")
    for name, kind, values in (
        ("scan_index", "i", [0, 2]),
        ("point_count", "i", [5, 1]),
        ("scan_acquisition_time", "d", [30, 90]),
        ("mass_values", "i", [120, 100, 140]),
        ("intensity_values", "f", [2, 1, 3]),
    ):
        run.createDimension(name, len(values))
        run.createVariable(name, kind, (name,))[:] = values
    run.variables["mass_values"].scale_factor = 0.5
    run.test_ionization_polarity = "Negative Polarity"
    run.flush()
    return content.getvalue()


@pytest.mark.parametrize("content", [mzml(SCAN), mzml(SCAN).encode("utf-16"), MZXML])
def test_fragment_scan(content):
    entry = read(content)[-1]
    assert entry.feature_id == "7"
    assert entry.spectrum == Spectrum(
        (50, 60), (1, 2), 200.1, "negative", None, 2, "20", "medium", rt=1.5
    )


def test_survey_scan_takes_nothing_from_the_scans_inside_it():
    assert read(MZXML)[0].spectrum == Spectrum((), (), ms_level=1)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<binary>", "<binary>?", "cannot be decoded"),
        (term(574), term(3780, more='name="zstd compression"'), "zstd compression is not read"),
        (encoded("<2f", 2, 1), encoded("<f", 2), "2 m/z values and 1 intensities"),
    ],
)
def test_bad_scan_spoils_no_other(old, new, cause):
    reject, entry = read(mzml(SCAN.replace(old, new), SCAN))
    assert isinstance(reject, Reject)
    assert cause in reject.reason
    assert entry.spectrum.mz == (50, 60)


def packed_scan(terms, content):
    """The same packed array serves as m/z and as intensity."""
    binary = f"{''.join(map(term, terms))}<binary>{base64.b64encode(content).decode()}</binary>"
    arrays = (f"<binaryDataArray>{term(kind)}{binary}</binaryDataArray>" for kind in (514, 515))
    return f'<spectrum id="scan=1">{"".join(arrays)}</spectrum>'


@pytest.mark.parametrize(
    ("plain", "with_zlib", "encode", "tolerance"),
    [
        (2312, 2746, lambda values: pynumpress.encode_linear(values, 1e5), {"abs": 0.51e-5}),
        (2313, 2747, pynumpress.encode_pic, {"abs": 0.5}),
        (2314, 2748, lambda values: pynumpress.encode_slof(values, 7000), {"rel": 1e-4}),
    ],
)
@pytest.mark.parametrize("count", [1, 2, 3, 4, 200])
def test_numpress_gives_back_what_the_reference_packed(plain, with_zlib, encode, tolerance, count):
    values = np.random.default_rng(count).uniform(50, 2000, count)
    packed = encode(values).tobytes()
    zipped = zlib.compress(packed)
    for terms, content in ([plain], packed), ([with_zlib], zipped), ([plain, 574], zipped):
        [entry] = read(mzml(packed_scan(terms, content)))
        assert entry.spectrum.mz == pytest.approx(sorted(values), **tolerance)


@pytest.mark.parametrize(
    ("number", "content", "cause"),
    [
        (2312, b"abc", "cannot be decoded"),
        (2312, bytes(12), "cannot be decoded"),
        (2313, b"\x01", "cut short"),
        (2313, b"\x88" * 3, "over 4 peaks"),
        (2314, struct.pack(">d", 1) + b"\xff\xff", "cannot be decoded"),
    ],
)
def test_bad_numpress_spoils_no_other_scan(monkeypatch, number, content, cause):
    monkeypatch.setattr(binary_arrays, "MAX_PEAKS", 4)
    monkeypatch.setattr("etl.formats.spectra.peaks.MAX_PEAKS", 4)
    reject, entry = read(mzml(packed_scan([number], content), SCAN))
    assert cause in reject.reason
    assert entry.spectrum.mz == (50, 60)


def test_entities_and_cut_runs_are_refused():
    with pytest.raises(InputError, match="entities"):
        read('<!DOCTYPE mzML [<!ENTITY a "b">]>' + mzml(SCAN))
    for content in (mzml(SCAN), MZXML, netcdf()):
        with pytest.raises(InputError, match="cut short"):
            read(content[:-20])


def test_netcdf_scans_end_where_the_next_starts():
    assert [entry.spectrum for entry in read(netcdf())] == [
        Spectrum((50, 60), (1, 2), polarity="negative", ms_level=1, rt=0.5),
        Spectrum((70,), (3,), polarity="negative", ms_level=1, rt=1.5),
    ]


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(
    st.sampled_from([mzml(SCAN).encode(), MZXML.encode(), netcdf()]),
    st.lists(st.tuples(st.integers(4, 2000), st.integers(0, 255)), max_size=3),
)
def test_damaged_run_gives_items_or_our_own_error(content, edits):
    damaged = bytearray(content)
    for position, byte in edits:
        damaged[position % len(damaged)] = byte
    try:
        assert all(item.place.startswith("f") for item in read(bytes(damaged)))
    except InputError as error:
        assert str(error).startswith("f")
