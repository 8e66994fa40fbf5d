"""The command that shows a newcomer what mzdepot does."""

import contextlib
import logging
import shlex
import shutil
import sys
from collections.abc import Iterator

from annotate.annotation import prepare
from annotate.annotation_options import AnnotateOptions
from mzdepot.cli.annotation import AnnotationOutput, annotate_table, write_candidates
from mzdepot.cli.app import command, log
from warehouse.addresses import DEMO
from warehouse.connection import reading

_TOLERANCE_PPM = 3
"""The made-up features lie within 2 ppm of their ions."""
_SHOWN_ROWS = (0, 1, 2, 6, 9, 10, 12, 14, 16, 22)
"""Enough to fit a screen: sure and unsure answers, an adduct, an unknown, and lipids."""
_NEXT_STEPS = """
Try next:
  {0} search 400.3432 --mode positive --db demo
  {0} browse carnitine --db demo
  {0} annotate YOUR_FEATURES.csv --mode positive --db demo
  {0} serve --db demo
Then download the open sources into your own warehouse:
  {0} setup
The server stays up until `{0} db stop`."""


@command("demo")
def demo(output: AnnotationOutput) -> None:
    """Load the bundled sample into a warehouse of its own, and annotate made-up features."""
    from mzdepot.demo import FEATURES, load_libraries, load_sample

    log.info("Loading the bundled sample into the demo warehouse ...")
    with _only_warnings():
        releases = [*load_sample(DEMO), *load_libraries(DEMO)]
    for release in releases:
        log.info(
            "  %s: %s records",
            release.source,
            release.added_count + release.changed_count + release.unchanged_count,
        )
    log.info("Annotating %s at %s ppm\n", FEATURES, _TOLERANCE_PPM)
    options = AnnotateOptions(tolerance_ppm=_TOLERANCE_PPM)
    if output.format == "table":
        with reading(DEMO) as connection, _only_warnings():
            annotation = prepare(connection, FEATURES, "positive", options)
            write_candidates(connection, annotation.reporting_only(connection, _SHOWN_ROWS), output)
    else:
        annotate_table(FEATURES, "positive", options, output, DEMO)
    log.info("%s", _NEXT_STEPS.format(_program()))


@contextlib.contextmanager
def _only_warnings() -> Iterator[None]:
    """How the sample's own files were read is of no interest."""
    level = log.level
    log.setLevel(logging.WARNING)
    try:
        yield
    finally:
        log.setLevel(level)


def _program() -> str:
    """How the user calls us, which from a checkout is not just `mzdepot`."""
    if sys.argv[0].endswith("__main__.py"):
        return "python -m mzdepot"
    return "mzdepot" if shutil.which("mzdepot") == sys.argv[0] else shlex.quote(sys.argv[0])
