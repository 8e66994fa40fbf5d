"""Requests, whose options are taken from the types that Python's searches declare."""

import re
from collections.abc import Callable, Iterable, Sequence
from types import NoneType, UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel, ConfigDict, Field, create_model

from mzdepot.service.errors import Refusal
from mzdepot.service.values import Batch, Choices, Count, Number, Text, Tolerance

_BOUNDED = {float: Number, int: Count, str: Text}
_TOLERANCE = re.compile(r"_ppm$|_mda$|^tolerance_(?!on$)|_tolerance")
_Model = TypeVar("_Model", bound=BaseModel)


class Arguments(BaseModel):
    """A misspelt option is refused, since ignoring it would give a wrong answer."""

    model_config = ConfigDict(strict=True, extra="forbid")

    def given(self, *left_out: str) -> dict[str, Any]:
        """Without those that are null, which SQL has the defaults of."""
        return {name: value for name, value in self if value is not None and name not in left_out}

    def check_lengths(self, leading: str, others: Iterable[str]) -> None:
        count = len(getattr(self, leading))
        for name in others:
            if (values := getattr(self, name)) is not None and len(values) != count:
                cause = f"It has {len(values)} values, but needs one for each {leading}: {count}."
                raise Refusal(name, cause)


def with_options(options: type) -> Callable[[type[_Model]], type[_Model]]:
    """Gives a request an optional field for each key of a TypedDict."""

    def extend(model: type[_Model]) -> type[_Model]:
        fields: dict[str, Any] = {
            name: ((Tolerance if _TOLERANCE.search(name) else _bounded(hint)) | None, None)
            for name, hint in get_type_hints(options).items()
            if name not in model.model_fields
        }
        return create_model(model.__name__, __base__=model, **fields)

    return extend


def _bounded(hint: Any) -> Any:
    """Where Python takes a value or a list of them, JSON takes the list."""
    kinds = get_args(hint) if get_origin(hint) in (Union, UnionType) else [hint]
    for kind in kinds:
        if get_origin(kind) is Iterable:
            return Batch[Number]
        if get_origin(kind) is Sequence:
            [declared] = get_args(kind)
            item = _bounded(declared)
            return _choices(item | None if NoneType in get_args(declared) else item)
    [kind] = (each for each in kinds if each is not NoneType)
    return _BOUNDED.get(kind, kind)


def _choices(item: Any) -> Any:
    return Annotated[Choices[item], Field(min_length=1)]
