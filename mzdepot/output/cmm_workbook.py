"""Candidates as a workbook in the layout of CEU Mass Mediator."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from operator import itemgetter
from typing import Any, BinaryIO

from annotate.summary import CONFIDENT_PROBABILITY
from mzdepot.output.answers import answer_name
from mzdepot.output.cells import REMEMBERED_VALUES, Cell
from mzdepot.output.links import LINKED_COLUMNS, link
from mzdepot.output.provenance import Provenance
from mzdepot.output.workbook import Appendix, write_sheets
from warehouse.results import Rows

CMM_HEADINGS = {
    "mz": "Experimental mass",
    "rt": "Retention Time",
    "compound_id": "Identifier",
    "adduct": "Adduct",
    "error_ppm": "PPM Error",
    "monoisotopic_mass": "Molecular Weight",
    "name": "Name",
    "formula": "Formula",
    "ionization_score": "Score 1",
    "adduct_score": "Score 2",
    "rt_score": "Score 3",
    "score": "Final Score",
    "cas": "CAS",
    "kegg_id": "Kegg",
    "hmdb_id": "HMDB",
    "lipidmaps_id": "LipidMaps",
    "metlin_id": "Metlin",
    "pubchem_id": "PubChem",
    "inchikey": "InChIKey",
    "smiles": "SMILES",
}
_OWN_HEADINGS = {
    "feature": "Feature",
    "feature_id": "Feature Id",
    "rank": "Rank",
    "isomer_count": "Isomers",
    "evidence_level": "Evidence",
    "explanation": "Explanation",
}
_SPECTRUM_HEADINGS = {
    "spectrum_score": "Spectrum Score",
    "matched_peaks": "Matched Peaks",
    "spectrum_id": "Spectrum Id",
    "is_spectrum_predicted": "Predicted Spectrum",
    "lipid_name": "Lipid by MS/MS",
}
_CCS_HEADINGS = {
    "reference_ccs": "Reference CCS",
    "ccs_error_percent": "CCS Error (%)",
    "is_ccs_predicted": "Predicted CCS",
}
_RANKING_HEADINGS = {
    "probability": "Probability",
    "role": "Role",
    "parent_feature": "Parent Feature",
}
_ALL_HEADINGS = CMM_HEADINGS | _OWN_HEADINGS | _RANKING_HEADINGS
_ANSWER_HEADINGS = {
    **{name: _ALL_HEADINGS[name] for name in ("feature", "feature_id", "mz", "rt")},
    "answer": "Answer",
    "probability": "Probability",
    "is_confident": "Confident",
    **{name: _ALL_HEADINGS[name] for name in ("adduct", "role", "parent_feature")},
    "parent_feature_id": "Parent Feature Id",
    **{name: _ALL_HEADINGS[name] for name in ("formula", "error_ppm", "evidence_level")},
    **{name: _ALL_HEADINGS[name] for name in ("compound_id", "name", "inchikey", "explanation")},
}
STYLES = {
    "mz": "mass",
    "rt": "mass",
    "monoisotopic_mass": "mass",
    "error_ppm": "error",
    "probability": "probability",
}
_SCORES = ("ionization_score", "adduct_score", "rt_score", "score")
# Each takes a quarter of the scale from 0 to 2.
_COLOURS = ("red", "orange", "yellow", "green")


def write_cmm_workbook(
    rows: Rows,
    file: BinaryIO,
    provenance: Provenance,
    has_rt: bool,
    kept_columns: Sequence[str] = (),
    feature_ids: Mapping[int, str | None] | None = None,
) -> None:
    """The rows need the columns that `candidate_details.sql` adds.

    Pathways spread to the right, so our own columns and the user's stand before them.
    With `feature_ids`, a last sheet gives the best answer of each feature.
    """
    available = set(rows.columns) - set(kept_columns)
    headings = {name: text for name, text in CMM_HEADINGS.items() if name != "rt" or has_rt}
    headings |= {name: text for name, text in _OWN_HEADINGS.items() if name in available}
    if "spectrum_count" in provenance.parameters:
        headings |= _SPECTRUM_HEADINGS
    headings |= {name: text for name, text in _RANKING_HEADINGS.items() if name in available}
    if "ccs_gas" in provenance.parameters:
        headings |= _CCS_HEADINGS
    if str(provenance.parameters.get("include_terms")).lower() == "true":
        headings["terms"] = "Terms"
    taken = {text.lower() for text in (*headings.values(), "Pathways")}
    kept_headings = [f"input_{name}" if name.lower() in taken else name for name in kept_columns]
    answer_headings = {
        name: text for name, text in _ANSWER_HEADINGS.items() if name != "rt" or has_rt
    }
    answers: list[list[object]] = []

    def noting_answers(ids: Mapping[int, str | None]) -> Iterator[Sequence[Any]]:
        rank = rows.columns.index("rank")
        for row in rows.values:
            if row[rank] in (1, None):
                answer = _as_answer(dict(zip(rows.columns, row, strict=True)), ids)
                answers.append([answer[name] for name in answer_headings])
            yield row

    appendix, noted = None, rows
    if feature_ids is not None:
        noted = replace(rows, values=noting_answers(feature_ids))
        answer_cells = (list(map(_cell, answer_headings, answer)) for answer in answers)
        appendix = Appendix("Best answers", list(answer_headings.values()), answer_cells)
    all_headings = [*headings.values(), *kept_headings, "Pathways"]
    cells = _cells(noted, list(headings), kept_columns)
    write_sheets(all_headings, cells, file, provenance, "LIST OF COMPOUNDS", appendix)


def _cells(rows: Rows, columns: Sequence[str], kept: Sequence[str]) -> Iterator[list[object]]:
    """This runs for each of some 100,000 rows, so it works by position and on few of the cells."""
    positions = {name: position for position, name in enumerate(rows.columns)}
    # A column that the rows lack is read from a None that is put after each.
    own = [-1 if name in kept else positions.get(name, -1) for name in columns]
    pick = itemgetter(*own, *(positions[name] for name in kept))
    pathways = itemgetter(positions["pathway_names"], positions["pathway_ids"])
    dressed = [
        (position, lru_cache(REMEMBERED_VALUES)(partial(_cell, name)))
        for position, name in enumerate(columns)
        if name in (*_SCORES, *STYLES, *LINKED_COLUMNS)
    ]
    for row in rows.values:
        cells = list(pick((*row, None)))
        for position, dress in dressed:
            cells[position] = dress(cells[position])
        names, ids = pathways(row)
        if ids:
            cells += map(_pathway, names, ids)
        yield cells


def _as_answer(row: dict[str, Any], feature_ids: Mapping[int, str | None]) -> dict[str, Any]:
    return row | {
        "answer": answer_name(row),
        "is_confident": (row["probability"] or 0) >= CONFIDENT_PROBABILITY,
        "parent_feature_id": feature_ids.get(row["parent_feature"]),
    }


def _cell(column: str, value: Any) -> object:
    if column in _SCORES:
        return "N/A" if value is None else Cell(value, _COLOURS[min(int(value * 2), 3)])
    if value is None:
        return None
    return Cell(value, STYLES.get(column), link(column, value))


def _pathway(name: str, pathway_id: str) -> Cell:
    return Cell(name, url=link("pathway_id", pathway_id))
