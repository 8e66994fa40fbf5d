"""Following a page as its reader would."""

import argparse
import contextlib
import logging
import re
import shlex
import subprocess

import pytest
from requests.adapters import HTTPAdapter

from mzdepot.cli import run
from mzdepot.service.app import create_app
from tests.docs.manual import shell_lines
from tests.serving import serving

RUN_MARKS = {"sh", "python", "sql"}
_DOCUMENTED_ADDRESS = "http://127.0.0.1:8000"
_STATEMENT = re.compile(r"(.+?); *(?:-- (.*?))?$", re.DOTALL | re.MULTILINE)

_CURL = argparse.ArgumentParser("curl")
_CURL.add_argument("url")
_CURL.add_argument("-H", dest="headers", action="append", default=[])
_CURL.add_argument("-d", dest="body")


def follow(page, database, folder):
    """Runs a page's blocks, and gives the rows of the last query under each heading."""
    answers, python_names = {}, {}
    with pytest.MonkeyPatch.context() as patch, contextlib.ExitStack() as cleanup:
        cleanup.callback(logging.getLogger("mzdepot").handlers.clear)
        patch.chdir(folder)
        patch.setenv("MZDEPOT_URL", database.url)
        patch.setenv("MZDEPOT_HOME", str(folder / "home"))
        _forbid_downloads(patch)
        for block in page.blocks:
            if block.mark == "sh":
                for line in shell_lines(block.code):
                    _run_line(line, database)
            elif block.mark == "python":
                exec(compile(block.code, f"{page}: {block.heading}", "exec"), python_names)
            elif block.mark == "sql":
                answers[block.heading] = _run_sql(block.code, database)
    return answers


def _forbid_downloads(patch):
    send = HTTPAdapter.send

    def send_on_loopback(adapter, request, **options):
        if not request.url.startswith("http://127.0.0.1:"):
            pytest.fail(f"An example that needs {request.url} belongs in a console block.")
        return send(adapter, request, **options)

    patch.setattr(HTTPAdapter, "send", send_on_loopback)


def _run_line(line, database):
    program, *arguments = shlex.split(line, comments=True)
    if program == "mzdepot":
        assert "--db" not in arguments, f"Another server belongs in a console block: {line}"
        assert run(arguments) == 0, line
    elif program == "curl":
        _run_curl(_CURL.parse_args(arguments), database)
    else:
        assert program in ("echo", "printf"), f"This belongs in a console block: {line}"
        subprocess.run(line, shell=True, check=True)


def _run_curl(call, database):
    assert call.url.startswith(_DOCUMENTED_ADDRESS)
    with serving(create_app(database.url)) as client:
        answer = client.request(
            "POST" if call.body else "GET",
            call.url.removeprefix(_DOCUMENTED_ADDRESS),
            headers=dict(header.split(": ") for header in call.headers),
            data=call.body,
        )
    assert answer.status_code == 200, answer.text


def _run_sql(code, database):
    assert not _STATEMENT.sub("", code).strip(), f"A statement lacks its semicolon: {code}"
    for statement, comment in _STATEMENT.findall(code):
        rows = database.rows(statement)
        if re.match(r"(\s|--.*\n)*(select|with)\b", statement):
            assert rows, statement
        if re.fullmatch(r"[\d.]+", comment):
            assert list(rows[0].values()) == [pytest.approx(float(comment), abs=1e-6)], statement
    return rows
