import csv
import datetime
import io
import json
import re
import zipfile
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from python_calamine import CalamineWorkbook

from mzdepot.demo import FEATURES
from mzdepot.output import sheet
from mzdepot.output.cells import Cell
from mzdepot.output.formats import write_rows
from mzdepot.output.provenance import Provenance
from mzdepot.output.workbook import write_sheets
from tests.annotate.annotation.compounds import mz_of
from warehouse.results import Rows

CMM_HEADINGS = [
    "Experimental mass",
    "Retention Time",
    "Identifier",
    "Adduct",
    "PPM Error",
    "Molecular Weight",
    "Name",
    "Formula",
    "Score 1",
    "Score 2",
    "Score 3",
    "Final Score",
    "CAS",
    "Kegg",
    "HMDB",
    "LipidMaps",
    "Metlin",
    "PubChem",
    "InChIKey",
    "SMILES",
]


def sheets(file):
    book = CalamineWorkbook.from_object(file)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def part(file, name):
    with zipfile.ZipFile(file) as archive:
        return etree.fromstring(archive.read(f"xl/{name}"))


def links(file, number=1):
    """The address of each linked cell."""
    targets = {
        each.get("Id"): each.get("Target")
        for each in part(file, f"worksheets/_rels/sheet{number}.xml.rels")
    }
    return {
        each.get("ref"): next(targets[value] for value in each.values() if value in targets)
        for each in part(file, f"worksheets/sheet{number}.xml").iterfind(".//{*}hyperlink")
    }


def colour(file, address):
    styles = part(file, "styles.xml")
    cell = part(file, "worksheets/sheet1.xml").find(f".//{{*}}c[@r='{address}']")
    fill = styles.find("{*}fills")[
        int(styles.find("{*}cellXfs")[int(cell.get("s", 0))].get("fillId"))
    ]
    found = fill.find(".//{*}fgColor")
    return None if found is None else found.get("rgb")[2:]


def test_annotate_writes_cmms_layout(shared_sample_db, cli, tmp_path):
    path = tmp_path / "out.xlsx"
    command = ["annotate", FEATURES, "--mode", "positive", "--mda", 5, "--keep-columns"]
    expected = cli(shared_sample_db, *command).rows
    assert cli(shared_sample_db, *command, "-o", path).status == 0
    book = sheets(path)
    title, headings, *rows = book["Results"]
    last = headings.index("Pathways")
    assert (title[0], headings[:20]) == ("LIST OF COMPOUNDS", CMM_HEADINGS)
    assert headings[last - 4 : last] == ["Probability", "Role", "Parent Feature", "intensity"]
    assert not any(headings[last + 1 :])
    assert [row[6] for row in rows] == [row["name"] for row in expected]

    number, choline = next(each for each in enumerate(rows, 3) if each[1][6] == "Choline")
    assert choline[5] == pytest.approx(104.107539)
    assert choline[8:12] == ["N/A"] * 4
    assert links(path)[f"O{number}"].endswith("/metabolites/HMDB0000097")
    assert re.search(r"show_pathway\?map\d{5}$", links(path)[f"AE{number}"])
    about = dict(book["About"])
    assert (about["release"], about["source hmdb"]) == (4, "sample")
    assert (about["tolerance_mda"], about["rt_window"]) == ("5.0", "0.05")


def test_the_last_sheet_has_one_answer_a_feature(shared_sample_db, cli, tmp_path):
    path = tmp_path / "out.xlsx"
    command = ["annotate", FEATURES, "--mode", "positive"]
    best = [row for row in cli(shared_sample_db, *command).rows if row["rank"] in ("1", "")]
    assert cli(shared_sample_db, *command, "-o", path).status == 0
    assert list(sheets(path)) == ["Results", "About", "Best answers"]
    headings, *rows = sheets(path)["Best answers"]
    answers = {row[1]: dict(zip(headings, row, strict=True)) for row in rows}
    assert [(row["Feature Id"], row["Probability"]) for row in answers.values()] == [
        (row["feature_id"], row["probability"] and float(row["probability"])) for row in best
    ]
    assert all(row["Confident"] == ((row["Probability"] or 0) >= 0.8) for row in answers.values())
    related = [answers["F11"][each] for each in ("Answer", "Role", "Parent Feature Id")]
    assert related == ["Caffeine", "adduct", "F10"]
    assert answers["F23"]["Answer"] == "PC 34:1"

    assert cli(shared_sample_db, *command, "--rank-by", "rules", "-o", path).status == 0
    assert list(sheets(path)) == ["Results", "About"]


def test_terms_are_json_in_every_format(lipids, cli, tmp_path):
    (features := tmp_path / "in.csv").write_text(f"mz,note\n{mz_of('Caffeine')},a\n")
    command = ["annotate", features, "--mode", "positive", "--include-terms"]
    for suffix in ("json", "xlsx", "tsv"):
        assert cli(lipids, *command, "-o", tmp_path / f"out.{suffix}").status == 0
    terms = json.loads((tmp_path / "out.json").read_text())[0]["terms"]
    assert isinstance(terms, dict)
    _, headings, row = sheets(tmp_path / "out.xlsx")["Results"]
    [in_tsv] = csv.DictReader((tmp_path / "out.tsv").read_text().splitlines(), delimiter="\t")
    in_csv = [cli(lipids, *command, *more).rows[0]["terms"] for more in ([], ["--keep-columns"])]
    for text in (row[headings.index("Terms")], in_tsv["terms"], *in_csv):
        assert json.loads(text) == terms


