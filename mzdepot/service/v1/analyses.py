"""Pathways, oxidised phosphatidylcholines and the quality of a spectrum."""

from typing import Annotated, Any

from fastapi import Response
from pydantic import Field

from annotate import oxidation, quality
from annotate.inputs.ids.model import Entry, Id, IdList
from annotate.options import IdKindOptions
from annotate.oxidation import OxidationOptions
from annotate.pathways import IdentifiedEntry, PathwayRankOptions, SpeciesOptions, analyse
from annotate.quality import QualityOptions
from mzdepot.service import notices
from mzdepot.service.answers import as_json, list_answer
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.v1.arguments import Arguments, with_options
from mzdepot.service.v1.rows import RowsAnswer, rows_answer
from mzdepot.service.values import Batch, Identifier, Mass
from warehouse import results

router = make_router("analyses")

Inputs = list[dict[str, Any]]


@with_options(PathwayRankOptions, SpeciesOptions, IdKindOptions)
class PathwaySearch(Arguments):
    model_config = example(ids=["C00037", "C00065", "HMDB0000517"])

    ids: Batch[Identifier]
    background: Batch[Identifier] | None = None


class Pathways(RowsAnswer):
    """`inputs` and `background_inputs` say what became of each id. SQL: `pathway_inputs`."""

    inputs: Inputs
    background_inputs: Inputs | None


@with_options(OxidationOptions)
class OxpcSearch(Arguments):
    model_config = example(precursor_mz=842.5553, fatty_acid_mz=[319.2279, 255.233])

    precursor_mz: Mass
    fatty_acid_mz: Annotated[list[Mass], Field(min_length=1, max_length=2)]


@with_options(QualityOptions)
class Quality(Arguments):
    model_config = example(
        average_signal=1e5,
        intensity=2e4,
        noise_percent=8,
        scans=5,
        coelution="none",
        crosstalk="soft",
    )


@router.post("/pathways", response_model=Pathways)
def rank_pathways(asked: PathwaySearch, warehouse: Warehouse) -> Response:
    """The pathways that hold the compounds, ranked. SQL: `rank_pathways`."""
    background = asked.background and _id_list("background", asked.background)
    options = asked.given() | {"background": background}
    with warehouse.reading() as connection:
        analysis = analyse(connection, _id_list("ids", asked.ids), options)
        release_id = results.current_release(connection)
    return list_answer(
        release_id,
        "rows",
        map(as_json, analysis.pathways.dicts()),
        release_id=release_id,
        **notices.as_field(),
        inputs=_inputs(analysis.entries),
        background_inputs=analysis.background_entries and _inputs(analysis.background_entries),
    )


def _id_list(name: str, ids: list[str]) -> IdList:
    return IdList(name, [Entry((Id(text),), {}) for text in dict.fromkeys(ids)])


def _inputs(entries: list[IdentifiedEntry]) -> Inputs:
    fields = IdentifiedEntry._fields[1:]
    return [
        {"query": entry.label, **dict(zip(fields, rest, strict=True))} for entry, *rest in entries
    ]


@router.post("/oxpc", response_model=RowsAnswer)
def oxpc(asked: OxpcSearch, warehouse: Warehouse) -> Response:
    """The oxidised PCs that explain a precursor and its fatty acids. SQL: `search_oxpc`."""
    return rows_answer(
        warehouse, oxidation.search(asked.precursor_mz, asked.fatty_acid_mz, asked.given())
    )


@router.post("/quality", response_model=RowsAnswer)
def spectrum_quality(asked: Quality, warehouse: Warehouse) -> Response:
    """How far an MS/MS spectrum can be relied on. SQL: `spectrum_quality`."""
    return rows_answer(warehouse, quality.judge(asked.given()))
