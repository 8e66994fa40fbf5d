"""A query above a library spectrum, with the matched peaks in colour."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from annotate import listings, spectra
from annotate.inputs.query_spectrum import QuerySpectrum
from annotate.spectrum_options import MirrorOptions
from mzdepot.output.plots.images import new_figure, one_line, to_image
from warehouse import results
from warehouse.connection import Connection

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_UNMATCHED_COLOUR = "#999999"
_LABELLED_PEAKS = 8
_LABELLED_PERCENT = 2
_LABEL_SPACING = 0.07
"""Of the m/z axis."""
_CAPTION_CHARACTERS = 120


class DrawnPeak(NamedTuple):
    mz: float
    intensity_percent: float
    is_matched: bool


class Half(NamedTuple):
    caption: str
    peaks: Sequence[DrawnPeak]


def plot_hit(
    connection: Connection,
    spectrum: QuerySpectrum,
    spectrum_id: int,
    options: MirrorOptions,
    image_format: str,
    title: str = "",
) -> bytes:
    """The image of a query against a library spectrum, paired as a search with these options."""
    rows = results.fetch(connection, spectra.mirror_peaks(spectrum, spectrum_id, options))
    peaks: dict[str, list[DrawnPeak]] = {"query": [], "library": []}
    for side, *peak in rows.values:
        peaks[side].append(DrawnPeak(*peak))
    [library] = results.fetch(connection, listings.describe_spectrum(spectrum_id)).dicts()
    query_caption = _caption(
        f"Query {spectrum.query or ''}", spectrum.query_id, _precursor(spectrum.precursor_mz)
    )
    library_caption = _caption(
        library["name"],
        f"{library['source']} {library['accession']}",
        library["adduct"],
        _precursor(library["search_precursor_mz"]),
        library["collision_energy"] and f"energy {library['collision_energy']}",
    )
    return draw(
        Half(query_caption, peaks["query"]),
        Half(library_caption, peaks["library"]),
        image_format,
        title,
    )


def draw(upper: Half, lower: Half, image_format: str = "png", title: str = "") -> bytes:
    figure = new_figure(9, 5.5)
    axes = figure.subplots()
    all_mz = [peak.mz for peak in (*upper.peaks, *lower.peaks)] or [100.0]
    margin = max(0.06 * (max(all_mz) - min(all_mz)), 5)
    axes.set_xlim(max(min(all_mz) - margin, 0), max(all_mz) + margin)
    axes.set_ylim(-128, 128)
    ticks = range(-100, 101, 50)
    axes.set_yticks(ticks, [str(abs(tick)) for tick in ticks])
    axes.set_xlabel("m/z", style="italic")
    axes.set_ylabel("Intensity (% of base peak)")
    axes.set_title(_caption(title), parse_math=False, usetex=False)
    axes.axhline(0, color="black", linewidth=0.6)
    _draw_half(axes, upper, 1, "#0072b2")
    _draw_half(axes, lower, -1, "#d55e00")
    return to_image(figure, image_format)


def _draw_half(axes: "Axes", half: Half, direction: int, colour: str) -> None:
    for is_matched in (False, True):
        peaks = [peak for peak in half.peaks if peak.is_matched == is_matched]
        axes.vlines(
            [peak.mz for peak in peaks],
            0,
            [direction * peak.intensity_percent for peak in peaks],
            colors=colour if is_matched else _UNMATCHED_COLOUR,
            linewidth=1.6 if is_matched else 0.9,
        )
    low, high = axes.get_xlim()
    for peak in _worth_labelling(half.peaks, _LABEL_SPACING * (high - low)):
        axes.text(
            peak.mz,
            direction * (peak.intensity_percent + 1),
            f"{peak.mz:.4f}",
            color=colour if peak.is_matched else "#666666",
            fontsize=7.5,
            horizontalalignment="center",
            verticalalignment="bottom" if direction > 0 else "top",
        )
    axes.text(
        low + 0.01 * (high - low),
        direction * 119,
        half.caption,
        color=colour,
        fontsize=9,
        verticalalignment="center",
        parse_math=False,
        usetex=False,
    )


def _worth_labelling(peaks: Sequence[DrawnPeak], spacing: float) -> list[DrawnPeak]:
    """The strongest peaks whose labels leave each other room."""
    chosen: list[DrawnPeak] = []
    for peak in sorted(peaks, key=lambda peak: -peak.intensity_percent):
        has_room = all(abs(peak.mz - other.mz) >= spacing for other in chosen)
        if has_room and peak.intensity_percent >= _LABELLED_PERCENT:
            chosen.append(peak)
    return chosen[:_LABELLED_PEAKS]


def _precursor(mz: float | None) -> str | None:
    return None if mz is None else f"precursor {mz:.4f}"


def _caption(*parts: str | None) -> str:
    shortened = (one_line(part.strip(), _CAPTION_CHARACTERS // 2) for part in parts if part)
    return one_line(", ".join(shortened), _CAPTION_CHARACTERS)
