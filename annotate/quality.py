"""Judging how far an MS/MS spectrum can be relied on."""

from typing import Annotated, TypedDict

from annotate.declaration import Option, given
from warehouse.query import Query, call


class _Measurements(TypedDict):
    average_signal: Annotated[
        float, Option("Average MS signal", "The average signal in MS mode.", min=0)
    ]
    intensity: Annotated[
        float, Option("MS/MS intensity", "The intensity of the MS/MS spectrum.", min=0)
    ]
    noise_percent: Annotated[
        float, Option("Noise (%)", "Its noise, from 0 to 100.", flags="--noise --noise-percent")
    ]
    scans: Annotated[int, Option("Number of scans", "How many MS/MS scans were taken.")]
    coelution: Annotated[
        str,
        Option(
            "Co-elution",
            "Whether another compound co-elutes.",
            choices={
                "none": "None",
                "known": "With a known compound",
                "unknown": "With an unknown one",
            },
        ),
    ]
    crosstalk: Annotated[
        str,
        Option(
            "Cross-talk",
            "Ions left over from the scan before.",
            choices={"none": "None", "soft": "Soft", "hard": "Hard"},
        ),
    ]


class QualityOptions(_Measurements, total=False):
    samples: Annotated[
        int | None, Option("Number of samples", "In how many samples it was seen.", default=1)
    ]


def judge(options: QualityOptions) -> Query:
    return call("spectrum_quality", **given(options, QualityOptions))
