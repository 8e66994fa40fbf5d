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

from mzdepot.service import notices
from mzdepot.service.errors import Refusal
from warehouse.errors import InputError, UsageError

_JSON_TYPE = re.compile(r"application/(?:[\w.-]+\+)?json\s*(?:;|$)", re.IGNORECASE)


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
                with notices.collecting([]):
                    return await handle(request)
            except (InputError, UsageError) as error:
                raise Refusal(self._field_of(error.option), str(error)) from error

        return handle_json

    def _field_of(self, option: str | None) -> str | None:
        """A request whose fields are not named after the options says which stand for which."""
        request_type = self.body_field.field_info.annotation if self.body_field else None
        renamed: Mapping[str | None, str] = getattr(request_type, "fields_of_options", {})
        return renamed.get(option, option)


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
