"""Reading libraries. The tables are made up; the structures are real."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem

from annotate.inputs.markers import read_markers
from etl.formats.archives import Hints, Input, open_inputs
from etl.formats.record import Fragment, Ion, Migration, Notice, Record, Reject, Xref
from etl.sources.library.reader import read_records
from tests.records import GLYCINE
from warehouse.errors import InputError


def read(*texts):
    files = [Input.from_bytes(f"file{number}", text.encode()) for number, text in enumerate(texts)]
    return list(read_records(files))


def of_kind(items, kind):
    return [item for item in items if isinstance(item, kind)]


def records(*texts):
    return {item.accession: item._replace(place="") for item in of_kind(read(*texts), Record)}


def test_a_row_gives_all_that_it_states():
    found = records(
        "ID;Compound name;Synonyms;Molecular formula;Exact mass;InChI;KEGG;CAS No.;Adduct;RT [s]\n"
        f'7;Glycine;"Gly; Aminoacetic acid";C2H5NO2;75,032;{GLYCINE};C00037;56-40-6;M+H;90\n'
    )
    assert found["7"] == Record(
        "",
        "7",
        "Glycine",
        ("Gly", "Aminoacetic acid"),
        inchi=GLYCINE,
        formula="C2H5NO2",
        mass=75.032,
        xrefs=(Xref("kegg", "C00037"), Xref("cas", "56-40-6")),
        ions=(Ion("[M+H]+", rt=1.5),),
    )


ROWS = [
    "Alanine,C[C@H](N)C(=O)O,M+H,1.2",
    "Alanine,N[C@@H](C)C(=O)O,M+Na,1.2",
    "Alanine,C[C@@H](N)C(=O)O,M+H,1.4",
    "Glycine,NCC(=O)O,M+H,1.0",
    "Glycine,,M-H,1.1",
    ",CCO,,",
]


@given(st.permutations(ROWS))
def test_the_order_of_the_rows_changes_nothing(rows):
    found = records("\n".join(["name,smiles,adduct,rt", *rows]))
    assert found == records("\n".join(["name,smiles,adduct,rt", *ROWS]))
    assert {accession: len(record.ions) for accession, record in found.items()} == {
        "Alanine (QNAYBMKLOCPYGJ-REOHCLBHSA-N)": 2,
        "Alanine (QNAYBMKLOCPYGJ-UWTATZPHSA-N)": 1,
        "Glycine": 2,
        "LFQSCWFLJHTTHZ-UHFFFAOYSA-N": 0,
    }


def test_the_ions_of_a_standard_may_stand_in_several_files():
    header = "name,formula,adduct\nGlycine,C2H5NO2,"
    found = records(header + "[M+H]+; [M+Na]+", header + "[M-H]-")
    assert {ion.adduct for ion in found["Glycine"].ions} == {"[M+H]+", "[M+Na]+", "[M-H]-"}


@pytest.mark.parametrize(
    ("header", "stated", "minutes"),
    [("rt", 30, 30), ("rt", 300, 5), ("RT (min)", 300, 300), ("Expected RT (s)", 30, 0.5)],
)
def test_times_are_stored_in_minutes(header, stated, minutes):
    assert records(f"name,formula,{header}\nA,CH4,{stated}")["A"].ions == (Ion(rt=minutes),)


def test_only_an_unmistakable_id_stands_for_another_record():
    found = records("id,name,rt\nHMDB00123,,1\nC00037,Our 37th,2")
    assert found["HMDB00123"].describes == Xref("hmdb", "HMDB0000123")
    assert (found["C00037"].describes, found["C00037"].xrefs) == (None, ())
    assert records("KEGG,rt\nC00037,2")["C00037"].describes == Xref("kegg", "C00037")


def test_an_average_mass_is_not_used_but_an_ion_gives_one():
    items = read("name,molecular weight,adduct,mz\nA,75.07,,\nB,75.07,M+H,76.039305")
    assert [record.mass for record in of_kind(items, Record)] == [None, 75.032029]
    assert [notice.place for notice in of_kind(items, Notice)] == ["file0, line 2"]


def test_a_label_that_only_the_formula_shows_is_kept():
    items = read("name,formula,smiles\nGlycine-d2,C2H3D2NO2,NCC(=O)O\nWrong,C2H6O,NCC(=O)O")
    assert [record.smiles for record in of_kind(items, Record)] == [None, "NCC(=O)O"]
    labels, contradiction = of_kind(items, Notice)
    assert "lacks the isotope labels" in labels.message
    assert "C2H6O" in contradiction.message


def test_a_row_with_surplus_fields_is_never_shifted():
    items = read("id,inchi,mass\n1,InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3,46.0419")
    [reject] = items
    assert reject.place == "file0, line 2"
    assert "3 fields expected and 5 found" in reject.reason


def test_a_null_of_mysql_is_not_ammonia():
    found = records('"id"|"formula"|"smiles"\n"1"|"CH4"|"N\n"2"|"H3N"|"N"\n')
    assert (found["1"].smiles, found["2"].smiles) == (None, "N")


def test_rows_that_are_no_compounds():
    items = read("Our list\nname,formula,rt\n,-,(s)\n# acids\nA,CH4,60\nname,formula,rt\n,,70\n")
    assert [record.ions for record in of_kind(items, Record)] == [(Ion(rt=1),)]
    assert [reject.place for reject in of_kind(items, Reject)] == ["file0, line 7"]


def test_a_bare_list_holds_neutral_masses():
    assert [record.mass for record in records("74,0368\n88,0524\n").values()] == [74.0368, 88.0524]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("foo,bar\n1,2", 'no column among "foo", "bar"'),
        ("name,rt\nA,early", 'line 2, "rt": "early" is not a number'),
        ('name,mass\nA,"1,250"', "decimal point only"),
        ('[{"name": "A"}]', "JSON can only list CE-MS methods"),
        ("<html></html>", "HTML page"),
    ],
)
def test_what_cannot_be_read_is_explained(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_an_sdf_of_any_origin_and_a_molfile_in_a_cell():
    drawing = Chem.MolToMolBlock(Chem.MolFromSmiles("NCC(=O)O"))
    found = records(
        f"{drawing}> <NAME>\nGlycine\n\n> <LM_ID>\nLMFA01010001\n\n> <RT>\n1.5\n\n$$$$\n"
        f"Titled{drawing}$$$$\n",
        f'name,molfile\nIn a cell,"{drawing}"\n',
    )
    assert list(found) == ["Glycine", "Titled", "In a cell"]
    assert found["Glycine"].ions == (Ion(rt=1.5),)
    assert {Chem.MolBlockToInchi(record.molfile) for record in found.values()} == {GLYCINE}


def test_spectra_are_a_library_too():
    found = records(
        "Name: A\nFormula: CH4\nNum Peaks: 1\n15.02 100\n",
        "BEGIN IONS\nNAME=B\nPEPMASS=76.04\n30.03 100\nEND IONS\n",
    )
    peaks = {record.name: record.spectra[0].mz for record in found.values()}
    assert peaks == {"A": (15.02,), "B": (30.03,)}


def test_migrations_with_their_conditions_and_fragments():
    found = records(
        "name,formula,method,RMT MetS,RMT vs paracetamol,fragment m/z,fragment name,polarity\n"
        "A,CH4,acid,0.8,0.5,30.03,immonium,direct\n"
        "A,CH4,acid,0.8,0.5,44.05,,direct\n",
        '{"methods": [{"id": "acid", "buffer": "Formic", "temperature": 20, "mode": "POSITIVE"}]}',
    )
    fragments = (Fragment(30.03, None, "immonium"), Fragment(44.05))
    common = Migration(None, None, None, None, None, "acid", "Formic", 20, "direct", "positive")
    assert found["A"].migrations == (
        common._replace(rmt=0.8, reference="MetS", fragments=fragments),
        common._replace(rmt=0.5, reference="paracetamol", fragments=fragments),
    )


@pytest.mark.parametrize("cell", ["30.03:10 44.05:90", "(30.03, 10)(44.05, 90)"])
def test_a_list_of_fragments(cell):
    [migration] = records(f"name\tmobility\tfragments\nA\t0\t{cell}")["A"].migrations
    assert migration == Migration(mobility=0, fragments=(Fragment(30.03, 10), Fragment(44.05, 90)))


def test_markers_are_sorted_and_in_minutes():
    markers = read_markers(Input.from_bytes("m", b"RT (s),index\n120,200\nNA,300\n60,100\n"))
    assert (markers.rt, markers.retention_index) == ([1, 2], [100, 200])
    assert markers.notices == ["m, line 3: no RT or no index, so the marker is left out."]
    with pytest.raises(InputError, match="two markers"):
        read_markers(Input.from_bytes("m", b"rt,ri\n1,100\n"))
    with pytest.raises(InputError, match="markers need the columns"):
        read_markers(Input.from_bytes("m", b"rt,mz\n1,100\n"))


def test_the_rt_is_the_peak_and_not_the_edge_of_its_window():
    found = records("name,formula,rt_peak,rt_min,rt_max\nA,C4H7N3O,3.00,2.50,3.50")
    assert found["A"].ions == (Ion(rt=3),)


@pytest.mark.parametrize(
    ("row", "warning"),
    [
        ("C6H12Q6,,,,,,", 'formula "C6H12Q6" cannot be read'),
        ("C2H6O,,,99.9999,,,", "is at 47.0491"),
        (",CCO,,99.9999,,,", "is at 47.0491"),
        ("C2H6O,,46.07,,,,", "is 46.0419"),
        ("C2H6O,,,470491,,,", "is not a mass"),
        ("C2H6O,,,,2.5;3.1,,", '"2.5;3.1" in "rt" is not a number'),
        ("C2H6O,,,,,C469,", "kegg id cannot be read"),
        ("C2H6O,,,,,,LFQSCW", "not an InChIKey"),
        (",CCO,,,,,DHMQDGOQFOQNFH-UHFFFAOYSA-N", "is LFQSCWFLJHTTHZ"),
    ],
)
def test_a_value_that_is_unreadable_or_contradicted_is_reported_with_its_line(row, warning):
    items = read(
        "name,adduct,formula,smiles,mass,mz,rt,kegg,inchikey\n"
        f"Sound,[M+H]+,C2H5NO2,,75.03,76.04,2,C00037,\nOdd,[M+H]+,{row}"
    )
    [notice] = of_kind(items, Notice)
    assert (notice.place, len(of_kind(items, Record))) == ("file0, line 3", 2)
    assert warning in notice.message


def test_compounds_that_share_an_id_stay_apart():
    items = read(
        "compound,formula,id,rt\nleucine,C6H13NO2,C00123,9.2\nisoleucine,C6H13NO2,C00123,9.9\n"
        "A,CH4,7,1\nA,C2H6,7,2\nB,CH4,8,3\n,,8,4\n"
    )
    found = {each.accession: [ion.rt for ion in each.ions] for each in of_kind(items, Record)}
    assert sorted(found.pop("8")) == [3, 4]
    assert found == {
        "C00123 (leucine)": [9.2],
        "C00123 (isoleucine)": [9.9],
        "7 (CH4)": [1],
        "7 (C2H6)": [2],
    }
    assert [notice.place for notice in of_kind(items, Notice)] == ["file0, line 3", "file0, line 5"]


def test_a_row_with_known_words_is_not_the_header():
    found = records("id,kind,CH$NAME1,used,CH$SMILES\n1,standard compound,ethanol,smiles,CCO\n")
    assert (found["1"].name, found["1"].smiles) == ("ethanol", "CCO")


@pytest.mark.parametrize(
    "text",
    [
        "CCO ethanol\nCC(=O)O acetic acid\n",
        "CCO\tethanol\nCC(=O)O\tacetic acid\n",
        "1,ethanol,CCO\n2,acetic acid,CC(=O)O\n",
    ],
)
def test_smiles_without_a_header(text):
    found = {name: record.smiles for name, record in records(text).items()}
    assert found == {"ethanol": "CCO", "acetic acid": "CC(=O)O"}
    assert [record.smiles for record in records("CCO\nCCN\n").values()] == ["CCO", "CCN"]


def test_the_user_can_name_the_unit_and_the_encoding():
    content = "name,formula,rt\nпик,CH4,90".encode("cp1251")
    guessed = of_kind(read_records([Input.from_bytes("f", content)]), Notice)
    assert [notice.message.split()[-1] for notice in guessed] == ["--rt-unit."]
    [record] = read_records([replace(Input.from_bytes("f", content), hints=Hints("cp1251", "s"))])
    assert (record.name, record.ions) == ("пик", (Ion(rt=1.5),))


def test_the_largest_real_list_and_the_real_measurements(reference):
    data = reference / "data"
    lipids = read_records(open_inputs([data / "r-examples/targets/LipidMaps_CompDB.txt"]))
    assert len({record.accession for record in lipids if record.formula}) == 57_599

    files = [data / "cmm/cems_measurements.tsv", data / "cmm/cems_conditions.json"]
    standards = of_kind(read_records(open_inputs(files)), Record)
    migrations = [each for record in standards for each in record.migrations]
    assert len({each.method for each in migrations}) == 37
    assert all(each.buffer and each.mode and each.polarity for each in migrations)
