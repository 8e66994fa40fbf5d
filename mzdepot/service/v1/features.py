"""Searches that take a list of measured features."""

from typing import Annotated, Any, cast, get_args

import fastapi
from fastapi import Response
from pydantic import ConfigDict, Field

from annotate import cems, compounds, features, fragments, matching
from annotate.cems import CemsOptions, Measure
from annotate.features import FeatureLists, ScoreOptions
from annotate.fragments import InSourceOptions
from annotate.matching import IsotopeOptions
from annotate.options import MassOptions, Mode
from annotate.spectra import Polarity
from mzdepot.service.answers import check_candidates
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.v1.arguments import Arguments, with_options
from mzdepot.service.v1.rows import Rows, rows_answer
from mzdepot.service.values import Batch, Count, Intensity, Many, Mass, Number, Text

router = make_router("features")

_FEATURE_LISTS = tuple(FeatureLists.__annotations__)
_NARROWING = ("top", "by_species", "only_standards")
_MEASURES: tuple[Measure, ...] = get_args(Measure)

# Strictly, a tuple would refuse the list that JSON gives.
Peak = Annotated[tuple[Mass, Intensity], Field(strict=False)]


class Features(Arguments):
    mz: Batch[Mass]
    mode: Mode
    feature_id: Many[Text | None] | None = None
    feature: Many[Count] | None = None


@with_options(MassOptions)
class MassSearch(Features):
    model_config = example(mz=[400.3432], mode="positive", tolerance_ppm=10)
    rt: Many[Number | None] | None = None


class MassSearchByUrl(MassSearch):
    model_config = ConfigDict(strict=False)


class ElutingFeatures(MassSearch):
    composite_spectrum: Many[Many[Peak] | None] | None = None
    stated_mode: Many[Polarity | None] | None = None

    def split(self) -> tuple[FeatureLists, dict[str, Any]]:
        """What is known of each feature beside its mass, and the other arguments."""
        arguments = self.given()
        lists = {name: arguments.pop(name) for name in _FEATURE_LISTS if name in arguments}
        self.check_lengths("mz", lists)
        return cast(FeatureLists, lists), arguments


@with_options(ScoreOptions)
class Annotation(ElutingFeatures):
    model_config = example(mz=[496.3398, 518.3217], rt=[19.5, 19.5], mode="positive")
    intensity: Many[Number | None] | None = None
    is_significant: Many[bool | None] | None = None
    stated_adduct: Many[Text | None] | None = None
    retention_index: Many[Number | None] | None = None
    by_species: bool | None = None


@with_options(InSourceOptions)
class InSourceSearch(ElutingFeatures):
    model_config = example(mz=[147.0764, 130.0499], rt=[1.1, 1.1], mode="positive")
    rt: Many[Number | None]


@with_options(CemsOptions)
class CemsSearch(Features):
    model_config = example(mz=[175.119], rmt=[0.6], mode="positive")
    rmt: Many[Number | None] | None = None
    mobility: Many[Number | None] | None = None
    migration_time: Many[Number | None] | None = None


@with_options(IsotopeOptions)
class Isotopologues(Arguments):
    model_config = example(mz=[181.0707, 182.0741], intensity=[100, 6.5])
    mz: Batch[Mass]
    intensity: Many[Intensity]
    rt: Many[Number | None] | None = None


@router.post("/search", response_model=Rows)
def search(asked: MassSearch, warehouse: Warehouse) -> Response:
    """The compounds that fit each mass. SQL: `search_mz_batch`."""
    asked.check_lengths("mz", ["feature_id", "feature", "rt"])
    query = compounds.search_mz_batch(**asked.given())
    with warehouse.reading() as connection:
        check_candidates(connection, query)
        return rows_answer(connection, query)


@router.get("/search", response_model=Rows)
def search_by_url(
    asked: Annotated[MassSearchByUrl, fastapi.Query()], warehouse: Warehouse
) -> Response:
    """The same, with the fields in the URL. A list repeats its name."""
    return search(asked, warehouse)


@router.post("/annotate", response_model=Rows)
def annotate(asked: Annotation, warehouse: Warehouse) -> Response:
    """The scored and ranked candidates of each feature. SQL: `annotate`, `annotate_species`."""
    lists, arguments = asked.split()
    query = features.annotate(lists=lists, **arguments)
    is_narrowed = any(map(arguments.get, _NARROWING)) or False in lists.get("is_significant", ())
    with warehouse.reading() as connection:
        check_candidates(connection, query, is_all_shown=not is_narrowed)
        return rows_answer(connection, query)


@router.post("/in-source-fragments", response_model=Rows)
def in_source_fragments(asked: InSourceSearch, warehouse: Warehouse) -> Response:
    """Features that may be fragments of others. SQL: `search_in_source_fragments`."""
    lists, arguments = asked.split()
    query = fragments.search_in_source_fragments(lists=lists, **arguments)
    with warehouse.reading() as connection:
        check_candidates(connection, query, is_all_shown=False)
        return rows_answer(connection, query)


@router.post("/cems", response_model=Rows)
def search_cems(asked: CemsSearch, warehouse: Warehouse) -> Response:
    """CE-MS standards by mass and by RMT, mobility or migration time. SQL: `search_cems`."""
    measures = [name for name in _MEASURES if getattr(asked, name) is not None]
    if len(measures) != 1:
        raise Refusal("rmt", f"Give exactly one of: {', '.join(_MEASURES)}.")
    asked.check_lengths("mz", ["feature_id", "feature", *measures])
    [measure] = measures
    options = asked.given(measure)
    query = cems.search_cems(measure=measure, values=getattr(asked, measure), **options)
    with warehouse.reading() as connection:
        return rows_answer(connection, query)


@router.post("/isotopologues", response_model=Rows)
def isotopologues(asked: Isotopologues, warehouse: Warehouse) -> Response:
    """Which peaks are isotopologues of which. SQL: `isotopologues`."""
    asked.check_lengths("mz", ["intensity", "rt"])
    with warehouse.reading() as connection:
        return rows_answer(connection, matching.isotopologues(**asked.given()))
