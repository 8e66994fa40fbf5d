"""Candidates as mzTab-M 2.0: SML and SMF have a row for each feature, SME for each candidate."""

import functools
import itertools
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import IO, Any, BinaryIO

from mzdepot.output.links import link
from mzdepot.output.mztab_metadata import (
    CONFIDENCE_MEASURES,
    PROBABILITY,
    SOFTWARE,
    metadata,
    parameter,
)
from mzdepot.output.provenance import Provenance
from warehouse.chemistry.adducts import mass_to_mz, parse_adduct
from warehouse.results import Rows

Candidate = Mapping[str, Any]

_IDENTITY = "database_identifier chemical_formula smiles inchi chemical_name uri"
_RANKING = ("probability", "role", "parent_feature")
_RANKING_COLUMNS = " ".join(f"opt_global_{column}" for column in _RANKING)
_SUMMARY_COLUMNS = f"""
    SML_ID SMF_ID_REFS {_IDENTITY} theoretical_neutral_mass adduct_ions reliability
    best_id_confidence_measure best_id_confidence_value abundance_assay[1]
    abundance_study_variable[1] abundance_variation_study_variable[1]
    opt_global_feature_id opt_global_input_mass opt_global_retention_time_in_seconds
    {_RANKING_COLUMNS}
""".split()
_FEATURE_COLUMNS = [
    "SMF_ID",
    "SME_ID_REFS",
    "SME_ID_REF_ambiguity_code",
    "adduct_ion",
    "isotopomer",
    "exp_mass_to_charge",
    "charge",
    "retention_time_in_seconds",
    "retention_time_in_seconds_start",
    "retention_time_in_seconds_end",
    "abundance_assay[1]",
]
_EVIDENCE_COLUMNS = f"""
    SME_ID evidence_input_id {_IDENTITY} derivatized_form adduct_ion exp_mass_to_charge charge
    theoretical_mass_to_charge spectra_ref identification_method ms_level
    {" ".join(f"id_confidence_measure[{n + 1}]" for n in range(len(CONFIDENCE_MEASURES)))} rank
    opt_global_error_ppm opt_global_inchikey opt_global_evidence_level opt_global_explanation
    opt_global_matched_peaks opt_global_spectrum_id {_RANKING_COLUMNS}
""".split()
_MS1, _MS2 = (parameter("ms level", level, "MS:1000511") for level in (1, 2))
_AMBIGUOUS = 1
_BREAKS = re.compile(r"[\x00-\x1f\x7f\x85\u2028\u2029]+")


def write_mztab(
    rows: Rows,
    file: BinaryIO,
    provenance: Provenance,
    intensities: Mapping[int, float | None],
    kept_columns: Sequence[str] = (),
    spectrum_numbers: Mapping[int, Sequence[int]] = {},
) -> None:
    """The rows come by feature and rank, with the columns that `candidate_details.sql` adds.

    The feature and evidence tables need an m/z, so true neutral masses get only the summary.
    `spectrum_numbers` says where each feature's MS/MS spectra stand in their file, from 1.
    """
    has_ions = provenance.parameters["mass_type"] != "neutral"
    for key, value in metadata(provenance, bool(spectrum_numbers)):
        _write_line(file, "MTD", [key, value])
    file.write(b"\n")
    _write_line(file, "SMH", [*_SUMMARY_COLUMNS, *_optional_names(kept_columns)])

    own_columns = rows.columns[: len(rows.columns) - len(kept_columns)]
    position = own_columns.index("feature")
    evidence_ids = itertools.count(1)
    with tempfile.TemporaryFile() as features, tempfile.TemporaryFile() as evidence:
        for number, group in itertools.groupby(rows.values, key=lambda row: row[position]):
            values = list(group)
            found = [dict(zip(own_columns, row, strict=False)) for row in values]
            feature = _Feature(found, intensities.get(number), provenance)
            _write_line(file, "SML", [*feature.summary(has_ions), *values[0][len(own_columns) :]])
            if has_ions:
                ids = [next(evidence_ids) for _ in feature.candidates]
                _write_line(features, "SMF", feature.measurement(ids))
                for cells in feature.evidence(ids, spectrum_numbers.get(number, ())):
                    _write_line(evidence, "SME", cells)
        _append_table(file, "SFH", _FEATURE_COLUMNS, features)
        _append_table(file, "SEH", _EVIDENCE_COLUMNS, evidence)


