"""Candidates as a workbook in the layout of CEU Mass Mediator."""

from collections.abc import Sequence
from typing import Any, BinaryIO

from mzdepot.output.links import link
from mzdepot.output.provenance import Provenance
from mzdepot.output.workbook import Cell, write_sheets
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
}
STYLES = {"mz": "mass", "rt": "mass", "monoisotopic_mass": "mass", "error_ppm": "error"}
_SCORES = ("ionization_score", "adduct_score", "rt_score", "score")
# Each takes a quarter of the scale from 0 to 2.
_COLOURS = ("red", "orange", "yellow", "green")


def write_cmm_workbook(
    rows: Rows,
    file: BinaryIO,
    provenance: Provenance,
    has_rt: bool,
    kept_columns: Sequence[str] = (),
) -> None:
    """The rows need the columns that `candidate_details.sql` adds.

    Pathways spread to the right, so our own columns and the user's stand before them.
    """
    available = set(rows.columns) - set(kept_columns)
    headings = {name: text for name, text in CMM_HEADINGS.items() if name != "rt" or has_rt}
    headings |= {name: text for name, text in _OWN_HEADINGS.items() if name in available}
    if "spectrum_count" in provenance.parameters:
        headings |= _SPECTRUM_HEADINGS
    taken = {text.lower() for text in (*headings.values(), "Pathways")}
    kept_headings = [f"input_{name}" if name.lower() in taken else name for name in kept_columns]
    cells = (
        [
            *(_cell(name, row[name] if name in available else None) for name in headings),
            *(row[name] for name in kept_columns),
            *_pathways(row),
        ]
        for row in rows.dicts()
    )
    all_headings = [*headings.values(), *kept_headings, "Pathways"]
    write_sheets(all_headings, cells, file, provenance, title="LIST OF COMPOUNDS")


def _cell(column: str, value: Any) -> object:
    if column in _SCORES:
        return "N/A" if value is None else Cell(value, _COLOURS[min(int(value * 2), 3)])
    if value is None:
        return None
    return Cell(value, STYLES.get(column), link(column, value))


def _pathways(row: dict[str, Any]) -> list[Cell]:
    pairs = zip(row["pathway_names"] or (), row["pathway_ids"] or (), strict=True)
    return [Cell(name, url=link("pathway_id", pathway_id)) for name, pathway_id in pairs]
