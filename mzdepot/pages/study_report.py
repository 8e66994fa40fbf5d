"""What the page of a study shows, and the same as one file that needs no server."""

import base64
import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, BinaryIO

from annotate import listings, studies
from annotate.annotation import Annotation
from annotate.listings import Row
from annotate.summary import CONFIDENT_PROBABILITY
from mzdepot.output.plots import study as plots
from mzdepot.pages import pictures
from mzdepot.pages.rendering import render_file
from warehouse import results
from warehouse.connection import Connection
from warehouse.errors import UsageError

_SHOWN_CLASSES = 23
_STATIC = Path(__file__).parent / "static"


def is_sure(answer: Row) -> bool:
    return (
        answer["decision"] == "confirmed" or (answer["probability"] or 0) >= CONFIDENT_PROBABILITY
    )


def overview(answers: Sequence[Row]) -> dict[str, Any]:
    """An isotope or a further adduct of a compound is not counted in its class again."""
    own = [each for each in answers if each["class"] and not each["role"]]
    sure = Counter(each["class"] for each in own if is_sure(each))
    classes = [
        (name, count, sure[name]) for name, count in Counter(each["class"] for each in own).items()
    ]
    classes.sort(key=lambda each: (-each[2], -each[1], each[0]))
    if len(rest := classes[_SHOWN_CLASSES:]) > 1:
        _, counts, sure_counts = zip(*rest, strict=True)
        classes[_SHOWN_CLASSES:] = [(f"{len(rest)} other classes", sum(counts), sum(sure_counts))]
    return {
        "feature_count": len(answers),
        "answered_count": sum(each["compound_id"] is not None for each in answers),
        "sure_count": sum(map(is_sure, answers)),
        "classes": classes,
        "map": pictures.png_url(plots.draw_map(answers)),
        "errors": pictures.png_url(plots.draw_errors(answers)),
    }


def write_study_report(connection: Connection, name: str, file: BinaryIO) -> None:
    study = studies.describe(connection, name)
    _write(file, study, listings.fetch(connection, studies.best_answers(name)))


def write_annotation_report(
    connection: Connection, annotation: Annotation, file: BinaryIO, title: str | None
) -> None:
    if not annotation.is_scored:
        raise UsageError("A report needs scores. Leave out --no-score.", option="format")
    study = {
        "study": title or "Annotation",
        "release_id": results.current_release(connection) or 0,
        "settings": annotation.given_settings(),
    }
    _write(file, study, listings.fetch(connection, studies.best_answers_of(annotation)))


def _write(file: BinaryIO, study: Mapping[str, object], answers: Sequence[Row]) -> None:
    script = (_STATIC / "report.js").read_text(encoding="utf-8")
    text = render_file(
        "study_report.html",
        study=study,
        answers=answers,
        overview=overview(answers),
        style=(_STATIC / "pages.css").read_text(encoding="utf-8"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    file.write(text.encode())
