"""Our own API gives the rows of the SQL functions."""

import re
from urllib.parse import quote

import pytest

from tests.annotate.spectra.libraries import call
from tests.records import GLUCOSE

PEAKS = {"mz": [84.0444, 130.0499], "intensity": [40, 100], "precursor_mz": 147.0764}
LIPIDS = {"mz": [496.3398, 518.3217, 9999], "rt": [19.5, 19.5, None], "mode": "positive"}
CO_ELUTING = {"mz": [147.0764, 130.0499], "rt": [1.1, 1.1], "mode": "positive"}
QUALITY = {"average_signal": 1e5, "intensity": 2e4, "noise_percent": 8, "scans": 5}


@pytest.mark.parametrize(
    ("route", "function", "fields"),
    [
        ("search", "search_mz_batch", LIPIDS | {"tolerance_mda": 5, "adducts": ["M+Na"]}),
        ("annotate", "annotate", LIPIDS | {"modifier": "HCOO", "top": 1}),
        ("in-source-fragments", "search_in_source_fragments", CO_ELUTING),
        ("browse", "browse", {"pattern": "carnitine", "max_rows": 2, "kinds": ["lipid"]}),
        ("lookup", "lookup_batch", {"queries": ["C00031", "nothing", 3]}),
        ("msms", "search_spectrum_batch", {"spectra": [PEAKS], "score": "cosine"}),
        ("fragments", "search_fragments", {"fragments": [130.05]}),
        ("oxpc", "search_oxpc", {"precursor_mz": 842.5572, "fatty_acid_mz": [319.2285, 255.233]}),
        ("quality", "spectrum_quality", QUALITY | {"coelution": "none", "crosstalk": "soft"}),
        ("cems", "search_cems", {"mz": [174.1965], "rmt": [0.61], "mode": "positive"}),
        ("isotopologues", "isotopologues", {"mz": [181.0707, 182.0741], "intensity": [100, 6.5]}),
    ],
)
def test_a_search_gives_the_rows_of_its_function(service, served_db, route, function, fields):
    answer = service.post(f"/v1/{route}", json=fields)
    release_id = served_db.value("select mzdepot.current_release()")
    assert answer.json() == {"release_id": release_id, "rows": call(served_db, function, **fields)}
    assert answer.json()["rows"]
    assert answer.headers["Mzdepot-Release"] == str(release_id)


def test_searches_by_url(service):
    by_url = service.get("/v1/search?mz=400.3432&mz=175.119&mode=positive&adducts=M%2BH").json()
    assert [row["name"] for row in by_url["rows"]] == ["Palmitoylcarnitine", "L-Arginine"]
    [row] = service.get("/v1/browse?pattern=carnitine&max_rows=1").json()["rows"]
    assert row["is_truncated"] and row["match_count"] > 1


def test_annotate_takes_composite_spectra(service):
    spectra = [[[496.3398, 900], [518.3217, 100]], None, []]
    rows = service.ask("/v1/annotate", **LIPIDS, composite_spectrum=spectra, by_species=True)[
        "rows"
    ]
    assert (rows[0]["species"], rows[0]["detected_adduct"]) == ("LPC 16:0", "[M+H]+")


@pytest.mark.parametrize("samples", [[[1, 2, 3], None, []], [None, [], None], [[], [], []]])
def test_annotate_takes_features_without_sample_intensities(service, samples):
    rows = service.ask("/v1/annotate", **LIPIDS, sample_intensities=samples)["rows"]
    assert rows == service.ask("/v1/annotate", **LIPIDS)["rows"]


def test_ids_and_shorthand(service):
    [row] = service.ask("/v1/translate", queries=["HMDB0000517"], target="kegg")["rows"]
    assert row["target_id"] == "C00062"
    lipids = service.ask("/v1/lipids", queries=["PC 34:2"])["rows"]
    assert {row["formula"] for row in lipids} == {"C42H80NO8P"}
    related = service.ask("/v1/related", queries=["HMDB0000122"])["rows"]
    assert {row["inchikey"][:14] for row in related} == {"WQZGKKKJIJFFOK"}


