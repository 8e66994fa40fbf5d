"""Writes answers. The database makes the JSON of each row, and a long answer waits in a file.

So the status is known before the first byte is sent, and a slow client holds no connection.
"""

import itertools
from collections.abc import Iterable, Iterator, Mapping
from tempfile import SpooledTemporaryFile
from typing import IO

from fastapi import Response
from fastapi.responses import StreamingResponse
from pydantic_core import to_json

from annotate import compounds
from mzdepot.service import limits
from mzdepot.service.limits import LimitError
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import UnavailableError
from warehouse.query import Query

RELEASE_HEADER = "Mzdepot-Release"
_JSON = "application/json"
_BLOCK_BYTES = 2**20
_NARROW = "Narrow the search, or split it."


def json_rows(connection: Connection, query: Query) -> Iterator[str]:
    as_json = f"select row_to_json(answered.*)::text from ({query.text}) as answered"
    rows = results.stream(connection, Query(as_json, query.parameters)).values
    yield from within_limit(row for (row,) in rows)


def within_limit(rows: Iterable[str]) -> Iterator[str]:
    for count, row in enumerate(rows, 1):
        if count > limits.MAX_ROWS:
            raise LimitError(f"The answer has more than {limits.MAX_ROWS:,} rows. {_NARROW}")
        yield row


def check_candidates(connection: Connection, search: Query, is_all_shown: bool = True) -> None:
    """Refuses a mass search that is too large before the database has built its rows."""
    limit = limits.MAX_ROWS if is_all_shown else limits.MAX_CANDIDATES
    [(count,)] = results.fetch(connection, compounds.count_candidates(search, limit + 1)).values
    if count > limit:
        raise LimitError(f"The search finds more than {limit:,} candidates. {_NARROW}")


def object_answer(release_id: int | None, content: Mapping[str, object]) -> Response:
    return Response(as_json(content), headers=_headers(release_id), media_type=_JSON)


def list_answer(
    release_id: int | None, key: str, items: Iterable[str], /, **other_fields: object
) -> Response:
    """An object with the other fields, and then the items, which are JSON already, under `key`."""
    opening = as_json({**other_fields, key: []}).removesuffix("]}")
    separated = (f",{item}" if position else item for position, item in enumerate(items))
    file = _spool(itertools.chain([opening], separated, ["]}"]))
    headers = _headers(release_id) | {"Content-Length": str(file.tell())}
    return StreamingResponse(_blocks(file), headers=headers, media_type=_JSON)


def as_json(content: object) -> str:
    return to_json(content, inf_nan_mode="null").decode()


def _headers(release_id: int | None) -> dict[str, str]:
    """Release 0 is the empty warehouse."""
    return {RELEASE_HEADER: str(release_id or 0), "X-Content-Type-Options": "nosniff"}


def _spool(parts: Iterable[str]) -> IO[bytes]:
    file = SpooledTemporaryFile(max_size=_BLOCK_BYTES)  # noqa: SIM115 (closed once it is sent)
    size_bytes = 0
    try:
        for part in parts:
            size_bytes += file.write(part.encode())
            if size_bytes > limits.MAX_ANSWER_BYTES:
                size_gib = limits.MAX_ANSWER_BYTES / 2**30
                raise LimitError(f"The answer is larger than {size_gib:g} GiB. {_NARROW}")
    except BaseException as error:
        file.close()
        if isinstance(error, OSError):
            raise UnavailableError(f"The answer cannot be stored: {error.strerror}.") from error
        raise
    return file


def _blocks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        file.seek(0)
        while block := file.read(_BLOCK_BYTES):
            yield block
