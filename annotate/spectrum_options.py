"""The options of searching and comparing MS/MS spectra."""

from typing import Annotated, Literal, TypedDict

from annotate.declaration import Option, Texts
from annotate.inputs.options import QueryFileOptions, SpectrumFileOptions
from annotate.options import (
    POLARITIES,
    EnergyLevels,
    IncludePredicted,
    MinIntensityPercent,
    Polarity,
    SpectrumTypes,
    ToleranceOn,
    mda,
    ppm,
)

Search = Literal["identity", "open", "analogue", "lipid", "ei"]

_SCORES = {
    "entropy": "Entropy similarity",
    "fragment_entropy": "Entropy similarity of the fragments",
    "unweighted_entropy": "Unweighted entropy",
    "cosine": "Cosine",
    "modified_cosine": "Modified cosine",
    "gnps": "GNPS",
    "cmm": "CEU Mass Mediator",
    **{name: name for name in ("ndotproduct", "neuclidean", "navdist", "nspectraangle")},
}
_MinScore = Annotated[
    float | None, Option("Lowest score", "Leave out lower scores.", unset="0", min=0, max=1)
]


class PrecursorOptions(TypedDict, total=False):
    precursor_ppm: Annotated[float | None, ppm("Precursor")]
    precursor_mda: Annotated[float | None, mda("Precursor", "10")]


class ToleranceOptions(TypedDict, total=False):
    fragment_ppm: Annotated[float | None, ppm("Fragment")]
    fragment_mda: Annotated[float | None, mda("Fragment", "20")]


class SimilarityOptions(ToleranceOptions, total=False):
    score: Annotated[
        str | None,
        Option(
            "Score",
            "How two spectra are compared.",
            unset="fragment entropy; for an open search, entropy; for analogues, modified cosine",
            choices=_SCORES,
        ),
    ]
    mz_power: Annotated[
        float | None, Option("Power of m/z", "m in a peak's weight, m/z^m * intensity^n.")
    ]
    intensity_power: Annotated[
        float | None, Option("Power of intensity", "n in a peak's weight, m/z^m * intensity^n.")
    ]
    remove_precursor: Annotated[
        bool | None,
        Option(
            "Ignore the precursor peak",
            "Ignore the precursor peak and all above it.",
            default=False,
        ),
    ]


class MirrorOptions(SimilarityOptions, total=False):
    search: Annotated[
        Search | None,
        Option(
            "Search",
            "Spectra of the same precursor, of any, or with shifted peaks as well; lipids by rules;"
            " or EI spectra from GC-MS.",
            default="identity",
            choices={
                "identity": "Same precursor",
                "open": "Any precursor",
                "analogue": "Analogues",
                "lipid": "Lipids, by rules",
                "ei": "GC-MS (EI)",
            },
        ),
    ]


class PairOptions(SimilarityOptions, total=False):
    min_score: _MinScore
    merge_mda: Annotated[
        float | None,
        Option(
            "Merge within (mDa)",
            "For entropy, merge peaks that are closer.",
            unset="twice the tolerance",
            min=0,
        ),
    ]
    noise_fraction: Annotated[
        float | None,
        Option(
            "Noise",
            "For entropy, drop peaks below this fraction of the base peak.",
            unset="0.01",
            min=0,
            max=1,
        ),
    ]


class CompareOptions(PairOptions, SpectrumFileOptions, total=False):
    pass


class LibraryOptions(TypedDict, total=False):
    mode: Annotated[
        Polarity | None,
        Option("Ion mode", "The ion mode.", unset="as stated, else both", choices=POLARITIES),
    ]
    include_predicted: IncludePredicted
    energy_levels: EnergyLevels
    spectrum_types: SpectrumTypes
    sources: Annotated[
        Texts,
        Option(
            "Only these sources", "Only spectra of these libraries.", flags="--sources --source"
        ),
    ]


class SearchOptions(PrecursorOptions, MirrorOptions, LibraryOptions, total=False):
    top: Annotated[
        int | None,
        Option("Hits per spectrum", "Hits for each query. 0 gives all.", default=5, min=0),
    ]
    min_score: _MinScore
    min_matched_peaks: Annotated[
        int | None,
        Option("Fewest matched peaks", "Leave out hits with fewer.", default=1, min=1),
    ]
    max_shift_da: Annotated[
        float | None,
        Option("Largest analogue shift (Da)", "How far an analogue's precursor may lie.", min=0),
    ]
    rt_tolerance: Annotated[
        float | None,
        Option("RT tolerance (min)", "Only spectra within so many minutes of the query.", min=0),
    ]
    rt_tolerance_percent: Annotated[
        float | None,
        Option("RT tolerance (%)", "Only spectra within this percentage of its RT.", min=0),
    ]
    retention_index_tolerance: Annotated[
        float | None,
        Option(
            "Index tolerance", "Leave out EI spectra whose retention index lies further.", min=0
        ),
    ]
    tolerance_on: ToleranceOn
    include_all_spectra: Annotated[
        bool | None,
        Option(
            "Every spectrum of a compound",
            "Every spectrum, and not only each compound's best.",
            default=False,
            flags="--all-spectra",
        ),
    ]
    require_precursor_peak: Annotated[
        bool | None,
        Option(
            "Require the precursor peak",
            "Only spectra that have the query's precursor as a peak.",
            default=False,
        ),
    ]


class MsmsOptions(SearchOptions, QueryFileOptions, total=False):
    pass


class TiedFileOptions(TypedDict, total=False):
    """For a file of spectra beside a table, whose own unit and encoding may be others."""

    spectra_rt_unit: Annotated[
        Literal["min", "s"] | None,
        Option(
            "RT unit of the spectra",
            "The unit of the spectra's retention times that state none.",
            unset="detect",
            choices={"min": "Minutes", "s": "Seconds"},
        ),
    ]
    spectra_encoding: Annotated[
        str | None,
        Option("Encoding of the spectra", "The spectra's text encoding.", unset="detect"),
    ]


class FragmentOptions(ToleranceOptions, LibraryOptions, total=False):
    min_intensity_percent: MinIntensityPercent
    require_all: Annotated[
        bool | None,
        Option(
            "One of them is enough",
            "A spectrum needs all the fragments and losses.",
            default=True,
            flags="--any",
        ),
    ]
