"""What the routes of the API have in common: how JSON is read, and how a refusal is worded."""

import codecs
import re
from collections.abc import Callable, Coroutine, Mapping
from http import HTTPStatus
from typing import Any

import pydantic_core
from fastapi import APIRouter, Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, ConfigDict
from starlette.requests import ClientDisconnect

from mzdepot.service.errors import Refusal
from warehouse.errors import InputError, UsageError

_JSON_TYPE = re.compile(r"application/(?:[\w.-]+\+)?json\s*(?:;|$)", re.IGNORECASE)
# A message says "tolerance" for tolerance_ppm, and "adduct" for adducts.
_ENDING = re.compile(r"(?:_ppm|_mda|s)$")


class Error(BaseModel):
    field: str | None
    cause: str


def example(**fields: Any) -> ConfigDict:
    """The request that the interactive documentation starts with."""
    return ConfigDict(json_schema_extra={"examples": [fields]})


def make_router(tag: str) -> APIRouter:
    return APIRouter(
        tags=[tag],
        route_class=_JsonRoute,
        responses={
            "4XX": {"model": Error, "description": "Bad input, or more than a limit allows."},
            503: {"model": Error, "description": "The database cannot be reached."},
        },
    )


class _ReadRequest(Request):
    """Hands FastAPI the JSON that has been read already."""

    content: dict[str, Any]

    async def json(self) -> dict[str, Any]:
        return self.content


class _JsonRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_json(original: Request) -> Response:
            request = _ReadRequest(original.scope, original.receive)
            is_post = request.method == "POST"
            request.content = await _read_json(request) if is_post else dict(request.query_params)
            try:
                return await handle(request)
            except (InputError, UsageError) as error:
                raise Refusal(_field_meant(str(error), request.content), str(error)) from error

        return handle_json


async def _read_json(request: Request) -> dict[str, Any]:
    """Unlike the standard library's, this parser bounds the nesting and refuses lone surrogates."""
    if not _JSON_TYPE.match(request.headers.get("content-type", "")):
        cause = "Send JSON, with the header Content-Type: application/json."
        raise Refusal(None, cause, HTTPStatus.UNSUPPORTED_MEDIA_TYPE)
    try:
        content = pydantic_core.from_json((await request.body()).removeprefix(codecs.BOM_UTF8))
    except ClientDisconnect:
        raise Refusal(None, "The body is incomplete.", HTTPStatus.BAD_REQUEST) from None
    except ValueError as error:
        raise Refusal(None, f"The body is not JSON: {error}.", HTTPStatus.BAD_REQUEST) from None
    if not isinstance(content, dict):
        raise Refusal(None, "The body should be a JSON object.")
    return content


def _field_meant(cause: str, given: Mapping[str, object]) -> str | None:
    """The field that a message of the database is about, if only one can be meant."""
    quoted = re.findall(r'"(.+?)"', cause)
    cited = {*quoted, cause.partition(" ")[0]}
    words = set(re.findall(r"\w+", cause.lower()))
    clues = (
        [name for name, value in given.items() if cited & _texts(value)],
        [name for name in given if {name, _ENDING.sub("", name)} & words],
        [name for name, value in given.items() if _holds_any(_texts(value), quoted)],
    )
    return next((names[0] for names in clues if len(names) == 1), None)


def _texts(value: object) -> set[str]:
    values = value if isinstance(value, list) else [value]
    return {each for each in values if isinstance(each, str)}


def _holds_any(texts: set[str], parts: list[str]) -> bool:
    return any(part in text for text in texts for part in parts)
