"""What a user says about a load's files: the encoding and the unit of the times."""

import logging

import pytest

from etl.formats.archives import Hints, Input
from etl.formats.record import Record
from etl.sources.registry import find_source
from warehouse.errors import UsageError

MOLFILE = "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n"
FILES = {
    "hmdb": "<metabolite><accession>HMDB0000001</accession><name>{}</name></metabolite>",
    "lipidmaps": MOLFILE + "> <LM_ID>\nLMFA01010001\n\n> <NAME>\n{}\n\n$$$$\n",
    "kegg": "ENTRY       C00037    Compound\nNAME        {}\n///\n",
    "mine": '[{{"MINE_id": 7, "SMILES": "C", "Names": ["{}"]}}]',
    "library:table": "name,formula\n{},C2H5NO2\n",
    "library:msp": "Name: {}\nFormula: C2H5NO2\nNum Peaks: 1\n30 100\n",
}


def read_name(source, content, encoding=None):
    file = Input.from_bytes("f", content).with_hints(Hints(encoding))
    [record] = (item for item in find_source(source).read_records([file]) if type(item) is Record)
    return record.name


@pytest.mark.parametrize("source", FILES)
@pytest.mark.parametrize(("name", "encoding"), [("Глицин", "cp1251"), ("グリシン", "shift_jis")])
def test_another_code_page_is_warned_of_and_can_be_named(source, name, encoding, caplog):
    caplog.set_level(logging.WARNING)
    content = FILES[source].format(name).encode(encoding)
    assert read_name(source, content, encoding) == name
    assert not caplog.text
    assert read_name(source, content) != name
    assert caplog.text.count("--encoding") == 1


def test_a_byte_order_mark_outranks_the_named_encoding():
    content = FILES["kegg"].format("Глицин").encode("utf-8-sig")
    assert read_name("kegg", content, "cp1251") == "Глицин"


@pytest.mark.parametrize("hints", [{"encoding": "klingon"}, {"encoding": "hex"}, {"rt_unit": "h"}])
def test_unknown_values_are_refused(hints):
    with pytest.raises(UsageError):
        Hints(**hints)


def test_a_load_takes_new_hints_and_a_refresh_repeats_them(db, cli, tmp_path):
    path = tmp_path / "standards.csv"
    path.write_bytes("name,formula,rt\nГлицин,C2H5NO2,90\n".encode("cp1251"))
    load = ("load", "library", path, "--name", "x")
    assert "--encoding" in cli(db, *load).err
    cli(db, *load, "--encoding", "cp1251", "--rt-unit", "s", "--allow-shrink")
    assert "unchanged since" in cli(db, "refresh").err
    path.write_bytes("name,formula,rt\nГлицин,C2H5NO2,30\nx,C2H4Q,1\n".encode("cp1251"))
    assert "warning" in cli(db, "refresh").err.splitlines()[-1]
    standards = cli(db, "sql", "select name, rt from ion order by rt desc").rows
    assert standards[0] == {"name": "Глицин", "rt": "0.5"}
