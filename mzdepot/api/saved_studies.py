"""The studies that `annotate(save=...)` keeps in the warehouse."""

import os
from pathlib import Path

import pandas as pd

from annotate import studies as store
from mzdepot.api.frames import frame, frame_of
from mzdepot.extras import require_serve
from warehouse import results
from warehouse.connection import reading
from warehouse.files import open_output


def studies(*, db: str | None = None) -> pd.DataFrame:
    """One row for each saved study."""
    return frame(store.listed(), db)


def _rows(view: store.View, study: str, db: str | None) -> pd.DataFrame:
    with reading(db) as connection:
        return frame_of(
            connection, results.stream(connection, store.rows_of(connection, view, study))
        )


def study_features(study: str, *, db: str | None = None) -> pd.DataFrame:
    """The features of a study, each with its best answer."""
    return _rows("study_feature", study, db)


def study_candidates(study: str, *, db: str | None = None) -> pd.DataFrame:
    """The latest result of a study, ranked by its decisions and then by the evidence."""
    return _rows("study_candidate", study, db)


def study_standards(study: str, *, db: str | None = None) -> pd.DataFrame:
    """The confirmed compounds of a study. Written to a file, they load as a library."""
    return _rows("study_standard", study, db)


def study_report(study: str, path: str | os.PathLike[str], *, db: str | None = None) -> None:
    """Write the study's page as one HTML file."""
    require_serve("A report")
    from mzdepot.pages.study_report import write_study_report

    with reading(db) as connection, open_output(Path(path)) as file:
        write_study_report(connection, study, file)


def reannotate(study: str | None = None, *, db: str | None = None) -> pd.DataFrame:
    """Annotate a study again, or else all that are of an earlier release.

    Returns the features whose best answer changed.
    """
    if study is not None:
        return results.to_frame(store.reannotate(db, study))
    changes, failed = store.reannotate_outdated(db)
    store.refuse_failures(failed)
    return results.to_frame(changes)


def decide(
    study: str,
    feature: str | int,
    decision: store.Decision,
    compound: str | int | None = None,
    *,
    note: str | None = None,
    db: str | None = None,
) -> pd.DataFrame:
    """Confirm or reject a candidate, by default the first. Returns the feature's decisions.

    `feature` is its id, or as an integer its number. The decision "none" takes one back.
    """
    wanted = feature if isinstance(feature, str) else f"#{feature}"
    return results.to_frame(store.decide(db, study, wanted, decision, compound, note))


def remove_study(study: str, *, keep_latest: bool = False, db: str | None = None) -> int:
    """Remove a study, or only its earlier results. Returns how many results went."""
    return store.remove(db, study, keep_latest)
