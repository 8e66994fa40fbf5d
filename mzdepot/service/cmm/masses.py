"""CMM's four mass searches."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Literal, cast

from fastapi import Request, Response
from pydantic import BeforeValidator, Field

from annotate import cmm, compounds
from annotate.annotation import Annotation
from annotate.annotation_options import AnnotateOptions
from annotate.inputs.features.model import FeatureTable
from annotate.options import MassOptions, Mode
from mzdepot.service.answers import check_candidates, json_rows
from mzdepot.service.cmm.fields import (
    CompoundFilter,
    Mass,
    NotBoolean,
    OneOrMany,
    OneOrSeveral,
    Peak,
    Tolerance,
    Unit,
    choice,
)
from mzdepot.service.cmm.replies import Results, results_answer
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Pool, Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.values import Many, Number, Text
from warehouse import results
from warehouse.connection import Connection

router = make_router("CEU Mass Mediator")

_ALL_OF_MODE = {"allpositives": "positive", "allnegatives": "negative", "allneutral": "neutral"}
_MassesMode = Literal["mz", "neutral"]
_Alphabet = Literal["all", "CHNOPS", "CHNOPSCl"]
_Modifier = Literal["none", "NH3", "HCOO", "CH3COO", "HCOONH3", "CH3COONH3"]
_FORM_MODIFIERS = {
    "hcooh": "HCOO",
    "ch3cooh": "CH3COO",
    "hcoonh4": "HCOONH3",
    "ch3coonh4": "CH3COONH3",
}

Masses = Annotated[OneOrMany[Mass], Field(min_length=1)]
# R writes a missing number as "NA".
RetentionTime = Annotated[
    Annotated[Number, Field(ge=0, le=1e6), NotBoolean] | None,
    BeforeValidator(lambda given: None if given == "NA" else given),
]
Spectra = Many[Many[Peak] | None]


class MassSettings(CompoundFilter):
    tolerance: Tolerance = 10
    tolerance_mode: Unit = "ppm"
    masses_mode: Annotated[_MassesMode, choice(_MassesMode)] = "mz"
    ion_mode: Annotated[Mode, choice(Mode)] = "positive"
    adducts: OneOrSeveral[Text] = Field(
        default=[], description="Unless given, the mode's usual ones."
    )

    def mass_options(self, connection: Connection) -> MassOptions:
        return MassOptions(
            **self.filter_options(),
            tolerance_ppm=self.tolerance if self.tolerance_mode == "ppm" else None,
            tolerance_mda=self.tolerance if self.tolerance_mode == "mDa" else None,
            adducts=self._our_adducts(connection),
            mass_type="derived" if self.masses_mode == "neutral" else "mz",
            tolerance_on="mass",
        )

    def _our_adducts(self, connection: Connection) -> list[str]:
        """By "all", CMM means its own list, which is shorter than ours."""
        known = list(results.fetch(connection, cmm.adducts(self.ion_mode)).values)
        by_spelling = {each.lower(): adduct for adduct, spellings in known for each in spellings}
        chosen = []
        for given in self.adducts or ["default"]:
            if _ALL_OF_MODE.get(given.lower(), self.ion_mode) != self.ion_mode:
                raise Refusal("adducts", f"{given} does not go with the ion mode {self.ion_mode}.")
            if given.lower() in ("all", *_ALL_OF_MODE):
                chosen += [adduct for adduct, _ in known]
            else:
                chosen.append(by_spelling.get(given.lower(), given))
        return chosen


class AdvancedSettings(MassSettings):
    chemical_alphabet: Annotated[_Alphabet, choice(_Alphabet)] = "CHNOPS"
    deuterium: bool = False
    modifiers_type: Annotated[_Modifier, choice(_Modifier, **_FORM_MODIFIERS)] = "none"


class SimpleSearch(MassSettings):
    model_config = example(mass=400.3432)
    mass: Mass


class Batch(MassSettings):
    model_config = example(masses=[400.3432, 175.119], adducts=["M+H", "M+Na"])
    masses: Masses


class AdvancedSearch(AdvancedSettings):
    model_config = example(mass=496.3398, retention_time=19.5)
    mass: Mass
    retention_time: RetentionTime = None
    composite_spectrum: Many[Peak] = Field(default=[])


class AdvancedBatch(AdvancedSettings):
    model_config = example(masses=[496.3398, 518.3217], retention_times=[19.5, 19.5])
    masses: Masses
    retention_times: OneOrMany[RetentionTime] = Field(default=[])
    composite_spectra: Spectra = Field(default=[])
    all_masses: OneOrMany[Mass] = Field(default=[])
    all_retention_times: OneOrMany[RetentionTime] = Field(default=[])
    all_composite_spectra: Spectra = Field(default=[])


@router.post("/simplesearch", response_model=Results)
def simple_search(asked: SimpleSearch, request: Request, warehouse: Warehouse) -> Response:
    """The candidates of one mass, without scores."""
    return _matches(warehouse, request, asked, [asked.mass])


@router.post("/batch", response_model=Results)
def batch(asked: Batch, request: Request, warehouse: Warehouse) -> Response:
    """The candidates of each mass, without scores."""
    return _matches(warehouse, request, asked, asked.masses)


@router.post("/advancedsearch", response_model=Results)
def advanced_search(asked: AdvancedSearch, request: Request, warehouse: Warehouse) -> Response:
    """The scored candidates of one feature."""
    table = _table([asked.mass], [asked.retention_time], [asked.composite_spectrum])
    return _annotations(warehouse, request, asked, table)


@router.post("/advancedbatch", response_model=Results)
def advanced_batch(asked: AdvancedBatch, request: Request, warehouse: Warehouse) -> Response:
    """The scored candidates of each feature. `all_masses` only serve as evidence."""
    table = _table(asked.masses, asked.retention_times, asked.composite_spectra)
    full_list = _table(asked.all_masses, asked.all_retention_times, asked.all_composite_spectra)
    table = table.with_evidence(full_list)
    return _annotations(warehouse, request, asked, table, is_complete=bool(asked.all_masses))


def _table(
    masses: Sequence[float],
    times: Sequence[float | None],
    spectra: Sequence[Sequence[Peak] | None],
) -> FeatureTable:
    """Short lists are padded, surplus values ignored, and repeated features merged."""
    peaks: dict[tuple[float, float | None], list[tuple[float, float]] | None] = {}
    for mass, rt, spectrum in itertools.zip_longest(masses, times, spectra):
        if mass is not None and not peaks.get((mass, rt or None)):
            peaks[mass, rt or None] = [(peak.mz, peak.intensity) for peak in spectrum or ()] or None
    return FeatureTable.from_lists(
        [mass for mass, _ in peaks],
        rt=[rt for _, rt in peaks],
        composite_spectrum=list(peaks.values()),
    )


def _matches(
    warehouse: Pool, request: Request, asked: MassSettings, masses: Sequence[float]
) -> Response:
    with warehouse.reading() as connection:
        options = asked.mass_options(connection)
        search = compounds.search(dict.fromkeys(masses), asked.ion_mode, options)
        check_candidates(connection, search)
        query = cmm.matches(search, _converts_masses(request))
        return results_answer(connection, json_rows(connection, query))


def _annotations(
    warehouse: Pool,
    request: Request,
    asked: AdvancedSettings,
    table: FeatureTable,
    is_complete: bool = False,
) -> Response:
    with warehouse.reading() as connection:
        options = cast(AnnotateOptions, asked.mass_options(connection))
        options |= {
            "alphabet": asked.chemical_alphabet,
            "include_deuterium": asked.deuterium,
            "modifier": asked.modifiers_type,
            "is_complete": is_complete,
            "rank_by": "rules",
        }
        table = replace(table, mass_type=options["mass_type"] or "mz")
        search = Annotation(table, asked.ion_mode, options).query()
        check_candidates(connection, search)
        query = cmm.annotations(search, _converts_masses(request))
        return results_answer(connection, json_rows(connection, query))


def _converts_masses(request: Request) -> bool:
    return "/v3/" in request.scope["path"]
