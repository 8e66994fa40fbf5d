import contextlib
import shutil

import pytest

from mzdepot.demo import load_libraries
from mzdepot.service.app import create_app
from tests.serving import serving

# Without these, Chromium calls its maker's servers as it starts.
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@pytest.fixture(scope="session")
def demo_db(server, sample_template):
    """What `mzdepot demo` loads."""
    database = server.create(sample_template)
    load_libraries(database.url)
    return database


@pytest.fixture(scope="module")
def site(demo_db):
    with serving(create_app(demo_db.url)) as client:
        yield client


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        pytest.skip("Chromium is not on PATH")
    playwright = pytest.importorskip("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        launched = driver.chromium.launch(executable_path=path, args=QUIET)
        with contextlib.closing(launched):
            yield launched


@pytest.fixture(scope="module")
def tab(browser, site):
    return browser.new_page(base_url=site.url)


@pytest.fixture
def page(tab):
    """Fails its test if the browser asks another host, or refuses a part of a page."""
    faults = []

    def on_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:")):
            faults.append(request.url)

    def on_console(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    tab.set_viewport_size({"width": 1280, "height": 800})
    tab.on("request", on_request)
    tab.on("console", on_console)
    yield tab
    tab.remove_listener("request", on_request)
    tab.remove_listener("console", on_console)
    assert faults == []
