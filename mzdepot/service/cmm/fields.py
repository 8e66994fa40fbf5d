"""The fields that CMM's routes share, read as leniently as its clients need."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, Field, model_validator

from annotate.options import FilterOptions
from mzdepot.service import values
from mzdepot.service.values import Choices, Many

_Item = TypeVar("_Item")
_KINDS = {
    "all-except-peptides": ["metabolite", "lipid"],
    "only-lipids": ["lipid"],
    "all-including-peptides": None,
}


def choice(options: Any, **other_spellings: str) -> Any:
    """The values of a Literal, in any letter case."""
    spellings = {each.lower(): each for each in get_args(options)} | other_spellings

    def respell(given: object) -> object:
        return spellings.get(given.lower(), given) if isinstance(given, str) else given

    return BeforeValidator(respell)


def of_tolerance(name: str, field: str) -> dict[str, str]:
    """For `fields_of_options`: one field stands for a tolerance in either unit."""
    return dict.fromkeys((f"{name}_ppm", f"{name}_mda"), field)


def _listed(given: object) -> object:
    """cmmr sends a vector of one value as that value."""
    return given if isinstance(given, list) else [given]


def _not_boolean(given: object) -> object:
    if isinstance(given, bool):
        raise ValueError("Input should be a valid number")
    return given


Listed = BeforeValidator(_listed)
NotBoolean = BeforeValidator(_not_boolean)
OneOrMany = Annotated[Many[_Item], Listed]
OneOrSeveral = Annotated[Choices[_Item], Listed]

Mass = Annotated[values.Mass, NotBoolean]
Tolerance = Annotated[values.Tolerance, Field(le=10_000), NotBoolean]

_Unit = Literal["ppm", "mDa"]
_MetabolitesType = Literal["all-except-peptides", "only-lipids", "all-including-peptides"]
_Database = Literal[
    "all",
    "all-except-mine",
    "hmdb",
    "lipidmaps",
    "metlin",
    "kegg",
    "in-house",
    "mine",
    "aspergillus",
    "fahfa",
]
Unit = Annotated[_Unit, choice(_Unit)]


class CmmRequest(BaseModel):
    """As in CMM, unknown keys are ignored."""

    fields_of_options: ClassVar[Mapping[str, str]] = {}
    """For errors: the fields that stand for our options, where their names differ."""

    @model_validator(mode="before")
    @classmethod
    def _leave_nulls_to_defaults(cls, given: object) -> object:
        if not isinstance(given, dict):
            return given
        return {key: value for key, value in given.items() if value is not None}


class Peak(BaseModel):
    mz: Mass
    intensity: Annotated[values.Intensity, NotBoolean]


class CompoundFilter(CmmRequest):
    fields_of_options = {"sources": "databases", "pattern": "name"} | of_tolerance(
        "tolerance", "tolerance"
    )

    databases: OneOrSeveral[Annotated[_Database, choice(_Database)]] = Field(
        default=["all-except-mine"]
    )
    metabolites_type: Annotated[_MetabolitesType, choice(_MetabolitesType)] = "all-except-peptides"

    def filter_options(self) -> FilterOptions:
        is_any_source = "all-except-mine" in self.databases or not self.databases
        return FilterOptions(
            sources=None if is_any_source else self.databases,
            kinds=_KINDS[self.metabolites_type],
            include_predicted="mine" in self.databases or "all" in self.databases,
        )


def in_unit(name: str, tolerance: float, unit: Unit) -> Any:
    """A tolerance as our searches take it, such as {"precursor_mda": 100}."""
    return {f"{name}_{unit.lower()}": tolerance}
