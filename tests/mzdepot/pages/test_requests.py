"""What needs no browser: refusals, paging, large files, and a warehouse that lacks something."""

import random

import pytest
from lxml import html
from psycopg2.extensions import make_dsn

from annotate.inputs.tables import read_table
from mzdepot import load
from mzdepot.demo import FEATURES
from mzdepot.pages import annotation, feature_tables, pictures, uploads, wording
from mzdepot.service.app import create_app
from tests.mzdepot.pages.driving import csv_rows, sheet_rows
from tests.records import ETHANOL, FLAT_GLUCOSE, GLUCOSE, hmdb_file, metabolite
from tests.serving import serving


def parse(response):
    return html.fromstring(response.text)


def sent_again(site, response, **changes):
    """Sends the form of a page as a browser would."""
    form = parse(response).get_element_by_id("search-form")
    values = [(name, value) for name, value in form.form_values() if name not in changes]
    return site.post(form.action, data=[*values, *changes.items()])


def cards(response):
    return [" ".join(card.text_content().split()) for card in parse(response).iter("article")]


@pytest.mark.parametrize(
    ("path", "data", "field", "message"),
    [
        ("/search", {"mz": "400,3432"}, "mz", "Write decimals with a point"),
        ("/search", {"mz": "nan"}, "mz", "not a number"),
        ("/search", {"mz": "-5"}, "mz", "-5"),
        ("/search", {"mz": "100", "tolerance": "1e9"}, "tolerance", "10,000 ppm"),
        ("/search", {"mz": "100", "mode": "up"}, "mode", "not among the choices"),
        ("/search", {"mz": "100", "adducts": "M+Zz"}, "adducts", "Zz"),
        ("/browse", {"pattern": ""}, "pattern", "Give a name"),
        ("/browse", {"pattern": "a\x00"}, "pattern", "plain text"),
        ("/annotate", {"features": " "}, "features", "Paste your data"),
        ("/annotate", {"features": "a,b\nc,d"}, "features", "“m/z column”"),
        ("/annotate", {"features": "100.1", "rt_window": "-1"}, "rt_window", "must lie"),
        ("/annotate", {"features_kept": "AAAA:a.csv"}, "features", "damaged"),
        ("/msms", {"spectra": "no peaks"}, "spectra", "Pasted text"),
        ("/msms", {"spectra": "50 1\n60 2", "top": "1.5"}, "top", "whole number"),
        ("/cems", {"features": "mz\n100.1"}, "features", "relative migration time"),
        ("/cems", {"features": "mz,MT\n100.1,5", "marker_1_time": "9"}, "marker_1", "needs"),
        ("/oxpc", {"precursor_mz": "800", "fatty_acid_mz": "1 2 3"}, "fatty_acid_mz", "two"),
        ("/quality", {"scans": "3"}, "intensity", "Fill this in"),
        ("/status/changes", {"from_release": "77"}, "from_release", "77"),
    ],
)
def test_a_refusal_stands_beside_its_field(site, path, data, field, message):
    is_posted = path in ("/annotate", "/msms", "/cems")
    response = site.post(path, data=data) if is_posted else site.get(path, params=data)
    assert response.status_code == 422
    assert message in parse(response).get_element_by_id(f"{field}-notes").text_content()


@pytest.mark.parametrize("rank_by", ["evidence", "rules"])
def test_a_page_has_the_scores_of_the_whole_table(site, monkeypatch, rank_by):
    # Without its [M+H]+, a sodium adduct loses its score only in a table that is complete.
    data = {"features": FEATURES.read_text().replace("F23,760.5857,22.10,7200000\n", "")}
    data["rank_by"] = rank_by
    whole = cards(site.post("/annotate", data=data))
    monkeypatch.setattr(annotation, "FEATURES_PER_PAGE", 6)
    paged = [cards(site.post("/annotate", data=data | {"page": page})) for page in range(1, 5)]
    assert [card for page in paged for card in page] == whole

    shown = parse(site.post("/annotate", data=data | {"page": 4})).get_element_by_id("feature-23")
    rows = csv_rows(site.post("/annotate", data=data | {"download": "csv"}).content)
    best = next(row for row in rows if row["feature"] == "23")
    assert shown.find_class("candidate")[0].find("p").text == best["explanation"]


