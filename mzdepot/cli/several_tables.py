"""`annotate` with several tables, whose results go into one folder."""

import os
import shutil
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from annotate.annotation import Annotation
from annotate.annotation_options import AnnotateOptions
from annotate.options import Mode
from annotate.several_tables import annotate_each, read_tables
from annotate.summary import Summary, summarise
from mzdepot.cli.annotation import report_summary, wants_summary, write_file
from mzdepot.cli.app import log
from mzdepot.cli.compounds import report_matches
from mzdepot.cli.output import Output, Written, report_release
from warehouse.connection import Connection
from warehouse.errors import MzdepotError, UsageError
from warehouse.files import open_output
from warehouse.spreading import reading_from_all


class _Result(NamedTuple):
    draft: Path
    feature_count: int
    written: Written | None
    summary: Summary | None


def annotate_into_folder(
    files: Sequence[Path], mode: Mode, options: AnnotateOptions, output: Output, db: str | None
) -> None:
    folder, format = output.output, str(output.format)
    if folder is None or not (folder.is_dir() or (folder.suffix == "" and str(folder) != "-")):
        listed = ", ".join(map(str, files[:3])) + ", ..." * (len(files) > 3)
        raise UsageError(
            f"Several tables ({listed}) need a folder for their results. Name it with -o."
        )
    targets = [folder / f"{name}.{format}" for name in _result_names(files)]
    tables = read_tables(files, mode, options)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise MzdepotError(f"Cannot write {folder}: {error.strerror}.") from error

    def write_draft(connection: Connection, annotation: Annotation) -> _Result:
        # Two hosts may be at work on one table, so each attempt has a file of its own.
        draft = Path(tempfile.mkdtemp(dir=drafts), "draft")
        with open_output(draft) as file:
            written = write_file(connection, annotation, file, format, None)
        summary = summarise(connection, annotation) if wants_summary(annotation) else None
        return _Result(draft, annotation.reported_count, written, summary)

    with (
        tempfile.TemporaryDirectory(prefix="mzdepot-", ignore_cleanup_errors=True) as drafts,
        reading_from_all(db) as hosts,
    ):
        hosts.run(report_release)
        results = annotate_each(hosts, tables, mode, options, write_draft)
        for target, result in zip(targets, results, strict=True):
            _publish(result, target)


def _result_names(files: Sequence[Path]) -> list[str]:
    """Where tables in different folders share a name, the folders' names tell them apart."""
    paths = [Path(os.path.abspath(file)) for file in files]  # noqa: PTH100 (keeps a link's name)
    names = [path.stem for path in paths]
    if len(set(map(str.lower, names))) < len(names):
        common = os.path.commonpath([path.parent for path in paths])
        names = ["-".join([*path.parent.relative_to(common).parts, path.stem]) for path in paths]
    name, count = Counter(map(str.lower, names)).most_common(1)[0]
    if count > 1:
        raise UsageError(f'The results of {count} tables would be called "{name}". Rename them.')
    return names


def _publish(result: _Result, target: Path) -> None:
    with open_output(target) as file, result.draft.open("rb") as draft:
        shutil.copyfileobj(draft, file)
    result.draft.unlink()
    log.info("Wrote %s.", target)
    if result.written:
        report_matches(result.feature_count, result.written)
    if result.summary:
        report_summary(result.summary)
