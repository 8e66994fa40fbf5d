"""Times processes and calls, and prints each figure beside its baseline."""

import contextlib
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from pathlib import Path

import psutil

from warehouse.server.layout import Layout

ROOT = Path(__file__).parent.parent
_POLL_SECONDS = 0.2


@dataclass(frozen=True)
class Measured:
    seconds: float
    peak_mb: float = 0
    """Of the largest single process, the database server's included."""


def mzdepot(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "mzdepot", "--quiet", *map(str, arguments)]


def baseline(script: str, *arguments: object) -> list[str]:
    return [sys.executable, str(ROOT / "benchmarks/baselines" / script), *map(str, arguments)]


def run(command: Sequence[str], checkout: Path = ROOT) -> Measured:
    # An installed program has its bytecode compiled, as the baselines' libraries have.
    environment = {
        key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"
    }
    started, peak = time.perf_counter(), 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL, cwd=checkout, env=environment) as process:
        # Popen.wait with a time-out would notice the end only at its next poll.
        with ThreadPoolExecutor(1) as waiter:
            ended = waiter.submit(_wait, process)
            while not wait([ended], _POLL_SECONDS).done:
                peak = max(peak, _largest_rss(process))
        ended_at, status = ended.result()
    if status:
        raise SystemExit(f"Failed: {' '.join(command)}")
    return Measured(ended_at - started, peak / 1e6)


def _wait(process: psutil.Popen) -> tuple[float, int | None]:
    status = process.wait()
    return time.perf_counter(), status


def _largest_rss(process: psutil.Process) -> int:
    roots = [process]
    with contextlib.suppress(psutil.Error, ValueError):
        roots.append(psutil.Process(int(Layout().status_line(0) or "")))
    sizes = [0]
    for root in roots:
        with contextlib.suppress(psutil.Error):
            sizes += (each.memory_info().rss for each in (root, *root.children()))
    return max(sizes)


def timed(work: Callable[[], object], calls: int = 1) -> Measured:
    started = time.perf_counter()
    for _ in range(calls):
        work()
    return Measured((time.perf_counter() - started) / calls)


def by_turns(jobs: Sequence[Callable[[], Measured]], rounds: int) -> list[Measured]:
    """The median of each job, after a round to warm up. Taking turns evens out any drift."""
    results = [[job() for job in jobs] for _ in range(rounds + 1)][1:]
    return [
        Measured(
            statistics.median(each.seconds for each in runs), max(each.peak_mb for each in runs)
        )
        for runs in zip(*results, strict=True)
    ]


def print_header() -> None:
    print("| job | time | baseline | its time | ratio | at most | peak MB |")
    print("|---|---|---|---|---|---|---|", flush=True)


def report(
    job: str,
    ours: Measured,
    against: str = "",
    theirs: Measured | None = None,
    limit: float | None = None,
) -> None:
    cells = [
        job,
        _duration(ours.seconds),
        against,
        "",
        "",
        "",
        f"{ours.peak_mb:.0f}" if ours.peak_mb else "",
    ]
    if theirs:
        ratio = ours.seconds / theirs.seconds
        verdict = "" if limit is None else f"{limit:g}{'' if ratio <= limit else ', **missed**'}"
        cells[3:6] = _duration(theirs.seconds), f"{ratio:.2f}", verdict
    print(f"| {' | '.join(cells)} |", flush=True)


def _duration(seconds: float) -> str:
    if seconds >= 100:
        return f"{seconds:,.0f} s"
    return f"{seconds:.3g} s" if seconds >= 0.1 else f"{seconds * 1000:.3g} ms"
