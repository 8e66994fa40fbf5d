"""What a user does on a page, and what holds for every page."""

import csv
import io

from python_calamine import CalamineWorkbook

_FAULTS = """() => [
    ...[...document.querySelectorAll('input, select, textarea')]
        .filter(control => !control.labels.length).map(control => `no label: ${control.name}`),
    ...[...document.images].filter(image => !image.naturalWidth || !image.hasAttribute('alt'))
        .map(image => `broken image: ${image.alt}`),
    ...[...document.querySelectorAll('[id]')].map(element => element.id)
        .filter((id, position, ids) => ids.indexOf(id) < position).map(id => `id twice: ${id}`),
    ...(document.scripts.length ? ['a script'] : []),
    ...(document.documentElement.scrollWidth > innerWidth ? ['sideways overflow'] : []),
]"""


def faults_when_narrow(page):
    page.set_viewport_size({"width": 375, "height": 700})
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    return page.evaluate(_FAULTS)


def press(page, name):
    """Presses a button that leads to another page, and gives that page's status."""
    with page.expect_navigation() as navigation:
        page.get_by_role("button", name=name, exact=True).first.click()
    return navigation.value.status


def find(page, text):
    page.fill("#find", text)
    press(page, "Find")


def upload(page, control, name, content):
    page.set_input_files(control, {"name": name, "mimeType": "text/plain", "buffer": content})


def download(page, button):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    return started.value


def csv_rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def sheet_rows(content):
    return CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()


def words(page, selector="main"):
    return " ".join(page.locator(selector).inner_text().split())
