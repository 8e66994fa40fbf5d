"""The leading pathways as bars: how much of each was found, and how surprising that is."""

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from mzdepot.output.plots.images import new_figure, one_line, to_image

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MAX_PATHWAYS = 25

_SIGNIFICANT_FDR = 0.05
_NAME_CHARACTERS = 75
_COLOUR, _MUTED_COLOUR = "#0072b2", "#b0b0b0"


def draw(pathways: Sequence[Mapping[str, Any]], image_format: str = "png") -> bytes:
    """The image of the first rows of `rank_pathways`, in their order."""
    shown = pathways[:MAX_PATHWAYS]
    figure = new_figure(12, 1.5 + 0.28 * len(shown))
    if not shown:
        figure.suptitle("None of the compounds is in a pathway")
        return to_image(figure, image_format)

    figure.suptitle(f"Pathways: {len(shown):,} of {len(pathways):,}, in order of rank")
    specificity, percentage, chance = figure.subplots(1, 3, sharey=True)
    names = [one_line(row["name"] or row["pathway_id"], _NAME_CHARACTERS) for row in shown]
    specificity.set_yticks(range(len(shown)), names, parse_math=False)
    specificity.set_ylim(len(shown) - 0.4, -0.6)

    values = [row["specificity"] for row in shown]
    _draw_bars(specificity, "Specificity", values, [f"{value:.2g}" for value in values])
    _draw_bars(
        percentage,
        "Members found (%)",
        [row["percentage"] for row in shown],
        [f"{row['found_count']}/{row['member_count']}" for row in shown],
    )
    _draw_bars(
        chance,
        f"-log10 FDR (blue: below {_SIGNIFICANT_FDR})",
        [-math.log10(row["fdr"]) for row in shown],
        [f"{row['fdr']:.2g}" for row in shown],
        [_COLOUR if row["fdr"] < _SIGNIFICANT_FDR else _MUTED_COLOUR for row in shown],
    )
    chance.axvline(-math.log10(_SIGNIFICANT_FDR), color="black", linewidth=0.6, linestyle=":")
    return to_image(figure, image_format)


def _draw_bars(
    axes: "Axes",
    title: str,
    values: list[float],
    labels: list[str],
    colours: str | list[str] = _COLOUR,
) -> None:
    bars = axes.barh(range(len(values)), values, color=colours)
    axes.bar_label(bars, labels, padding=2, fontsize=8)
    axes.set_xlabel(title)
    axes.margins(x=0.25)
    axes.tick_params(axis="y", length=0)
    axes.spines[["top", "right"]].set_visible(False)
