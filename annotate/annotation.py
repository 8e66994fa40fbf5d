"""Annotating a table of features: the one workflow behind every way in."""

import json
import logging
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from annotate import compounds, matching, spectrum_ties
from annotate.annotation_options import (
    AnnotateOptions,
    CandidateOptions,
    CcsOptions,
    RankOptions,
    SpectrumMatchOptions,
    StandardOptions,
)
from annotate.declaration import declared, given
from annotate.inputs.features.model import LISTS, FeatureTable
from annotate.inputs.files import File
from annotate.inputs.query_spectrum import QuerySpectrum, to_json
from annotate.inputs.tables import Features, read_marker_table, read_table
from annotate.options import Mode
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import InputError, UsageError, about
from warehouse.query import Query, call, statement
from warehouse.results import Kind, Rows

FEATURE_LISTS = tuple(
    name for name in LISTS if name not in ("mz", "rmt", "migration_time", "mobility")
)
"""What SQL takes of each feature, beside its mass."""
DECOY_SHIFT_DA = 0.05

_log = logging.getLogger("mzdepot")


def prepare(
    connection: Connection, features: Features, mode: Mode, options: AnnotateOptions
) -> "Annotation":
    """Reads the table and all that bears on it, and says what was made of them."""
    _refuse_useless_options(options)
    with about("features"):
        annotation = Annotation(read_table(features, mode, options), mode, options)
        annotation.require_some_in_mode()
    own_rows = range(len(annotation.table))
    if (full_list := options.get("all_features")) is not None:
        with about("all_features"):
            annotation = annotation.with_full_list(read_table(full_list, mode, options))
    if options.get("ignore_significance"):
        annotation = annotation.reporting_only(connection, own_rows)
    if (markers := options.get("markers")) is not None:
        with about("markers"):
            annotation = annotation.with_markers(connection, markers)
    if (spectra := options.get("spectra")) is not None:
        with about("spectra"):
            tied = spectrum_ties.tie(connection, spectra, annotation.table, mode, options)
        annotation = replace(annotation, spectra=tied)
    annotation.check_ccs(connection)
    annotation.report()
    return annotation


def _refuse_useless_options(options: AnnotateOptions) -> None:
    if options.get("is_scored") is False:
        useless = given(options, RankOptions, StandardOptions, CcsOptions, SpectrumMatchOptions)
        if not options.get("by_species"):
            useless.pop("by_species", None)
        files = ("all_features", "markers", "spectra")
        names = sorted([*useless, *(name for name in files if options.get(name) is not None)])
        if names:
            message = f"Without scoring, there is no use for {', '.join(names)}."
            raise UsageError(message, option=names[0])
    if options.get("spectra") is None and (names := list(given(options, SpectrumMatchOptions))):
        message = f"Without spectra, there is no use for {', '.join(names)}."
        raise UsageError(message, option=names[0])


