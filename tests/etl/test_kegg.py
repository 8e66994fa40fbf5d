from itertools import permutations

import pytest

from etl.formats.archives import Input
from etl.formats.record import Notice, Record, Reject, Skipped, Version
from etl.kegg.reader import read_records
from warehouse.errors import InputError

ENTRY = """\
ENTRY       C00037                      Compound
NAME        Glycine;
            Aminoacetic acid
FORMULA     C2H5NO2
EXACT_MASS  75.0320
PATHWAY     PATH: ko00260  An old name
DBLINKS     CAS: 11-11-1 22-22-2
            ChEBI: 10 20
                   30
            PubChem: 3339
BOND        2
            1     1   2 1
            2     1   3 1
///
"""


def molfile(atom="N"):
    return (
        " \n \n \n  1  0  0  0  0  0  0  0  0  0999 V2000\n"
        f"    0.0000    0.0000    0.0000 {atom:3} 0  0  0  0  0  0  0  0  0  0  0  0\nM  END\n"
    )


def answer(kegg_id, atom="N"):
    return f"{molfile(atom)}\n> <ENTRY>\ncpd:{kegg_id}\n\n$$$$\n"


def read(*texts, name="f", kind=Record):
    items = read_records(Input.from_bytes(name, text.encode()) for text in texts)
    return [item for item in items if isinstance(item, kind)]


def test_files_join_in_any_order():
    files = [
        ENTRY,
        answer("C00037"),
        "path:map00480\tcpd:C00037\ncpd:C00037\tpath:hsa00230\npubchem:7\tcpd:C00037\n",
        "map00260\tGlycine metabolism\nhsa00230\tPurine metabolism - Homo sapiens (human)\n",
        '{"name": "br08901", "children": [{"children": [{"name": "00480  Glutathione"}]}]}',
    ]
    expected = Record(
        "f, line 1",
        "C00037",
        "Glycine",
        ("Aminoacetic acid",),
        molfile=molfile(),
        formula="C2H5NO2",
        mass=75.032,
        xrefs=(
            ("cas", "11-11-1"),
            ("cas", "22-22-2"),
            *(("chebi", f"CHEBI:{number}") for number in (10, 20, 30)),
            ("pubchem_sid", "3339"),
            ("pubchem_sid", "7"),
        ),
        pathways=(
            ("map00260", "Glycine metabolism"),
            ("map00480", "Glutathione"),
            ("map00230", "Purine metabolism"),
        ),
    )
    for order in permutations(files):
        assert read(*order) == [expected]


def test_molfiles_are_matched_by_id_and_not_by_position():
    records = read(ENTRY.replace("C00037", "C00001") + ENTRY, answer("C00037"))
    assert [record.molfile for record in records] == [None, molfile()]


def test_bare_molfile():
    assert read(molfile(), name="C00002/C00014.mol")[0].accession == "C00014"
    assert read("C00014" + molfile(), name="C00002.mol")[0].accession == "C00014"
    assert "no KEGG id" in read(molfile(), name="C00002/x.mol", kind=Reject)[0].reason


@pytest.mark.parametrize(
    ("formula", "is_generic"),
    [("C2H4NO2R", True), ("H4P2O7(HPO3)n", True), ("CH3X", True), ("RuCl3", False), ("Xe", False)],
)
def test_generic_entries_have_no_mass_and_no_structure(formula, is_generic):
    (record,) = read(ENTRY.replace("C2H5NO2", formula), answer("C00037"))
    assert (record.is_generic, record.mass is None, record.molfile is None) == (is_generic,) * 3


def test_wildcard_atom_makes_a_drawing_generic():
    (record,) = read(answer("C00001", "R#"))
    assert (record.is_generic, record.molfile) == (True, None)


def test_listed_compounds():
    texts = ("cpd:C00001\tH2O; Water\nC00002\tPD98059\nC00003\t180.063\n", ENTRY)
    assert [(r.name, r.synonyms) for r in read(*texts)[1:]] == [
        ("H2O", ("Water",)),
        ("PD98059", ()),
        (None, ()),
    ]
    assert [n.message[:11] for n in read(*texts, kind=Notice)] == ["no molfiles", "compounds t"]


def test_unclosed_entry_loads_only_where_it_is_whole():
    assert len(read(ENTRY.removesuffix("///\n") * 2)) == 2
    for size in range(1, ENTRY.index("\n///") - 1):
        with pytest.raises(InputError, match=r"line 15.*cut short"):
            read(ENTRY + ENTRY[:size])


def test_other_entries_and_bad_ones():
    text = ENTRY + "ENTRY       D00011   Drug\n///\nNAME        x\n///\nENTRY       C1\n///\n"
    assert read(text, kind=Skipped | Reject) == [
        Skipped("f, line 15", "a KEGG entry that is not a compound"),
        Reject("f, line 17", "no ENTRY line"),
        Reject("f, line 19", '"C1" is no KEGG compound id', "C1"),
    ]


@pytest.mark.parametrize("end", ["path:map0", "path:map00010\t", "path:map00010\tcpd:C00"])
def test_cut_link_file_is_an_error(end):
    with pytest.raises(InputError, match=r"line 2.*cut short"):
        read(ENTRY, f"path:map00010\tcpd:C00022\n{end}")


def test_release_and_input_without_compounds():
    info = "compound  KEGG Compound Database\ncpd       Release 1.0+/01-02, Jan 25\n"
    assert read(info, ENTRY, kind=Version) == [Version("1.0+/01-02, Jan 25")]
    with pytest.raises(InputError, match="no compounds"):
        read(info, "path:map00010\tcpd:C00022\n", "\n")


def test_an_info_answer_with_no_release_gives_the_date_of_the_compounds():
    info = (
        "kegg\tKEGG (Kyoto Encyclopedia of Genes and Genomes)\n"
        "\tpathway        587  2026/09/25\n\tcompound         1  2026/09/24\n"
    )
    items = read_records(Input.from_bytes("f", text.encode()) for text in (info, ENTRY))
    assert Version("2026/09/24") in list(items)
