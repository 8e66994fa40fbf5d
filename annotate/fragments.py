"""Features that may be in-source fragments of others."""

from collections.abc import Sequence
from typing import Unpack

from annotate.features import FeatureLists, to_arguments
from annotate.options import MassOptions, Mode, checked
from warehouse.query import Query, call

_LISTS = ("rt", "feature_id", "feature", "composite_spectrum", "stated_mode")


class InSourceOptions(MassOptions, total=False):
    rt_window: float | None
    narrow_by: str | Sequence[str] | None
    fragment_ppm: float | None
    fragment_mda: float | None
    min_intensity_percent: float | None
    spectrum_types: str | Sequence[str] | None


def search_in_source_fragments(
    mz: Sequence[float | None], mode: Mode, lists: FeatureLists, **options: Unpack[InSourceOptions]
) -> Query:
    used = {name: values for name, values in lists.items() if name in _LISTS}
    arguments = to_arguments({"rt": [None] * len(mz)} | used | checked(options, InSourceOptions))
    return call("search_in_source_fragments", mz=mz, mode=mode, **arguments)
