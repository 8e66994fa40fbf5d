"""A whole result as a file for a spreadsheet, in which no cell becomes a formula."""

import codecs
import contextlib
import csv
import re
import tempfile
from collections.abc import Callable, Iterator
from typing import BinaryIO

from fastapi.responses import StreamingResponse

from mzdepot.output.provenance import read_provenance
from mzdepot.output.text import cell_text
from mzdepot.output.workbook import write_workbook
from mzdepot.pages.forms import Form
from mzdepot.pages.uploads import Upload
from warehouse import results
from warehouse.connection import Connection
from warehouse.query import Query
from warehouse.results import Rows

_MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_CHUNK_BYTES = 256 * 1024
_STEM_CHARACTERS = 60
# Depending on its locale, a spreadsheet also starts a new cell at a semicolon or a tab.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[ "]*[-=+@])""")


def is_wanted(form: Form) -> bool:
    return form.submission.text("download") in _MEDIA_TYPES


def is_workbook(form: Form) -> bool:
    return form.submission.text("download") == "xlsx"


def download(
    connection: Connection,
    form: Form,
    subject: str,
    read_rows: Callable[[], Rows],
    write_xlsx: Callable[[BinaryIO], object] | None = None,
) -> StreamingResponse:
    """The file is complete before it is sent, so that a slow client holds no connection."""
    format = form.submission.text("download")
    name = f"{_stem(form)}-{subject}-release-{results.current_release(connection) or 0}.{format}"
    with contextlib.ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        if format == "csv":
            _write_csv(read_rows(), file)
        elif write_xlsx:
            write_xlsx(file)
        else:
            write_workbook(read_rows(), file, read_provenance(connection, settings(form)))
        on_failure.pop_all()
    headers = {
        "Content-Disposition": f'attachment; filename="{name}"',
        "Content-Length": str(file.seek(0, 2)),
        "X-Content-Type-Options": "nosniff",
    }
    return StreamingResponse(_chunks(file), headers=headers, media_type=_MEDIA_TYPES[format])


def download_query(
    connection: Connection, form: Form, subject: str, query: Query
) -> StreamingResponse:
    return download(connection, form, subject, lambda: results.stream(connection, query))


def settings(form: Form) -> dict[str, object]:
    return {
        name: value.name if isinstance(value, Upload) else value
        for name, value in form.values.items()
        if value is not None
    }


def _stem(form: Form) -> str:
    """Of the user's file, in characters that mean nothing to a header or a file system."""
    files = (each for each in form.values.values() if isinstance(each, Upload))
    name = next((file.name for file in files if not file.is_pasted), "").partition(".")[0]
    return "_".join(re.findall(r"[A-Za-z0-9]+", name))[:_STEM_CHARACTERS] or "mzdepot"


def _write_csv(rows: Rows, file: BinaryIO) -> None:
    # Excel takes a file for UTF-8 only if it starts with the mark.
    writer = csv.writer(codecs.getwriter("utf-8-sig")(file))
    writer.writerow(map(_inert, rows.columns))
    writer.writerows(map(_inert, row) for row in rows.values)


def _inert(value: object) -> str:
    text = cell_text(value)
    return _FORMULA_START.sub(r"\1'", text) if isinstance(value, str | list) else text


def _chunks(file: BinaryIO) -> Iterator[bytes]:
    with file:
        file.seek(0)
        while chunk := file.read(_CHUNK_BYTES):
            yield chunk
