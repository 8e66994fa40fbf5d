"""The controls of a form: what each shows, and how its text is read."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from annotate.declaration import Option
from mzdepot.service.limits import MAX_TEXT_CHARACTERS
from warehouse.errors import InputError

Control = Literal[
    "text", "texts", "number", "integer", "numbers", "select", "answer", "checks", "flag", "data",
    "file",
]  # fmt: skip
"""`answer` is a choice of yes and no. `data` is a box to paste into, with a file to choose."""


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    kind: Control = "text"
    choices: Mapping[str, str] = field(default_factory=dict)
    default: str = ""
    placeholder: str = ""
    """What the search takes for an empty field."""
    hint: str = ""
    is_required: bool = False
    is_wide: bool = False
    options: tuple[Option, ...] = ()
    """The option that it sets, or a tolerance in each of the units that `NAME_unit` offers."""

    def read(self, texts: Sequence[str]) -> object:
        """None stands for an empty field."""
        texts = [text.strip() for text in texts if text.strip()]
        if not texts:
            if self.is_required:
                raise InputError("Fill this in.")
            return None
        if any(len(text) > MAX_TEXT_CHARACTERS or "\x00" in text for text in texts):
            raise InputError(f"Give plain text of up to {MAX_TEXT_CHARACTERS:,} characters.")
        if self.kind == "answer" and texts == ["on"]:
            # As a ticked box sends it, in addresses that users have kept.
            return True
        if self.kind in ("select", "answer", "checks"):
            for text in set(texts) - self.choices.keys():
                raise InputError(f'"{text}" is not among the choices.')
        match self.kind:
            case "checks":
                return texts
            case "texts":
                return [each.strip() for each in re.split("[,;]", texts[0]) if each.strip()] or None
            case "answer":
                return texts[0] == "yes"
            case "flag":
                return True
            case "number":
                return _read_number(texts[0])
            case "integer":
                return _read_integer(texts[0])
            case "numbers":
                return _read_numbers(texts[0])
        return texts[0]


class Section(NamedTuple):
    fields: Sequence[Field]
    folded_title: str | None = None


def _read_number(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        advice = " Write decimals with a point, and thousands without a mark." * ("," in text)
        raise InputError(f'"{text}" is not a number.{advice}')
    return number


def _read_integer(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise InputError(f'"{text}" is not a whole number from 0 to 999999999.')
    return int(text)


def _read_numbers(text: str) -> list[float]:
    # In "400,3432" the comma may be a decimal mark, so there it does not part two numbers.
    between = r"[\s;,]+" if "." in text else r",?[\s;]+"
    return [_read_number(each) for each in re.split(between, text.strip(",;"))]
