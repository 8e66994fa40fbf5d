"""CMM's search by EI spectrum and retention index."""

from typing import Annotated, Any, Literal

from fastapi import Response
from pydantic import BaseModel, Field

from annotate import cmm, spectra
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.spectrum_options import SearchOptions
from mzdepot.service.answers import object_answer
from mzdepot.service.cmm.fields import CmmRequest, Mass, OneOrMany, Peak, Tolerance, choice
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from warehouse import results

router = make_router("CEU Mass Mediator")

_Method = Literal["METHYL_CHLOROFORMATE", "TMS", "TBDMS", "ANY"]
_DERIVATIVE_PATTERNS = {
    "METHYL_CHLOROFORMATE": "MCF|chloroformate",
    "TMS": "TMS|trimethylsilyl",
    "TBDMS": "TBDMS|butyldimethylsilyl",
    "ANY": "",
}


class EiPeak(Peak):
    mz: Mass = Field(alias="mzValue")


class EiSpectrum(BaseModel):
    spectrum: OneOrMany[EiPeak] = Field(min_length=1)


class GcmsSearch(CmmRequest):
    model_config = example(
        gcmsSpectrumExperimental={"spectrum": [{"mzValue": 115.0376, "intensity": 100}]},
        retentionIndex=1500,
    )
    measured: EiSpectrum = Field(alias="gcmsSpectrumExperimental")
    index: Mass | None = Field(None, alias="retentionIndex")
    index_tolerance_percent: Tolerance = Field(10, alias="retentionIndexTolerance")
    method: Annotated[_Method, choice(_Method)] = Field("ANY", alias="derivatizationMethod")


class GcmsAnswer(BaseModel):
    features: list[dict[str, Any]] = Field(alias="gcmsFeatures")


@router.post("/gcms", response_model=GcmsAnswer)
def gcms_search(asked: GcmsSearch, warehouse: Warehouse) -> Response:
    """The compounds whose EI spectra are most like the given one."""
    peaks = asked.measured.spectrum
    spectrum = QuerySpectrum(
        [peak.mz for peak in peaks], [peak.intensity for peak in peaks], retention_index=asked.index
    )
    options = SearchOptions(search="ei", top=0, include_all_spectra=True)
    if asked.index:
        options["retention_index_tolerance"] = asked.index * asked.index_tolerance_percent / 100
    search = spectra.search_batch([spectrum], options)
    query = cmm.ei_hits(search, asked.index, _DERIVATIVE_PATTERNS[asked.method])
    with warehouse.reading() as connection:
        feature = {
            "gcmsSpectrumExperimental": asked.measured.model_dump(by_alias=True)
            | {"spectrumId": -1},
            "gcmsAnnotations": list(results.fetch(connection, query).dicts()),
            "riexperimental": asked.index,
        }
        return object_answer(results.current_release(connection), {"gcmsFeatures": [feature]})
