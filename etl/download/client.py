"""HTTP with time-outs, retries and a rate limit. No message of it holds a password.

urllib3's Retry does not cover a streamed body that breaks off. With tenacity, `persist` took 19
lines against 16, since its count starts anew whenever a download gains ground.
"""

import contextlib
import email.utils
import logging
import ssl
import time
from collections import deque
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import UTC
from http import HTTPStatus
from typing import Any, TypeVar

import requests
import urllib3
from requests.adapters import HTTPAdapter

from etl.formats.archives import Input
from etl.formats.recognise import HTML_PAGE, recognise
from warehouse.addresses import without_password
from warehouse.errors import MzdepotError
from warehouse.version import __version__

MAX_WAIT_SECONDS = 900
MAX_ANSWER_BYTES = 512 * 1024 * 1024
"""Of one answer of an API, which is held in memory. A million MINE ids take 45 MB."""
CHUNK_BYTES = 64 * 1024

_MAX_BACK_OFF_SECONDS = 60
_PASSING_STATUSES = {408, 425, 429, 500, 502, 503, 504, *range(520, 525)}
_log = logging.getLogger("mzdepot")

T = TypeVar("T")


class DownloadError(MzdepotError):
    """A source could not be fetched whole."""


class RefusedError(DownloadError):
    """The site turns scripts away, with a 403 or with a page in place of the data."""


class Setback(Exception):
    """A failure that another attempt may not meet."""

    def __init__(self, cause: str, wait_seconds: float = 0):
        super().__init__(cause)
        self.wait_seconds = wait_seconds


@dataclass(frozen=True)
class Patience:
    timeout_seconds: float = 30
    """How long a server may stay silent."""
    retries: int = 4


class Client:
    def __init__(self, patience: Patience):
        self._patience = patience
        self._passing_statuses = _PASSING_STATUSES
        self._session = requests.Session()
        self._session.headers["User-Agent"] = f"mzdepot/{__version__}"

    def close(self) -> None:
        self._session.close()

    def limit_rate(self, requests_per_second: int) -> None:
        """Such a server answers 403 while it blocks us, so that is waited out too."""
        self._passing_statuses = _PASSING_STATUSES | {403}
        adapter = _PacedAdapter(requests_per_second)
        for scheme in ("http://", "https://"):
            self._session.mount(scheme, adapter)

    @contextlib.contextmanager
    def waiting_at_least(self, timeout_seconds: float) -> Iterator[None]:
        usual = self._patience
        self._patience = replace(usual, timeout_seconds=max(usual.timeout_seconds, timeout_seconds))
        try:
            yield
        finally:
            self._patience = usual

    def persist(self, url: str, attempt: Callable[[], T], gained: Callable[[], int] = int) -> T:
        """Repeat an attempt that meets a Setback. One that raises `gained` is not counted."""
        failure_count, most_gained = 0, gained()
        while True:
            try:
                return attempt()
            except Setback as setback:
                problem, asked_seconds = f"{without_password(url)}: {setback}", setback.wait_seconds
            if gained() > most_gained:
                failure_count, most_gained = 0, gained()
            if asked_seconds > MAX_WAIT_SECONDS:
                raise DownloadError(f"{problem}. It asks to be left for {asked_seconds:,.0f} s.")
            if failure_count >= self._patience.retries:
                raise DownloadError(f"{problem}. Gave up at attempt {failure_count + 1}.")
            wait_seconds = max(min(2**failure_count, _MAX_BACK_OFF_SECONDS), asked_seconds)
            _log.info("%s. Trying again in %.0f s.", problem, wait_seconds)
            time.sleep(wait_seconds)
            failure_count += 1

    @contextlib.contextmanager
    def open(
        self,
        url: str,
        statuses: Collection[int],
        headers: Mapping[str, str] | None = None,
        json: object = None,
    ) -> Iterator[requests.Response]:
        """One request, answered with one of the statuses. With `json` it is a POST."""
        try:
            with self._session.request(
                "GET" if json is None else "POST",
                url,
                headers=headers,
                json=json,
                stream=True,
                timeout=self._patience.timeout_seconds,
            ) as response:
                if response.status_code not in statuses:
                    raise self._status_error(url, response)
                yield response
        except (requests.RequestException, urllib3.exceptions.HTTPError) as error:
            raise self._transport_error(url, error) from None

    def ask(
        self,
        url: str,
        parse: Callable[[bytes], T],
        absent_statuses: Collection[int] = (),
        json: object = None,
    ) -> T:
        """An API's parsed answer. `parse` raises a Setback for one that is not whole.

        With one of the `absent_statuses` the answer is empty.
        """

        def attempt() -> T:
            with self.open(url, (200, *absent_statuses), json=json) as response:
                body = _read_answer(url, response) if response.status_code == 200 else b""
            if is_page(body):
                raise Setback("the answer is an HTML page, not data")
            return parse(body)

        return self.persist(url, attempt)

    def _status_error(self, url: str, response: requests.Response) -> Exception:
        status = response.status_code
        phrase = next((f" {known.phrase}" for known in HTTPStatus if known == status), "")
        cause = f"the server answers {status}{phrase}"
        problem = f"{without_password(url)}: {cause}"
        if response.headers.get("cf-mitigated") == "challenge":
            return RefusedError(f"{problem}, with a challenge that only a browser can meet.")
        if status in self._passing_statuses:
            return Setback(cause, _asked_wait_seconds(response.headers))
        if status == HTTPStatus.UNAUTHORIZED:
            return DownloadError(
                f"{problem}. Give the password in the URL, in the config file or in ~/.netrc."
            )
        return (RefusedError if status == HTTPStatus.FORBIDDEN else DownloadError)(f"{problem}.")

    def _transport_error(self, url: str, error: BaseException) -> Exception:
        root = error
        while deeper := root.__cause__ or root.__context__:
            root = deeper
        if isinstance(root, TimeoutError):
            return Setback(f"timed out after {self._patience.timeout_seconds:g} s of silence")
        if isinstance(
            error, urllib3.exceptions.ProtocolError | requests.exceptions.ChunkedEncodingError
        ):
            return Setback("the answer is cut short")
        cause = without_password(getattr(root, "strerror", None) or str(root)).rstrip(".")
        if isinstance(root, ssl.SSLCertVerificationError):
            return DownloadError(
                f"{without_password(url)}: {cause}."
                " To trust its certificate, name the file that holds it in REQUESTS_CA_BUNDLE."
            )
        if isinstance(error, ValueError | requests.TooManyRedirects):
            return DownloadError(f"{without_password(url)}: {cause}.")
        return Setback(f"the connection failed ({cause})")


