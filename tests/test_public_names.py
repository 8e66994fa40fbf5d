"""Released names stay. A new one is added here on purpose, and never by a stray import."""

import subprocess
import sys

import typer.main

import mzdepot
from mzdepot.cli import app
from tests.commands import ROOT

PYTHON_NAMES = """
    Export InputError MzdepotError QuerySpectrum RefreshError Release UnavailableError UsageError
    __version__ add_formulas annotate browse cems check closest compare contains_formula
    correct_retention_index diff dump effective_mobility export formula_atoms formula_mass fragments
    grant hill_formula in_source_fragments isotopologues join_peaks lipids load lookup mass_to_mz
    match_values mirror msms multiply_formula mz_to_mass oxpc parse_adduct pathways prune quality
    read_spectra refresh related releases restore retention_index rollback search sql status
    subtract_formulas translate upgrade
"""


def test_the_python_names():
    assert sorted(mzdepot.__all__) == PYTHON_NAMES.split()
    assert all(callable(getattr(mzdepot, name)) for name in mzdepot.__all__ if name[0] != "_")


def test_a_command_has_a_python_function_of_its_name():
    commands = {name.replace("-", "_") for name in typer.main.get_command(app).commands}
    assert commands - set(mzdepot.__all__) == {"db", "demo", "serve"}


def run_script(path, text):
    path.write_text(text)
    return subprocess.run(
        [sys.executable, path], env={"PYTHONPATH": str(ROOT)}, capture_output=True, text=True
    )


def test_the_command_line_starts_without_the_heavy_libraries(tmp_path):
    script = "import sys, mzdepot.cli; print(*sys.modules)"
    loaded = set(run_script(tmp_path / "start.py", script).stdout.split())
    assert "psycopg2" in loaded
    assert not loaded & {"pandas", "numpy", "rdkit", "sqlalchemy", "lxml", "matplotlib", "fastapi"}


def test_a_script_that_hides_one_of_our_packages_is_named(tmp_path):
    failed = run_script(tmp_path / "annotate.py", "import mzdepot")
    assert "annotate.py hides mzdepot's own package" in failed.stderr
