"""Makes a figure and turns it into the bytes of a PNG or SVG file."""

import io
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from warehouse.errors import MissingExtraError, UsageError
from warehouse.files import open_output

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FORMATS = ("png", "svg")


def format_of(path: Path) -> str:
    return _checked_format(path.suffix.lstrip("."))


def new_figure(width_inches: float, height_inches: float) -> "Figure":
    try:
        # A Figure of its own, unlike pyplot, shares nothing with the caller or other threads.
        from matplotlib.figure import Figure
    except ImportError:
        raise MissingExtraError("A plot", "plot") from None
    return Figure(figsize=(width_inches, height_inches), dpi=130, layout="constrained")


def to_image(figure: "Figure", image_format: str) -> bytes:
    image = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(image, format=_checked_format(image_format))
    return image.getvalue()


def save(path: Path | None, draw: Callable[[str], bytes], image_format: str | None = None) -> None:
    """`draw` makes the image in a format, by default the file's. No path is standard output."""
    image = draw(image_format or format_of(path or Path()))
    with open_output(path) as file:
        file.write(image)


def one_line(text: str, length: int) -> str:
    """Text that fits a picture, without the control characters that SVG cannot hold."""
    text = "".join(each if each.isprintable() else " " for each in text)
    return text if len(text) <= length else text[: length - 3] + "..."


def _checked_format(image_format: str) -> str:
    if image_format.lower() not in FORMATS:
        raise UsageError(f'A plot cannot be saved as "{image_format}". Use .png or .svg.')
    return image_format.lower()
