import pytest

import mzdepot
from tests.annotate.annotation.compounds import mz_of


@pytest.fixture
def tables(tmp_path):
    """Two tables of one name."""
    paths = [tmp_path / day / "peaks.csv" for day in ("monday", "friday")]
    for path, name in zip(paths, ("Caffeine", "PC 32:0"), strict=True):
        path.parent.mkdir()
        path.write_text(f"mz\n{mz_of(name)}\n")
    return paths


def test_each_table_gets_a_file(lipids, cli, tables, tmp_path):
    out = tmp_path / "results"
    finished = cli(lipids, "annotate", *tables, "--mode", "positive", "-o", out, "--format", "tsv")
    assert finished.status == 0
    assert "Caffeine" in (out / "monday-peaks.tsv").read_text()
    assert "PC 32:0" in (out / "friday-peaks.tsv").read_text()
    assert finished.err.count("Matched 1 of 1 feature") == 2


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ([], "need a folder"),
        (["-o", "all.csv"], "need a folder"),
        (["-o", "out", "--save", "both"], "A study is one table"),
        (["-o", "out", "--spectra", "some.mgf"], "belongs to one table"),
        (["-o", "out", "monday/peaks.csv"], 'would be called "monday-peaks"'),
        (["-o", "out", "missing.csv"], "missing.csv"),
    ],
)
def test_nothing_is_written_for_a_mistake(
    lipids, cli, tables, tmp_path, monkeypatch, options, message
):
    monkeypatch.chdir(tmp_path)
    finished = cli(lipids, "annotate", *tables, "--mode", "positive", *options)
    assert finished.status and message in finished.err
    assert not (tmp_path / "out").exists()


def test_a_table_of_the_other_polarity_is_named_before_any_is_annotated(
    lipids, cli, tables, tmp_path
):
    tables[1].write_text("mz,Polarity\n193.0731,negative\n")
    finished = cli(lipids, "annotate", *tables, "--mode", "positive", "-o", tmp_path / "out")
    assert finished.status == 2
    assert f"{tables[1]}: The table says that its features are negative" in finished.err
    assert not (tmp_path / "out").exists()


def test_a_result_never_replaces_a_table(lipids, cli, tables):
    other = tables[1].rename(tables[0].with_name("other.csv"))
    finished = cli(lipids, "annotate", tables[0], other, "--mode", "positive", "-o", other.parent)
    assert "is also an input" in finished.err
    assert tables[0].read_text().startswith("mz\n")


def test_python_takes_a_list_of_any_tables(lipids, tables):
    first, second = mzdepot.annotate_tables(
        [tables[0], [mz_of("PC 32:0")]], "positive", db=lipids.url
    )
    assert (first["name"][0], second["name"][0]) == ("Caffeine", "PC 32:0")
    with pytest.raises(mzdepot.UsageError, match="list of tables"):
        mzdepot.annotate_tables(tables[0], "positive", db=lipids.url)
