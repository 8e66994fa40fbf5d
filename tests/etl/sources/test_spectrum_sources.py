"""Libraries of spectra. The spectra here are made up."""

import io
import json
import zipfile

import pytest

from etl.formats.archives import open_content
from etl.formats.record import Notice, Record, Reject, Skipped, Spectrum
from etl.sources.registry import find_source
from warehouse.errors import InputError

ETHANOL = "LFQSCWFLJHTTHZ-UHFFFAOYSA-N"
INCHI = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3"
MINE_ID = "C" + "a1" * 20
PEAK = "<ms-ms-peak><id>1</id><mass-charge>29.04</mass-charge><intensity>5</intensity></ms-ms-peak>"


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def read(source, content):
    content = content if isinstance(content, bytes) else content.encode()
    return list(find_source(source).read_records(open_content("f", content)))


def hmdb_spectrum(compound, peaks=PEAK, more=""):
    return (
        f"<ms-ms><id>7</id><references><reference><id>1</id><database-id>X</database-id>"
        f"</reference></references><database-id>{compound}</database-id>{more}"
        f'<collision-energy-level>med</collision-energy-level><instrument-type nil="true"/>'
        f"<ionization-mode>Positive</ionization-mode><ms-ms-peaks>{peaks}</ms-ms-peaks></ms-ms>"
    )


def test_hmdb_spectra_in_nested_archives():
    inner = {
        "a/b/1.xml": hmdb_spectrum("HMDB0000001"),
        "a/b/2.xml": hmdb_spectrum(
            "HMDB00479", more="<predicted>true</predicted><adduct-mass>47.05</adduct-mass>"
        ),
        "a/b/3.xml": hmdb_spectrum("HMDB0000002", peaks=""),
        "a/nmr.xml": "<nmr-one-d><id>1</id></nmr-one-d>",
        "a/gc.xml": "<c-ms><id>1</id></c-ms>",
    }
    first, second, empty, nmr, gc = read("hmdb-spectra", zipped({"all.zip": zipped(inner)}))
    spectrum = Spectrum((29.04,), (5,), polarity="positive", ms_level=2, energy_level="medium")
    assert (
        first[1:]
        == Record("", "HMDB0000001-7", describes=("hmdb", "HMDB0000001"), spectra=(spectrum,))[1:]
    )
    assert (second.accession, second.describes) == ("HMDB0000479-7", ("hmdb", "HMDB0000479"))
    assert second.spectra == (spectrum._replace(precursor_mz=47.05, is_predicted=True),)
    assert (type(empty), empty.reason) == (Reject, "the spectrum has no peaks")
    assert (nmr.reason, gc.reason) == ("an NMR spectrum", "a GC-MS spectrum")


MONA_JSON = {
    "id": "LipidBlast1",
    "spectrum": "31.02:9 29.04:5",
    "metaData": [
        {"name": "license", "value": "CC0"},
        {"name": "retention time", "value": 90, "unit": "sec"},
    ],
    "compound": [{"inchi": INCHI, "names": [{"name": "Ethanol"}], "molFile": "unused"}],
}
MONA_MSP = (
    'Name: Ethanol\nSynon: $:00in-source\nDB#: LipidBlast1\nComments: "license=CC0"'
    f' "computed InChI={INCHI}" "retention time=1.5 min"\nNum Peaks: 2\n29.04 5\n31.02 9\n'
)
MONA_SDF = (
    "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n>  <NAME>\nEthanol\n\n"
    f">  <ID>\nLipidBlast1\n\n>  <COMMENT>\nlicense=CC0\nInChI={INCHI}\nretention time=1.5\n\n"
    ">  <MASS SPECTRAL PEAKS>\n29.04 5\n31.02 9\n\n$$$$\n"
)


@pytest.mark.parametrize("text", [json.dumps([MONA_JSON]), MONA_MSP, MONA_SDF])
def test_mona_formats_agree(text):
    (record,) = read("mona", text)
    spectrum = Spectrum((29.04, 31.02), (5, 9), rt=1.5, is_predicted=True, licence="CC0")
    assert record == Record(
        record.place, "LipidBlast1", "Ethanol", inchi=INCHI, is_predicted=True, spectra=(spectrum,)
    )


