"""The bundled sample is current, readable by the real readers, and true to its sources."""

import csv
import gzip
import runpy
from importlib import import_module
from pathlib import Path

import pytest
from rdkit import Chem

from etl.formats.archives import open_inputs
from etl.formats.record import Record, Version

ROOT = Path(__file__).parents[2]
SAMPLE = ROOT / "mzdepot" / "sample"


def read(source, *paths):
    return list(import_module(f"etl.{source}.reader").read_records(open_inputs(paths)))


def key_of(smiles):
    return Chem.MolToInchiKey(Chem.MolFromSmiles(smiles))


@pytest.fixture(scope="module")
def generator():
    return runpy.run_path(str(ROOT / "tools" / "make_sample.py"))


@pytest.fixture(scope="module")
def compounds(generator):
    return [row | {"key": key_of(row["smiles"])} for row in generator["read_table"]("compounds")]


def test_files_are_current(generator):
    for name, text in generator["make_files"]().items():
        # Coordinates differ between versions of RDKit. The next test checks what they draw.
        if not name.endswith(".mol"):
            assert (SAMPLE / name).read_text(encoding="utf-8") == text, name


@pytest.mark.parametrize("source", ["hmdb", "lipidmaps", "kegg"])
def test_each_source_gives_the_structures_of_the_table(compounds, source):
    keys = {
        item.accession: item.inchikey or Chem.MolToInchiKey(Chem.MolFromMolBlock(item.molfile))
        for item in read(source, SAMPLE / source)
        if not isinstance(item, Version)
    }
    assert keys == {row[source]: row["key"] for row in compounds if row[source]}


def test_compounds_are_distinct(compounds):
    assert 300 <= len({row["key"] for row in compounds}) == len(compounds) <= 400


def test_mine_compounds_are_predicted():
    assert [record.is_predicted for record in read("mine", SAMPLE / "mine")] == [True] * 6


def rows_of(reference, name, column, wanted):
    with gzip.open(
        reference / "data" / "tables" / f"{name}.tsv.gz", "rt", encoding="utf-8"
    ) as file:
        header = next(file).rstrip("\n").split("\t")
        lines = [line for line in file if line.partition("\t")[0] in wanted]
    rows = csv.DictReader(lines, header, delimiter="\t", quoting=csv.QUOTE_NONE)
    return [(row[column], row) for row in rows]


def test_hmdb_ids_are_real(reference, compounds):
    ours = {row["hmdb"]: row for row in compounds if row["hmdb"]}
    real = {
        (accession, row["inchikey"], row["chebi_id"], row["pubchem_cid"])
        for accession, row in rows_of(reference, "hmdb4_2020", "id", ours)
    }
    # Later editions draw glucose as one anomer. The sample follows the one that agrees with KEGG.
    for item in read("hmdb", reference / "data/sources/hmdb/v4.0/HMDB0000122.xml"):
        if isinstance(item, Record):
            ids = dict(item.xrefs)
            chebi = ids["chebi"].removeprefix("CHEBI:")
            real.add((item.accession, item.inchikey, chebi, ids["pubchem"]))
    assert {(i, row["key"], row["chebi"], row["pubchem"]) for i, row in ours.items()} <= real

    secondary = rows_of(reference, "hmdb5_secondary_accessions", "primaryID", ours)
    stated = {(i, old) for i, row in ours.items() for old in row["secondary"].split()}
    assert stated <= {(i, row["secondaryID"]) for i, row in secondary}


def test_lipidmaps_ids_are_real(reference, compounds):
    ours = {row["lipidmaps"]: row["key"] for row in compounds if row["lipidmaps"]}
    real = rows_of(reference, "lmsd_2020-10-01", "id", ours)
    assert {lm_id: row["inchikey"] for lm_id, row in real} == ours


def test_kegg_ids_and_pathways_are_real(reference, compounds):
    ours = {row["kegg"]: row for row in compounds if row["kegg"]}
    drawn = dict(rows_of(reference, "kegg_structures_cbrdb", "compound_id", ours))
    listed = {
        r.accession: r
        for r in read("kegg", reference / "data/sources/kegg")
        if isinstance(r, Record)
    }
    for kegg_id, row in ours.items():
        record = listed[kegg_id]
        if kegg_id in drawn:
            assert key_of(drawn[kegg_id]["smiles"]) == row["key"], row["name"]
        else:
            assert row["name"] in (record.name, *record.synonyms)
        assert set(row["pathways"].split()) <= {pathway.pathway_id for pathway in record.pathways}
