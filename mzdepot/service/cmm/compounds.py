"""CMM's searches by name and by MS/MS spectrum."""

from typing import Annotated, Literal

from fastapi import Response
from pydantic import AliasChoices, Field

from annotate import cmm, compounds, spectra
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.options import Polarity
from annotate.spectrum_options import SearchOptions
from mzdepot.service import limits
from mzdepot.service.answers import json_rows
from mzdepot.service.cmm.fields import (
    CmmRequest,
    CompoundFilter,
    Mass,
    OneOrMany,
    OneOrSeveral,
    Peak,
    Tolerance,
    Unit,
    choice,
    in_unit,
    of_tolerance,
)
from mzdepot.service.cmm.replies import Results, results_answer
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.values import Text

router = make_router("CEU Mass Mediator")

_Voltage = Literal["low", "medium", "high", "all"]
_SpectrumType = Literal["experimental", "predicted"]


class BrowseSearch(CompoundFilter):
    model_config = example(name="choline")
    name: Text = ""
    is_name_exact: bool = Field(False, alias="exactName")
    formula: Text = ""
    is_formula_exact: bool = Field(False, alias="exactFormula")


class MsmsSearch(CmmRequest):
    model_config = example(ion_mass=147.0764, ms_ms_peaks=[{"mz": 130.0499, "intensity": 100}])
    fields_of_options = of_tolerance("precursor", "precursor_ion_tolerance") | of_tolerance(
        "fragment", "precursor_mz_tolerance"
    )
    ion_mass: Mass
    ms_ms_peaks: OneOrMany[Peak] = Field(min_length=1)
    precursor_ion_tolerance: Tolerance = 10
    precursor_ion_tolerance_mode: Unit = "ppm"
    precursor_mz_tolerance: Tolerance = Field(10, description="The tolerance of the fragments.")
    precursor_mz_tolerance_mode: Unit = "ppm"
    ion_mode: Annotated[Polarity, choice(Polarity)] = "positive"
    ionization_voltage: Annotated[_Voltage, choice(_Voltage, med="medium")] = Field(
        "low", validation_alias=AliasChoices("ionization_voltage", "Ionization_voltage")
    )
    spectra_types: OneOrSeveral[Annotated[_SpectrumType, choice(_SpectrumType)]] = Field(
        default=["experimental"]
    )


@router.post("/browsesearch", response_model=Results)
def browse_search(asked: BrowseSearch, warehouse: Warehouse) -> Response:
    """Compounds by name or formula."""
    options = compounds.BrowseOptions(
        is_exact=asked.is_name_exact,
        is_formula_exact=asked.is_formula_exact,
        max_rows=0,
        **asked.filter_options(),
    )
    search = compounds.browse(asked.name, asked.formula, options)
    with warehouse.reading(limits.PATTERN_SECONDS) as connection:
        return results_answer(connection, json_rows(connection, cmm.compounds(search)))


@router.post("/msmssearch", response_model=Results)
def msms_search(asked: MsmsSearch, warehouse: Warehouse) -> Response:
    """Compounds whose library spectra are like the given one, by CMM's score."""
    spectrum = QuerySpectrum(
        mz=[peak.mz for peak in asked.ms_ms_peaks],
        intensity=[peak.intensity for peak in asked.ms_ms_peaks],
        precursor_mz=asked.ion_mass,
    )
    options = SearchOptions(
        score="cmm",
        tolerance_on="mass",
        top=0,
        mode=asked.ion_mode,
        energy_levels=None if asked.ionization_voltage == "all" else asked.ionization_voltage,
        spectrum_types=asked.spectra_types or "experimental",
    )
    options |= in_unit(
        "precursor", asked.precursor_ion_tolerance, asked.precursor_ion_tolerance_mode
    )
    options |= in_unit("fragment", asked.precursor_mz_tolerance, asked.precursor_mz_tolerance_mode)
    search = spectra.search_batch([spectrum], options)
    with warehouse.reading() as connection:
        return results_answer(connection, json_rows(connection, cmm.spectrum_hits(search)))
