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
_REFERENCE = re.compile(r"\bmzdepot(?:_internal)?\.(\w+)")


@cache
def _sources() -> dict[str, str]:
    """The text of every file, by its path without the extension."""
    return {
        path.relative_to(_ROOT).with_suffix("").as_posix(): path.read_text(encoding="utf-8")
        for path in sorted(_ROOT.glob("*/**/*.sql"))
    }


def definitions() -> list[tuple[str, str]]:
    """The path and text of every definition, each after those that it mentions."""
    files = {path: text for path, text in _sources().items() if not path.startswith("merge/")}
    paths = {path.rpartition("/")[2]: path for path in files}
    needs = {}
    for path, text in files.items():
        code = re.sub(r"'(?:[^']|'')*'|--.*", "", text)
        needs[path] = sorted(
            {paths[name] for name in _REFERENCE.findall(code) if name in paths} - {path}
        )
    return [(path, files[path]) for path in TopologicalSorter(needs).static_order()]


def merge_steps(stage: str) -> list[str]:
    """The statements in one folder of `merge/`, in order."""
    return [text for path, text in _sources().items() if path.startswith(f"merge/{stage}/")]


def fingerprint() -> str:
    """Changes whenever any of the SQL does."""
    return hashlib.sha256("".join(_sources().values()).encode()).hexdigest()[:16]
