"""Writing a workbook, and an SD file."""

import os
from pathlib import Path

from benchmarks.measure import Measured, by_turns, mzdepot, report, run
from benchmarks.searches import annotation


def measure(corpus: Path, scratch: Path) -> None:
    features = corpus / "features.tsv"
    jobs = [annotation(features, scratch, format=format) for format in ("xlsx", "csv")]
    workbook, text = by_turns(jobs, rounds=2)
    report("`annotate` to xlsx", workbook, "the same to CSV", text, 3)
    export = mzdepot("export", scratch / "kegg.sdf", "--sources", "kegg")
    report("`export` of KEGG's compounds to SDF", run(export), "on one core", _on_one_core(export))


def _on_one_core(command: list[str]) -> Measured:
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        return run(command)
    finally:
        os.sched_setaffinity(0, cores)
