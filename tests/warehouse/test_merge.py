"""The identity rules, on records loaded through the real importers."""

import json

import pytest

import mzdepot
from tests.records import (
    ETHANOL,
    FLAT_GLUCOSE,
    GLUCOSE,
    GLYCINE,
    hmdb_file,
    kegg_folder,
    metabolite,
    sdf_file,
)

METHYLHISTIDINES = ("Cn1cnc(C[C@H](N)C(=O)O)c1", "Cn1cncc1C[C@H](N)C(=O)O")


@pytest.fixture
def load(db, tmp_path):
    def load_entries(source, *entries, **options):
        write = {"hmdb": hmdb_file, "kegg": kegg_folder, "lipidmaps": sdf_file}[source]
        return mzdepot.load(source, write(tmp_path / source, *entries), db=db.url, **options)

    return load_entries


def test_equal_keys_are_one_compound_however_the_structure_is_given(db, load):
    load("kegg", ("C00469", "Ethyl alcohol", "CCO", []))
    load("lipidmaps", {"LM_ID": "LMFA05000001", "INCHI_KEY": "LFQSCWFLJHTTHZ-UHFFFAOYSA-N"})
    load("hmdb", metabolite(108, "Ethanol", inchi=ETHANOL), metabolite(109, "Spirit", smiles="OCC"))
    [compound] = db.rows("select * from mzdepot.compound")
    assert compound["sources"] == ["hmdb", "kegg", "lipidmaps"]
    assert (compound["name"], compound["inchi"], compound["formula"]) == (
        "Ethanol",
        ETHANOL,
        "C2H6O",
    )
    assert (compound["hmdb_id"], compound["kegg_id"]) == ("HMDB0000108", "C00469")
    assert compound["monoisotopic_mass"] == pytest.approx(46.041865, abs=1e-6)
    assert (
        db.column("select compound_id from mzdepot.source_record") == [compound["compound_id"]] * 4
    )
    names = db.column("select synonym from mzdepot.synonym")
    assert sorted(names) == ["Ethanol", "Ethyl alcohol", "Spirit"]


def test_names_skeletons_and_formulas_merge_nothing(db, load):
    load(
        "hmdb",
        metabolite(1, "Glucose", inchi=GLUCOSE),
        metabolite(2, "Glucose", inchi=FLAT_GLUCOSE),
        metabolite(3, "Glucose", chemical_formula="C6H12O6"),
        metabolite(4, "Glucose", chemical_formula="C6H12O6"),
    )
    assert db.value("select count(*) from mzdepot.search_mz(180.0634, 'neutral')") == 4


def test_a_shared_cross_reference_is_a_conflict_and_no_merge(db, load):
    load(
        "hmdb",
        *(metabolite(n, smiles=s, kegg_id="C01152") for n, s in enumerate(METHYLHISTIDINES, 1)),
    )
    assert db.value("select count(*) from mzdepot.compound") == 2
    assert db.rows("select kind, accession, stated from mzdepot.conflict order by 2") == [
        {"kind": "xref_shared", "accession": "HMDB0000001", "stated": "kegg:C01152"},
        {"kind": "xref_shared", "accession": "HMDB0000002", "stated": "kegg:C01152"},
    ]


@pytest.mark.parametrize("order", [("hmdb", "kegg"), ("kegg", "hmdb")])
def test_pathways_pass_only_along_citations_that_the_skeleton_allows(db, load, order):
    entries = {
        "kegg": [("C00031", "Glucose", GLUCOSE, ["map00010"])],
        "hmdb": [
            metabolite(1, "Hexose", inchi=FLAT_GLUCOSE, kegg_id="C00031"),
            metabolite(2, "Ethanol", inchi=ETHANOL, kegg_id="C00031"),
        ],
    }
    for source in order:
        load(source, *entries[source])
    members = "select name from mzdepot.compound_pathway join mzdepot.compound using (compound_id)"
    assert sorted(db.column(members)) == ["Glucose", "Hexose"]
    assert db.value("select member_count from mzdepot.pathway where pathway_id = 'map00010'") == 1
    assert db.column("select kind from mzdepot.conflict order by accession") == [
        "xref_isomer",
        "xref_skeleton",
    ]
    assert db.value("select kegg_id from mzdepot.compound where name = 'Ethanol'") is None


def test_the_structure_wins_over_what_is_stated(db, load):
    wrong = {"chemical_formula": "C2H4O", "monisotopic_molecular_weight": 52.1}
    load("hmdb", metabolite(1, inchi=ETHANOL, inchikey="DHMQDGOQFOQNFH-UHFFFAOYSA-N", **wrong))
    [compound] = db.rows("select * from mzdepot.compound")
    assert (compound["formula"], compound["inchikey"]) == ("C2H6O", "LFQSCWFLJHTTHZ-UHFFFAOYSA-N")
    assert sorted(db.column("select kind from mzdepot.conflict")) == ["formula", "inchikey", "mass"]
    assert db.value("select stated_mass from mzdepot.source_record") == 52.1


