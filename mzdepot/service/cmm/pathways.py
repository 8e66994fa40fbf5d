"""CMM's pathway displayer: the given annotations, grouped by pathway."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, Self

from fastapi import Response
from pydantic import BaseModel, Field, ModelWrapValidatorHandler, PrivateAttr, model_validator

from annotate import cmm
from annotate.inputs.ids.model import Entry, Id, IdList
from annotate.pathways import analyse
from mzdepot.service import limits
from mzdepot.service.answers import as_json, list_answer
from mzdepot.service.cmm.fields import CmmRequest
from mzdepot.service.limits import LimitError
from mzdepot.service.pool import Warehouse
from mzdepot.service.routing import example, make_router
from mzdepot.service.values import Batch, Count, Many, Text
from warehouse import results
from warehouse.connection import Connection

router = make_router("CEU Mass Mediator")


class CmmPathway(CmmRequest):
    identifier: Text = ""
    name: Text = ""
    uri: Text = ""

    @model_validator(mode="after")
    def _identify(self) -> Self:
        """The rows of a search state no identifier, and the manual misprints one."""
        if code := re.search(r"\?(map\d+)$", self.uri):
            self.identifier = code[1]
        if not self.identifier:
            raise ValueError("A pathway needs an identifier, or the uri of a KEGG map")
        return self


class SavedRow(CmmRequest):
    """A row of a search. Its other keys are passed on."""

    identifier: Count | None = None
    name: Text = ""
    inchikey: Text = Field("", alias="inChiKey")
    kegg_compound: Text = ""
    hmdb_compound: Text = ""
    lipidmaps_compound: Text = ""
    pathways: Many[CmmPathway] = Field(default=[])
    _json: str = PrivateAttr()

    @model_validator(mode="wrap")
    @classmethod
    def _keep_as_given(cls, given: object, validate: ModelWrapValidatorHandler[Self]) -> Self:
        annotation = validate(given)
        if not annotation.model_fields_set - {"name"}:
            raise ValueError("An annotation needs an id, such as inChiKey, or its pathways")
        annotation._json = as_json(given)
        return annotation

    def entry(self) -> Entry:
        """A saved row may hold CMM's own identifier, so that is used only if it stands alone."""
        if self.model_fields_set == {"identifier"}:
            return Entry((Id(f"mzdepot:{self.identifier}"),), {})
        ids = (
            Id(self.inchikey),
            Id(self.kegg_compound, "kegg"),
            Id(self.hmdb_compound, "hmdb"),
            Id(self.lipidmaps_compound, "lipidmaps"),
        )
        return Entry(tuple(each for each in ids if each.text) or (Id(""),), {})


class PathwayDisplay(CmmRequest):
    model_config = example(compounds=[{"kegg_compound": "C00062"}])
    compounds: Batch[SavedRow]


class DisplayedPathways(BaseModel):
    pathways: list[dict[str, Any]]


@router.post("/pathwaydisplayer", response_model=DisplayedPathways)
def pathway_displayer(asked: PathwayDisplay, warehouse: Warehouse) -> Response:
    """An annotation is in the pathways that it states, or else in those that the warehouse has."""
    with warehouse.reading() as connection:
        described, known = _look_up(connection, asked.compounds)
        release_id = results.current_release(connection)
    members = defaultdict(set)
    for position, annotation in enumerate(asked.compounds):
        for pathway in annotation.pathways or known[position]:
            described.setdefault(pathway.identifier, pathway)
            members[pathway.identifier].add(position)
    shown = [(each, members[key]) for key, each in described.items() if key in members]
    return list_answer(release_id, "pathways", _display(shown, asked.compounds))


def _look_up(
    connection: Connection, annotations: list[SavedRow]
) -> tuple[dict[str, CmmPathway], list[list[CmmPathway]]]:
    """The warehouse's pathways by id and in the order of rank, and those of each annotation."""
    analysis = analyse(
        connection, IdList("compounds", [each.entry() for each in annotations]), {"source": "kegg"}
    )
    ranked = {row["pathway_id"]: row for row in analysis.pathways.dicts()}
    described = {
        key: CmmPathway(identifier=key, name=ranked[key]["name"] or key, uri=uri)
        for key, uri in results.fetch(connection, cmm.pathway_uris(ranked)).values
    }
    of_compound = defaultdict(list)
    for key, row in ranked.items():
        for compound_id in row["found_compound_ids"]:
            of_compound[compound_id].append(described[key])
    counted = (each.compound_ids if each.status == "counted" else [] for each in analysis.entries)
    return described, [
        [pathway for each in ids for pathway in of_compound[each]] for ids in counted
    ]


def _display(
    shown: list[tuple[CmmPathway, set[int]]], annotations: list[SavedRow]
) -> Iterator[str]:
    if len(shown) * len(annotations) > limits.MAX_ROWS:
        raise LimitError(
            f"Listing {len(annotations):,} compounds under each of {len(shown):,} pathways takes"
            f" more than {limits.MAX_ROWS:,} rows. Use /v1/pathways."
        )
    rows = [each._json for each in annotations]
    for pathway, members in shown:
        found = ",".join(rows[position] for position in sorted(members))
        others = ",".join(row for position, row in enumerate(rows) if position not in members)
        opening = as_json(pathway).removesuffix("}")
        yield f'{opening},"compounds_found":[{found}],"compounds_not_found":[{others}]}}'