def test_an_answer_says_how_sure_it_is(site):
    page = parse(site.get("/search", params={"mz": "195.0877 132.1019"}))
    caffeine, leucines = (
        [cell.text_content().split() for cell in card.xpath(".//td[@class='probability']")]
        for card in page.iter("article")
    )
    assert (caffeine[0][1], leucines[0][1]) == ("confident", "unsure")
    assert float(leucines[1][0]) <= float(leucines[0][0]) < 0.8
    assert not page.get_element_by_id("feature-2").find_class("green")
    assert not page.find_class("overview")


def test_a_related_ion_names_its_parent_below_the_summary(site):
    features = FEATURES.read_text().replace("F10,", "<i>F10,")
    page = parse(site.post("/annotate", data={"features": features}))
    [role] = page.get_element_by_id("feature-11").find_class("role")
    assert " ".join(role.text_content().split()) == "adduct of feature <i>F10"
    assert role.find("a").get("href") == "#feature-10"
    assert "shifted by 0.05" in page.find_class("overview")[0].text_content()


def test_the_samples_of_a_large_file_are_kept():
    header = "id,mz,rt," + ",".join(f"S{number}" for number in range(50))
    rows = [f"F{n},{100 + n}.1,2,," + ",".join(f"{n * s}000.5" for s in range(49)) for n in (1, 2)]
    table = read_table(uploads.Upload("a.csv", "\n".join([header, *rows]).encode()), None, {})
    again = read_table(uploads.Upload("b.csv", feature_tables._to_csv(table)), None, {})
    assert all(table.sample_intensities)
    assert (again.sample_intensities, again.intensity) == (
        table.sample_intensities,
        table.intensity,
    )


@pytest.mark.parametrize(
    ("probability", "text"), [(0, "< 0.01"), (0.7999, "0.79"), (0.8, "0.80"), (1, "0.99")]
)
def test_a_probability_never_reads_as_surer(probability, text):
    assert wording.FILTERS["probability"](probability) == text


def test_candidates_beyond_the_cap_are_counted(site, monkeypatch):
    monkeypatch.setattr(annotation, "SPECIES_PER_PAGE", 1)
    asked = {"mz": "195.0877", "tolerance": "1000", "tolerance_unit": "mda", "rank_by": "rules"}
    rows = csv_rows(site.get("/search", params=asked | {"download": "csv"}).content)
    [card] = cards(site.get("/search", params=asked))
    assert f"Not shown: {len(rows) - int(rows[0]['isomer_count'])} candidates" in card


def test_the_best_candidate_alone_still_shows_that_it_has_isomers(site):
    [card] = cards(site.post("/annotate", data={"features": "132.1019", "top": "1"}))
    assert "1 candidate" in card
    assert "2 isomers fit the mass" in card


def test_a_smiles_that_contradicts_the_inchi_is_not_drawn():
    assert pictures.structure("CCCl", ETHANOL) == pictures.structure(None, ETHANOL)
    assert pictures.structure("CCCl", None) != pictures.structure(None, ETHANOL)
    assert pictures.structure("no SMILES", None) is None


def test_a_large_file_is_kept_without_its_unused_columns(site, monkeypatch):
    monkeypatch.setattr(uploads, "MAX_KEPT_BYTES", 1000)
    noise = random.Random(1).randbytes(2000).hex()
    content = (
        "key;time;ion;note;CS;significant\n"
        f"A;249;195,0877;{noise};;yes\nB;1;;;;yes\nC;804;496,3396;;;no\n"
        "D;804;518,3222;;(518.3222, 50)(496.3396, 900);yes\n"
    )
    data = {"mz_column": "ion", "id_column": "key", "rt_unit": "s", "decimal": ","}
    files = {"features_file": ("wide.csv", content)}
    first = site.post("/annotate", data=data, files=files)
    assert "only the columns in use" in first.text
    direct = site.post("/annotate", data=data | {"download": "csv"}, files=files)
    assert {row["feature"] for row in csv_rows(direct.content)} == {"1", "4"}
    assert sent_again(site, first, download="csv").content == direct.content


def test_a_file_that_cannot_be_kept_says_so(site, monkeypatch):
    monkeypatch.setattr(uploads, "MAX_KEPT_BYTES", 10)
    response = site.post("/pathways", files={"compounds_file": ("ids.txt", "C00158\nnonsense\n")})
    assert "Choose it again" in response.text
    assert '1 matched nothing: "nonsense"' in parse(response).text_content()


