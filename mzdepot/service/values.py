"""The kinds of value that requests hold, each with its bounds."""

from typing import Annotated, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field

from mzdepot.service import limits

_Item = TypeVar("_Item")


def _without_nul(text: str) -> str:
    if "\x00" in text:
        raise ValueError("Text cannot hold a NUL character")
    return text


def _digits(given: object) -> object:
    return str(given) if type(given) is int else given


Number = Annotated[float, Field(allow_inf_nan=False)]
Mass = Annotated[Number, Field(gt=0, le=1e6)]
PeakMz = Annotated[Number, Field(ge=0, le=1e6)]
Intensity = Annotated[Number, Field(ge=0, le=1e30)]
Tolerance = Annotated[Number, Field(ge=0)]
Count = Annotated[int, Field(ge=0, le=2**31 - 1)]
Text = Annotated[str, Field(max_length=limits.MAX_TEXT_CHARACTERS), AfterValidator(_without_nul)]
Identifier = Annotated[Text, BeforeValidator(_digits, json_schema_input_type=str | int)]

Many = Annotated[list[_Item], Field(max_length=limits.MAX_FEATURES, fail_fast=True)]
Batch = Annotated[Many[_Item], Field(min_length=1)]
Choices = Annotated[list[_Item], Field(max_length=limits.MAX_CHOICES, fail_fast=True)]
