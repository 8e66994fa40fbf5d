"""The expectations are those of the mzTab-M 2.0 specification of the HUPO-PSI."""

import io
import re

import pytest

from annotate.annotation import Annotation
from annotate.inputs.tables import read_table
from mzdepot.demo import FEATURES
from mzdepot.output.annotation import write_annotation
from warehouse.connection import reading

IDENTITY = "database_identifier chemical_formula smiles inchi chemical_name uri"
# A star marks a column that may not be null.
COLUMNS = {
    "SML": f"*SML_ID SMF_ID_REFS {IDENTITY} theoretical_neutral_mass adduct_ions reliability"
    " best_id_confidence_measure best_id_confidence_value abundance_assay[1]"
    " abundance_study_variable[1] abundance_variation_study_variable[1]",
    "SMF": "*SMF_ID SME_ID_REFS SME_ID_REF_ambiguity_code adduct_ion isotopomer"
    " *exp_mass_to_charge *charge retention_time_in_seconds retention_time_in_seconds_start"
    " retention_time_in_seconds_end abundance_assay[1]",
    "SME": f"*SME_ID *evidence_input_id {IDENTITY} derivatized_form adduct_ion *exp_mass_to_charge"
    " *charge *theoretical_mass_to_charge *spectra_ref *identification_method *ms_level"
    + "".join(f" id_confidence_measure[{number}]" for number in range(1, 6))
    + " *rank",
}
HEADERS = {"SML": "SMH", "SMF": "SFH", "SME": "SEH"}
MANDATORY_METADATA = """
    mzTab-version mzTab-ID software[1] quantification_method ms_run[1]-location
    ms_run[1]-scan_polarity[1] assay[1] assay[1]-ms_run_ref study_variable[1]
    study_variable[1]-assay_refs study_variable[1]-description cv[1]-label cv[1]-full_name
    cv[1]-version cv[1]-uri database[1] database[1]-prefix database[1]-version database[1]-uri
    small_molecule-quantification_unit small_molecule_feature-quantification_unit
    id_confidence_measure[1]
"""
FORMS = {
    r"adduct_ion": r"\[\d*M([+-]\w+)*\]\d*[+-]",
    r"mass|abundance|seconds|_value|^id_confidence": r"-?\d+(\.\d+)?",
    r"_ID|charge$|rank|reliability": r"\d+(\.\d+)?",
    r"spectra_ref": r"ms_run\[\d\]:index=\d+",
    r"_method|ms_level|best_id_confidence_measure": r"\[[^,]*,[^,]*,[^,]+,[^,]*\]",
}


def parse_valid(text):
    """The metadata and the tables, once their structure is found to be sound."""
    first, *blocks = [
        [line.split("\t") for line in block.splitlines()] for block in text.split("\n\n")
    ]
    assert {line[0] for line in first} == {"MTD"}
    metadata = {key: value for _, key, value in first}
    mandatory = MANDATORY_METADATA.split()
    assert [key for key in metadata if key in mandatory] == mandatory
    assert metadata["mzTab-version"] == "2.0.0-M"
    assert "null" not in metadata.values()

    tables = {}
    for prefix, ((header_prefix, *header), *lines) in zip(COLUMNS, blocks, strict=False):
        columns = COLUMNS[prefix].replace("*", "").split()
        assert (header_prefix, header[: len(columns)]) == (HEADERS[prefix], columns)
        assert len(set(header)) == len(header)
        assert all(
            re.fullmatch(r"opt_global_[\w-]+", name, re.A) for name in header[len(columns) :]
        )
        assert {line[0] for line in lines} == {prefix}
        tables[prefix] = [dict(zip(header, line[1:], strict=True)) for line in lines]
        for row in tables[prefix]:
            check_cells(row, columns, re.findall(r"\*(\S+)", COLUMNS[prefix]))
    check_references(metadata, tables)
    return metadata, tables


def check_cells(row, columns, required):
    assert all(row.values())
    assert "null" not in map(row.get, required)
    for column in columns:
        for names, form in FORMS.items():
            if re.search(names, column):
                assert all(re.fullmatch(f"null|{form}", each) for each in row[column].split("|"))


