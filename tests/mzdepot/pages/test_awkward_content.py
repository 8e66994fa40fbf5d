"""Markup in names, formulas in cells, and records that are withdrawn, rejected or in conflict."""

import base64
import csv
import zipfile

import pytest
from lxml import etree

from etl.pipeline import publishing
from etl.pipeline.load import Load
from etl.sources.registry import find_source
from mzdepot.service.app import create_app
from tests.mzdepot.pages.driving import csv_rows, download, faults_when_narrow, press, upload, words
from tests.records import ETHANOL, FLAT_GLUCOSE, GLUCOSE, GLYCINE, hmdb_file, metabolite
from tests.serving import serving

NAME = '=1+1 <i id="x">it\'s</i> $a$ &amp;'
ISOMER_COUNT = 120


@pytest.fixture(scope="module")
def url(server, empty_template, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sources")
    database = server.create(empty_template)

    def load(source, path, name=None):
        request = Load(find_source(source, name), [path], allow_shrink=True, version=NAME)
        publishing.load(request, database.url)

    pathways = {"pathways": {"pathway": {"name": NAME, "smpdb_id": "SMP0000001"}}}
    kept = [
        metabolite(
            1, NAME, inchi=GLUCOSE, chemical_formula="C7H14", biological_properties=pathways
        ),
        metabolite(2, "Hexose", inchi=FLAT_GLUCOSE),
        metabolite(3, "N" * 400, inchi=GLYCINE),
        *(metabolite(100 + n, chemical_formula="C8H10N4O2") for n in range(ISOMER_COUNT)),
    ]
    load("hmdb", hmdb_file(folder / "first.xml", *kept, metabolite(4, "Ethanol", inchi=ETHANOL)))
    load("hmdb", hmdb_file(folder / "<b>.xml", *kept, {"name": NAME}))
    spectra = folder / "spectra.msp"
    spectra.write_text(
        f"Name: {NAME}\nInChI: {GLUCOSE}\nPrecursorMZ: 181.0707\nIon_mode: positive\n"
        "Num Peaks: 2\n85.028 50\n163.06 100\n"
    )
    load("library", spectra, "<i>")
    with (folder / "ce.csv").open("w", newline="") as file:
        csv.writer(file).writerows(
            [["name", "InChI", "RMT", "RMT reference", "buffer"], [NAME, GLUCOSE, 1, NAME, NAME]]
        )
    load("library", folder / "ce.csv", "ce")
    with serving(create_app(database.url)) as client:
        yield client.url


def assert_name_is_text(page, selector="main"):
    assert NAME in page.locator(selector).text_content()
    assert page.locator("i, b").count() == 0
    for address in page.eval_on_selector_all("main img", "all => all.map(each => each.src)"):
        picture = etree.fromstring(base64.b64decode(address.partition(",")[2]))
        assert picture.findall(".//{*}i") == []
    assert faults_when_narrow(page) == []


@pytest.mark.parametrize(
    "path",
    [
        "/search?mz=181.0707+76.0393",
        "/browse?formula=C",
        "/find?query=HMDB0000001",
        "/find?query=HMDB0000002",
        "/spectrum/1",
        "/status",
        "/status/changes",
    ],
)
def test_names_stay_text(page, url, path):
    page.goto(url + path)
    assert_name_is_text(page)


@pytest.mark.parametrize(
    ("path", "text", "button"),
    [
        ("/pathways", "HMDB0000001", "Rank pathways"),
        ("/msms", f"BEGIN IONS\nTITLE={NAME}\nPEPMASS=181.0707\n163.06 9\nEND IONS\n", "Search"),
        ("/cems", "mz,RMT\n181.0707,1", "Search"),
    ],
    ids=["pathways", "msms", "cems"],
)
def test_names_stay_text_in_results_and_plots(page, url, path, text, button):
    page.goto(url + path)
    page.fill("textarea", text)
    if path == "/pathways":
        page.select_option("#source", "hmdb")
    press(page, button)
    assert_name_is_text(page, "#results")


def test_input_that_is_refused_stays_text(page, url):
    page.goto(url + "/annotate")
    page.fill("#features", f"</textarea>{NAME}")
    page.fill("#tolerance", NAME)
    press(page, "Annotate")
    assert page.input_value("#features") == f"</textarea>{NAME}"
    assert page.input_value("#tolerance") == NAME
    assert_name_is_text(page, ".error")


def test_no_cell_of_a_download_is_a_formula(page, url):
    page.goto(url + "/annotate")
    upload(page, "#features_file", 'a"; <i>é.csv', b'id,mz\n"@A1;=B2",181.0706\n')
    press(page, "Annotate")
    assert_name_is_text(page)
    file = download(page, "Download CSV")
    assert file.suggested_filename.endswith("_i-candidates-release-4.csv")
    row = csv_rows(file.path().read_bytes())[0]
    assert (row["name"], row["feature_id"]) == (f"'{NAME}", "'@A1;'=B2")
    assert float(row["error_ppm"]) < 0
    with zipfile.ZipFile(download(page, "Download Excel").path()) as workbook:
        sheet = etree.fromstring(workbook.read("xl/worksheets/sheet1.xml"))
    assert NAME in sheet.itertext()
    assert sheet.findall(".//{*}f") == []


def test_many_isomers_are_capped_and_can_all_be_browsed(page, url):
    page.goto(url + "/search?mz=195.0877&rank_by=rules")
    page.get_by_text(f"1 of {ISOMER_COUNT} isomers").click()
    assert page.locator(".isomers li:visible").count() == 20
    page.get_by_role("link", name="browse this formula").click()
    press(page, "Next")
    assert page.locator("#results tbody tr").count() == ISOMER_COUNT - 100
    assert len(csv_rows(download(page, "Download CSV").path().read_bytes())) == ISOMER_COUNT


def test_a_withdrawn_id_says_so(page, url):
    page.goto(url + "/find?query=HMDB0000004")
    assert "Ethanol withdrawn" in words(page)
    page.get_by_role("link", name="Ethanol").click()
    assert "This compound is withdrawn" in words(page)
    assert faults_when_narrow(page) == []
    page.goto(url + "/status/changes?to_release=2")
    assert "withdrawn HMDB HMDB0000004 Ethanol" in words(page, "#results")


def test_status_leads_to_rejects_and_conflicts(page, url):
    for path, shown in (("rejects", "<b>.xml"), ("conflicts", "C7H14 C6H12O6")):
        page.goto(url + "/status")
        page.locator(f"a[href='/status/{path}?source=hmdb']").click()
        assert shown in words(page, "#results")
        assert faults_when_narrow(page) == []
    page.get_by_role("link", name="HMDB0000001").click()
    assert "The formula differs from the structure's C7H14" in words(page)
    assert "Hexose stereo centres" in words(page)
