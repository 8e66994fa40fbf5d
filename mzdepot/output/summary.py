"""The best candidates of each feature, for a terminal."""

from collections.abc import Iterator

from mzdepot.output.terminal import print_table
from warehouse.results import Rows

_FEATURE_HEADINGS = {"feature_id": "id", "mz": "mz", "rt": "rt"}
_HEADINGS = {
    **_FEATURE_HEADINGS,
    "name": "name",
    "isomer_count": "isomers",
    "adduct": "adduct",
    "error_ppm": "ppm",
    "score": "score",
    "evidence_level": "evidence",
    "spectrum_score": "MS/MS",
    "species": "species",
    "explanation": "explanation",
}
_BY_IMPORTANCE = (
    "name",
    "mz",
    "adduct",
    "score",
    "isomers",
    "evidence",
    "MS/MS",
    "ppm",
    "rt",
    "id",
)


def print_summary(rows: Rows) -> None:
    kinds = [rows.kinds[rows.columns.index(column)] for column in _HEADINGS]
    shown = Rows(list(_HEADINGS.values()), kinds, _lines(rows))
    print_table(shown, (*_BY_IMPORTANCE, "species", "explanation"))


def _lines(rows: Rows) -> Iterator[list[object]]:
    for row in rows.dicts():
        if row["rank"] is None:
            row["name"] = row["explanation"] or "(no candidate)"
        elif row["rank"] > 1:
            row |= dict.fromkeys(_FEATURE_HEADINGS)
        # The column is worth its room only where some candidate has more than its mass.
        if row["evidence_level"] == "mass only":
            row["evidence_level"] = "predicted spectrum" if row["is_spectrum_predicted"] else None
        if row["spectrum_score"] is not None:
            row["spectrum_score"] = round(row["spectrum_score"], 2)
        yield [row[column] for column in _HEADINGS]
