"""The five scores of a spectrum's quality as a pentagon."""

import math
from collections.abc import Mapping
from typing import Any

from mzdepot.output.plots.images import new_figure, to_image

_CORNERS = {
    "intensity_score": "Intensity",
    "noise_score": "Noise",
    "scans_score": "Scans",
    "coelution_score": "Co-elution",
    "crosstalk_score": "Cross-talk",
}
_COLOURS = {"excellent": "#009e73", "acceptable": "#e69f00", "inadequate": "#d55e00"}
_GRID_COLOUR = "#bbbbbb"


def draw(quality: Mapping[str, Any], image_format: str = "png") -> bytes:
    """The image of a row of `spectrum_quality`."""
    figure = new_figure(5.2, 5)
    axes = figure.subplots()
    axes.set(aspect="equal", xlim=(-1.45, 1.45), ylim=(-1.2, 1.5))
    axes.set_axis_off()
    title = f"{quality['label'].capitalize()}: {quality['score']:.2f} of 5"
    if quality["coelution_score"] == 0:
        title += "\nAn unknown compound co-elutes"
    axes.set_title(title)

    for level in (0.25, 0.5, 0.75, 1):
        ring = [_point(corner, level) for corner in range(len(_CORNERS))]
        axes.fill(*zip(*ring, strict=True), fill=False, color=_GRID_COLOUR, linewidth=0.6)
    for corner, (column, name) in enumerate(_CORNERS.items()):
        axes.plot(*zip((0, 0), _point(corner, 1), strict=True), color=_GRID_COLOUR, linewidth=0.6)
        axes.text(*_point(corner, 1.24), f"{name}\n{quality[column]:.2f}", ha="center", va="center")

    colour = _COLOURS[quality["label"]]
    shape = [_point(corner, quality[column]) for corner, column in enumerate(_CORNERS)]
    x, y = zip(*shape, shape[0], strict=True)
    axes.fill(x, y, color=colour, alpha=0.3)
    axes.plot(x, y, color=colour, marker="o")
    return to_image(figure, image_format)


def _point(corner: int, radius: float) -> tuple[float, float]:
    """Clockwise from the top."""
    angle = math.tau * corner / len(_CORNERS)
    return radius * math.sin(angle), radius * math.cos(angle)
