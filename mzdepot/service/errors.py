"""Turns errors into answers: JSON on the API's paths, and a page elsewhere."""

import logging
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from mzdepot.service.limits import LimitError
from warehouse.addresses import without_password
from warehouse.errors import InputError, MzdepotError, UsageError

log = logging.getLogger("mzdepot")

_API_PATH = re.compile(r"/(v1|api|mediator/api)(/|$)")
_PATH_OR_URL = re.compile(r"[/\\]|%2F|\bhost=", re.IGNORECASE)
_RETRY_SECONDS = 5
_CAUSES = {
    "extra_forbidden": "There is no such field. /v1/docs lists them",
    "model_attributes_type": "Input should be a JSON object",
    "model_type": "Input should be a JSON object",
}


@dataclass(frozen=True)
class Problem:
    status: int
    cause: str
    field: str | None = None


class Refusal(MzdepotError):
    """Bad input, with the field that holds it."""

    def __init__(
        self, field: str | None, cause: str, status: int = HTTPStatus.UNPROCESSABLE_ENTITY
    ) -> None:
        super().__init__(cause)
        self.problem = Problem(status, cause, field)


ErrorPage = Callable[[Request, Problem], Response]


def set_error_page(app: FastAPI, render: ErrorPage) -> None:
    """Have `render` answer the errors on every path outside the API."""
    app.state.render_error = render


def add_error_handlers(app: FastAPI) -> None:
    set_error_page(app, _as_json)
    for kind in (MzdepotError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(kind, answer_error)


def describe(error: Exception) -> Problem:
    """The status and the words that an error is answered with."""
    match error:
        case Refusal():
            return error.problem
        case HTTPException():
            return Problem(error.status_code, error.detail)
        case RequestValidationError():
            return _invalid_field(error.errors()[0])
        case LimitError():
            return Problem(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, str(error))
        case InputError() | UsageError():
            return Problem(HTTPStatus.UNPROCESSABLE_ENTITY, str(error))
        case MzdepotError():
            return Problem(HTTPStatus.SERVICE_UNAVAILABLE, _without_places(str(error)))
    return Problem(HTTPStatus.INTERNAL_SERVER_ERROR, "The service failed. Its log says why.")


async def answer_error(request: Request, error: Exception) -> Response:
    problem = describe(error)
    render: ErrorPage = request.app.state.render_error
    response = (_as_json if _API_PATH.match(request.scope["path"]) else render)(request, problem)
    if isinstance(error, HTTPException):
        response.headers.update(error.headers or {})
    if problem.status == HTTPStatus.SERVICE_UNAVAILABLE:
        log.warning("%s", without_password(str(error)))
        response.headers["Retry-After"] = str(_RETRY_SECONDS)
    return response


def _without_places(cause: str) -> str:
    if _PATH_OR_URL.search(cause):
        return "Cannot connect to the database, or use it. The service's log says why."
    return without_password(cause)


def _as_json(request: Request, problem: Problem) -> Response:
    return JSONResponse({"field": problem.field, "cause": problem.cause}, problem.status)


def _invalid_field(error: Mapping[str, Any]) -> Problem:
    _, *path = error["loc"]
    cause = _CAUSES.get(error["type"], error["msg"].removeprefix("Value error, "))
    return Problem(HTTPStatus.UNPROCESSABLE_ENTITY, f"{cause}.", _field_name(path))


def _field_name(path: Sequence[str | int]) -> str | None:
    steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
    return "".join(steps).removeprefix(".") or None
