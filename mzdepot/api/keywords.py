"""Turns the declared options of a function into its keywords."""

import functools
import inspect
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar, cast, get_args

from annotate.declaration import Option, declared
from warehouse.files import protecting_files

_Function = TypeVar("_Function", bound=Callable[..., Any])


def with_keywords(function: _Function) -> _Function:
    """Spells out `**options: Unpack[Group]` for `help`, and refuses any other keyword."""
    signature = inspect.signature(function)
    *named, _ = signature.parameters.values()
    options = options_of(function)
    spelt_out = signature.replace(parameters=[*named, *map(_keyword, options)])

    @functools.wraps(function)
    def call(*arguments: object, **keywords: object) -> object:
        try:
            spelt_out.bind(*arguments, **keywords)
        except TypeError as error:
            names = ", ".join(option.name for option in options)
            raise TypeError(f"{function.__name__}() {error}; the options are: {names}") from None
        with protecting_files():
            return function(*arguments, **keywords)

    call.__signature__ = spelt_out  # type: ignore[attr-defined]
    call.__doc__ = "\n".join([inspect.getdoc(function) or "", "", *map(_describe, options)])
    return cast(_Function, call)


def options_of(function: Callable[..., Any]) -> list[Option]:
    """Empty if it takes no `**options`."""
    groups = get_args(inspect.get_annotations(function).get("options"))
    return [option for group in groups for option in declared(group).values()]


def _keyword(option: Option) -> inspect.Parameter:
    default = inspect.Parameter.empty if option.is_required else option.default
    return inspect.Parameter(option.name, inspect.Parameter.KEYWORD_ONLY, default=default)


def _describe(option: Option) -> str:
    return textwrap.fill(f"{option.name}: {option.description}", 96, subsequent_indent="    ")
