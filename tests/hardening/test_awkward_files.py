"""Files that were once misread or refused."""

from pathlib import Path

import pytest

from annotate.inputs.features.reader import read_features
from annotate.inputs.ids.reader import read_id_list
from annotate.inputs.options import IdOptions
from etl.formats.archives import open_content
from etl.formats.recognise import wrong_source
from etl.formats.spectra.reader import read_spectra
from etl.formats.tables.reader import read_table
from etl.sources.library.reader import read_records
from tests.commands import ROOT
from tests.hardening.files import opened, workbook
from warehouse.errors import InputError


def labels(content, **options):
    return [entry.label for entry in read_id_list(opened(content), IdOptions(**options)).entries]


def test_progenesis_with_its_columns_reversed():
    rows = [
        ",,,Normalised abundance,,Raw abundance,,",
        "Compound,m/z,Retention time (min),a,b,a,b,Score",
        "3.50_195.0877m/z,195.0877,3.5,1000,3000,5,6,40",
    ]
    content = "\n".join(",".join(reversed(row.split(","))) for row in rows)
    assert list(read_features(opened(content)).intensity) == [2000]


def test_json_ids_behind_a_comment():
    assert labels('# my ids\n["C00031",\n "C00022"]') == ["C00031", "C00022"]


def test_an_unknown_time_with_a_unit_is_no_fault():
    content = "ACCESSION: A1\nAC$CHROMATOGRAPHY: RETENTION_TIME N/A min\nPK$PEAK: m\n 50.1 9 9\n//"
    assert [type(item).__name__ for item in read_spectra(opened(content))] == ["SpectrumEntry"]


def test_parquet_is_sent_to_the_library():
    assert "mzdepot load library" in str(wrong_source(opened(b"PAR1\x15\x04"), "hmdb"))


def test_a_made_up_xls_workbook():
    table = read_features(opened(Path(__file__).with_name("made-up-features.xls").read_bytes()))
    assert (list(table.mz), list(table.rt)) == ([195.0877, 400.3432], [3.5, 18.25])


def test_a_sheet_that_starts_far_from_its_corner():
    files = open_content("file", workbook({"C5": (0,), "C6": 100.5}, ["mz"]))
    table = read_table(next(files), ["mz"])
    assert (table.header, [row[:2] for row in table.rows()]) == (["mz"], [(6, ["100.5"])])


def test_a_load_advises_no_option_that_it_lacks():
    with pytest.raises(InputError, match="Save the numbers with a decimal point only"):
        list(read_records([opened("name;mz\na;1.250\nb;1,250\n")]))


def test_an_mztab_summary_lists_several_ids_in_a_cell():
    content = (
        "MTD\tmzTab-version\t2.0.0-M\nSMH\tSML_ID\tdatabase_identifier\n"
        "SML\t1\thmdb:HMDB0000122 | CHEBI:4167\nSML\t2\tnull\n"
    )
    assert labels(content) == ["hmdb:HMDB0000122", "CHEBI:4167"]


@pytest.mark.parametrize("options", [(), ("--max-rank", 1)])
def test_pathways_reads_our_mztab_as_it_reads_our_csv(cli, shared_sample_db, tmp_path, options):
    features = ROOT / "mzdepot/sample/features.csv"
    found = []
    for path in (tmp_path / "result.csv", tmp_path / "result.mztab"):
        cli(shared_sample_db, "annotate", features, "--mode", "positive", "-o", path)
        rows = cli(shared_sample_db, "pathways", path, *options, "--format", "csv").rows
        found.append({row["name"]: row["found_count"] for row in rows})
    assert found[0]
    assert found[1] == found[0]
