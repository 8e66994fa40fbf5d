"""The page and the report of a study of 10,000 made-up features, in Chromium."""

import pandas as pd
import pytest

import mzdepot
from mzdepot.demo import FEATURES
from mzdepot.service.app import create_app
from tests.serving import serving

NAME = "<i>large</i> & odd/name"
NOTE = "</script><img src=x>"


@pytest.fixture(scope="module")
def saved(server, sample_template):
    database = server.create(sample_template)
    rows = [(f"F{row}", 100.6 + row % 900, row / 500) for row in range(9_999)]
    table = pd.DataFrame([*rows, ("last", 195.0877, 5)], columns=["id", "mz", "rt"])
    mzdepot.annotate(table, "positive", save=NAME, adducts="M+H", db=database.url)
    mzdepot.decide(NAME, "last", "confirmed", "Caffeine", note=NOTE, db=database.url)
    return database


def ids(tab):
    return tab.locator("tbody tr:visible td:nth-child(2)").all_inner_texts()


def test_the_page_filters_and_sorts(saved, browser):
    with serving(create_app(saved.url)) as site, browser.new_page() as tab:
        tab.goto(f"{site.url}/studies")
        tab.get_by_role("link", name=NAME).click()
        assert "10,000 features" in tab.inner_text("#results")
        assert tab.locator(".study-plots img").count() == 2
        assert ids(tab)[:2] == ["F0", "F1"]
        tab.select_option("#order_by", "mz")
        tab.get_by_role("button", name="Show").click()
        tab.wait_for_url("**order_by=mz**")
        assert ids(tab)[:2] == ["F0", "F900"]
        tab.fill("#text", "caffeine")
        tab.get_by_role("button", name="Show").click()
        tab.wait_for_url("**caffeine**")
        assert ids(tab) == ["last"]
        assert NOTE in tab.inner_text("tbody")


def test_the_report_needs_nothing_but_itself(saved, browser, tmp_path, cli):
    path = tmp_path / "report.html"
    assert cli(saved, "studies", "show", NAME, "-o", path).status == 0
    with browser.new_page() as tab:
        asked = []
        tab.on("request", lambda request: asked.append(request.url))
        tab.goto(path.as_uri())
        assert tab.inner_text("h1") == NAME
        assert len(ids(tab)) == 200
        tab.get_by_role("button", name="m/z").click()
        tab.get_by_role("button", name="m/z").click()
        assert ids(tab)[0] == "F899"
        tab.fill("#least", "0.99")
        assert ids(tab) == ["last"]
        assert NOTE in tab.inner_text("tbody")
        assert [url for url in asked if not url.startswith("data:")] == [path.as_uri()]

    assert cli(saved, "annotate", FEATURES, "--mode", "positive", "-o", path).status == 0
    assert "25 features" in path.read_text()
