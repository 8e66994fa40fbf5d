import json

import pytest

from mzdepot import load
from tests.annotate.annotation.compounds import METABOLITES, NAMED_FORMULAS
from tests.records import hmdb_file, metabolite


@pytest.fixture(scope="session")
def lipid_template(server, empty_template, tmp_path_factory):
    database = server.create(empty_template)
    records = (
        metabolite(number, name, chemical_formula=formula)
        for number, (name, formula) in enumerate(NAMED_FORMULAS.items(), 1)
    )
    load(
        "hmdb", hmdb_file(tmp_path_factory.mktemp("lipids") / "hmdb.xml", *records), db=database.url
    )
    return database


@pytest.fixture(scope="session")
def lipids(server, lipid_template):
    """The compounds of compounds.py, for tests that write nothing."""
    return server.create(lipid_template)


@pytest.fixture
def own_lipids(server, lipid_template):
    database = server.create(lipid_template)
    yield database
    server.drop(database)


@pytest.fixture(scope="session")
def metabolite_template(server, empty_template, tmp_path_factory):
    database = server.create(empty_template)
    records = (
        metabolite(
            number,
            name,
            smiles=smiles,
            status="quantified" if found_in else "expected",
            biological_properties={"biospecimen_locations": {"biospecimen": found_in}},
        )
        for number, name, smiles, found_in in METABOLITES
    )
    file = hmdb_file(tmp_path_factory.mktemp("metabolites") / "hmdb.xml", *records)
    load("hmdb", file, db=database.url)
    return database


@pytest.fixture(scope="session")
def metabolites(server, metabolite_template):
    """A few compounds with structures and biospecimens, for tests that write nothing."""
    return server.create(metabolite_template)


@pytest.fixture
def own_metabolites(server, metabolite_template):
    database = server.create(metabolite_template)
    yield database
    server.drop(database)


@pytest.fixture(scope="session")
def examples(reference):
    listed = json.loads((reference / "reference/cmm/examples.json").read_text())["examples"]
    return {example["id"]: example for example in listed}