class _Feature:
    def __init__(
        self, rows: Sequence[Candidate], intensity: float | None, provenance: Provenance
    ) -> None:
        self._first, self._intensity, self._provenance = rows[0], intensity, provenance
        self.candidates = [row for row in rows if row["compound_id"] is not None]
        self._best = [row for row in self.candidates if _support(row) == _support(self._first)]
        adducts = {row["adduct"] for row in self._best}
        self._adduct = adducts.pop() if len(adducts) == 1 else None
        self._rt_seconds = self._first["rt"] and round(self._first["rt"] * 60, 6)

    def summary(self, has_ions: bool) -> list[object]:
        first = self._first
        measure = "spectrum_score" if first.get("evidence_level") == "library spectrum" else "score"
        term, score = CONFIDENCE_MEASURES[measure], first.get(measure)
        if first.get("probability") is not None:
            term, score = PROBABILITY, first["probability"]
        identities = [[*self._identity(row), row["monoisotopic_mass"]] for row in self._best]
        return [
            first["feature"],
            first["feature"] if has_ions else None,
            *(zip(*identities, strict=True) if identities else [None] * 7),
            self._adduct if has_ions else None,
            self._reliability(),
            None if score is None else term,
            score,
            *(self._intensity, self._intensity, None),
            *(first["feature_id"], first["mz"], self._rt_seconds),
            *map(first.get, _RANKING),
        ]

    def measurement(self, evidence_ids: Sequence[int]) -> list[object]:
        return [
            self._first["feature"],
            tuple(evidence_ids),
            _AMBIGUOUS if len(evidence_ids) > 1 else None,
            *(self._adduct, None, self._mz(), _charge(self._first["adduct"])),
            *(self._rt_seconds, None, None, self._intensity),
        ]

    def evidence(
        self, evidence_ids: Sequence[int], spectrum_numbers: Sequence[int]
    ) -> Iterator[list[object]]:
        # jmzTab-M refuses a bare run, so evidence from the mass alone points to its row.
        table_row = f"ms_run[1]:index={self._first['feature'] - 1}"
        spectra = tuple(f"ms_run[2]:index={number - 1}" for number in spectrum_numbers)
        ranks: dict[object, int] = {}
        for evidence_id, row in zip(evidence_ids, self.candidates, strict=True):
            is_ms2 = row.get("spectrum_id") is not None or row.get("lipid_name") is not None
            yield [
                *(evidence_id, f"feature {row['feature']}", *self._identity(row), None),
                *(row["adduct"], self._mz(), _charge(row["adduct"]), row["theoretical_mz"]),
                spectra if is_ms2 and spectra else table_row,
                *(SOFTWARE, _MS2 if is_ms2 else _MS1),
                *(row.get(column) for column in CONFIDENCE_MEASURES),
                ranks.setdefault(_support(row), len(ranks) + 1),
                *map(row.get, ("error_ppm", "inchikey", "evidence_level", "explanation")),
                *map(row.get, ("matched_peaks", "spectrum_id", *_RANKING)),
            ]

    def _mz(self) -> float:
        settings, given = self._provenance.parameters, float(self._first["mz"])
        if settings["mass_type"] != "derived":
            return given
        return round(mass_to_mz(given, "M+H" if settings["mode"] == "positive" else "M-H"), 6)

    def _identity(self, row: Candidate) -> list[object]:
        identifier, uri = f"mzdepot:{row['compound_id']}", None
        for source in ("hmdb", "lipidmaps", "kegg"):
            accession = row[f"{source}_id"]
            if accession and source in self._provenance.source_versions:
                identifier, uri = f"{source}:{accession}", link(f"{source}_id", accession)
                break
        smiles = row["smiles"] and row["smiles"].partition(" ")[0]
        return [identifier, row["formula"], smiles, row["inchi"], row["name"], uri]

    def _reliability(self) -> int:
        """The level of the Metabolomics Standards Initiative."""
        level = self._first.get("evidence_level", "mass only")
        if not self._best:
            return 4
        if level == "mass only":
            return 3
        return 1 if level == "in-house standard" and len(self._best) == 1 else 2


def _support(row: Candidate) -> tuple[object, object, float]:
    """Equal for candidates that tie, by the sum of their evidence or else by the rules' score."""
    weight = row.get("log_odds")
    if weight is None:
        weight = row.get("score")
    return row.get("evidence_level"), row.get("spectrum_score"), 1 if weight is None else weight


@functools.cache
def _charge(adduct: str | None) -> int:
    """The format has no way to say that a charge is unknown."""
    return abs(parse_adduct(adduct).charge) if adduct else 1


def _optional_names(columns: Sequence[str]) -> list[str]:
    names: dict[str, None] = dict.fromkeys(_SUMMARY_COLUMNS)
    for column in columns:
        name = "opt_global_" + re.sub(r"[^A-Za-z0-9_-]", "_", column)
        while name in names:
            name += "_"
        names[name] = None
    return list(names)[len(_SUMMARY_COLUMNS) :]


def _append_table(file: BinaryIO, prefix: str, columns: Sequence[str], lines: IO[bytes]) -> None:
    if lines.tell():
        file.write(b"\n")
        _write_line(file, prefix, columns)
        lines.seek(0)
        shutil.copyfileobj(lines, file)


def _write_line(file: IO[bytes], prefix: str, cells: Iterable[object]) -> None:
    file.write(("\t".join([prefix, *map(_text, cells)]) + "\n").encode())


def _text(value: object) -> str:
    """A tuple is a list with bars between its members. Numbers may not have an exponent."""
    if isinstance(value, tuple):
        return "|".join(_text(each).replace("|", "/") for each in value) or "null"
    if isinstance(value, float):
        return f"{Decimal(repr(value)):f}"
    return "null" if value is None else _BREAKS.sub(" ", str(value)).strip() or "null"
