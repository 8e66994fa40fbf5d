"""The library of MS/MS spectra."""

from http import HTTPStatus
from typing import Annotated, Self

import fastapi
from fastapi import Response
from pydantic import Field, model_validator

from annotate import listings, spectra
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.options import Polarity
from annotate.spectrum_options import FragmentOptions, SearchOptions
from mzdepot.service import limits
from mzdepot.service.answers import object_answer
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.v1.arguments import Arguments, with_options
from mzdepot.service.v1.rows import Released, RowsAnswer, rows_answer, spread_answer
from mzdepot.service.values import Batch, Choices, Intensity, Mass, Number, PeakMz, Text
from warehouse import results

router = make_router("spectra")


class GivenSpectrum(Arguments):
    mz: Batch[PeakMz]
    intensity: Batch[Intensity]
    precursor_mz: Mass | None = None
    mode: Polarity | None = None
    rt: Number | None = None
    retention_index: Number | None = None
    query_id: Text | None = None

    @model_validator(mode="after")
    def _check_peaks(self) -> Self:
        if len(self.mz) != len(self.intensity):
            raise ValueError("There should be one intensity for each mz")
        return self

    def query(self) -> QuerySpectrum:
        return QuerySpectrum(**self.given())


@with_options(SearchOptions)
class LibrarySearch(Arguments):
    model_config = example(
        spectra=[{"mz": [84.0444, 130.0499], "intensity": [40, 100], "precursor_mz": 147.0764}]
    )
    spectra: Annotated[
        list[GivenSpectrum], Field(min_length=1, max_length=limits.MAX_SPECTRA, fail_fast=True)
    ]


@with_options(FragmentOptions)
class FragmentSearch(Arguments):
    model_config = example(fragments=[184.0733])
    fragments: Choices[Mass] | None = None
    neutral_losses: Choices[Mass] | None = None


class LibrarySpectrum(Released):
    """With every column of the view `spectrum`."""

    spectrum_id: int
    mz: list[float]
    intensity: list[float]


@router.post("/msms", response_model=RowsAnswer)
def msms(asked: LibrarySearch, warehouse: Warehouse) -> Response:
    """The library spectra most like each query. SQL: `search_spectrum_batch`."""
    queries = (each.query() for each in asked.spectra)
    parts = spectra.search_in_parts(queries, asked.given(), warehouse.host_count)
    return spread_answer(warehouse, list(parts))


@router.post("/fragments", response_model=RowsAnswer)
def fragments(asked: FragmentSearch, warehouse: Warehouse) -> Response:
    """The spectra that hold given fragments or neutral losses. SQL: `search_fragments`."""
    query = spectra.search_fragments(asked.fragments, asked.neutral_losses, asked.given())
    return rows_answer(warehouse, query)


@router.get("/spectra/{spectrum_id}", response_model=LibrarySpectrum)
def spectrum(
    spectrum_id: Annotated[int, fastapi.Path(ge=0, lt=2**63)], warehouse: Warehouse
) -> Response:
    """One library spectrum, with its peaks. SQL: `spectrum`."""
    with warehouse.reading() as connection:
        found = next(results.fetch(connection, listings.spectrum(spectrum_id)).dicts(), None)
        release_id = results.current_release(connection)
    if found is None:
        raise Refusal("spectrum_id", f"There is no spectrum {spectrum_id}.", HTTPStatus.NOT_FOUND)
    return object_answer(release_id, {"release_id": release_id} | found)
