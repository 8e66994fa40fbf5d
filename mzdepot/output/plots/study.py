"""A study at a glance: where its features lie, and how far their masses are off."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from mzdepot.output.plots.images import new_figure, to_image

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Answers = Sequence[Mapping[str, Any]]
_UNANSWERED = "#c9ced3"


def draw_map(answers: Answers) -> bytes | None:
    """m/z against RT. None if no feature has an RT."""
    return _draw(
        [each for each in answers if each["rt"] is not None], "rt", "mz", "RT (min)", "m/z"
    )


def draw_errors(answers: Answers) -> bytes | None:
    answered = [each for each in answers if each["error_ppm"] is not None]
    return _draw(answered, "mz", "error_ppm", "m/z", "Mass error (ppm)")


def _certainty(answer: Mapping[str, Any]) -> float | None:
    return 1 if answer["decision"] == "confirmed" else answer["probability"]


def _draw(answers: Answers, x: str, y: str, x_label: str, y_label: str) -> bytes | None:
    if not answers:
        return None
    figure = new_figure(6, 4.2)
    axes: Axes = figure.subplots()
    size = 24 if len(answers) < 500 else 5
    if others := [each for each in answers if _certainty(each) is None]:
        xs, ys = ([each[name] for each in others] for name in (x, y))
        axes.scatter(xs, ys, size, _UNANSWERED, linewidths=0, label="no probability")
        axes.legend(
            loc="lower right", bbox_to_anchor=(1, 1), frameon=False, borderpad=0, markerscale=2
        )
    # The surest are drawn last, so that nothing hides them.
    if judged := sorted(
        (sure, each[x], each[y]) for each in answers if (sure := _certainty(each)) is not None
    ):
        shades, xs, ys = map(list, zip(*judged, strict=True))
        dots = axes.scatter(xs, ys, size, shades, cmap="viridis_r", vmin=0, vmax=1, linewidths=0)
        figure.colorbar(dots, label="Probability")
    if y == "error_ppm":
        axes.axhline(0, color="#566470", linewidth=0.6)
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.spines[["top", "right"]].set_visible(False)
    return to_image(figure, "png")