def test_pathways_say_what_became_of_each_id(service, served_db):
    answer = service.ask("/v1/pathways", ids=["C00062", "nothing"], background=["C00062", "C00025"])
    statuses = {row["query"]: row["status"] for row in answer["inputs"]}
    assert statuses == {"C00062": "counted", "nothing": "unknown"}
    maps = "select pathway_id from mzdepot.compound_pathway where accession = 'C00062'"
    assert {row["pathway_id"] for row in answer["rows"]} == set(served_db.column(maps))
    assert {row["background_count"] for row in answer["rows"]} == {2}


def test_a_compound_with_all_that_is_known_of_it(service):
    glucose = service.get(f"/v1/compounds/{quote(GLUCOSE)}").json()
    assert (glucose["matched_by"], glucose["formula"]) == ("inchi", "C6H12O6")
    assert {"hmdb", "kegg"} < {each["source"] for each in glucose["source_records"]}
    assert glucose["name"] in [each["synonym"] for each in glucose["synonyms"]]
    assert "map00010" in [each["pathway_id"] for each in glucose["pathways"]]
    assert "C00031" in [each["identifier"] for each in glucose["xrefs"]]
    assert glucose["related_compounds"][0]["inchikey"][:14] == glucose["inchikey"][:14]
    [spectrum] = glucose["spectra"]
    peaks = service.get(f"/v1/spectra/{spectrum['spectrum_id']}").json()
    assert peaks["mz"] == pytest.approx([85.028, 163.06])
    for other in (glucose["compound_id"], glucose["inchikey"], "C00031", quote(GLUCOSE, safe="")):
        assert service.get(f"/v1/compounds/{other}").json()["inchi"] == GLUCOSE


def test_a_text_of_several_compounds_or_none_is_refused(service):
    several = service.get("/v1/compounds/WQZGKKKJIJFFOK")
    assert several.status_code == 409
    assert "Glucose" in several.json()["cause"]
    assert service.get("/v1/compounds/HMDB9999999").status_code == 404


def test_names_stay_text(service):
    name = '<b>"Made-up"</b> \\ 100% \u03b2-selenide'
    assert service.get(f"/v1/compounds/{quote(name)}").json()["name"] == name
    assert service.ask("/api/browsesearch", name=name)["results"][0]["name"] == name
    assert service.ask("/v1/lookup", queries=[name])["rows"][0]["name"] == name
    answer = service.get("/v1/compounds/a%0D%0ASet-Cookie:%20b=c")
    assert (answer.status_code, answer.headers["Content-Type"]) == (404, "application/json")
    assert "Set-Cookie" not in answer.headers


def test_the_warehouses_state(service):
    releases = service.get("/v1/releases").json()
    latest = releases["rows"][-1]["release_id"]
    assert service.get("/v1/health").json()["release_id"] == releases["release_id"] == latest
    assert "kegg" in [row["source"] for row in service.get("/v1/status").json()["rows"]]
    [added] = service.get(f"/v1/diff?from_release={latest - 1}").json()["rows"]
    assert (added["change"], added["name"]) == ("added", "Made-up amine")


def test_the_documentation_needs_no_other_site(service):
    page = service.get("/v1/docs").text
    files = re.findall(r'(?:src|href)="(.*?)"', page)
    assert [service.get(f"/v1/{each}").status_code for each in files] == [200] * 3
    assert "://" not in page


def test_every_example_of_the_documentation_works(service):
    spec = service.get("/v1/openapi.json").json()
    posts = {path: item["post"] for path, item in spec["paths"].items() if "post" in item}
    for path, operation in posts.items():
        name = operation["requestBody"]["content"]["application/json"]["schema"]["$ref"]
        [example] = spec["components"]["schemas"][name.rpartition("/")[2]]["examples"]
        assert service.ask(path, **example), path
