"""Writes docs/options.md from the declarations of the options.

Run it after a change to one: python tools/make_option_reference.py
"""

from collections.abc import Iterator
from pathlib import Path

from annotate.declaration import Option, declared
from annotate.inputs.options import LayoutOptions
from annotate.options import FilterOptions, WindowOptions
from mzdepot import api
from mzdepot.api.keywords import options_of
from mzdepot.cli import program

PAGE = Path(__file__).parent.parent / "docs" / "options.md"

_INTRODUCTION = """# Options

Each option has one name as a Python keyword, as an argument in SQL and as a field of a `/v1`
request. The command line may have a shorter flag. A flag for a list may be repeated, or hold
several values with commas between them. `tools/make_option_reference.py` writes this page.
"""
_SHARED = {"Mass window": WindowOptions, "Filters": FilterOptions, "Table layout": LayoutOptions}
# The command takes each marker's time and mobility together.
_COMBINED_FLAGS = dict.fromkeys(("marker_time", "marker_mobility", "marker_name"), ("--marker",))


def write_page() -> str:
    parts = [_INTRODUCTION]
    for title, group in _SHARED.items():
        parts += [f"## {title}\n", _table(list(declared(group).values()), has_flags=True)]
    for name in api.__all__:
        if callable(function := getattr(api, name)) and (options := options_of(function)):
            parts += _section(name, options)
    return "\n".join(parts)


def _section(name: str, options: list[Option]) -> Iterator[str]:
    yield f"## `{name}`\n"
    links = []
    for title, group in _SHARED.items():
        shared = {(each.name, each.help) for each in declared(group).values()}
        if shared <= {(each.name, each.help) for each in options}:
            options = [each for each in options if (each.name, each.help) not in shared]
            links.append(f"[{title.lower()}](#{title.lower().replace(' ', '-')})")
    if links:
        yield f"Shared options: {', '.join(links)}.\n"
    if options:
        commands = {command.name for command in program().registered_commands}
        yield _table(options, has_flags=name.replace("_", "-") in commands)


def _table(options: list[Option], has_flags: bool) -> str:
    rows = [["option", "flag", "meaning"], ["---"] * 3]
    for option in options:
        flags = _COMBINED_FLAGS.get(option.name, option.all_flags)
        note = " turns it off" if option.default is True else ""
        listed = ", ".join(f"`{flag}`" for flag in flags) + note
        rows.append([f"`{option.name}`", listed, option.description.replace("*", r"\*")])
    return "".join(f"| {' | '.join(row if has_flags else row[::2])} |\n" for row in rows)


if __name__ == "__main__":
    PAGE.write_text(write_page(), encoding="utf-8")
