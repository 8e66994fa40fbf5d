"""Ranked pathways as a workbook in the layout of CEU Mass Mediator: a row for each compound."""

from collections.abc import Iterator, Mapping
from typing import Any, BinaryIO

from annotate import pathways
from etl.formats.numbers import read_numbers
from mzdepot.output.cells import Cell
from mzdepot.output.cmm_workbook import CMM_HEADINGS, STYLES
from mzdepot.output.links import link
from mzdepot.output.provenance import Provenance
from mzdepot.output.workbook import write_sheets
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import InputError

_COMPOUND_HEADINGS = {
    column: heading
    for column, heading in CMM_HEADINGS.items()
    if not column.endswith("score") and column != "smiles"
}
_PATHWAY_HEADINGS = {
    "pathway_id": "Pathway Id",
    "specificity": "Specificity",
    "max_specificity": "Max Specificity",
    "percentage": "Percentage",
    "found_count": "Found",
    "member_count": "Members",
    "p_value": "P Value",
    "fdr": "FDR",
}


def write_pathway_workbook(
    connection: Connection,
    analysis: pathways.PathwayAnalysis,
    file: BinaryIO,
    provenance: Provenance,
) -> None:
    compounds = _describe_compounds(connection, analysis)
    has_rt = any(compound.get("rt") is not None for compound in compounds.values())
    headings = {name: text for name, text in _COMPOUND_HEADINGS.items() if name != "rt" or has_rt}

    def rows() -> Iterator[list[object]]:
        for pathway in analysis.pathways.dicts():
            title: object = _title(pathway)
            figures = [pathway[name] for name in _PATHWAY_HEADINGS]
            for compound in map(compounds.__getitem__, pathway["found_compound_ids"]):
                yield [title, *(_cell(name, compound.get(name)) for name in headings), *figures]
                title, figures = None, []

    all_headings = ["Pathways", *headings.values(), *_PATHWAY_HEADINGS.values()]
    write_sheets(all_headings, rows(), file, provenance, title="LIST OF PATHWAYS")


def _describe_compounds(
    connection: Connection, analysis: pathways.PathwayAnalysis
) -> dict[int, dict[str, Any]]:
    """Each counted compound, with the measurements of the first row that named it."""
    measurements = {
        compound_id: each.entry.measurements
        for each in reversed(analysis.entries)
        if each.status == "counted"
        for compound_id in each.compound_ids
    }
    return {
        compound["compound_id"]: compound
        | {name: _typed(text) for name, text in measurements[compound["compound_id"]].items()}
        for compound in results.fetch(connection, pathways.describe_compounds(measurements)).dicts()
    }


def _typed(text: str) -> float | str | None:
    """Whatever is not plainly a number stays as the user wrote it."""
    try:
        return read_numbers([text], str)[0]
    except InputError:
        return text


def _title(pathway: Mapping[str, Any]) -> Cell:
    pathway_id = pathway["pathway_id"]
    # The links lead to KEGG, which knows nothing of HMDB's pathways.
    url = link("pathway_id", pathway_id) if pathway_id.startswith("map") else None
    return Cell(pathway["name"] or pathway_id, url=url)


def _cell(column: str, value: Any) -> Cell | None:
    return None if value is None else Cell(value, STYLES.get(column), link(column, value))
