"""Keeps other sites' pages from using the service through a visitor's browser.

Such a page can send a request across sites, or point its own name at this machine. Programs other
than browsers send neither Origin nor Sec-Fetch-Site, so only their Host is looked at.
"""

import ipaddress
from collections.abc import Collection
from http import HTTPStatus
from urllib.parse import SplitResult, urlsplit

from fastapi import Request
from starlette.types import ASGIApp, Receive, Scope, Send

from mzdepot.service.errors import Refusal, answer_error
from warehouse.errors import UsageError


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return f".{host}".removesuffix(".").endswith(".localhost")


def read_host(given: str) -> str:
    if name := _split(given if "//" in given else f"//{given}").hostname:
        return name
    raise UsageError(f'--allow-host takes a name such as lab.example.org, not "{given}".')


def read_origin(given: str) -> str:
    url = _split(given.lower())
    if url.scheme not in ("http", "https") or not url.hostname:
        raise UsageError(f'--allow-origin takes a URL such as https://example.org, not "{given}".')
    # A browser leaves out the usual port.
    return f"{url.scheme}://{url.netloc}".removesuffix(":80" if url.scheme == "http" else ":443")


class OwnSiteOnly:
    def __init__(self, app: ASGIApp, hosts: Collection[str], origins: Collection[str]) -> None:
        self._app, self._hosts, self._origins = app, hosts, origins

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope["type"] == "http" and (cause := self._objection(request := Request(scope))):
            app = await answer_error(request, Refusal(None, cause, HTTPStatus.FORBIDDEN))
        await app(scope, receive, send)

    def _objection(self, request: Request) -> str | None:
        host = _split("//" + request.headers.get("host", "localhost")).hostname or ""
        if not (is_loopback(host) or host in self._hosts):
            return (
                f'The service is not known as "{host}". Start it with --allow-host to add a name.'
            )
        if self._is_from_other_site(request) and not _follows_link(request):
            return (
                "Another site sent this request. Start the service with --allow-origin to let it."
            )
        return None

    def _is_from_other_site(self, request: Request) -> bool:
        origin = request.headers.get("origin")
        if origin in self._origins:
            return False
        if site := request.headers.get("sec-fetch-site"):
            return site not in ("same-origin", "none")
        if origin is None:
            return False
        url = _split(origin)
        return url.netloc != request.headers.get("host") and url.hostname not in self._hosts


def _follows_link(request: Request) -> bool:
    return request.method == "GET" and request.headers.get("sec-fetch-dest") == "document"


def _split(url: str) -> SplitResult:
    try:
        return urlsplit(url)
    except ValueError:
        return urlsplit("")
