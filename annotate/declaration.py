"""How an option is declared, once for every way in.

A group of options is a TypedDict, which lets a type checker follow them, and each key is annotated
with an `Option`. The flag, the keyword, the request field, the form field and the reference page
are made from that.
"""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

Texts = str | Sequence[str] | None
"""One value may stand for a list of one."""


@dataclass(frozen=True, eq=False)
class Option:
    label: str
    """Of its field in a form. Where the default is True, it describes switching that off."""
    help: str
    default: object = None
    """As in the signature of the SQL function, which is what applies it."""
    unset: str = ""
    """What happens without a value, where the default is null."""
    flags: str = ""
    """With spaces between them, where they are not just the name with dashes."""
    choices: Mapping[str, str] | Sequence[str] = ()
    """The usual values, perhaps with labels. Only a Literal type rules out other values."""
    min: float | None = None
    max: float | None = None
    rival: str | None = None
    """An option that a command does not take together with this one."""

    # The rest is read from the key that the option is annotated on.
    name: str = ""
    hint: Any = None
    is_required: bool = False

    @property
    def is_list(self) -> bool:
        return self.kind is not Path and any(map(_is_list, _members(self.hint)))

    @property
    def item_hint(self) -> Any:
        """The type of a list's items, or else that of the one value."""
        members = _members(self.hint)
        return next((get_args(each)[0] for each in members if _is_list(each)), members[0])

    @property
    def kind(self) -> Any:
        """bool, int, float, str, a Literal, or Path for a file."""
        if any(get_origin(each) is os.PathLike for each in _members(self.hint)):
            return Path
        return _members(self.item_hint)[0]

    @property
    def labels(self) -> dict[str, str]:
        """The choices, each with its label."""
        if isinstance(self.choices, Mapping):
            return dict(self.choices)
        return {value: value for value in self.choices or get_args(self.kind)}

    @property
    def all_flags(self) -> list[str]:
        """A pair such as --x/--no-x sets True and False. A lone switch flips the default."""
        flag = self.name.replace("_", "-")
        if self.flags or self.kind is not bool or self.default is False:
            return self.flags.split() or [f"--{flag}"]
        return [f"--no-{flag}" if self.default else f"--{flag}/--no-{flag}"]

    @property
    def is_switch(self) -> bool:
        return isinstance(self.default, bool)

    @property
    def default_text(self) -> str:
        if self.default is None or self.is_switch:
            return self.unset
        return ", ".join(map(str, listed(self.default)))

    @property
    def help_with_default(self) -> str:
        return self.help + (f" Default: {self.default_text}." if self.default_text else "")

    @property
    def description(self) -> str:
        choices = f" Choices: {', '.join(self.labels)}." if self.labels else ""
        return self.help_with_default + choices


def read_option(name: str, annotated: Any, is_required: bool = True) -> Option:
    """The option that an annotated type declares."""
    hint, option = get_args(annotated)
    assert isinstance(option, Option)
    return replace(option, name=name, hint=hint, is_required=is_required)


@cache
def declared(group: Any) -> dict[str, Option]:
    """The options of a group by name, in the order of their declaration."""
    return {
        name: read_option(name, annotated, name in group.__required_keys__)
        for name, annotated in get_type_hints(group, include_extras=True).items()
    }


def given(options: Mapping[str, object], *groups: type) -> dict[str, Any]:
    """Those of the options that belong to the groups and are set, with lists where lists belong."""
    return {
        name: listed(value) if option.is_list else value
        for group in groups
        for name, option in declared(group).items()
        if (value := options.get(name)) is not None
    }


def listed(value: object) -> Iterable[Any]:
    """A lone value as a list of one. A text is one value."""
    return value if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def _members(hint: Any) -> list[Any]:
    members = get_args(hint) if get_origin(hint) in (Union, UnionType) else [hint]
    return [each for each in members if each is not NoneType]


def _is_list(hint: Any) -> bool:
    return get_origin(hint) in (Sequence, Iterable)
