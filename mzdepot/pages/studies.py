"""The saved studies, and the page of one."""

from fastapi import APIRouter, Request, Response

from annotate import listings, studies
from annotate.listings import Row
from mzdepot.pages import downloads
from mzdepot.pages.fields import Field, Section
from mzdepot.pages.forms import Form
from mzdepot.pages.paging import ROWS_PER_PAGE, Page, wanted_page
from mzdepot.pages.rendering import render
from mzdepot.pages.study_report import overview
from mzdepot.pages.tool import Outcome, Tool
from mzdepot.service.pool import Warehouse
from mzdepot.service.retrying import RetryingRoute
from warehouse.connection import Connection

router = APIRouter(route_class=RetryingRoute)

_ORDERS = {
    "feature": "As in the table",
    "probability": "Probability",
    "mz": "m/z",
    "rt": "RT",
    "answer": "Answer",
    "class": "Class",
    "error_ppm": "Mass error",
}
_SEARCHED = ("feature_id", "answer", "formula", "class", "adduct", "role", "decision", "note")


@router.get("/studies")
def list_studies(request: Request, warehouse: Warehouse) -> Response:
    with warehouse.reading() as connection:
        return render(
            request,
            connection,
            "studies.html",
            studies=listings.fetch(connection, studies.listed()),
        )


def _sections(connection: Connection) -> list[Section]:
    names = {row["study"]: row["study"] for row in listings.fetch(connection, studies.listed())}
    fields = [
        Field("study", "Study", "select", names, is_required=True),
        Field("text", "Containing", placeholder="id, name or class"),
        Field("min_probability", "Lowest probability", "number"),
        Field("order_by", "Sort by", "select", _ORDERS, default="feature"),
    ]
    return [Section(fields)]


def _show(connection: Connection, form: Form) -> Outcome:
    query = studies.best_answers(form["study"])
    if downloads.is_wanted(form):
        return downloads.download_query(connection, form, "study", query)
    answers = listings.fetch(connection, query)
    text, least = (form["text"] or "").casefold(), form["min_probability"] or 0
    shown = [each for each in answers if _passes(each, text, least)]
    column = form["order_by"] or "feature"
    known = [each for each in shown if each[column] is not None]
    known.sort(key=lambda each: _folded(each[column]), reverse=column == "probability")
    shown = known + [each for each in shown if each[column] is None]
    page = Page(wanted_page(form), ROWS_PER_PAGE, len(shown))
    return {
        "study": studies.describe(connection, form["study"]),
        "overview": overview(answers),
        "rows": page.of(shown),
        "page": page,
    }


def _folded(value: str | float) -> str | float:
    return value.casefold() if isinstance(value, str) else value


def _passes(answer: Row, text: str, least: float) -> bool:
    is_likely = answer["decision"] == "confirmed" or (answer["probability"] or 0) >= least
    return is_likely and any(text in (answer[column] or "").casefold() for column in _SEARCHED)


STUDY = Tool("/study", "study.html", _sections, _show)
