"""Running the `mzdepot` command from tests."""

import csv
import io
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent


class Finished(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def rows(self):
        """The CSV on standard output, of a command that has to succeed."""
        assert self.status == 0, self.err
        return list(csv.DictReader(io.StringIO(self.out)))

    def column(self, name):
        return [row[name] for row in self.rows]


def start(*arguments, env=None, **options):
    """The command as a process of its own."""
    return subprocess.Popen(
        [sys.executable, "-m", "mzdepot", *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(ROOT), **(env or {})},
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8", **options},
    )


def finish(process, given=None):
    out, err = process.communicate(given, timeout=120)
    return Finished(process.returncode, out, err)
