"""What importing the package loads, and what it refuses."""

import subprocess
import sys

from tests.commands import ROOT


def run_script(path, text):
    path.write_text(text)
    return subprocess.run(
        [sys.executable, path], env={"PYTHONPATH": str(ROOT)}, capture_output=True, text=True
    )


def test_the_command_line_starts_without_the_heavy_libraries(tmp_path):
    script = "import sys, mzdepot.cli; mzdepot.cli.program(); print(*sys.modules)"
    loaded = set(run_script(tmp_path / "start.py", script).stdout.split())
    assert "psycopg2" in loaded
    assert not loaded & {"pandas", "numpy", "rdkit", "sqlalchemy", "lxml", "matplotlib", "fastapi"}


def test_a_script_that_hides_one_of_our_packages_is_named(tmp_path):
    failed = run_script(tmp_path / "annotate.py", "import mzdepot")
    assert "annotate.py hides mzdepot's own package" in failed.stderr
