"""The options that several analyses share. SQL applies their defaults and checks their values."""

from typing import Annotated, Literal, TypedDict

from annotate.declaration import Option, Texts

Mode = Literal["positive", "negative", "neutral"]
Polarity = Literal["positive", "negative"]
MassType = Literal["mz", "neutral", "derived"]
"""`derived` is a neutral mass that software worked out as if the ion were [M+H]+ or [M-H]-."""

POLARITIES = {"positive": "Positive", "negative": "Negative"}
_ORIGINS = (
    "endogenous", "exogenous", "food", "drug", "plant", "animal", "microbial", "fungal",
    "synthetic", "cosmetic", "environmental",
)  # fmt: skip
_BIOSPECIMENS = (
    "blood", "urine", "saliva", "feces", "sweat", "bile", "breath", "breast milk",
    "amniotic fluid", "csf",
)  # fmt: skip

IonMode = Annotated[
    Mode, Option("Ion mode", "The ion mode.", choices={**POLARITIES, "neutral": "Neutral"})
]
IncludePredicted = Annotated[
    bool | None,
    Option(
        "Predicted compounds",
        "Whether predicted compounds take part.",
        unset="only if the sources name mine or all",
        flags="--predicted/--no-predicted",
    ),
]
ToleranceOn = Annotated[
    Literal["mz", "mass"] | None,
    Option(
        "Tolerance applies to",
        "What the tolerance is measured on. CEU Mass Mediator uses the neutral mass.",
        default="mz",
        choices={"mz": "m/z", "mass": "Neutral mass"},
    ),
]
RtWindow = Annotated[
    float | None,
    Option(
        "Co-elution window (min)",
        "Features closer than so many minutes co-elute. An RT group spans half of it.",
        default=0.05,
    ),
]
SpectrumTypes = Annotated[
    Texts,
    Option(
        "Only these spectra",
        "Only library spectra of these types.",
        flags="--spectrum-type",
        choices=("experimental", "predicted"),
    ),
]
EnergyLevels = Annotated[
    Texts,
    Option(
        "Only these energies",
        "Only library spectra of these collision energies.",
        flags="--energy-level",
        choices=("low", "medium", "high"),
    ),
]
MinIntensityPercent = Annotated[
    float | None,
    Option(
        "Weakest library peak (%)",
        "Ignore library peaks below this percentage of their base peak.",
        default=0,
        min=0,
        max=100,
    ),
]


def ppm(subject: str, unset: str = "", flags: str = "") -> Option:
    """The first half of a tolerance that can be given in either unit."""
    help = f"{subject} tolerance in ppm."
    return Option(f"{subject} tolerance (ppm)", help, unset=unset, flags=flags, min=0)


def mda(subject: str, unset: str = "", flags: str = "", rival: str | None = None) -> Option:
    help = f"{subject} tolerance in mDa." + ("" if rival else " It adds to one in ppm.")
    return Option(f"{subject} tolerance (mDa)", help, unset=unset, flags=flags, min=0, rival=rival)


class IdKindOptions(TypedDict, total=False):
    database: Annotated[
        str | None,
        Option(
            "Bare numbers are ids of",
            "The database whose ids bare numbers are.",
            choices={
                "pubchem": "PubChem",
                "chebi": "ChEBI",
                "metlin": "Metlin",
                "mzdepot": "mzdepot",
            },
        ),
    ]


class FilterOptions(TypedDict, total=False):
    alphabet: Annotated[
        str | None,
        Option(
            "Elements",
            "Only compounds of these elements.",
            default="all",
            choices={"all": "All", "CHNOPS": "CHNOPS", "CHNOPSCl": "CHNOPS and Cl"},
        ),
    ]
    include_deuterium: Annotated[
        bool | None,
        Option(
            "Deuterated compounds",
            "Whether deuterated compounds take part.",
            unset="only if all elements do",
            flags="--deuterium/--no-deuterium",
        ),
    ]
    include_predicted: IncludePredicted
    kinds: Annotated[
        Texts,
        Option(
            "Only these kinds",
            "Only compounds of these kinds.",
            flags="--kind",
            choices={"metabolite": "Metabolites", "lipid": "Lipids", "peptide": "Peptides"},
        ),
    ]
    biospecimens: Annotated[
        Texts,
        Option(
            "Found by HMDB in",
            "Only compounds that HMDB has in one of these.",
            flags="--biospecimen",
            choices=_BIOSPECIMENS,
        ),
    ]
    origins: Annotated[
        Texts,
        Option(
            "Origin",
            "Only compounds that HMDB gives one of these origins.",
            flags="--origin",
            choices={origin: origin.capitalize() for origin in _ORIGINS},
        ),
    ]
    sources: Annotated[
        Texts,
        Option(
            "Only these sources",
            "Only compounds in one of these: a loaded source, metlin, in-house or all.",
            flags="--sources --source",
        ),
    ]


class WindowOptions(TypedDict, total=False):
    tolerance_ppm: Annotated[float | None, ppm("Mass", "10", "--ppm")]
    tolerance_mda: Annotated[float | None, mda("Mass", flags="--mda", rival="tolerance_ppm")]
    adducts: Annotated[
        Texts,
        Option(
            "Adducts",
            "Any adducts that are well formed, such as M+Li or [2M+Cs]+; or default, or all.",
            unset="the mode's usual ones",
            flags="--adduct --adducts",
        ),
    ]
    mass_type: Annotated[
        MassType | None,
        Option(
            "Mass type",
            "What the values are. Derived masses were worked out from [M+H]+ or [M-H]-.",
            unset="what a table's header says, else mz",
            choices={"mz": "m/z values", "neutral": "Neutral masses", "derived": "Derived masses"},
        ),
    ]
    tolerance_on: ToleranceOn


class MassOptions(WindowOptions, FilterOptions, total=False):
    pass
