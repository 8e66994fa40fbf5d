"""Each page on the bundled sample, in Chromium."""

import gzip

import pytest

from tests.mzdepot.pages.driving import (
    csv_rows,
    download,
    faults_when_narrow,
    find,
    press,
    sheet_rows,
    upload,
    words,
)


@pytest.mark.parametrize(
    ("link", "found"),
    [
        ("Mass search", "Palmitoylcarnitine"),
        ("Annotate", "Caffeine"),
        ("Browse", "Acetylcarnitine"),
        ("MS/MS", "Theobromine"),
        ("Pathways", "Citrate cycle (TCA cycle)"),
        ("Oxidised PCs", "PC(16:0/20:4[OH])"),
        ("CE-MS", "L-Phenylalanine C9H11NO2 in-source fragment"),
        # 0.8 for the intensity, 0.8 for the noise, 0.75 for five scans, 1 and 0.5.
        ("Spectral quality", "Excellent: 3.85 of 5"),
    ],
)
def test_demo_data_finds_something_and_reset_clears_it(page, link, found):
    page.goto("/")
    page.get_by_role("navigation").get_by_role("link", name=link).click()
    page.get_by_role("link", name="Demo data").click()
    page.wait_for_load_state()
    assert found in words(page, "#results")
    assert "release 6" in words(page, "#results-title")
    assert "made up" in words(page, "#search-form")
    assert faults_when_narrow(page) == []
    page.get_by_role("link", name="Reset").click()
    assert page.locator("#results").count() == 0


@pytest.mark.parametrize(
    ("path", "shown"),
    [
        ("/", "HMDB, KEGG"),
        ("/status", "LIPID MAPS is under CC BY 4.0"),
        ("/status/changes?to_release=4", "6 changes from 3 to 4"),
        ("/status/rejects", "0 rejects"),
        ("/status/conflicts", "conflict"),
        ("/find?query=305", "Choline"),
        ("/compound/99999999999999999999999", "There is no compound"),
        ("/spectrum/99999999999999999999999", "has no spectrum"),
        ("/nowhere", "Not found"),
    ],
)
def test_other_pages(page, path, shown):
    response = page.goto(path)
    assert shown in words(page)
    assert "default-src 'none'" in response.headers["content-security-policy"]
    assert faults_when_narrow(page) == []


def test_search_by_keyboard_alone(page):
    page.goto("/")
    page.keyboard.press("Tab")
    skip_link = page.locator(":focus")
    assert skip_link.inner_text() == "Skip to the content"
    assert skip_link.bounding_box()["y"] >= 0
    assert skip_link.evaluate("link => getComputedStyle(link).outlineStyle") == "solid"
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.type("132.1019")
    with page.expect_navigation():
        page.keyboard.press("Enter")

    assert page.locator(".candidate:visible").count() == 1
    # From the results: two downloads, the legend, the best answer's three links, and the others.
    for _ in range(7):
        page.keyboard.press("Tab")
    assert "other answer" in words(page, ":focus")
    page.keyboard.press("Enter")
    shown = " ".join(page.locator(".candidate:visible").all_inner_texts())
    assert "L-Isoleucine" in shown
    assert "L-Leucine" in shown


def test_upload_is_paged_and_downloaded_whole_without_choosing_it_again(page):
    table = "Peak;RT [s];Observed m/z\n" + "".join(f"P{n};249;195,0877\n" for n in range(1, 71))
    page.goto("/annotate")
    upload(page, "#features_file", "run 1.csv.gz", gzip.compress(table.encode("utf-16")))
    press(page, "Annotate")
    assert 'm/z: "Observed m/z"' in words(page, ".read")
    assert "P1 m/z 195.0877 4.15 min" in words(page, "#feature-1")
    assert page.locator("article").count() == 30
    press(page, "Next")
    assert "P31" in words(page, "article >> nth=0")
    page.fill("#go_to", "99")
    press(page, "Go")
    assert page.locator("article").count() == 10

    file = download(page, "Download CSV")
    assert file.suggested_filename == "run_1-candidates-release-6.csv"
    best = [row for row in csv_rows(file.path().read_bytes()) if row["rank"] == "1"]
    assert [row["name"] for row in best] == ["Caffeine"] * 70
    rows = sheet_rows(download(page, "Download Excel").path().read_bytes())
    assert sum("Caffeine" in row for row in rows) == 70