def test_mona_bad_items():
    items = [MONA_JSON | {"spectrum": "1:x"}, 5, MONA_JSON | {"id": None}, MONA_JSON | {"tags": 1}]
    assert [type(item) for item in read("mona", json.dumps(items))] == [Reject] * 3 + [Record]


def test_massbank_release_with_other_files():
    files = {
        "Lab/MSBNK-Lab-1.txt": "ACCESSION: MSBNK-Lab-1\nPK$PEAK: m/z int.\n  29.04 5 999\n//\n",
        "Lab/MSBNK-Lab-2.txt": "",
        "Lab/list.tsv": "a\tb\n",
    }
    assert [type(item) for item in read("massbank", zipped(files))] == [Record, Reject, Skipped]


def massbank_files(count):
    return {
        f"MSBNK-Lab-{number}.txt": f"ACCESSION: MSBNK-Lab-{number}\nPK$PEAK: m/z int.\n 29 5\n//\n"
        for number in range(count)
    }


def test_a_release_of_several_batches_keeps_its_order_and_its_remarks(caplog):
    files = massbank_files(2100)
    files["MSBNK-Lab-1200.txt"] = files["MSBNK-Lab-1200.txt"].replace("PK$", "DATE: 2020\nPK$")
    files["MSBNK-Lab-1300.txt"] = files["MSBNK-Lab-1300.txt"].replace("29 5", "29 x")
    files["MSBNK-Lab-1400.txt"] = b"AUTHORS: Lab f\xfcr Tests\nPK$".join(
        files["MSBNK-Lab-1400.txt"].encode().split(b"PK$")
    )
    with caplog.at_level("INFO", "mzdepot"):
        items = read("massbank", zipped(files))
    assert [item.accession for item in items] == [name.removesuffix(".txt") for name in files]
    assert [item.place for item in items if isinstance(item, Reject)] == [
        "f/MSBNK-Lab-1300.txt, line 3"
    ]
    assert items[1400].spectra[0].authors == "Lab für Tests"
    assert "MSBNK-Lab-1400.txt, line 2: the text is not UTF-8" in caplog.text
    assert "Fields left out: DATE." in caplog.text


def test_a_record_that_is_cut_short_stops_the_load_from_any_batch():
    files = massbank_files(1100) | {"MSBNK-Lab-700.txt": "ACCESSION: MSBNK-Lab-700\nCH$NAME: Eth"}
    with pytest.raises(InputError, match=r"MSBNK-Lab-700\.txt, line 1: the file ends inside"):
        read("massbank", zipped(files))


@pytest.mark.parametrize("source", ["massbank", "hmdb-spectra", "mine", "chebi", "compdb"])
def test_another_sources_file_names_its_command(source):
    with pytest.raises(InputError, match="mzdepot load mona"):
        read(source, MONA_MSP)


def test_mine_msp():
    def entry(mode):
        return (
            f"Name: Ethanol\nInchikey: {ETHANOL}\nMINE_id: 7\n_id: {MINE_ID}\n"
            f"Ionization Mode: {mode}\nEnergy: 20 V\nNum Peaks: 1\n29.04 5\n\n"
        )

    positive, negative = read("mine", entry("Positive") + entry("Negative"))
    assert positive.accession == f"{MINE_ID}-positive-20V"
    assert negative.accession == f"{MINE_ID}-negative-20V"
    assert (positive.inchikey, positive.is_predicted) == (ETHANOL, True)
    assert positive.spectra[0].is_predicted


def test_mine_json():
    spectra = {"Positive": {"10V": [[31.02, 9], [29.04, 5]]}, "Negative": {"40V": [["x", 1]]}}
    notice, record = read("mine", json.dumps({"_id": MINE_ID, "SMILES": "CCO", "Spectra": spectra}))
    assert isinstance(notice, Notice)
    assert record.spectra == (
        Spectrum(
            (29.04, 31.02), (5, 9), None, "positive", None, 2, "10V", "low", "CFM-ID"
        )._replace(is_predicted=True),
    )
