"""Pathways, oxidised phosphatidylcholines and the quality of a spectrum."""

from typing import Annotated, Any

from fastapi import Response
from pydantic import Field

from annotate import oxidation, pathways, quality
from annotate.oxidation import OxidationOptions
from annotate.pathways import PathwayOrder, PathwaySource
from mzdepot.service.errors import Refusal
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.v1.arguments import Arguments, with_options
from mzdepot.service.v1.rows import Rows, rows_answer
from mzdepot.service.values import Batch, Count, Identifier, Intensity, Mass, Number, Text
from warehouse import results
from warehouse.connection import Connection

router = make_router("analyses")

Inputs = list[dict[str, Any]]


class PathwaySearch(Arguments):
    model_config = example(ids=["C00037", "C00065", "HMDB0000517"])
    ids: Batch[Identifier]
    background: Batch[Identifier] | None = None
    source: PathwaySource | None = None
    order_by: PathwayOrder | None = None
    database: Text | None = None


class Pathways(Rows):
    """`inputs` and `background_inputs` say what became of each id. SQL: `pathway_inputs`."""

    inputs: Inputs
    background_inputs: Inputs | None


@with_options(OxidationOptions)
class OxpcSearch(Arguments):
    model_config = example(precursor_mz=842.5553, fatty_acid_mz=[319.2279, 255.233])
    precursor_mz: Mass
    fatty_acid_mz: Annotated[list[Mass], Field(min_length=1, max_length=2)]


class Quality(Arguments):
    model_config = example(
        average_signal=1e5,
        intensity=2e4,
        noise_percent=8,
        scans=5,
        coelution="none",
        crosstalk="soft",
    )
    average_signal: Intensity
    intensity: Intensity
    noise_percent: Annotated[Number, Field(ge=0, le=100)]
    scans: Count
    coelution: Text
    crosstalk: Text
    samples: Count | None = None


@router.post("/pathways", response_model=Pathways)
def rank_pathways(asked: PathwaySearch, warehouse: Warehouse) -> Response:
    """The pathways that hold the compounds, ranked. SQL: `rank_pathways`."""
    with warehouse.reading() as connection:
        inputs = _identify(connection, asked.ids, asked)
        background = measured = None
        if asked.background is not None:
            background = _identify(connection, asked.background, asked)
            if not (measured := _counted_ids(background)):
                raise Refusal("background", "No compound of the background is in a pathway.")
        query = pathways.rank_pathways(_counted_ids(inputs), asked.source, measured, asked.order_by)
        return rows_answer(connection, query, inputs=inputs, background_inputs=background)


def _identify(connection: Connection, ids: list[str], asked: PathwaySearch) -> Inputs:
    query = pathways.pathway_inputs(ids, asked.source, asked.database)
    return list(results.fetch(connection, query).dicts())


def _counted_ids(inputs: Inputs) -> set[int]:
    return {each for row in inputs if row["status"] == "counted" for each in row["compound_ids"]}


@router.post("/oxpc", response_model=Rows)
def oxpc(asked: OxpcSearch, warehouse: Warehouse) -> Response:
    """The oxidised PCs that explain a precursor and its fatty acids. SQL: `search_oxpc`."""
    with warehouse.reading() as connection:
        return rows_answer(connection, oxidation.search_oxpc(**asked.given()))


@router.post("/quality", response_model=Rows)
def spectrum_quality(asked: Quality, warehouse: Warehouse) -> Response:
    """How far an MS/MS spectrum can be relied on. SQL: `spectrum_quality`."""
    with warehouse.reading() as connection:
        return rows_answer(connection, quality.spectrum_quality(**asked.given()))
