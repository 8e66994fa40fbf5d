"""The options of annotating a table of features."""

from collections.abc import Iterable
from typing import Annotated, Literal, TypedDict

from annotate.declaration import Option, Texts
from annotate.inputs.files import File
from annotate.inputs.options import LayoutOptions
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.inputs.tables import Features
from annotate.options import MassOptions, RtWindow, SpectrumTypes
from annotate.spectrum_options import PrecursorOptions, TiedFileOptions, ToleranceOptions

_MODIFIERS = {
    "none": "None",
    "formic-acid": "Formic acid",
    "acetic-acid": "Acetic acid",
    "ammonium-formate": "Ammonium formate",
    "ammonium-acetate": "Ammonium acetate",
    "ammonia": "Ammonia",
}


def _weight(score: str, default: float, note: str = "") -> Option:
    help = f"The weight of the {score} score{note}."
    return Option(f"{score.capitalize()} weight", help, default=default, min=0)


class RankOptions(TypedDict, total=False):
    modifier: Annotated[
        str | None,
        Option("Modifier", "What the mobile phase holds.", default="none", choices=_MODIFIERS),
    ]
    matrix: Annotated[
        str | None,
        Option(
            "Sample matrix",
            "What the samples are. Compounds that HMDB lists there are preferred.",
            choices=("plasma", "serum", "urine", "feces", "saliva", "csf", "sweat", "breast milk"),
        ),
    ]
    rank_by: Annotated[
        Literal["evidence", "rules"] | None,
        Option(
            "Rank by",
            "The sum of all evidence, or the scores of CEU Mass Mediator's rules.",
            default="evidence",
            choices={"evidence": "All evidence", "rules": "Rule scores"},
        ),
    ]
    include_terms: Annotated[
        bool | None,
        Option(
            "Give the terms of each sum",
            "Fill the column terms with what each weight is multiplied with.",
            default=False,
        ),
    ]
    top: Annotated[
        int | None,
        Option(
            "Candidates per feature", "Only so many candidates of a feature.", unset="all", min=1
        ),
    ]
    by_species: Annotated[
        bool | None,
        Option(
            "One row a species",
            "One row a formula or lipid species, and not a compound.",
            default=False,
        ),
    ]
    rt_window: RtWindow
    ionization_weight: Annotated[float | None, _weight("ionisation", 1)]
    adduct_weight: Annotated[float | None, _weight("adduct", 1)]
    rt_weight: Annotated[float | None, _weight("elution order", 2, ", at its highest")]
    is_complete: Annotated[
        bool | None,
        Option(
            "The table has every feature",
            "Whether the table has all the features of the run, so that a missing [M+H]+ counts.",
            unset="from 100 features with an RT, or if some are not significant",
            flags="--complete/--incomplete",
        ),
    ]
    use_elution_order: Annotated[
        bool | None,
        Option(
            "HILIC: do not score the elution order",
            "Score the order in which lipids elute. It holds on a reversed-phase column.",
            default=True,
            flags="--hilic",
        ),
    ]
    narrow_by: Annotated[
        Texts,
        Option(
            "Narrow the adducts by",
            "Keep only the adduct that these show.",
            default=("composite",),
            choices={
                "composite": "Composite spectrum",
                "rt-group": "RT group",
                "stated": "Adduct column",
                "none": "Nothing: keep all",
            },
        ),
    ]


class StandardOptions(TypedDict, total=False):
    libraries: Annotated[
        Texts,
        Option(
            "Standards of these libraries",
            "Only the standards of these libraries.",
            unset="all",
            flags="--library",
        ),
    ]
    rt_tolerance: Annotated[
        float | None,
        Option(
            "From a standard's RT (min)",
            "How many minutes a feature may lie from its standard.",
            default=0.1,
            min=0,
        ),
    ]
    retention_index_tolerance: Annotated[
        float | None,
        Option(
            "From a standard's index",
            "How far its retention index may lie from the standard's.",
            default=10,
            min=0,
        ),
    ]
    only_standards: Annotated[
        bool | None,
        Option(
            "Only matches to a standard", "Only candidates that match a standard.", default=False
        ),
    ]


class CcsOptions(TypedDict, total=False):
    ccs_gas: Annotated[
        Literal["N2", "He"] | None,
        Option(
            "Drift gas",
            "The gas in which the features' CCS was measured.",
            default="N2",
            choices={"N2": "Nitrogen", "He": "Helium"},
        ),
    ]
    ccs_tolerance_percent: Annotated[
        float | None,
        Option(
            "CCS tolerance (%)",
            "Leave out the candidates whose known CCS lies further.",
            unset="keep all",
            min=0,
            max=100,
        ),
    ]


class TieOptions(PrecursorOptions, total=False):
    spectrum_rt_tolerance: Annotated[
        float | None,
        Option(
            "From a spectrum's RT (min)",
            "How many minutes a spectrum may lie from its feature.",
            default=0.2,
            min=0,
        ),
    ]


class SpectrumMatchOptions(TieOptions, ToleranceOptions, total=False):
    min_spectrum_score: Annotated[
        float | None,
        Option(
            "Lowest MS/MS score", "The score that a library match needs.", default=0.7, min=0, max=1
        ),
    ]
    min_matched_peaks: Annotated[
        int | None,
        Option(
            "Fewest matched peaks", "The fragments that a library match needs.", default=2, min=1
        ),
    ]
    spectrum_types: SpectrumTypes


class CandidateOptions(
    MassOptions, RankOptions, StandardOptions, CcsOptions, SpectrumMatchOptions, total=False
):
    """The options of the SQL function `annotate`."""


class EvidenceOptions(TypedDict, total=False):
    spectra: Annotated[
        File | Iterable[QuerySpectrum] | None,
        Option(
            "MS/MS spectra of the features",
            "The features' MS/MS spectra. A library match or a lipid's fragments lift a rank.",
        ),
    ]
    all_features: Annotated[
        Features | None,
        Option("All the features of the run", "All the features of the run, only as evidence."),
    ]
    markers: Annotated[
        File | None,
        Option(
            "Markers, with RT and retention index",
            "The RT and retention index of markers, to match standards by index.",
        ),
    ]
    ignore_significance: Annotated[
        bool | None,
        Option(
            "Also report features marked not significant",
            "Also report the features that the table marks as not significant.",
            default=False,
        ),
    ]


class AnnotateOptions(
    CandidateOptions, EvidenceOptions, LayoutOptions, TiedFileOptions, total=False
):
    is_scored: Annotated[
        bool | None,
        Option(
            "Only match the masses",
            "Score and rank the candidates.",
            default=True,
            flags="--no-score",
        ),
    ]
    keep_columns: Annotated[
        bool | None,
        Option("Keep my columns", "Add the table's other columns to each row.", default=False),
    ]
