"""One annotation of a feature table, for the command line, Python and HTTP alike."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, BinaryIO, cast

from annotate import compounds, features
from annotate.features import ScoreOptions, SpectrumOptions
from annotate.inputs.feature_input import stated_lists, with_evidence
from annotate.inputs.features import FeatureTable
from annotate.options import MassOptions, Mode
from annotate.spectra import QuerySpectrum, has_library
from mzdepot.output.cmm_workbook import write_cmm_workbook
from mzdepot.output.formats import write_rows
from mzdepot.output.mztab import write_mztab
from mzdepot.output.provenance import Provenance, read_provenance
from mzdepot.output.tally import Tally, Written
from mzdepot.output.text import DELIMITERS
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import InputError, UsageError
from warehouse.query import Query
from warehouse.results import Kind, Rows

if TYPE_CHECKING:
    from annotate.inputs.markers import Markers

_log = logging.getLogger("mzdepot")


@dataclass(frozen=True)
class Annotation:
    table: FeatureTable
    mode: Mode
    options: ScoreOptions = field(default_factory=ScoreOptions)
    is_scored: bool = True
    by_species: bool = False
    keep_columns: bool = False
    spectra: Sequence[QuerySpectrum] | None = None

    def __post_init__(self) -> None:
        given = {name for name, value in self.options.items() if value is not None}
        for_scoring = (
            given & ScoreOptions.__annotations__.keys() - MassOptions.__annotations__.keys()
        )
        if self.by_species:
            for_scoring.add("by_species")
        if for_scoring and not self.is_scored:
            raise UsageError(
                f"Without scoring, there is no use for {', '.join(sorted(for_scoring))}."
            )
        if self.table.mz and all(self._is_opposite):
            stated = self.table.polarity[0]
            raise UsageError(f"The table says that its features are {stated}. Use --mode {stated}.")

    def ignoring_significance(self) -> "Annotation":
        return replace(self, table=replace(self.table, is_significant=[None] * len(self.table)))

    def with_full_list(self, full_list: FeatureTable) -> "Annotation":
        """Adds every feature of the run as evidence, which makes the table complete."""
        options = self.options.copy()
        if options.get("is_complete") is None:
            options["is_complete"] = True
        if not self.is_scored:
            raise UsageError("Without scoring, there is no use for a list of all features.")
        return replace(self, table=with_evidence(self.table, full_list), options=options)

    def with_markers(self, markers: "Markers", connection: Connection) -> "Annotation":
        """Gives each feature the retention index that its RT has among the markers."""
        if not self.is_scored:
            raise UsageError("Without scoring, there is no use for markers.")
        query = features.retention_indices(self.table.rt, markers.rt, markers.retention_index)
        indices = [index for (index,) in results.fetch(connection, query).values]
        if indices.count(None) == len(indices):
            raise InputError(
                f"No feature has an RT between the markers' {markers.rt[0]:g} and"
                f" {markers.rt[-1]:g} min. Check the units of both."
            )
        if count := indices.count(None):
            _log.warning("Outside the markers, and without an index: %s features.", f"{count:,}")
        return replace(self, table=replace(self.table, retention_index=indices))

    def with_spectra(
        self, spectra: Iterable[QuerySpectrum], connection: Connection
    ) -> "Annotation":
        """Adds the MS/MS spectra that belong to the table as it is now, and says how many do."""
        from annotate.inputs.feature_spectra import keep_tied

        if not self.is_scored:
            raise UsageError("Without scoring, there is no use for spectra.")
        numbered = [each._replace(query=each.query or n) for n, each in enumerate(spectra, 1)]
        table = self.table
        options: ScoreOptions = {**self.options, "mass_type": table.mass_type}
        query = features.tie_spectra(numbered, table.mz, self.mode, stated_lists(table), options)
        ties = list(results.fetch(connection, query).dicts())
        if not has_library(connection):
            _log.warning("No spectral library is loaded, so the spectra can match nothing.")
        return replace(self, spectra=keep_tied(numbered, ties))

    @property
    def reported_count(self) -> int:
        return len(self.table) - self.is_scored * self.table.is_significant.count(False)

    @property
    def _is_query_enough(self) -> bool:
        """Whether `rows` only passes on what `query` gives."""
        return not self.keep_columns and (self.is_scored or not any(self._is_opposite))

    @property
    def _is_opposite(self) -> list[bool]:
        """A true neutral mass holds in either polarity."""
        is_ion = self.mode != "neutral" and self.table.mass_type != "neutral"
        return [is_ion and stated not in (None, self.mode) for stated in self.table.polarity]

    def report(self) -> None:
        if count := sum(self._is_opposite):
            _log.warning(
                "Not searched, because the table gives them the other polarity: %s of %s features.",
                f"{count:,}",
                f"{len(self.table):,}",
            )
        if count := len(self.table) - self.reported_count:
            _log.info("Not significant, and used only as evidence: %s features.", f"{count:,}")

    def query(self) -> Query:
        table = self.table
        options: ScoreOptions = {**self.options, "mass_type": table.mass_type}
        unused = [name for name in SpectrumOptions.__annotations__ if options.get(name) is not None]
        if unused and self.spectra is None:
            raise UsageError(f"Without spectra, there is no use for {', '.join(unused)}.")
        if self.is_scored:
            lists = stated_lists(table)
            return features.annotate(
                table.mz, self.mode, lists, self.by_species, self.spectra, **options
            )
        given = cast(MassOptions, {key: each for key, each in options.items() if each is not None})
        pairs = zip(table.mz, self._is_opposite, strict=True)
        searched = [None if is_opposite else mz for mz, is_opposite in pairs]
        return compounds.search_mz_batch(
            searched, self.mode, table.rt, table.feature_id, table.feature, **given
        )

    def rows(self, connection: Connection, has_details: bool = False) -> Rows:
        """The candidates as a stream. The user's own columns, if kept, come last."""
        query = features.with_compound_details(self.query()) if has_details else self.query()
        rows = results.stream(connection, query)
        if self._is_query_enough:
            return rows
        kept = self.table.other_columns if self.keep_columns else {}
        columns = list(rows.columns)
        for name in kept:
            while name in columns:
                name = f"input_{name}"
            columns.append(name)
        text: Kind = "other"
        values = self._with_input(rows, list(kept.values()))
        return Rows(columns, [*rows.kinds, *(text for _ in kept)], values)

    def _with_input(self, rows: Rows, kept: list[Sequence[str]]) -> Iterator[Sequence[Any]]:
        table_rows = {feature: row for row, feature in enumerate(self.table.feature)}
        feature_position, mz_position = map(rows.columns.index, ("feature", "mz"))
        for row in rows.values:
            table_row = table_rows[row[feature_position]]
            cells = [*row, *(column[table_row] or None for column in kept)]
            # The search was not told the mass of a feature of the other polarity.
            cells[mz_position] = self.table.mz[table_row]
            yield cells

    def provenance(self, connection: Connection) -> Provenance:
        settings = results.fetch(connection, features.settings(self.query(), self.is_scored))
        parameters = {row["name"]: row["value"] for row in settings.dicts()}
        parameters |= {
            "is_scored": str(self.is_scored).lower(),
            "by_species": str(self.by_species).lower(),
            "feature_count": len(self.table),
        }
        if self.spectra is None:
            for name in SpectrumOptions.__annotations__:
                parameters.pop(name, None)
        else:
            parameters["spectrum_count"] = len(self.spectra)
        return read_provenance(connection, parameters)

    def write(self, connection: Connection, file: BinaryIO, format: str) -> Written:
        """Write the candidates as csv, tsv, json, xlsx (in CMM's layout) or mztab."""
        if format in DELIMITERS and self._is_query_enough:
            counts = results.copy_delimited(
                connection, self.query(), DELIMITERS[format], file.write
            )
            return Written(*counts)
        tally = Tally(self.rows(connection, has_details=format in ("xlsx", "mztab")))
        rows, table = tally.rows, self.table
        kept = rows.columns[len(rows.columns) - self.keep_columns * len(table.other_columns) :]
        if format == "xlsx":
            write_cmm_workbook(rows, file, self.provenance(connection), any(table.rt), kept)
        elif format == "mztab":
            intensities = dict(zip(table.feature, table.intensity, strict=True))
            write_mztab(rows, file, self.provenance(connection), intensities, kept)
        else:
            write_rows(rows, file, format)
        return tally.written
