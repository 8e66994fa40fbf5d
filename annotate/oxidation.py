"""Explaining a precursor and its fatty acids as an oxidised phosphatidylcholine."""

from collections.abc import Iterable, Sequence
from typing import Literal, TypedDict, Unpack

from annotate.options import checked
from warehouse.query import Query, call

Chain = Literal["long", "short"]


class OxidationOptions(TypedDict, total=False):
    chain: Chain | None
    oxidations: str | Sequence[str] | None
    precursor_ppm: float | None
    precursor_mda: float | None
    fatty_acid_ppm: float | None
    fatty_acid_mda: float | None


def search_oxpc(
    precursor_mz: float, fatty_acid_mz: Iterable[float | None], **options: Unpack[OxidationOptions]
) -> Query:
    arguments = checked(options, OxidationOptions)
    if isinstance(lone := arguments.get("oxidations"), str):
        arguments["oxidations"] = [lone]
    return call("search_oxpc", precursor_mz=precursor_mz, fatty_acid_mz=fatty_acid_mz, **arguments)
