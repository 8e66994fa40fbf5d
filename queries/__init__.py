"""The SQL of the warehouse.

A file defines one view or function and is named after it. Files under `merge/` are different:
they are statements that a load runs, in the order of their names.
"""

import hashlib
import re
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

_ROOT = Path(__file__).parent
_NAME = r"\b(mzdepot(?:_internal)?\.\w+)"
_REFERENCE = re.compile(_NAME)
_DEFINITION = re.compile(rf"\bcreate (?:or replace )?\w+ {_NAME}")


@cache
def _sources() -> dict[str, str]:
    """The text of every file, by its path without the extension."""
    return {
        path.relative_to(_ROOT).with_suffix("").as_posix(): path.read_text(encoding="utf-8")
        for path in sorted(_ROOT.glob("*/**/*.sql"))
        if "statements" not in path.relative_to(_ROOT).parts
    }


def definitions() -> list[tuple[str, str]]:
    """The path and text of every definition, each after those that it mentions."""
    files = {path: text for path, text in _sources().items() if not path.startswith("merge/")}
    paths = {name: path for path, text in files.items() for name in _DEFINITION.findall(text)}
    needs = {}
    for path, text in files.items():
        code = re.sub(r"--.*|'(?:[^']|'')*'", "", text)
        needs[path] = sorted(
            {paths[name] for name in _REFERENCE.findall(code) if name in paths} - {path}
        )
    return [(path, files[path]) for path in TopologicalSorter(needs).static_order()]


def merge_steps(stage: str) -> list[tuple[str, str]]:
    """The path and text of the statements in one folder of `merge/`, in order."""
    return [(path, text) for path, text in _sources().items() if path.startswith(f"merge/{stage}/")]


def fingerprint(folder: str = "") -> str:
    """Changes whenever the SQL in a folder does."""
    texts = (text for path, text in _sources().items() if path.startswith(folder))
    return hashlib.sha256("".join(texts).encode()).hexdigest()[:16]


@cache
def statement(name: str) -> str:
    """The text of a file of `statements/`, in which `{found}` stands for another query."""
    return (_ROOT / "statements" / f"{name}.sql").read_text(encoding="utf-8")
