"""A statement with its parameters, to be run as rows, as a DataFrame or as CSV."""

from array import array
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import queries
from warehouse.errors import InputError


@dataclass(frozen=True)
class Query:
    text: str
    parameters: Mapping[str, object] = field(default_factory=dict)


def call(function: str, /, **arguments: object) -> Query:
    """Call a function, by default of the schema `mzdepot`. None leaves an argument to SQL."""
    given = {name: _literal(value) for name, value in arguments.items() if value is not None}
    if not all(name.isidentifier() for name in given):
        raise TypeError(f"not argument names: {list(given)}")
    named = ", ".join(f'"{name}" => %({name})s' for name in given)
    qualified = function if "." in function else f"mzdepot.{function}"
    return Query(f"select * from {qualified}({named})", given)


def statement(name: str, found: Query, /, **parameters: object) -> Query:
    """A statement of `queries/statements/`, which goes on from the rows of another query."""
    text = queries.statement(name).replace("{found}", found.text)
    return Query(text, {**found.parameters, **parameters})


def _literal(value: object) -> str:
    """Text, which PostgreSQL reads as whatever type the argument has.

    A long list parses far faster in this form than as ARRAY[...].
    """
    if isinstance(value, Iterable) and not isinstance(value, str):
        text = "{" + ",".join(map(_element, value)) + "}"
    else:
        text = str(value)
    if "\x00" in text:
        raise InputError("A value contains a NUL character.")
    # Bytes of a command line that were not UTF-8 arrive as surrogates.
    return text.encode(errors="replace").decode()


def _element(value: object) -> str:
    if isinstance(value, str):
        return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'
    if isinstance(value, list | array):
        return _literal(value)
    # pandas' NA cannot be compared, and is known by its text so that pandas need not be imported.
    text = str(value)
    return "NULL" if value is None or text == "<NA>" or value != value else text
