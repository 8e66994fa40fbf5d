"""What the routes of the API have in common: how JSON is read, and how a refusal is worded."""

from collections.abc import Callable, Coroutine, Mapping
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, ConfigDict
from starlette.datastructures import Headers

from mzdepot.service import bodies, notices
from mzdepot.service.errors import Refusal
from mzdepot.service.retrying import RetryingRoute
from warehouse.errors import InputError, UsageError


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
    """Hands FastAPI the JSON that has been read already, also where a form carried it."""

    content: dict[str, Any]

    @property
    def headers(self) -> Headers:
        return Headers({"content-type": "application/json"})

    async def body(self) -> bytes:
        return b"{}"

    async def json(self) -> dict[str, Any]:
        return self.content


class _JsonRoute(RetryingRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_json(original: Request) -> Response:
            request = _ReadRequest(original.scope, original.receive)
            if request.method == "POST":
                file_fields = getattr(self._request_type, "file_fields", ())
                request.content, request.state.files = await bodies.read(original, file_fields)
            try:
                with notices.collecting([]):
                    return await handle(request)
            except (InputError, UsageError) as error:
                raise Refusal(self._field_of(error.option), str(error)) from error

        return handle_json

    @property
    def _request_type(self) -> object:
        return self.body_field.field_info.annotation if self.body_field else None

    def _field_of(self, option: str | None) -> str | None:
        """A request whose fields are not named after the options says which stand for which."""
        renamed: Mapping[str | None, str] = getattr(self._request_type, "fields_of_options", {})
        return renamed.get(option, option)