def test_a_peptide_in_a_pathway_is_a_metabolite(db, load):
    peptide = metabolite(1, "Glycyl-Glycine", smiles="NCC(=O)NCC(=O)O")
    load("hmdb", peptide)
    assert db.value("select kind from mzdepot.compound") == "peptide"
    load("kegg", ("C02037", "Glycylglycine", peptide["smiles"], ["map00260"]))
    assert db.value("select kind from mzdepot.compound") == "metabolite"


def test_a_compound_is_predicted_until_another_source_knows_it(db, load, tmp_path):
    (tmp_path / "mine.json").write_text(json.dumps([{"_id": "C" + "0" * 40, "SMILES": "NCC(=O)O"}]))
    mzdepot.load("mine", tmp_path / "mine.json", db=db.url)
    assert db.value("select is_predicted from mzdepot.compound")
    load("hmdb", metabolite(123, "Glycine", inchi=GLYCINE))
    assert db.rows("select name, is_predicted from mzdepot.compound") == [
        {"name": "Glycine", "is_predicted": False}
    ]


def test_a_lipid_gets_whichever_name_it_has(db, load):
    load(
        "lipidmaps",
        {"LM_ID": "LMFA01010001", "SYSTEMATIC_NAME": "hexadecanoic acid", "FORMULA": "C16H32O2"},
        {"LM_ID": "LMFA01010018", "COMMON_NAME": "Stearic acid", "FORMULA": "C18H36O2"},
        {"LM_ID": "LMFA01010020", "FORMULA": "C20H40O2"},
    )
    names = db.column("select name from mzdepot.compound order by monoisotopic_mass")
    assert names == ["hexadecanoic acid", "Stearic acid", "LMFA01010020"]
    assert db.value("select count(*) from mzdepot.browse('acid')") == 2


def test_a_bad_record_is_kept_as_a_reject_and_the_rest_loads(db, load):
    release = load("lipidmaps", {"LM_ID": "LMFA01010001"}, {}, {"LM_ID": "LMFA01010003"})
    assert (release.release_id, release.added_count, release.rejected_count) == (1, 2, 1)
    [reject] = db.rows("select * from mzdepot.reject")
    assert (reject["position"], reject["source"], reject["is_current"]) == (2, "lipidmaps", True)
    assert "LM_ID" in reject["reason"] and "lipidmaps, line" in reject["place"]


def test_of_a_repeated_accession_the_first_counts(db, load):
    first = metabolite(1, "First", inchi=ETHANOL)
    release = load("hmdb", first, first, metabolite(1, "Second", inchi=GLYCINE), metabolite(2))
    assert (release.added_count, release.rejected_count) == (2, 1)
    assert db.value("select name from mzdepot.compound where inchi is not null") == "First"
    assert "record 1" in db.value("select reason from mzdepot.reject where position = 3")


def test_awkward_text_arrives_unchanged(db, load):
    names = ['a "b", \\ {c}', '"', "\\.", "\\N", "β\u2032-𝛼"]  # noqa: RUF001
    load("hmdb", metabolite(1, names[0], synonyms={"synonym": names[1:]}))
    assert db.value("select name || synonyms from mzdepot.source_record") == names


def test_a_very_long_structure_and_name_can_be_found(db, load):
    smiles = "N[C@@H](C)C(=O)" * 150 + "O"
    name = "".join(f"{number * 7919:x}" for number in range(2000))
    load("hmdb", metabolite(1, name, smiles=smiles))
    inchi = db.value("select inchi from mzdepot.compound")
    assert len(inchi) > 2704
    assert mzdepot.lookup([inchi, name], db=db.url)["matched_by"].tolist() == ["inchi", "name"]


def test_a_metal_complex_with_dative_bonds_gets_a_structure(db, load):
    load("hmdb", metabolite(1, smiles="CCC(=O)[O-]->[Mg+2]<-[O-]C(=O)CC"))
    assert db.value("select formula from mzdepot.compound") == "C6H10MgO4"


@pytest.mark.parametrize("fault", ["truncated", "another source", "empty", "missing"])
def test_a_bad_file_fails_and_changes_nothing(db, load, cli, tmp_path, fault):
    load("hmdb", metabolite(1, inchi=ETHANOL))
    bad = tmp_path / "bad"
    if fault == "truncated":
        bad.write_bytes(hmdb_file(bad, *map(metabolite, range(1, 9))).read_bytes()[:-40])
    elif fault == "another source":
        sdf_file(bad, {"LM_ID": "LMFA01010001"})
    elif fault == "empty":
        bad.touch()
    done = cli(db, "load", "hmdb", bad)
    assert done.status == 1 and f"Error: {bad}" in done.err
    assert db.column("select inchi from mzdepot.compound") == [ETHANOL]
    assert db.value("select mzdepot.current_release()") == 1


def test_a_load_states_its_terms_once_and_ends_with_its_counts(db, cli, tmp_path):
    first = cli(db, "load", "hmdb", hmdb_file(tmp_path / "a", metabolite(1)))
    second = cli(db, "load", "hmdb", hmdb_file(tmp_path / "a", metabolite(1), metabolite(2)))
    assert "permission" in first.err and "permission" not in second.err
    assert second.err.endswith("1 added, 0 changed, 0 withdrawn, 1 unchanged, 0 rejected.\n")
