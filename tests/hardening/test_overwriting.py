"""No command writes over one of its inputs."""

import sys

import pytest

from warehouse.errors import UsageError
from warehouse.files import open_output, protecting_files

TABLE = "mz,rt\n166.0863,3.1\n"
SPECTRUM = "BEGIN IONS\nPEPMASS=166.0863\n120.0808 100\nEND IONS\n"


@pytest.mark.parametrize(
    ("content", "command"),
    [
        (TABLE, "annotate in/f.csv --mode positive -o in/f.csv"),
        (TABLE, "annotate in/f.csv --mode positive -o in/../link.csv"),
        (TABLE, "annotate - --mode positive -o in/f.csv"),
        ("Choline\n", "lookup - -o in/f.csv"),
        ("Choline\n", "pathways in/f.csv -o in/f.csv"),
        (SPECTRUM, "msms in -o in/f.csv"),
        ("name,formula\nx,CH4O\n", "load library in --name x --dry-run -o in/f.csv"),
    ],
)
def test_an_input_is_kept(cli, shared_sample_db, tmp_path, monkeypatch, content, command):
    monkeypatch.chdir(tmp_path)
    path = tmp_path / "in" / "f.csv"
    path.parent.mkdir()
    path.write_text(content)
    (tmp_path / "link.csv").symlink_to(path)
    with path.open() as redirected:
        monkeypatch.setattr(sys, "stdin", redirected)
        finished = cli(shared_sample_db, *command.split())
    assert (finished.status, path.read_text()) == (2, content)
    assert "is also an input" in finished.err
    assert list(path.parent.iterdir()) == [path]


def test_an_earlier_result_is_replaced_and_stays_private(tmp_path):
    path = tmp_path / "result.csv"
    path.touch(0o600)
    with protecting_files():
        with open_output(path) as file:
            file.write(b"first")
        with pytest.raises(UsageError, match="another output"), open_output(path):
            pass
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (b"first", 0o600)