def check_references(metadata, tables):
    prefixes = {value for key, value in metadata.items() if key.endswith("-prefix")} | {"null"}
    for row in tables["SML"]:
        listed = [row[name].split("|") for name in (*IDENTITY.split(), "theoretical_neutral_mass")]
        assert len(set(map(len, listed))) == 1
        assert {each.partition(":")[0] for each in listed[0]} <= prefixes
    for source, target in (("SML", "SMF"), ("SMF", "SME")):
        cells = (row[f"{target}_ID_REFS"] for row in tables.get(source, ()))
        references = [each for cell in cells for each in cell.split("|") if each != "null"]
        assert references == [row[f"{target}_ID"] for row in tables.get(target, ())]
        assert len(set(references)) == len(references)
    for row in tables.get("SMF", ()):
        assert row["SME_ID_REF_ambiguity_code"] == ("1" if "|" in row["SME_ID_REFS"] else "null")


@pytest.mark.parametrize("scoring", [[], ["--no-score"]])
def test_the_sample_is_written_whole_and_reads_back(shared_sample_db, cli, tmp_path, scoring):
    path = tmp_path / "out.mzTab"
    command = ["annotate", FEATURES, "--mode", "positive", *scoring]
    expected = [row for row in cli(shared_sample_db, *command).rows if row["name"]]
    assert cli(shared_sample_db, *command, "-o", path).status == 0
    metadata, tables = parse_valid(path.read_text())
    assert [row["chemical_name"] for row in tables["SME"]] == [row["name"] for row in expected]
    for column in ("probability", "role", "parent_feature"):
        cells = [row[f"opt_global_{column}"] for row in tables["SME"]]
        assert [cell.removesuffix(".0") for cell in cells] == [
            row.get(column) or "null" for row in expected
        ]
    assert {"release 4", "sample", "tolerance_ppm = 10"} <= set(metadata.values())
    assert {row["reliability"] for row in tables["SML"]} == {"3", "4"}
    original, written = (read_table(each, None, {}) for each in (FEATURES, path))
    assert (written.mz, written.rt) == (original.mz, pytest.approx(original.rt))


def written(database, tmp_path, text, mode="positive", mass_type=None, **options):
    (path := tmp_path / "in.csv").write_text(text)
    table = read_table(path, None, {"mass_type": mass_type})
    file = io.BytesIO()
    with reading(database.url) as connection:
        annotation = Annotation(table, mode, {"keep_columns": True, **options})
        write_annotation(connection, annotation, file, "mztab")
    return parse_valid(file.getvalue().decode())[1]


def test_awkward_text_and_numbers_do_not_break_the_tables(lipids, tmp_path):
    text = 'id,mz,intensity,p (%),p [%]\n"a\tb",147.0764,1e22,"two\nlines",\n'
    [row] = written(lipids, tmp_path, text, rank_by="rules")["SML"]
    assert (row["opt_global_feature_id"], row["abundance_assay[1]"]) == ("a b", "1" + "0" * 22)
    assert set(row["chemical_name"].split("|")) == {
        "Glutamine",
        "Alanylglycine",
        "Pyroglutamic acid",
    }


def test_only_candidates_with_equal_evidence_tie(lipids, tmp_path):
    tables = written(lipids, tmp_path, "mz\n147.0764\n")
    [row], best = tables["SML"], tables["SME"][0]
    assert row["opt_global_probability"] == best["opt_global_probability"]
    tied = [
        each["chemical_name"]
        for each in tables["SME"]
        if each["opt_global_probability"] == best["opt_global_probability"]
    ]
    assert row["chemical_name"].split("|") == tied
    assert "Pyroglutamic acid" not in tied
    assert [each["chemical_name"] for each in tables["SME"] if each["rank"] == "1"] == tied
    assert row["best_id_confidence_value"] == row["opt_global_probability"]
    assert "probability" in row["best_id_confidence_measure"]


def test_candidates_that_tie_share_their_rank(lipids, tmp_path):
    tables = written(lipids, tmp_path, "mz\n50\n147.0764\n", rank_by="rules")
    assert [(row["rank"], row["spectra_ref"]) for row in tables["SME"]] == [
        ("1", "ms_run[1]:index=1")
    ] * 3


def test_a_neutral_mass_is_never_given_as_an_mz(lipids, tmp_path):
    text = "masses\n194.0804\n"
    assert list(written(lipids, tmp_path, text, mass_type="neutral")) == ["SML"]
    [row] = written(lipids, tmp_path, text, mass_type="derived")["SMF"]
    assert row["exp_mass_to_charge"] == "195.087676"
    with pytest.raises(ValueError, match="state a polarity"):
        written(lipids, tmp_path, text, "neutral", "neutral")
