"""Values as the text formats spell them."""

import re

from etl.formats.exported import join_list
from mzdepot.output.text import cell_text

# All that Python's splitlines, and so some readers, take for the end of a line.
_LINE_BREAKS = re.compile("[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]+")


def as_text(value: object) -> str:
    return join_list(value) if isinstance(value, list) else cell_text(value)


def as_line(value: object) -> str:
    """For a format that has no way to quote a line break."""
    text = as_text(value)
    return text if text.isprintable() else _LINE_BREAKS.sub(" ", text).strip()
