import pytest

from etl.formats.archives import Input
from etl.formats.record import Record, Reject
from etl.lipidmaps.reader import read_records
from warehouse.errors import InputError

MOLFILE = (
    "\n\n\n  1  0  0  0  0  0  0  0  0  0999 V2000\n"
    "    0.0000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0\nM  END\n"
)
HEADER = "LM_ID\tCOMMON_NAME\tMASS\tHMDBID\tSUB_CLASS\n"
ROW = "LMFA01010001\tPalmitic acid\t256.2402\tHMDB00220\t\n"


def entry(**fields):
    return MOLFILE + "".join(f"> <{tag}>\n{text}\n\n" for tag, text in fields.items()) + "$$$$\n"


def read(text):
    return list(read_records([Input.from_bytes("f", text.encode())]))


def test_new_fields():
    text = entry(
        LM_ID="LMST01010001",
        NAME="Cholesterol",
        SYNONYMS="ST 27:1;O; Cholesterin",
        ABBREVIATION="ST 27:1;O",
        CATEGORY="Sterol Lipids [ST]",
        MAIN_CLASS="Sterols [ST01]",
        INCHI="1S/CH4/h1H4",
        CHEBI_ID="16113",
    )
    assert read(text) == [
        Record(
            "f, line 1",
            "LMST01010001",
            "Cholesterol",
            ("ST 27:1;O", "Cholesterin"),
            inchi="InChI=1S/CH4/h1H4",
            classes=("Sterol Lipids [ST]", "Sterols [ST01]"),
            abbreviation="ST 27:1;O",
            xrefs=(("chebi", "CHEBI:16113"),),
        )
    ]


def test_name_falls_back_and_an_empty_record_is_rejected():
    first, second, third = read(
        entry(LM_ID="LMFA01010001", SYSTEMATIC_NAME="hexadecanoic acid")
        + "\n\n\nM  END\n$$$$\n"
        + entry(LM_ID="LMFA01010018", COMMON_NAME="Stearic acid")
    )
    assert (first.name, third.name) == ("hexadecanoic acid", "Stearic acid")
    assert first.molfile == MOLFILE
    assert second == Reject("f, line 14", "no LM_ID field")


def test_bare_molfile_is_named_by_its_title():
    assert [record.accession for record in read("LMFA01010001" + MOLFILE)] == ["LMFA01010001"]


@pytest.mark.parametrize("separator", ["\t", ",", ";"])
def test_table(separator):
    text = HEADER + ROW + "oops\t-\t-\t-\t-\n"
    record, reject = read(text.replace("\t", separator))
    xrefs = (("hmdb", "HMDB0000220"),)
    assert record == Record(
        "f, line 2", "LMFA01010001", "Palmitic acid", mass=256.2402, xrefs=xrefs
    )
    assert reject == Reject("f, line 3", '"oops" is no LIPID MAPS id', "oops")


def test_cut_table_is_an_error_but_a_trimmed_one_is_not():
    with pytest.raises(InputError, match=r"line 3.*cut short"):
        read(HEADER + ROW + ROW[:20])
    assert len(read(HEADER + ROW + ROW.rstrip())) == 2


def test_other_table_is_refused():
    with pytest.raises(InputError, match="no column named LM_ID"):
        read("mz,rt\n1,2\n")


def test_a_mass_in_a_table_is_read_or_warned_of():
    table = "LM_ID\tEXACT_MASS\nLMFA01010001\t\uff12\uff15\uff16\uff0e\uff12\nLMFA01010002\t~60\n"
    wide, notice, odd = read_records([Input.from_bytes("f", table.encode())])
    assert (wide.mass, odd.mass) == (256.2, None)
    assert notice == ("f, line 3", 'the mass "~60" cannot be read, and is not used.')
