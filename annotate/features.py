"""Scoring and ranking the candidates of a table of features."""

import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypedDict, Unpack

from annotate.options import MassOptions, Mode, checked
from annotate.spectra import QuerySpectrum, to_json
from warehouse.query import Query, call

Peaks = Sequence[tuple[float, float]]


class TieOptions(TypedDict, total=False):
    precursor_ppm: float | None
    precursor_mda: float | None
    spectrum_rt_tolerance: float | None


class SpectrumOptions(TieOptions, total=False):
    min_spectrum_score: float | None
    min_matched_peaks: int | None
    fragment_ppm: float | None
    fragment_mda: float | None
    spectrum_types: str | Sequence[str] | None


class ScoreOptions(MassOptions, SpectrumOptions, total=False):
    modifier: str | None
    use_elution_order: bool | None
    is_complete: bool | None
    ionization_weight: float | None
    adduct_weight: float | None
    rt_weight: float | None
    rt_window: float | None
    narrow_by: str | Sequence[str] | None
    libraries: str | Sequence[str] | None
    rt_tolerance: float | None
    retention_index_tolerance: float | None
    only_standards: bool | None
    top: int | None


class FeatureLists(TypedDict, total=False):
    """What is known of each feature beside its mass."""

    rt: Sequence[float | None]
    feature_id: Sequence[str | None]
    feature: Sequence[int]
    intensity: Sequence[float | None]
    composite_spectrum: Sequence[Peaks | None]
    is_significant: Sequence[bool | None]
    stated_adduct: Sequence[str | None]
    stated_mode: Sequence[str | None]
    retention_index: Sequence[float | None]


def annotate(
    mz: Iterable[float | None],
    mode: Mode,
    lists: FeatureLists,
    by_species: bool = False,
    spectra: Iterable[QuerySpectrum] | None = None,
    **options: Unpack[ScoreOptions],
) -> Query:
    arguments = to_arguments(checked(options, ScoreOptions) | lists)
    arguments["spectra"] = None if spectra is None else to_json(spectra)
    return call("annotate_species" if by_species else "annotate", mz=mz, mode=mode, **arguments)


def tie_spectra(
    spectra: Iterable[QuerySpectrum],
    mz: Iterable[float | None],
    mode: Mode,
    lists: FeatureLists,
    options: ScoreOptions,
) -> Query:
    """The feature that `annotate` would give each spectrum, with the same lists and options."""
    names = {"rt", "feature_id", "feature", "stated_mode", "mass_type", *TieOptions.__annotations__}
    arguments = {name: value for name, value in {**lists, **options}.items() if name in names}
    without_peaks = (spectrum._replace(mz=(), intensity=()) for spectrum in spectra)
    return call("tie_spectra", spectra=to_json(without_peaks), mz=mz, mode=mode, **arguments)


def to_arguments(given: Mapping[str, Any]) -> dict[str, object]:
    """The lists and options of a feature table as SQL takes them."""
    arguments = dict(given)
    for name in ("narrow_by", "libraries", "spectrum_types"):
        if isinstance(arguments.get(name), str):
            arguments[name] = [arguments[name]]
    if spectra := arguments.get("composite_spectrum"):
        arguments["composite_spectrum"] = [json.dumps(each) if each else None for each in spectra]
    return arguments


def with_compound_details(candidates: Query) -> Query:
    """Adds what a workbook or an mzTab-M file says of a compound. The pathways are KEGG's."""
    text = f"""
        select candidate.*, details.*
        from ({candidates.text}) as candidate
        left join lateral mzdepot_internal.compound_details(candidate.compound_id) as details
            on true
    """
    return Query(text, candidates.parameters)


def settings(annotation: Query, is_scored: bool) -> Query:
    """The name and value of each setting that an annotation runs with, defaults included."""
    lists = {"mz", "spectra", *FeatureLists.__annotations__}
    given: Mapping[str, object] = {
        name: value for name, value in annotation.parameters.items() if name not in lists
    }
    return Query(
        "select * from mzdepot_internal.annotation_settings(%(function)s, %(given)s)"
        " where name <> all(%(lists)s)",
        {
            "function": "mzdepot.annotate" if is_scored else "mzdepot.search_mz_batch",
            "given": json.dumps(given),
            "lists": sorted(lists),
        },
    )


def retention_indices(
    rt: Sequence[float | None], marker_rt: Sequence[float], marker_index: Sequence[float]
) -> Query:
    return Query(
        "select mzdepot.retention_index(rt, %(marker_rt)s::float8[], %(marker_index)s::float8[])"
        " from unnest(%(rt)s::float8[]) with ordinality as given (rt, feature) order by feature",
        {"rt": list(rt), "marker_rt": list(marker_rt), "marker_index": list(marker_index)},
    )
