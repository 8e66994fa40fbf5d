"""Searches that take a list of measured features."""

from dataclasses import replace
from typing import Annotated, ClassVar, get_args

import fastapi
from fastapi import Request, Response
from pydantic import ConfigDict, Field

from annotate import cems, compounds, fragments, spectrum_ties
from annotate.annotation import Annotation
from annotate.annotation_options import CandidateOptions
from annotate.cems import MarkerOptions, Measure, MigrationOptions
from annotate.declaration import given
from annotate.fragments import InSourceOptions
from annotate.inputs.features.model import LISTS, FeatureTable
from annotate.isotopologues import IsotopeOptions, group
from annotate.options import MassOptions, Mode, Polarity
from annotate.spectrum_options import TiedFileOptions
from mzdepot.service import notices, uploads
from mzdepot.service.answers import check_candidates
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Pool, Warehouse
from mzdepot.service.readers import UploadReaders
from mzdepot.service.routing import example, make_router
from mzdepot.service.v1.arguments import Arguments, with_options
from mzdepot.service.v1.rows import RowsAnswer, rows_answer, rows_of
from mzdepot.service.v1.spectra import GivenSpectrum
from mzdepot.service.values import Batch, Count, Intensity, Many, Mass, Number, Text
from warehouse.query import Query

router = make_router("features")

_NARROWING = ("top", "by_species", "only_standards")
_MEASURES: tuple[Measure, ...] = get_args(Measure)

# Strictly, a tuple would refuse the list that JSON gives.
Peak = Annotated[tuple[Mass, Intensity], Field(strict=False)]


class FeatureLists(Arguments):
    mz: Batch[Mass]

    def table(self) -> FeatureTable:
        return FeatureTable.from_lists(**self.given("mass_type", *LISTS))


class NamedFeatures(FeatureLists):
    mode: Mode
    feature_id: Many[Text | None] | None = None
    feature: Many[Count] | None = None


@with_options(MassOptions)
class MassSearch(NamedFeatures):
    model_config = example(mz=[400.3432], mode="positive", tolerance_ppm=10)

    rt: Many[Number | None] | None = None


class MassSearchByUrl(MassSearch):
    model_config = ConfigDict(strict=False)


class ElutingFeatures(MassSearch):
    composite_spectrum: Many[Many[Peak] | None] | None = None
    stated_mode: Many[Polarity | None] | None = None


@with_options(CandidateOptions, TiedFileOptions)
class CandidateSearch(ElutingFeatures):
    model_config = example(mz=[496.3398, 518.3217], rt=[19.5, 19.5], mode="positive")

    intensity: Many[Number | None] | None = None
    sample_intensities: Many[Many[Intensity] | None] | None = None
    is_significant: Many[bool | None] | None = None
    stated_adduct: Many[Text | None] | None = None
    retention_index: Many[Number | None] | None = None
    ccs: Many[Number | None] | None = None
    spectra: Many[GivenSpectrum] | None = None

    file_fields: ClassVar = ("spectra",)


@with_options(InSourceOptions)
class InSourceSearch(ElutingFeatures):
    model_config = example(mz=[147.0764, 130.0499], rt=[1.1, 1.1], mode="positive")

    rt: Many[Number | None]


@with_options(MigrationOptions, MarkerOptions)
class CemsSearch(NamedFeatures):
    model_config = example(mz=[175.119], rmt=[0.6], mode="positive")

    rmt: Many[Number | None] | None = None
    mobility: Many[Number | None] | None = None
    migration_time: Many[Number | None] | None = None


@with_options(IsotopeOptions)
class Isotopologues(FeatureLists):
    model_config = example(mz=[181.0707, 182.0741], intensity=[100, 6.5])

    intensity: Many[Intensity]
    rt: Many[Number | None] | None = None


@router.post("/search", response_model=RowsAnswer)
def search(asked: MassSearch, warehouse: Warehouse) -> Response:
    """The compounds that fit each mass. SQL: `search_mz_batch`."""
    lists = asked.table().stated("rt", "feature_id", "feature")
    return _candidates(warehouse, compounds.search(asked.mz, asked.mode, asked.given(), **lists))


@router.get("/search", response_model=RowsAnswer)
def search_by_url(
    asked: Annotated[MassSearchByUrl, fastapi.Query()], warehouse: Warehouse
) -> Response:
    """The same, with the fields in the URL. A list repeats its name."""
    return search(asked, warehouse)


@router.post("/annotate", response_model=RowsAnswer)
def annotate(
    asked: CandidateSearch, request: Request, warehouse: Warehouse, readers: UploadReaders
) -> Response:
    """The scored and ranked candidates of each feature. SQL: `annotate`.

    To upload the spectra, send a form with this JSON as `request` and the file as `spectra`.
    """
    table, options = asked.table(), asked.given()
    is_narrowed = any(map(options.get, _NARROWING)) or False in table.is_significant
    spectra = [each.query() for each in options.pop("spectra", ())]
    if file := request.state.files.get("spectra"):
        spectra = uploads.read_feature_spectra(
            readers, file, table, given(options, TiedFileOptions)
        )
    annotation = Annotation(table, asked.mode, options)
    annotation.report()
    with warehouse.reading() as connection:
        if spectra:
            tied = spectrum_ties.tie(connection, spectra, table, asked.mode, options)
            if 0 < len(tied) < len(spectra):
                notices.add(f"Only {len(tied):,} of {len(spectra):,} spectra belong to a feature.")
            annotation = replace(annotation, spectra=tied)
        query = annotation.query()
        check_candidates(connection, query, is_all_shown=not is_narrowed)
        return rows_of(connection, query)


@router.post("/in-source-fragments", response_model=RowsAnswer)
def in_source_fragments(asked: InSourceSearch, warehouse: Warehouse) -> Response:
    """Features that may be fragments of others. SQL: `search_in_source_fragments`."""
    query = fragments.search(asked.table(), asked.mode, asked.given())
    return _candidates(warehouse, query, is_all_shown=False)


def _candidates(warehouse: Pool, query: Query, is_all_shown: bool = True) -> Response:
    with warehouse.reading() as connection:
        check_candidates(connection, query, is_all_shown)
        return rows_of(connection, query)


@router.post("/cems", response_model=RowsAnswer)
def search_cems(asked: CemsSearch, warehouse: Warehouse) -> Response:
    """CE-MS standards by mass and by RMT, mobility or migration time. SQL: `search_cems`."""
    measures = list(asked.given(*_MEASURES))
    if len(measures) != 1:
        raise Refusal("rmt", f"Give exactly one of: {', '.join(_MEASURES)}.")
    return rows_answer(
        warehouse, cems.search(asked.table(), measures[0], asked.mode, asked.given())
    )


@router.post("/isotopologues", response_model=RowsAnswer)
def isotopologues(asked: Isotopologues, warehouse: Warehouse) -> Response:
    """Which peaks are isotopologues of which. SQL: `isotopologues`."""
    table = asked.table()
    return rows_answer(warehouse, group(table.mz, table.intensity, asked.rt, asked.given()))
