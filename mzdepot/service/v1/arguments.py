"""Requests, whose optional fields are made from the declared options."""

from collections.abc import Callable
from types import NoneType
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, Field, create_model

from annotate.declaration import Option, declared
from mzdepot.service.values import Batch, Choices, Count, Number, Text, Tolerance

_Model = TypeVar("_Model", bound=BaseModel)


class Arguments(BaseModel):
    """A misspelt option is refused, since ignoring it would give a wrong answer."""

    model_config = ConfigDict(strict=True, extra="forbid")

    def given(self, *names: str) -> Any:
        """The named fields, or else all, without the nulls: SQL has the defaults of those."""
        return {
            name: value
            for name, value in self
            if value is not None and (name in names or not names)
        }


def with_options(*groups: type) -> Callable[[type[_Model]], type[_Model]]:
    """Gives a request a field for each option of the groups."""

    def extend(model: type[_Model]) -> type[_Model]:
        options = (option for group in groups for option in declared(group).values())
        fields: dict[str, Any] = {option.name: _field(option) for option in options}
        return create_model(model.__name__, __base__=model, **fields)

    return extend


def _field(option: Option) -> tuple[Any, Any]:
    """Where Python takes a value or a list of them, JSON takes the list."""
    number = Tolerance if option.min == 0 else Number
    hint: Any = {float: number, int: Count, str: Text}.get(option.kind, option.kind)
    if option.is_list:
        hint = hint | None if NoneType in get_args(option.item_hint) else hint
        # Texts are chosen among a few, and numbers may be as many as the features.
        hint = Annotated[Choices[hint], Field(min_length=1)] if option.kind is str else Batch[hint]
    if option.is_required:
        return hint, Field(description=option.description)
    return hint | None, Field(None, description=option.description)
