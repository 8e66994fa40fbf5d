"""The groups of options that the commands on spectra share."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from annotate.spectra import (
    LibraryOptions,
    Polarity,
    QuerySpectrum,
    ScoreOptions,
    Search,
    SearchOptions,
    ToleranceOptions,
)
from mzdepot.cli.options import split

IncludeMs1 = Annotated[bool, Option("--include-ms1", help="Use MS1 spectra too.")]
MinScore = Annotated[float | None, Option(min=0, max=1, help="Leave out lower scores.")]


@dataclass
class QueryFile:
    file: Annotated[
        Path,
        Argument(
            help="MGF, MSP, MassBank text, mzML, mzXML or a list of peaks;"
            " also a folder, an archive, or - for standard input."
        ),
    ]
    precursor_mz: Annotated[
        float | None, Option(help="The precursor of a lone spectrum, such as a list of peaks.")
    ] = None
    include_ms1: IncludeMs1 = False

    def read(self) -> Iterator[QuerySpectrum]:
        from annotate.inputs import spectrum_input

        return spectrum_input.read_file(self.file, self.precursor_mz, self.include_ms1)


@dataclass
class FragmentTolerance:
    fragment_mda: Annotated[
        float | None, Option(min=0, help="Fragment tolerance in mDa. Default: 20.")
    ] = None
    fragment_ppm: Annotated[
        float | None, Option(min=0, help="Fragment tolerance in ppm. Adds to --fragment-mda.")
    ] = None

    def tolerance(self) -> ToleranceOptions:
        return ToleranceOptions(fragment_mda=self.fragment_mda, fragment_ppm=self.fragment_ppm)


@dataclass
class Scoring(FragmentTolerance):
    score: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help="entropy (default), unweighted_entropy, cosine, modified_cosine, gnps,"
            " ndotproduct, neuclidean, navdist, nspectraangle or cmm.",
        ),
    ] = None
    mz_power: Annotated[float | None, Option(help="m in the weight m/z^m * intensity^n.")] = None
    intensity_power: Annotated[float | None, Option(help="n in that weight.")] = None
    remove_precursor: Annotated[
        bool, Option("--remove-precursor", help="Ignore the precursor peak and all above it.")
    ] = False

    def options(self) -> ScoreOptions:
        return {
            **self.tolerance(),
            "score": self.score,
            "mz_power": self.mz_power,
            "intensity_power": self.intensity_power,
            "remove_precursor": self.remove_precursor,
        }


@dataclass
class LibraryFilters:
    mode: Annotated[
        Polarity | None,
        Option(case_sensitive=False, help="The ion mode. Default: as each query states, or both."),
    ] = None
    sources: Annotated[
        list[str] | None,
        Option("--sources", "--source", metavar="LIST", help="Only spectra of these libraries."),
    ] = None
    energy_level: Annotated[
        list[str] | None, Option(metavar="LIST", help="Only these: low, medium, high.")
    ] = None
    spectrum_type: Annotated[
        list[str] | None, Option(metavar="LIST", help="Only these: experimental, predicted.")
    ] = None
    predicted: Annotated[
        bool | None,
        Option(
            "--predicted/--no-predicted",
            help="Predicted compounds. They are out unless --sources names mine or all.",
        ),
    ] = None

    def options(self) -> LibraryOptions:
        return LibraryOptions(
            mode=self.mode,
            sources=split(self.sources),
            energy_levels=split(self.energy_level),
            spectrum_types=split(self.spectrum_type),
            include_predicted=self.predicted,
        )


@dataclass
class LibrarySearch:
    search: Annotated[
        Search,
        Option(case_sensitive=False, help="The same precursor, any, or shifted peaks as well."),
    ] = "identity"
    precursor_mda: Annotated[
        float | None, Option(min=0, help="Precursor tolerance in mDa. Default: 10.")
    ] = None
    precursor_ppm: Annotated[
        float | None, Option(min=0, help="Precursor tolerance in ppm. Adds to --precursor-mda.")
    ] = None
    max_shift_da: Annotated[
        float | None, Option(min=0, help="How far an analogue's precursor may lie.")
    ] = None
    top: Annotated[
        int | None, Option(min=0, help="Hits for each query. Default: 5. 0 gives all.")
    ] = None
    min_score: MinScore = None
    min_matched_peaks: Annotated[
        int | None, Option(min=1, help="Leave out hits with fewer. Default: 1.")
    ] = None
    all_spectra: Annotated[
        bool, Option("--all-spectra", help="Every spectrum, not only each compound's best.")
    ] = False
    rt_tolerance: Annotated[
        float | None, Option(min=0, help="Only spectra within so many minutes of the query.")
    ] = None
    rt_tolerance_percent: Annotated[
        float | None, Option(min=0, help="The same, in percent of the query's time.")
    ] = None
    require_precursor_peak: Annotated[
        bool,
        Option("--require-precursor-peak", help="Only spectra with the query's precursor peak."),
    ] = False

    def options(self, scoring: Scoring, filters: LibraryFilters) -> SearchOptions:
        return {
            **scoring.options(),
            **filters.options(),
            "search": self.search,
            "precursor_mda": self.precursor_mda,
            "precursor_ppm": self.precursor_ppm,
            "max_shift_da": self.max_shift_da,
            "top": self.top,
            "min_score": self.min_score,
            "min_matched_peaks": self.min_matched_peaks,
            "include_all_spectra": self.all_spectra,
            "rt_tolerance": self.rt_tolerance,
            "rt_tolerance_percent": self.rt_tolerance_percent,
            "require_precursor_peak": self.require_precursor_peak,
            "tolerance_on": None,
        }
