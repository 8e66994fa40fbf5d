"""CMM's searches for oxidised PCs, and its check of a spectrum's quality."""

from collections.abc import Sequence
from typing import Annotated, Literal

from fastapi import Response
from pydantic import BaseModel, Field

from annotate import cmm, oxidation, quality
from annotate.oxidation import Chain
from mzdepot.service.answers import as_json, object_answer
from mzdepot.service.cmm.fields import (
    CmmRequest,
    Mass,
    NotBoolean,
    OneOrSeveral,
    Tolerance,
    Unit,
    choice,
    in_unit,
    of_tolerance,
)
from mzdepot.service.cmm.replies import Results, results_answer
from mzdepot.service.pool import Pool, Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.values import Count, Intensity, Number, Text
from warehouse import results

router = make_router("CEU Mass Mediator")

_Coelution = Literal["no-coelution", "with-known-compound", "with-unknown-compound"]
_Crosstalk = Literal["no", "soft", "hard"]
_OUR_WORDS = {
    "no-coelution": "none",
    "with-known-compound": "known",
    "with-unknown-compound": "unknown",
    "no": "none",
}


class OxidationSettings(CmmRequest):
    fields_of_options = of_tolerance("precursor", "precursor_tolerance") | of_tolerance(
        "fatty_acid", "fatty_acid_tolerance"
    )

    precursor_mz_negative: Mass
    precursor_tolerance: Tolerance = 10
    precursor_tolerance_mode: Unit = "ppm"
    fatty_acid_tolerance: Tolerance = 10
    fatty_acid_tolerance_mode: Unit = "ppm"
    oxidations: OneOrSeveral[Text] = Field(default=["allOxidations"])


class LongOxidation(OxidationSettings):
    model_config = example(precursor_mz_negative=842.5553, fatty_acid_1_mz=319.2279)
    fatty_acid_1_mz: Mass
    fatty_acid_2_mz: Annotated[Number, Field(ge=0, le=1e6), NotBoolean] = Field(
        0, description="0 if it was not seen."
    )


class ShortOxidation(OxidationSettings):
    model_config = example(precursor_mz_negative=638.3675, fatty_acid_mz=255.233)
    fatty_acid_mz: Mass


class SpectralQuality(CmmRequest):
    model_config = example(
        averageSignal=100000,
        intensity=20000,
        noise=8,
        scans=5,
        samples=1,
        coelution="no-coelution",
        crosstalk="no",
    )
    average_signal: Annotated[Intensity, NotBoolean] = Field(alias="averageSignal")
    intensity: Annotated[Intensity, NotBoolean]
    noise: Annotated[Number, Field(ge=0, le=100), NotBoolean]
    scans: Annotated[Count, NotBoolean]
    samples: Annotated[Count, NotBoolean]
    coelution: Annotated[_Coelution, choice(_Coelution)]
    crosstalk: Annotated[_Crosstalk, choice(_Crosstalk)]


class QualityScores(BaseModel):
    score: float = Field(serialization_alias="overallScore")
    intensity_score: float = Field(serialization_alias="intensity")
    noise_score: float = Field(serialization_alias="noise")
    scans_score: float = Field(serialization_alias="scans")
    coelution_score: float = Field(serialization_alias="coelution")
    crosstalk_score: float = Field(serialization_alias="crosstalk")


@router.post("/oxidationlong", response_model=Results)
def oxidation_long(asked: LongOxidation, warehouse: Warehouse) -> Response:
    """PCs with an oxidised chain of full length."""
    acids = [asked.fatty_acid_1_mz, asked.fatty_acid_2_mz or None]
    return _oxidised_pcs(warehouse, asked, "long", acids)


@router.post("/oxidationshort", response_model=Results)
def oxidation_short(asked: ShortOxidation, warehouse: Warehouse) -> Response:
    """PCs with a truncated chain. The fatty acid is the other one."""
    return _oxidised_pcs(warehouse, asked, "short", [asked.fatty_acid_mz])


def _oxidised_pcs(
    warehouse: Pool, asked: OxidationSettings, chain: Chain, acids: Sequence[float | None]
) -> Response:
    options = (
        {"chain": chain, "oxidations": asked.oxidations}
        | in_unit("precursor", asked.precursor_tolerance, asked.precursor_tolerance_mode)
        | in_unit("fatty_acid", asked.fatty_acid_tolerance, asked.fatty_acid_tolerance_mode)
    )
    search = oxidation.search(asked.precursor_mz_negative, acids, options)
    with warehouse.reading() as connection:
        rows = results.fetch(connection, cmm.oxidised_pcs(search)).dicts()
        stated = ({key: value for key, value in row.items() if value is not None} for row in rows)
        return results_answer(connection, map(as_json, stated))


@router.post("/spectralquality", response_model=QualityScores)
def spectral_quality(asked: SpectralQuality, warehouse: Warehouse) -> Response:
    """How far an MS/MS spectrum can be relied on."""
    options = quality.QualityOptions(
        average_signal=asked.average_signal,
        intensity=asked.intensity,
        noise_percent=asked.noise,
        scans=asked.scans,
        coelution=_OUR_WORDS[asked.coelution],
        crosstalk=_OUR_WORDS.get(asked.crosstalk, asked.crosstalk),
        samples=asked.samples,
    )
    with warehouse.reading() as connection:
        [scores] = results.fetch(connection, quality.judge(options)).dicts()
        release_id = results.current_release(connection)
    return object_answer(release_id, QualityScores(**scores).model_dump(by_alias=True))
