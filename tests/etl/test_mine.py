import json

import pytest

from etl.formats.archives import Input
from etl.formats.record import Record, Reject, Skipped
from etl.mine.reader import read_records
from warehouse.errors import InputError

MINE_ID = "C" + "a1" * 20
ETHANOL = "LFQSCWFLJHTTHZ-UHFFFAOYSA-N"
METHANOL = "OKKJLVBELUTLKV-UHFFFAOYSA-N"
DOCUMENT = {
    "_id": MINE_ID,
    "ID": "C00469",
    "MINE_id": {"$numberInt": "7"},
    "InChI_key": ETHANOL,
    "SMILES": "CCO",
    "Mass": {"$numberDouble": "46.0419"},
    "Names": ["Ethanol", "Alcohol"],
    "DB_links": {"ChEBI": [16236.0], "PubChem": ["3752"], "HMDB": "HMDB00108"},
}


def read(*texts):
    return list(read_records(Input.from_bytes("f", text.encode()) for text in texts))


@pytest.mark.parametrize("value", [DOCUMENT, [DOCUMENT], [[DOCUMENT]], {"result": [[DOCUMENT]]}])
def test_document(value):
    (record,) = read(json.dumps(value))
    assert record == Record(
        record.place,
        MINE_ID,
        "Ethanol",
        ("Alcohol",),
        ("7",),
        inchikey=ETHANOL,
        smiles="CCO",
        mass=46.0419,
        is_predicted=True,
        xrefs=(("kegg", "C00469"), ("chebi", "CHEBI:16236"), ("hmdb", "HMDB0000108")),
    )


def test_what_is_no_compound():
    items = read(json.dumps([None, DOCUMENT, {"_id": "r", "Reactants": []}, {"_id": "C2"}, 5]))
    assert [type(item) for item in items] == [Skipped, Record, Skipped, Reject, Reject]
    with pytest.raises(InputError, match="no compounds"):
        read(json.dumps([MINE_ID]))


def test_pickaxe_runs_do_not_collide():
    def run(run_id, key, smiles):
        return f"ID\tType\tGeneration\tInChIKey\tSMILES\n{run_id}\tPredicted\t1\t{key}\t{smiles}\n"

    *records, reactions = read(
        run("pkc0000001", ETHANOL, "CCO"),
        run("pkc0000001", METHANOL, "CO"),
        run("pkc0000002", ETHANOL, "CCO"),
        "ID\tName\tID equation\tSMILES equation\tRxn hash\n",
    )
    assert [record.accession for record in records] == [ETHANOL, METHANOL, ETHANOL]
    assert records[0].secondary_accessions == ("pkc0000001",)
    assert isinstance(reactions, Skipped)


@pytest.mark.parametrize("names", ["Ethanol; 1,1'-x", """['Ethanol', ""1,1'-x""]"""])
def test_web_app_table(names):
    (record,) = read(f'MINE_id,Inchikey,SMILES,Names\n7,{ETHANOL},CCO,"{names}"\n')
    assert (record.name, record.synonyms) == ("1,1'-x", ("Ethanol",))
    assert record.secondary_accessions == ("7",)


def test_sdf():
    molfile = (
        "\n\n\n  1  0  0  0  0  0  0  0  0  0999 V2000\n"
        "    0.0000    0.0000    0.0000 C   0  0\nM  END\n"
    )
    (record,) = read(f"{molfile}>  <_id>  (1)\n{MINE_ID}\n\n$$$$\n")
    assert record == Record("f, line 1", MINE_ID, molfile=molfile, is_predicted=True)


def test_the_servers_links_and_shuffled_names():
    links = {"keggC": "C00469", "lipidmapsM": "LMFA05000001", "seedM": "cpd00363"}
    links |= {"metacycM": "ETOH", "slm": "000000001"}

    def answer(*names):
        document = {"_id": MINE_ID, "SMILES": "CCO", "Names": names, "Cross_References": links}
        return read(json.dumps([document]))[0]

    assert answer("ethanol", "Spirit", "alcohol") == answer("Spirit", "alcohol", "ethanol")
    assert dict(answer().xrefs) == {
        "kegg": "C00469",
        "lipidmaps": "LMFA05000001",
        "modelseed": "cpd00363",
        "metacyc": "ETOH",
        "swisslipids": "SLM:000000001",
    }
