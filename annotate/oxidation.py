"""Explaining a precursor and its fatty acids as an oxidised phosphatidylcholine."""

from collections.abc import Iterable
from typing import Annotated, Literal, TypedDict

from annotate.declaration import Option, Texts, given
from annotate.options import mda, ppm
from warehouse.query import Query, call

Chain = Literal["long", "short"]


class OxidationOptions(TypedDict, total=False):
    chain: Annotated[
        Chain | None,
        Option(
            "Oxidised chain",
            "A lone acid is the oxidised one of a long chain, or the native one beside a short.",
            default="long",
            choices={"long": "Long", "short": "Short (truncated)"},
        ),
    ]
    precursor_ppm: Annotated[float | None, ppm("Precursor", "10")]
    precursor_mda: Annotated[float | None, mda("Precursor", rival="precursor_ppm")]
    fatty_acid_ppm: Annotated[float | None, ppm("Fatty acid", "10")]
    fatty_acid_mda: Annotated[float | None, mda("Fatty acid", rival="fatty_acid_ppm")]
    oxidations: Annotated[
        Texts,
        Option(
            "Only these oxidations",
            "Only these oxidations. Long: O, OH, OH-OH, OOH. Short: COH, COOH.",
            flags="--oxidation --oxidations",
        ),
    ]


def search(
    precursor_mz: float, fatty_acid_mz: Iterable[float | None], options: OxidationOptions
) -> Query:
    arguments = given(options, OxidationOptions)
    return call("search_oxpc", precursor_mz=precursor_mz, fatty_acid_mz=fatty_acid_mz, **arguments)
