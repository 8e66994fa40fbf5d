"""The examples of the README and of every page work."""

import json
import re
import shlex
import tomllib

import pytest

from tests.docs.following import RUN_MARKS, follow
from tests.docs.grammar import split_command
from tests.docs.inputs import write_inputs
from tests.docs.manual import PAGES, shell_lines

DATA_MARKS = {"text", "csv", "json", "toml", "mermaid"}
DOCUMENTED_ROLE = "analyst"


def pages_with(marks):
    return [page for page in PAGES if any(block.mark in marks for block in page.blocks)]


@pytest.fixture
def demo_db(server, demo_template):
    had_role = server.admin.value("select to_regrole(%s) is not null", [DOCUMENTED_ROLE])
    database = server.create(demo_template)
    yield database
    server.drop(database)
    # Roles belong to the server, and so outlive the database.
    if not had_role:
        server.admin.rows(f"drop role if exists {DOCUMENTED_ROLE}")


@pytest.mark.parametrize("page", pages_with(RUN_MARKS), ids=str)
def test_the_examples_run(page, demo_db, tmp_path):
    write_inputs(tmp_path)
    follow(page, demo_db, tmp_path)


@pytest.mark.parametrize("page", pages_with({"console"}), ids=str)
def test_the_commands_that_are_not_run_parse(page):
    code = "".join(block.code for block in page.blocks if block.mark == "console")
    for line in shell_lines(code):
        for call in re.findall(r"^\$ mzdepot (.*)", line) + re.findall(r"\(mzdepot (.*?)\)", line):
            command, arguments = split_command(shlex.split(call, comments=True))
            assert command, line
            command.make_context(command.name, arguments)


@pytest.mark.parametrize("page", PAGES, ids=str)
def test_every_block_says_what_it_is(page):
    assert "```" not in page.prose
    for block in page.blocks:
        assert block.mark in {*RUN_MARKS, *DATA_MARKS, "console"}, block
        if block.mark == "console":
            assert block.code.startswith(("$ ", "> ")), block
        elif parse := {"json": json.loads, "toml": tomllib.loads}.get(block.mark):
            assert parse(block.code)