@dataclass(frozen=True)
class Annotation:
    """A table that is ready to be annotated."""

    table: FeatureTable
    mode: Mode
    options: AnnotateOptions
    spectra: Sequence[QuerySpectrum] | None = None
    study_id: int | None = None
    """Set once it is saved, so that its rows are read and not searched for again."""

    @property
    def is_scored(self) -> bool:
        return self.options.get("is_scored") is not False

    @property
    def has_probabilities(self) -> bool:
        return self.is_scored and str(self.options.get("rank_by")).lower() != "rules"

    @property
    def kept_columns(self) -> dict[str, Sequence[str]]:
        return self.table.other_columns if self.options.get("keep_columns") else {}

    @property
    def reported_count(self) -> int:
        return len(self.table) - self.is_scored * self.table.is_significant.count(False)

    @property
    def is_query_enough(self) -> bool:
        """Whether `rows` only passes on what `query` gives."""
        return not self.kept_columns and (self.is_scored or not any(self._is_opposite))

    @property
    def _is_opposite(self) -> list[bool]:
        """A true neutral mass holds in either polarity."""
        is_ion = self.mode != "neutral" and self.table.mass_type != "neutral"
        return [is_ion and stated not in (None, self.mode) for stated in self.table.stated_mode]

    def require_some_in_mode(self) -> None:
        if all(self._is_opposite):
            stated = self.table.stated_mode[0]
            message = f"The table says that its features are {stated}. Use --mode {stated}."
            raise UsageError(message, option="mode")

    def check_ccs(self, connection: Connection) -> None:
        if not self.table.stated("ccs"):
            if self.options.get("ccs_tolerance_percent") is not None:
                message = "The features have no CCS to filter by. Give them a column named ccs."
                raise UsageError(message, option="ccs_tolerance_percent")
        elif self.is_scored:
            gas = str(self.options.get("ccs_gas") or "N2").capitalize()
            query = Query(
                "select exists (select from mzdepot.cross_section where gas = %(gas)s)",
                {"gas": gas},
            )
            [(is_known,)] = results.fetch(connection, query).values
            if not is_known:
                _log.warning(
                    "The features' CCS is not used: no loaded source has values in %s.", gas
                )

    def report(self) -> None:
        if count := sum(self._is_opposite):
            _log.warning(
                "Not searched, because the table gives them the other polarity: %s of %s features.",
                f"{count:,}",
                f"{len(self.table):,}",
            )
        if count := len(self.table) - self.reported_count:
            _log.info("Not significant, and used only as evidence: %s features.", f"{count:,}")

    def with_lists(self, **lists: Any) -> Self:
        return replace(self, table=replace(self.table, **lists), study_id=None)

    def with_options(self, options: AnnotateOptions) -> Self:
        # The first candidate is the same, whether compounds or species are counted.
        is_first_only = options.get("top") == 1 and options.keys() <= {"top", "by_species"}
        study_id = self.study_id if is_first_only else None
        return replace(self, options=self.options | options, study_id=study_id)

    def shifted(self) -> Self:
        """The same table with masses that no real compound gave, to show what chance finds."""
        table = self.table
        composites = [
            peaks and [(mz + DECOY_SHIFT_DA, intensity) for mz, intensity in peaks]
            for peaks in table.composite_spectrum
        ]
        masses = [mz + DECOY_SHIFT_DA for mz in table.mz]
        return replace(self.with_lists(mz=masses, composite_spectrum=composites), spectra=None)

    def with_full_list(self, full_list: FeatureTable) -> Self:
        """Adds every feature of the run as evidence, which makes the table complete."""
        extended = replace(self, table=self.table.with_evidence(full_list))
        return extended.with_options({"is_complete": self.options.get("is_complete") is not False})

    def with_markers(self, connection: Connection, file: File) -> Self:
        """Gives each feature the retention index that its RT has among the markers."""
        markers = read_marker_table(file, self.options)
        query = matching.retention_index(self.table.rt, markers.rt, markers.retention_index)
        indices = [index for (index,) in results.fetch(connection, query).values]
        if indices.count(None) == len(indices):
            raise InputError(
                f"No feature has an RT between the markers' {markers.rt[0]:g} and"
                f" {markers.rt[-1]:g} min. Check the units of both."
            )
        if count := indices.count(None):
            _log.warning("Outside the markers, and without an index: %s features.", f"{count:,}")
        return self.with_lists(retention_index=indices)

    def reporting_only(self, connection: Connection, rows: Collection[int]) -> Self:
        """The same scores for a few rows of the table. The others serve only as evidence."""
        table, is_complete = self.table, self.options.get("is_complete")
        if is_complete is None:
            # Features that are only evidence would make any table look complete.
            query = call(
                "mzdepot_internal.looks_complete", rt=table.rt, is_significant=table.is_significant
            )
            [(is_complete,)] = results.fetch(connection, query).values
        flags = [row in rows for row in range(len(table))]
        return self.with_lists(is_significant=flags).with_options({"is_complete": is_complete})

    def query(self) -> Query:
        if self.study_id is None:
            return self._search()
        return call(
            "mzdepot_internal.saved_candidates",
            wanted_id=self.study_id,
            top=self.options.get("top"),
        )

    def _search(self) -> Query:
        table = self.table
        options: AnnotateOptions = {**self.options, "mass_type": table.mass_type}
        if not self.is_scored:
            pairs = zip(table.mz, self._is_opposite, strict=True)
            searched = [None if is_opposite else mz for mz, is_opposite in pairs]
            lists = table.stated("rt", "feature_id", "feature")
            return compounds.search(searched, self.mode, options, **lists)
        arguments = table.as_arguments(*FEATURE_LISTS) | given(options, CandidateOptions)
        spectra = None if self.spectra is None else to_json(self.spectra)
        return call("annotate", mz=table.mz, mode=self.mode, spectra=spectra, **arguments)

    def rows(self, connection: Connection, has_details: bool = False) -> Rows:
        """The candidates as a stream. The user's own columns, if kept, come last."""
        query = statement("candidate_details", self.query()) if has_details else self.query()
        rows = results.stream(connection, query)
        if self.is_query_enough:
            return rows
        columns = list(rows.columns)
        for name in self.kept_columns:
            while name in columns:
                name = f"input_{name}"
            columns.append(name)
        text: Kind = "other"
        kinds = [*rows.kinds, *(text for _ in self.kept_columns)]
        return Rows(columns, kinds, self._with_input(rows))

    def _with_input(self, rows: Rows) -> Iterator[Sequence[Any]]:
        kept = list(self.kept_columns.values())
        table_rows = {feature: row for row, feature in enumerate(self.table.feature)}
        feature_position, mz_position = map(rows.columns.index, ("feature", "mz"))
        for row in rows.values:
            table_row = table_rows[row[feature_position]]
            cells = [*row, *(column[table_row] or None for column in kept)]
            # The search was not told the mass of a feature of the other polarity.
            cells[mz_position] = self.table.mz[table_row]
            yield cells

    def given_settings(self) -> dict[str, Any]:
        """What it takes, beside the features and their spectra, to run it again."""
        own = {"mode": self.mode, "mass_type": self.table.mass_type}
        return given(self.options, CandidateOptions) | own

    def settings(self, connection: Connection) -> dict[str, object]:
        """The value of each setting that the annotation runs with, defaults included."""
        left_out = {"mz", "spectra", *FEATURE_LISTS}
        if self.spectra is None:
            left_out |= declared(SpectrumMatchOptions).keys()
        if not self.table.stated("ccs"):
            left_out |= declared(CcsOptions).keys()
        arguments = self._search().parameters
        query = call(
            "mzdepot_internal.annotation_settings",
            function="mzdepot.annotate" if self.is_scored else "mzdepot.search_mz_batch",
            given=json.dumps({name: arguments[name] for name in arguments.keys() - left_out}),
        )
        rows = results.fetch(connection, query).values
        settings = {name: value for name, value in rows if name not in left_out} | {
            "is_scored": str(self.is_scored).lower(),
            "by_species": str(bool(self.options.get("by_species"))).lower(),
            "feature_count": len(self.table),
        }
        if self.spectra is not None:
            settings["spectrum_count"] = len(self.spectra)
        return settings