class _PacedAdapter(HTTPAdapter):
    """Sits below retries and redirects, so that those count as well.

    The second runs from a request's answer, not from its sending: only then is it certain that
    the server has seen it, however the network delays it.
    """

    _PERIOD_SECONDS = 1.02

    def __init__(self, requests_per_second: int):
        super().__init__()
        # The run before this one may have ended just now.
        self._answered_at = deque([time.monotonic()] * requests_per_second)

    def send(self, *arguments: Any, **options: Any) -> requests.Response:
        time.sleep(max(self._answered_at.popleft() + self._PERIOD_SECONDS - time.monotonic(), 0))
        try:
            return super().send(*arguments, **options)
        finally:
            self._answered_at.append(time.monotonic())


def endpoint(base_url: str, path: str) -> str:
    base, mark, query = base_url.partition("#")[0].partition("?")
    return f"{base.rstrip('/')}/{path}{mark}{query}"


def is_page(head: bytes) -> bool:
    """Judged by content, since many servers call any file text/html."""
    return recognise(Input.from_bytes("answer", head)) == HTML_PAGE


def parse_date(text: str | None) -> float | None:
    """An HTTP date in seconds since 1970."""
    try:
        moment = email.utils.parsedate_to_datetime(text or "")
        return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
    except (ValueError, OverflowError):
        return None


def _asked_wait_seconds(headers: Mapping[str, str]) -> float:
    asked = headers.get("Retry-After", "").strip()
    if asked.replace(".", "", 1).isdecimal():
        return float(asked)
    # By the server's own clock, which need not agree with ours.
    now = parse_date(headers.get("Date")) or time.time()
    return (parse_date(asked) or now) - now


def _read_answer(url: str, response: requests.Response) -> bytes:
    body = bytearray()
    for chunk in response.iter_content(CHUNK_BYTES):
        body += chunk
        if len(body) > MAX_ANSWER_BYTES:
            raise DownloadError(
                f"{without_password(url)}: the answer has over {MAX_ANSWER_BYTES:,} bytes."
            )
    return bytes(body)
