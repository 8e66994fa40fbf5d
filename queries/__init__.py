"""The SQL of the warehouse.

A file defines one view, type or function and is named after it. Two folders are different.
`merge/` has the statements that a load runs, in the order of their names, and `statements/` those
that Python wraps around a search.
"""

import glob
import hashlib
import os
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

from queries.parsing import Statement, split

_ROOT = Path(__file__).parent


@cache
def _sources() -> dict[str, str]:
    """The text of every file, by its path without the extension."""
    # Every command reads them for the fingerprint, and pathlib is slow at that.
    sources = {}
    for name in sorted(glob.glob("*/**/*.sql", root_dir=_ROOT, recursive=True)):  # noqa: PTH207
        path = name.replace(os.sep, "/").removesuffix(".sql")
        if not path.startswith("statements/"):
            with open(f"{_ROOT}/{name}", encoding="utf-8") as file:  # noqa: PTH123
                sources[path] = file.read()
    return sources


def _definition_files() -> dict[str, str]:
    return {path: text for path, text in _sources().items() if not path.startswith("merge/")}


def defined_names() -> dict[tuple[str, str], str]:
    """The path of the file that defines each object, by the object's kind and name."""
    return {
        (statement.kind, statement.name): path
        for path, text in _definition_files().items()
        for statement in split(text)
        if statement.kind and statement.name
    }


def definitions() -> list[tuple[str, str]]:
    """The path and text of every definition, each after those that it mentions."""
    files = _definition_files()
    paths = {name: path for (_, name), path in defined_names().items()}
    needs = {}
    for path, text in files.items():
        code = (statement for statement in split(text) if not statement.is_comment)
        used = {name for statement in code for name in statement.used_names()}
        needs[path] = sorted({paths[name] for name in used if name in paths} - {path})
    return [(path, files[path]) for path in TopologicalSorter(needs).static_order()]


def merge_steps(stage: str) -> list[tuple[str, str]]:
    """The path and text of the statements in one folder of `merge/`, in order."""
    return [(path, text) for path, text in _sources().items() if path.startswith(f"merge/{stage}/")]


def fingerprint() -> str:
    """Changes whenever any of the SQL does."""
    return _digest(_sources().values())


def merge_fingerprint() -> str:
    """Changes with the merge steps and all that they use, but not with comments or layout."""
    steps: list[Statement] = []
    # A definition is its statement and those that follow it, such as the rows of a view of rules.
    unused: dict[str | None, list[Statement]] = defaultdict(list)
    for path, text in _sources().items():
        group = steps if path.startswith("merge/") else unused[None]
        for statement in split(text):
            if statement.name:
                group = unused[statement.name]
            if not statement.is_comment:
                group.append(statement)
    used = list(steps)
    for statement in used:
        for name in sorted(statement.used_names()):
            used += unused.pop(name, [])
    return _digest(statement.code() for statement in used)


def _digest(texts: Iterable[str]) -> str:
    return hashlib.sha256("".join(texts).encode()).hexdigest()[:16]


@cache
def statement(name: str) -> str:
    """The text of a file of `statements/`, in which `{found}` stands for another query."""
    return (_ROOT / "statements" / f"{name}.sql").read_text(encoding="utf-8")
