"""From a template to a response."""

from http import HTTPStatus
from urllib.parse import urlencode

from fastapi import Request
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from annotate.summary import CONFIDENT_PROBABILITY
from mzdepot.pages import wording
from mzdepot.service.errors import Problem
from warehouse import results
from warehouse.connection import Connection
from warehouse.version import __version__

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; img-src 'self' data:;"
    " form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    # An address can hold unpublished masses, which are not for the sites that we link to.
    "Referrer-Policy": "same-origin",
}

_templates = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    finalize=lambda value: "" if value is None else value,
)
_templates.filters |= wording.FILTERS
_templates.globals |= {
    "version": __version__,
    "score_bands": wording.SCORE_BANDS,
    "confident_probability": CONFIDENT_PROBABILITY,
}


def render(
    request: Request,
    connection: Connection,
    template: str,
    status: int = HTTPStatus.OK,
    /,
    **context: object,
) -> HTMLResponse:
    """The page names the release that `connection` sees, which is that of its content."""
    # Release 0 is the empty warehouse.
    release_id = results.current_release(connection) or 0
    return _respond(request, template, status, release_id=release_id, **context)


def render_file(template: str, /, **context: object) -> str:
    """A page that is read without the service."""
    return _templates.get_template(template).render(url=None, **context)


def render_problem(request: Request, problem: Problem) -> HTMLResponse:
    return _respond(request, "problem.html", problem.status, release_id=None, problem=problem)


def redirect(request: Request, path: str, **parameters: object) -> RedirectResponse:
    return RedirectResponse(_url(request, path, **parameters), HTTPStatus.SEE_OTHER)


def _respond(request: Request, template: str, status: int, /, **context: object) -> HTMLResponse:
    html = _templates.get_template(template).render(
        url=lambda path, **parameters: _url(request, path, **parameters),
        current_path=request.url.path,
        **context,
    )
    return HTMLResponse(html, status, _HEADERS)


def _url(request: Request, path: str, **parameters: object) -> str:
    """Behind a proxy, the pages may lie below a prefix."""
    query = urlencode({name: value for name, value in parameters.items() if value is not None})
    prefix: str = request.scope.get("root_path", "")
    return prefix + path + (f"?{query}" if query else "")