def test_scores_have_a_colour_a_sign_words_and_a_reason(page):
    page.goto("/search?mz=760.5851&rank_by=rules")
    row = page.locator(".candidates tr", has_text="PC(16:0/18:1(9Z))")
    score = row.locator(".score").last
    assert score.text_content() == "▲ 2.00, supported"
    assert score.evaluate("cell => getComputedStyle(cell).backgroundColor") == "rgb(185, 227, 160)"
    assert "PC readily forms [M+H]+" in row.inner_text()
    assert row.get_by_role("link", name="HMDB").get_attribute("href").startswith("https://hmdb.ca/")


def test_rt_groups_show_possible_parents(page):
    page.goto("/annotate?demo")
    page.select_option("#view", "rt_group")
    press(page, "Annotate")
    assert "RT group 1" in words(page, "h3.group >> nth=0")
    assert "Caffeine C8H10N4O2 F10 at 195.0877, as [M+H]+" in words(page, "#feature-26")
    rows = csv_rows(download(page, "Download parents").path().read_bytes())
    assert {(row["feature_id"], row["name"]) for row in rows} == {("F26", "Caffeine")}
    assert faults_when_narrow(page) == []


def test_ticked_adducts_count_only_in_their_mode(page):
    page.goto("/search?mz=195.0877+217.0696")
    page.get_by_text("Adducts", exact=True).first.click()
    assert not page.get_by_label("[M-H]-", exact=True).is_visible()
    page.get_by_label("[M+Na]+", exact=True).check()
    press(page, "Search")
    assert "no candidate" in words(page, "#feature-1")
    assert "Caffeine" in words(page, "#feature-2")
    page.select_option("#mode", "negative")
    assert press(page, "Search") == 200


def test_bad_input_comes_back_with_the_message_beside_it(page):
    page.goto("/annotate")
    upload(page, "#features_file", "peaks.csv", b"mass,rt\n195.0877,4.15\n")
    page.fill("#tolerance", "5")
    assert press(page, "Annotate") == 422
    assert "“Mass type”" in words(page, "#features-notes .error")
    assert page.input_value("#tolerance") == "5"
    # The folded section that the message names has opened, and the file is still there.
    page.get_by_label("Mass type").select_option("mz")
    assert press(page, "Annotate") == 200
    assert "Caffeine" in words(page, "#results")


def test_any_hit_can_be_plotted(page):
    page.goto("/msms?demo")
    assert "against Theobromine" in page.locator(".plot img").get_attribute("alt")
    press(page, "Plot hit 2")
    assert "against Paraxanthine" in page.locator(".plot img").get_attribute("alt")


def test_from_the_search_box_to_a_compound_and_its_spectrum(page):
    page.goto("/status")
    find(page, "hmdb01847")
    assert words(page, "h1") == "Caffeine"
    for fact in ("194.080376", "RYYVLZVUVIJVGH-UHFFFAOYSA-N", "C07481", "Caffeine metabolism"):
        assert fact in words(page)
    assert page.get_by_alt_text("The structure of Caffeine").is_visible()
    assert faults_when_narrow(page) == []
    page.get_by_role("region", name="Spectra").get_by_role("link").click()
    page.wait_for_load_state()
    assert "138.0662 100.0" in words(page)
    assert faults_when_narrow(page) == []


@pytest.mark.parametrize(
    ("text", "title", "shown"),
    [
        ("195.0877", "Mass search", "Caffeine"),
        ("O2C8H10N4", "Browse", "Caffeine"),
        ("leuci", "Browse", "L-Isoleucine"),
    ],
)
def test_the_search_box_chooses_the_search(page, text, title, shown):
    page.goto("/")
    find(page, text)
    assert words(page, "h1") == title
    assert shown in words(page, "#results")
