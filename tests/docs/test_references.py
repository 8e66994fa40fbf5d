"""What the pages name and link to exists."""

import re

import pytest

import mzdepot
from tests.commands import ROOT
from tests.docs.grammar import COMMANDS, PROGRAM, flags_of, split_command
from tests.docs.manual import PAGES, Page, code_spans, page

FLAG = re.compile(r"(?<![\w-])--[a-z][a-z0-9-]*")
COUNTERPARTS = page("cmm-and-r.md")
PAGES_OF_BENCHMARKS = ("accuracy.md", "benchmarks.md", "scaling.md")


def counterparts(column):
    names = [span for cell in COUNTERPARTS.cells(column) for span in code_spans(cell)]
    assert len(names) > 40
    return names


@pytest.mark.parametrize("page", PAGES, ids=str)
def test_links_resolve(page):
    for link in page.links:
        if "://" not in link:
            name, _, anchor = link.partition("#")
            target = page.path.parent / name if name else page.path
            assert target.exists(), link
            assert not anchor or anchor in Page(target).anchors, link


@pytest.mark.parametrize("page", PAGES, ids=str)
def test_flags_exist(page):
    """A flag after a command is that command's. One after another program is not checked."""
    any_flag = flags_of(PROGRAM, *COMMANDS.values())
    if page.path.name in PAGES_OF_BENCHMARKS:
        for script in ROOT.glob("benchmarks/**/*.py"):
            any_flag.update(FLAG.findall(script.read_text(encoding="utf-8")))
    for span in code_spans(page.prose):
        command, rest = split_command(span.removeprefix("mzdepot ").split() or [""])
        if command:
            assert set(FLAG.findall(span)) <= flags_of(command), span
        elif rest[0].startswith("-"):
            assert set(FLAG.findall(span)) <= any_flag, span
        else:
            assert not span.startswith("mzdepot "), span


def test_every_command_is_mentioned():
    text = " ".join(" ".join(page.text.split()) for page in PAGES if page.path != COUNTERPARTS.path)
    names = map(" ".join, COMMANDS)
    assert [name for name in names if not re.search(rf"(mzdepot |`){name}\b", text)] == []


def test_the_commands_among_the_counterparts_exist():
    assert [name for name in counterparts("command") if not split_command(name.split())[0]] == []


def test_the_python_names_among_the_counterparts_exist():
    assert set(counterparts("Python")) <= set(mzdepot.__all__)


def test_the_sql_names_among_the_counterparts_exist(shared_db):
    rows = shared_db.rows(
        """
        select proname as name, proargnames[1:pronargs] as arguments
        from pg_proc where pronamespace = 'mzdepot'::regnamespace
        union all
        select viewname, null from pg_views where schemaname = 'mzdepot'
        """
    )
    known = {row["name"]: set(row["arguments"] or ()) for row in rows}
    for span in counterparts("SQL"):
        name, *arguments = re.findall(r"\w+", span)
        assert name in known, span
        assert set(arguments) <= known[name], span
