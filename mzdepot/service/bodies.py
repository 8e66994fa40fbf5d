"""Reads the body of a request to the API: JSON, or a form that holds JSON and files."""

import codecs
import re
from collections.abc import Collection
from http import HTTPStatus
from typing import Any

import pydantic_core
from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect

from annotate.inputs.files import FileBytes
from mzdepot.service import file_names, limits
from mzdepot.service.errors import Refusal

_JSON_TYPE = re.compile(r"application/(?:[\w.-]+\+)?json\s*(?:;|$)", re.IGNORECASE)
_JSON_PART = "request"
_SMALL_BYTES = 2**20
_MAX_DEPTH = 1000
"""Well beyond where the parser refuses."""
_TOKEN = re.compile(rb'"(?:[^"\\]++|\\.)*+"?|[][{}]|[^][{}"]{1,65536}+', re.DOTALL)

Body = tuple[dict[str, Any], dict[str, FileBytes]]


async def read(request: Request, file_fields: Collection[str]) -> Body:
    """The JSON object, and the files by their fields."""
    content_type = request.headers.get("content-type", "")
    try:
        if file_fields and content_type.lower().startswith("multipart/form-data"):
            return await _read_form(request, file_fields)
        if _JSON_TYPE.match(content_type):
            return await _parse(await request.body()), {}
    except ClientDisconnect:
        raise Refusal(None, "The body is incomplete.", HTTPStatus.BAD_REQUEST) from None
    cause = "Send JSON, with the header Content-Type: application/json."
    raise Refusal(None, cause, HTTPStatus.UNSUPPORTED_MEDIA_TYPE)


async def _read_form(request: Request, file_fields: Collection[str]) -> Body:
    parts: dict[str, FileBytes] = {}
    async with request.form(max_part_size=limits.MAX_BODY_BYTES) as form:
        for name, value in form.multi_items():
            if name in parts or name not in (_JSON_PART, *file_fields):
                known = ", ".join(file_fields)
                raise Refusal(name, f"A form takes once each: {_JSON_PART} (the JSON), {known}.")
            if isinstance(value, str):
                parts[name] = FileBytes(name, value.encode(errors="replace"))
            else:
                parts[name] = FileBytes(file_names.of_upload(value.filename), await value.read())
    if _JSON_PART not in parts:
        raise Refusal(_JSON_PART, "The form needs this part, with the fields as JSON.")
    content = await _parse(parts.pop(_JSON_PART).content)
    for name in parts:
        if content.get(name) is not None:
            raise Refusal(name, "Give it as JSON or as a file, not both.")
    return content, parts


async def _parse(text: bytes) -> dict[str, Any]:
    """Unlike the standard library's, this parser bounds the nesting and refuses lone surrogates."""
    if len(text) > _SMALL_BYTES:
        await run_in_threadpool(refuse_long_lists, text)
    try:
        content = pydantic_core.from_json(text.removeprefix(codecs.BOM_UTF8))
    except ValueError as error:
        raise Refusal(None, f"The body is not JSON: {error}.", HTTPStatus.BAD_REQUEST) from None
    if not isinstance(content, dict):
        raise Refusal(None, "The body should be a JSON object.")
    return content


def refuse_long_lists(text: bytes) -> None:
    """The parser builds every item before any is counted, and no other thread runs meanwhile."""
    comma_counts = [0]
    field = None
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token in b"[{":
            comma_counts.append(0)
        elif token in b"]}":
            comma_counts.pop()
        elif not token.startswith(b'"'):
            comma_counts[-1] += token.count(b",")
            if comma_counts[-1] >= limits.MAX_FEATURES:
                raise Refusal(field, f"List should have at most {limits.MAX_FEATURES} items.")
        elif len(comma_counts) == 2:
            field = token[1:-1][:100].decode(errors="replace")
        if not 0 < len(comma_counts) <= _MAX_DEPTH:
            return
