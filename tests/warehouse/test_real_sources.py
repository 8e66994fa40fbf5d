"""Real downloads of the four main sources, merged in one warehouse."""

import json

import pytest

import mzdepot

INPUTS = {
    "hmdb": ["hmdb/v5.0/sweat_metabolites.zip"],
    "lipidmaps": ["lipidmaps/LMSD_old_fields_sub.sdf"],
    "kegg": ["kegg/get_cobramod", "kegg/list_pathway_prefixed.tsv"],
    "mine": ["mine/mongo_mine1_documents.json"],
}


@pytest.fixture(scope="module")
def real(server, empty_template, reference):
    database = server.create(empty_template)
    for source, paths in INPUTS.items():
        mzdepot.load(
            source, *(reference / "data/sources" / path for path in paths), db=database.url
        )
    return database


def test_the_counts_are_those_of_the_manifest(real, reference):
    lines = (reference / "data/sources/MANIFEST.tsv").read_text().splitlines()[1:]
    manifest = dict(line.split("\t")[:2] for line in lines)
    status = mzdepot.status(db=real.url).set_index("source")
    for source, (path, *_) in INPUTS.items():
        expected = sum(int(count) for file, count in manifest.items() if file.startswith(path))
        assert status.loc[source, ["record_count", "rejected_count"]].tolist() == [expected, 0]
    assert mzdepot.check(db=real.url)["is_ok"].all()


def test_computed_keys_equal_the_published_ones(real):
    keys = real.rows(
        "select stated_inchikey, inchikey from mzdepot.source_record"
        " where source in ('hmdb', 'lipidmaps')"
    )
    assert len(keys) == 98
    assert [row["inchikey"] for row in keys] == [row["stated_inchikey"] for row in keys]


def test_the_browse_example_of_the_manual(real, reference):
    examples = json.loads((reference / "reference/cmm/examples.json").read_text())["examples"]
    [expected] = (
        each["expected"]["contains"] for each in examples if each["id"] == "browse-choline"
    )
    [row] = real.rows("select * from mzdepot.browse('choline', 'C5H14NO')")
    assert (row["name"], row["hmdb_id"], row["kegg_id"], row["inchikey"]) == tuple(
        expected[key] for key in ("name", "hmdb_compound", "kegg_compound", "inChiKey")
    )
    assert row["monoisotopic_mass"] == pytest.approx(expected["molecular_weight"], abs=1e-6)