def test_scores_have_four_colours(lipids, cli, tmp_path):
    features, path = tmp_path / "in.csv", tmp_path / "out.xlsx"
    features.write_text(f"mz,rt\n{mz_of('PC 32:0', '[M+K]+')},9\n{mz_of('PC 34:0')},10\n")
    options = ["--adducts", "M+H,M+K", "--ppm", 1, "--complete", "--rt-weight", 0.5]
    assert cli(lipids, "annotate", features, "--mode", "positive", *options, "-o", path).status == 0
    number, row = next(
        each for each in enumerate(sheets(path)["Results"], 1) if "PC 32:0" in each[1]
    )
    assert row[8:12] == pytest.approx([1, 0.2, 2, (0.2 * 2**0.5) ** 0.4], abs=1e-6)
    yellow, red, green, orange = "FFFF66", "FF7C80", "92D050", "FFC000"
    assert [colour(path, f"{each}{number}") for each in "IJKL"] == [yellow, red, green, orange]


def test_unscored_masses_without_times_keep_the_layout(lipids, cli, tmp_path):
    (features := tmp_path / "in.csv").write_text(f"mz,Score 1\n{mz_of('Caffeine')},7\n")
    options = ["--no-score", "--keep-columns", "-o", tmp_path / "out.xlsx"]
    assert cli(lipids, "annotate", features, "--mode", "positive", *options).status == 0
    _, headings, row = sheets(tmp_path / "out.xlsx")["Results"]
    assert headings[:19] == [each for each in CMM_HEADINGS if each != "Retention Time"]
    assert (row[7], row[headings.index("input_Score 1")]) == ("N/A", "7")


def test_any_command_writes_a_workbook(lipids, cli, tmp_path):
    path = tmp_path / "out.xlsx"
    assert cli(lipids, "search", 195.0877, "--mode", "positive", "-o", path).status == 0
    headings, row = sheets(path)["Results"]
    assert (row[headings.index("name")], row[headings.index("mz")]) == ("Caffeine", 195.0877)
    assert dict(sheets(path)["About"])["mode"] == "positive"


def test_text_stays_text():
    texts = ["=1+1", "{=A1}", "@SUM(1)", "+1", "https://example.org", "007", "<r><f>1</f></r>"]
    file = io.BytesIO()
    write_rows(Rows(texts, ["other"] * len(texts), [texts]), file, "xlsx")
    file.seek(0)
    assert sheets(file)["Results"] == [texts, texts]
    cells = part(file, "worksheets/sheet1.xml")
    assert cells.find(".//{*}f") is cells.find(".//{*}hyperlink") is None


@given(st.lists(st.text(min_size=1) | st.sampled_from([" a ", "_x0041_", "a\r\nb", "\x00"])))
def test_any_text_comes_back_as_it_was(texts):
    file = io.BytesIO()
    write_sheets(["text"], ([text] for text in texts), file, Provenance())
    cells = part(file, "worksheets/sheet1.xml").iterfind(".//{*}t")
    # ECMA-376, ST_Xstring: _xHHHH_ stands for a character.
    read = [re.sub("_x([0-9A-F]{4})_", lambda m: chr(int(m[1], 16)), each.text) for each in cells]
    assert read == ["text", *texts]


def test_equal_values_of_other_types_stay_apart():
    file = io.BytesIO()
    write_sheets(["a"], [[1], [True], [0.0, None, "x"], [False]], file, Provenance())
    file.seek(0)
    assert [repr(row[0]) for row in sheets(file)["Results"][1:]] == ["1.0", "True", "0.0", "False"]


def test_values_that_excel_has_no_number_for():
    values = [float("inf"), 2**60, Decimal("1.5"), True, ["a", "b"], datetime.date(2020, 1, 2)]
    file = io.BytesIO()
    write_sheets(list("abcdefg"), [[*values, "x" * 40_000]], file, Provenance())
    file.seek(0)
    book = sheets(file)
    assert book["Results"][1] == ["inf", str(2**60), 1.5, True, "a; b", "2020-01-02", "x" * 32_767]
    assert "cut off" in dict(book["About"])["note"]


def test_rows_and_links_beyond_a_sheets_limits_are_all_written(monkeypatch):
    monkeypatch.setattr(sheet, "MAX_ROWS", 5)
    monkeypatch.setattr(sheet, "MAX_LINKS", 2)
    rows = ([Cell(str(number), url=f"https://example.org/{number}")] for number in range(7))
    file = io.BytesIO()
    write_sheets(["id"], rows, file, Provenance(), title="T")
    file.seek(0)
    book = sheets(file)
    notes = [value for name, value in book.pop("About") if name == "note"]
    assert ["".join(row[0] for row in rows) for rows in book.values()] == [
        "Tid012",
        "Tid345",
        "Tid6",
    ]
    assert links(file, 2) == {"A3": "https://example.org/3", "A4": "https://example.org/4"}
    assert len(notes) == 2
