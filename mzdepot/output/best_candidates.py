"""The best candidates of each feature, for a terminal."""

from collections.abc import Collection, Iterator, Mapping

from mzdepot.output.answers import answer_name, rounded_down
from mzdepot.output.terminal import print_table
from warehouse.results import Rows

_FEATURE_COLUMNS = ("feature_id", "mz", "rt", "role")
_HEADINGS = {
    "feature_id": "id",
    "mz": "mz",
    "rt": "rt",
    "name": "name",
    "probability": "probability",
    "isomer_count": "isomers",
    "adduct": "adduct",
    "role": "role",
    "error_ppm": "ppm",
    "score": "score",
    "evidence_level": "evidence",
    "spectrum_score": "MS/MS",
    "ccs_error_percent": "CCS %",
    "species": "species",
    "explanation": "explanation",
}
_BY_IMPORTANCE = (
    *("name", "mz", "probability", "adduct", "role", "score", "isomers", "evidence", "MS/MS"),
    *("CCS %", "ppm", "rt", "id", "species", "explanation"),
)


def print_best(rows: Rows, has_probabilities: bool, ids: Mapping[int, str | None]) -> None:
    left_out = ("score", "isomer_count") if has_probabilities else ("probability", "role")
    headings = {column: heading for column, heading in _HEADINGS.items() if column not in left_out}
    kinds = [rows.kinds[rows.columns.index(column)] for column in headings]
    shown = Rows(list(headings.values()), kinds, _lines(rows, headings, ids))
    print_table(shown, [each for each in _BY_IMPORTANCE if each in shown.columns])


def _lines(
    rows: Rows, columns: Collection[str], ids: Mapping[int, str | None]
) -> Iterator[list[object]]:
    for row in rows.dicts():
        if parent := row["parent_feature"]:
            row["role"] += f" of {ids.get(parent) or parent}"
        if row["rank"] is None:
            row["name"] = row["explanation"] or row["lipid_name"] or "(no candidate)"
        elif row["rank"] > 1:
            row |= dict.fromkeys(_FEATURE_COLUMNS)
        if row["probability"] is not None:
            row["probability"] = rounded_down(row["probability"])
            row["name"] = answer_name(row)
        # The column is worth its room only where some candidate has more than its mass.
        if row["evidence_level"] == "mass only":
            row["evidence_level"] = "predicted spectrum" if row["is_spectrum_predicted"] else None
        if row["spectrum_score"] is not None:
            row["spectrum_score"] = round(row["spectrum_score"], 2)
        yield [row[column] for column in columns]
