"""The fields of declared options."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from annotate.declaration import Option, declared
from mzdepot.pages.fields import Control, Field

_UNITS = {"ppm": "ppm", "mda": "mDa"}
_TYPED: dict[object, Control] = {float: "number", int: "integer", str: "text"}
_TYPED_LISTS: dict[object, Control] = {float: "numbers", str: "texts"}


class OptionFields:
    """Hands out the fields of a group of options, each once.

    A page takes by name those that it puts first, and then whole groups. So a new option finds
    its place without a change to the page. `choices` are those that the warehouse decides.
    """

    def __init__(self, group: type, **choices: Mapping[str, str]) -> None:
        self._left = {
            name: replace(option, choices=choices[name]) if name in choices else option
            for name, option in declared(group).items()
        }

    def take(self, *names: str) -> list[Field]:
        """A tolerance in ppm brings its twin in mDa along."""
        fields = []
        for name in names:
            if option := self._left.pop(name, None):
                twin = self._left.pop(name.removesuffix("_ppm") + "_mda", None)
                fields += _tolerance_fields(option, twin) if twin else [field_of(option)]
        return fields

    def take_group(self, *groups: type) -> list[Field]:
        return self.take(*(name for group in groups for name in declared(group)))

    def take_rest(self) -> list[Field]:
        return self.take(*self._left)


def field_of(option: Option) -> Field:
    field = Field(
        option.name,
        option.label,
        hint=option.help,
        is_required=option.is_required,
        options=(option,),
    )
    if option.kind is Path:
        return replace(field, kind="file")
    if option.default is True:
        # Named as its flag is, since it turns the option off.
        return replace(field, name=f"is_{option.all_flags[0].lstrip('-')}", kind="flag", hint="")
    if option.is_switch:
        return replace(field, kind="flag", hint="")
    if option.kind is bool:
        choices = {"": "Default", "yes": "Yes", "no": "No"}
        return replace(field, kind="answer", choices=choices, hint=option.description)
    if not option.labels:
        kind = (_TYPED_LISTS if option.is_list else _TYPED)[option.kind]
        return replace(field, kind=kind, placeholder=option.default_text, is_wide=option.is_list)
    hint = option.help_with_default
    if option.is_list:
        return replace(field, kind="checks", choices=option.labels, hint=hint)
    if option.default is not None:
        return replace(field, kind="select", choices=option.labels, default=option.default_text)
    unset = "Choose…" if option.is_required else "Default" if option.unset else "Not stated"
    return replace(field, kind="select", choices={"": unset, **option.labels}, hint=hint)


def _tolerance_fields(in_ppm: Option, in_mda: Option) -> list[Field]:
    """A number and its unit."""
    name, label = in_ppm.name.removesuffix("_ppm"), in_ppm.label.removesuffix(" (ppm)")
    unit, number = ("ppm", in_ppm.unset) if in_ppm.unset else ("mda", in_mda.unset)
    return [
        Field(name, label, "number", default=number, is_required=True, options=(in_ppm, in_mda)),
        Field(f"{name}_unit", f"{label} unit", "select", _UNITS, unit, is_required=True),
    ]