def test_evidence_and_markers_come_from_further_files(site):
    files = {
        "all_features_file": ("all.csv", FEATURES.read_bytes()),
        "markers_file": ("markers.csv", "rt (min),retention_index\n10,100\n20,200\n"),
    }
    first = site.post("/annotate", data={"features": "mz,rt\n518.3222,13.40"}, files=files)
    assert "used only as evidence: 24 features" in first.text
    best = csv_rows(sent_again(site, first, download="csv").content)[0]
    assert (best["adduct"], best["adduct_score"]) == ("[M+Na]+", "2")
    assert float(best["retention_index"]) == pytest.approx(134)


def test_a_spectrum_sets_one_isomer_apart(site):
    spectrum = "BEGIN IONS\nPEPMASS=181.0720\n69.045 12\n96.056 20\n124.0505 100\nEND IONS\n"
    files = {"spectra_file": ("spectra.mgf", spectrum)}
    page = parse(site.post("/annotate", data={"features": "181.0720"}, files=files))
    first, second, *_ = (
        " ".join(cell.text_content().split()) for cell in page.find_class("candidate")
    )
    assert first.startswith("Paraxanthine")
    assert "library spectrum MS/MS 0.9" in first
    assert "Theobromine" in second


@pytest.mark.parametrize(
    ("path", "data", "found"),
    [
        ("/pathways", {"compounds": "C00158"}, "Citrate cycle (TCA cycle)"),
        ("/msms", {"spectra": "138.066 9\n195.088 5", "precursor_mz": "195.0877"}, "Caffeine"),
        # A mobility of 1,000, as in the example of docs/standards.md.
        (
            "/cems",
            {"features": "mz,MT\n132.1019,10", "marker_1_time": "20", "marker_1": "0"}
            | {"marker_2_time": "8", "marker_2": "1500", "tolerance_percent": "1"},
            "L-Leucine",
        ),
    ],
)
def test_workbooks_of_the_other_searches(site, path, data, found):
    rows = sheet_rows(site.post(path, data=data | {"download": "xlsx"}).content)
    assert any(found in row for row in rows)


@pytest.mark.parametrize(
    ("score", "text", "colour"),
    [
        (0, "0.00", "red"),
        (0.5, "0.50", "orange"),
        (0.9999, "0.99", "orange"),
        (1, "1.00", "yellow"),
        (1.15, "1.15", "yellow"),
        (1.5, "1.50", "green"),
        (2, "2.00", "green"),
    ],
)
def test_a_score_reads_as_its_band(score, text, colour):
    assert wording.FILTERS["score"](score) == text
    assert wording.FILTERS["band"](score).colour == colour


def test_an_empty_warehouse_says_how_to_fill_it(shared_db):
    with serving(create_app(shared_db.url)) as client:
        for path in (
            "",
            "annotate?demo",
            "browse?demo",
            "pathways?demo",
            "status",
            "status/changes",
        ):
            assert "mzdepot load lipidmaps" in client.get(f"/{path}").text, path


def test_a_missing_library_is_named(shared_sample_db):
    with serving(create_app(shared_sample_db.url)) as client:
        assert "No MS/MS library is loaded" in client.get("/msms?demo").text
        assert "No CE-MS library is loaded" in client.get("/cems?demo").text
        by_rt = client.post(
            "/annotate", data={"features": "195.0877 4.1\n138.0662 4.1", "view": "rt_group"}
        )
        assert "no MS/MS library is loaded" in by_rt.text


def test_a_database_that_is_down_gets_a_page(shared_db):
    with serving(create_app(make_dsn(shared_db.url, dbname="mzdepot_absent"))) as client:
        response = client.get("/annotate")
    assert response.status_code == 503
    assert parse(response).findtext(".//h1") == "The warehouse is not available"


def test_the_forms_of_a_skeleton_are_one_answer(server, empty_template, tmp_path):
    database = server.create(empty_template)
    forms = metabolite(1, "Glucose", inchi=GLUCOSE), metabolite(2, "Hexose", inchi=FLAT_GLUCOSE)
    load("hmdb", hmdb_file(tmp_path / "hmdb.xml", *forms), db=database.url)
    with serving(create_app(database.url)) as client:
        [answer] = parse(client.get("/search?mz=203.0526")).find_class("candidate")
    assert "2 forms" in answer.text_content()
    assert {link.text for link in answer.iter("a")} >= {"Glucose", "Hexose"}
