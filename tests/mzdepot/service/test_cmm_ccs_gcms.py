"""CMM's routes for CCS and GC-MS. The libraries are made up."""

import json
import tarfile

import pytest
from lxml import html

import mzdepot
from mzdepot.service.app import create_app
from tests.serving import serving

FILES = {
    "ccs.csv": "name,formula,adduct,ccs\nMade-up ester,C23H45NO4,[M+H]+,200\n",
    "ei.msp": "Name: Made-up acid\nFormula: C5H6O5\nRI: 1400\nDerivative: MCF\n"
    "Num Peaks: 2\n55 40\n115 100\n",
}
SPECTRUM = {"spectrum": [{"mzValue": 115.04, "intensity": 10}, {"mzValue": 55.02, "intensity": 4}]}


@pytest.fixture(scope="module")
def client(server, empty_template, tmp_path_factory):
    database, folder = server.create(empty_template), tmp_path_factory.mktemp("ccs")
    for name, text in FILES.items():
        (folder / name).write_text(text)
    mzdepot.load("library", folder, name="own", db=database.url)
    with serving(create_app(database.url)) as client:
        yield client


@pytest.mark.parametrize(
    ("unit", "tolerance", "found"),
    [
        ("PERCENTAGE", 1.5, [200]),
        ("PERCENTAGE", 1.4, []),
        ("ABSOLUTE", 3, [200]),
        ("ABSOLUTE", 2, []),
    ],
)
def test_ccs_within_the_tolerance(client, unit, tolerance, found):
    asked = {"mzValues": [400.3432], "ccsValues": [203], "adducts": ["M+H", "[M+Na]+"]}
    [feature] = client.ask("/api/ccs", ccsToleranceMode=unit, ccsTolerance=tolerance, **asked)[
        "imFeatures"
    ]
    protonated, sodiated = feature["annotationsByAdducts"]
    assert [each["compound"]["dbCcs"] for each in protonated["annotations"]] == found
    assert sodiated == {"adduct": "[M+Na]+", "annotations": []}
    assert client.post("/api/ccs", json=asked | {"ccsValues": [1, 2]}).status_code in (400, 422)


@pytest.mark.parametrize(
    ("method", "percent", "count"),
    [("METHYL_CHLOROFORMATE", 10, 1), ("METHYL_CHLOROFORMATE", 5, 0), ("TMS", 10, 0)],
)
def test_gcms_by_derivative_and_index(client, method, percent, count):
    [feature] = client.ask(
        "/api/gcms",
        gcmsSpectrumExperimental=SPECTRUM,
        retentionIndex=1500,
        retentionIndexTolerance=percent,
        derivatizationMethod=method,
    )["gcmsFeatures"]
    hits = [
        (round(hit["gcmsCosineScore"], 4), hit["deltaRI"]) for hit in feature["gcmsAnnotations"]
    ]
    assert hits == [(1, 100)] * count


def paths(value):
    if isinstance(value, dict):
        return {(key, *path) for key, each in value.items() for path in {(), *paths(each)}}
    return set().union(*map(paths, value)) if isinstance(value, list) else set()


@pytest.mark.parametrize(
    ("route", "name"), [("ccs", "ccsSearch/{}1.json"), ("gcms", "gcmsSearch/{}GCMSSearch.json")]
)
def test_the_answer_has_the_keys_of_cmms(reference, client, route, name):
    with tarfile.open(reference / "data/ccs/ccs_gcms_requests_responses.tar.xz") as archive:
        asked, theirs = (
            json.load(archive.extractfile(member))
            for kind in ("request", "response")
            for member in archive.getnames()
            if member.endswith(name.format(kind))
        )
    # The made-up compounds are in no class or pathway.
    lists = {"pathways", "lipidMapsClassifications"}
    expected = {path for path in paths(theirs) if not lists & set(path[:-1])}
    assert expected <= paths(client.ask(f"/api/{route}", **asked))


def test_our_own_routes_and_pages(client):
    [row] = client.ask("/v1/annotate", mz=[400.3432], ccs=[203], mode="positive")["rows"]
    assert row["ccs_error_percent"] == 1.5
    assert (
        client.get(f"/v1/compounds/{row['compound_id']}").json()["cross_sections"][0]["ccs"] == 200
    )
    spectrum = {"mz": [55, 115], "intensity": [4, 10], "retention_index": 1410}
    [hit] = client.ask("/v1/msms", spectra=[spectrum], search="ei")["rows"]
    assert (hit["derivative"], hit["retention_index_error"]) == ("MCF", 10)

    def text(response):
        return " ".join(html.fromstring(response.text).text_content().split())

    assert "200.0" in text(client.get(f"/compound/{row['compound_id']}"))
    table = {"features": "mz,ccs\n400.3432,203", "mode": "positive"}
    assert "CCS +1.5" in text(client.post("/annotate", data=table))
    assert "as MCF" in text(client.post("/msms", data={"spectra": "55 4\n115 10", "search": "ei"}))
    lipid = {"spectra": "184.0733 100\n104.107 5", "precursor_mz": "760.585", "search": "lipid"}
    assert "184.0733 phosphocholine" in text(client.post("/msms", data=lipid))
