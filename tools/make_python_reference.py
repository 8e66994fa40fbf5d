"""Writes docs/python.md from the signatures and docstrings of `mzdepot`.

Run it after a change to one: python tools/make_python_reference.py
"""

import inspect
from collections import defaultdict
from pathlib import Path
from typing import Any

import mzdepot
from mzdepot import api
from mzdepot.api.keywords import options_of

PAGE = Path(__file__).parent.parent / "docs" / "python.md"


def write_page() -> str:
    topics: dict[str, list[str]] = defaultdict(list)
    modules = [module for _, module in inspect.getmembers(api, inspect.ismodule)]
    for name in api.__all__:
        member = getattr(api, name)
        if inspect.isfunction(member):
            home = next(each for each in modules if getattr(each, name, None) is member)
            module_text = inspect.getdoc(home) or ""
            topics[module_text.partition(".")[0]].append(_function(name, member))
        elif inspect.isclass(member):
            topics["Types and errors"].append(_class(name, member))
    parts = [
        "# Python",
        inspect.getdoc(mzdepot) or "",
        "Results are pandas DataFrames, with the columns of their [SQL functions](schema.md).\n"
        "`tools/make_python_reference.py` writes this page.",
    ]
    for topic, sections in sorted(topics.items()):
        parts += [f"## {topic}", *sections]
    return "\n\n".join(parts) + "\n"


def _function(name: str, function: Any) -> str:
    declared = inspect.unwrap(function)
    signature = inspect.signature(declared)
    bare = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
    call = signature.replace(parameters=bare, return_annotation=signature.empty)
    link = f" [Options](options.md#{name})." if options_of(function) else ""
    return f"### `{name}`\n\n`{name}{call}`\n\n{inspect.getdoc(declared)}{link}"


def _class(name: str, kind: type) -> str:
    fields = getattr(kind, "_fields", None) or getattr(kind, "__dataclass_fields__", ())
    listed = ", ".join(f"`{field}`" for field in fields)
    facts = f"Fields: {listed}." if listed else f"A kind of `{kind.__bases__[0].__name__}`."
    # A record without a docstring is given its signature as one.
    text = "" if (kind.__doc__ or name).startswith(name) else inspect.getdoc(kind)
    return f"### `{name}`\n\n" + f"{text} {facts}".strip()


if __name__ == "__main__":
    PAGE.write_text(write_page(), encoding="utf-8")
