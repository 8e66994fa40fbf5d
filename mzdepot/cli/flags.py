"""The flags of declared options, and the values that they give."""

import inspect
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, get_origin

import typer

from annotate.declaration import Option
from warehouse.errors import UsageError

_METAVARS = {float: "X", int: "N", str: "TEXT", Path: "FILE"}


def to_parameter(option: Option) -> inspect.Parameter:
    """As Typer reads it."""
    kind = option.kind
    flag = typer.Option(
        *option.all_flags,
        help=_help(option),
        metavar="LIST" if option.is_list and kind is str else _METAVARS.get(kind),
        min=option.min,
        max=option.max,
        case_sensitive=False,
    )
    hint = list[kind] if option.is_list else kind  # type: ignore[valid-type]
    default = inspect.Parameter.empty if option.is_required else False if option.is_switch else None
    return inspect.Parameter(
        option.name,
        inspect.Parameter.KEYWORD_ONLY,
        default=default,
        annotation=Annotated[hint, flag],
    )


def _help(option: Option) -> str:
    if option.default is True:
        return f"{option.label}."
    # Typer lists the values of a Literal itself.
    return option.help_with_default if get_origin(option.kind) is Literal else option.description


def read_flags(options: Mapping[str, Option], values: dict[str, Any]) -> dict[str, Any]:
    """Takes the options' values out of those that Typer has parsed. Unset ones are left out."""
    read = {name: _value(option, values.pop(name)) for name, option in options.items()}
    given = {name: value for name, value in read.items() if value is not None}
    for name in given:
        if (rival := options[name].rival) in given:
            flags = " or ".join(options[each].all_flags[0] for each in (rival, name) if each)
            raise UsageError(f"Give {flags}, not both.", option=name)
    return given


def _value(option: Option, parsed: Any) -> object:
    if option.is_switch:
        return not option.default if parsed else None
    if option.is_list and option.kind is str:
        # A flag may be repeated, or hold several values with commas between them.
        parsed = [part.strip() for value in parsed or () for part in value.split(",") if part]
    return (parsed or None) if option.is_list else parsed
