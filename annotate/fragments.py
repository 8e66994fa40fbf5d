"""Features that may be in-source fragments of others."""

from typing import Annotated

from annotate.declaration import Option, Texts, given
from annotate.inputs.features.model import FeatureTable
from annotate.inputs.options import LayoutOptions
from annotate.options import (
    MassOptions,
    MinIntensityPercent,
    Mode,
    RtWindow,
    SpectrumTypes,
    mda,
    ppm,
)
from warehouse.query import Query, call


class InSourceOptions(MassOptions, total=False):
    rt_window: RtWindow
    narrow_by: Annotated[
        Texts,
        Option(
            "Narrow the adducts by",
            "Keep only the parent's adduct that these show.",
            default=("composite",),
            choices=("composite", "rt-group", "none"),
        ),
    ]
    fragment_ppm: Annotated[float | None, ppm("Library peak")]
    fragment_mda: Annotated[float | None, mda("Library peak", "10")]
    min_intensity_percent: MinIntensityPercent
    spectrum_types: SpectrumTypes


class InSourceTableOptions(InSourceOptions, LayoutOptions, total=False):
    pass


def search(table: FeatureTable, mode: Mode, options: InSourceOptions) -> Query:
    arguments = given(options, InSourceOptions) | {"mass_type": table.mass_type}
    arguments |= table.as_arguments("feature_id", "feature", "composite_spectrum", "stated_mode")
    return call("search_in_source_fragments", mz=table.mz, rt=table.rt, mode=mode, **arguments)
