import pytest

import mzdepot
from tests.records import hmdb_file, metabolite

NAMES = (
    "L-Lactic acid",
    "alpha-Ketoglutaric acid",
    "L-Tryptophan",
    "Palmitoylcarnitine",
    "3-Hydroxybutyric acid",
    "Phenylacetic acid",
    "2'-Deoxyinosine",
    "Taurine",
    "1,2-Diaminododecane",
    "Indoxyl sulfate",
)


@pytest.fixture(scope="module")
def named(server, empty_template, tmp_path_factory):
    database = server.create(empty_template)
    # The structures are made up: only the names matter.
    records = [metabolite(n, name, smiles="C" * n + "O") for n, name in enumerate(NAMES, 1)]
    file = hmdb_file(tmp_path_factory.mktemp("names") / "hmdb.xml", *records)
    mzdepot.load("hmdb", file, db=database.url)
    return database


def test_a_name_is_found_as_people_type_it(named):
    meant = {
        "lactate": "L-Lactic acid",
        "sodium L-lactate": "L-Lactic acid",
        "C00186_Lactate": "L-Lactic acid",
        "\u03b1-ketoglutarate": "alpha-Ketoglutaric acid",
        "tryptophane": "L-Tryptophan",
        "Trp": "L-Tryptophan",
        "C16 carnitine": "Palmitoylcarnitine",
        "palmitoylcarnitine (C16)*": "Palmitoylcarnitine",
        "3-hydroxybutyrate (BHBA)": "3-Hydroxybutyric acid",
        "X3.hydroxybutyric.acid": "3-Hydroxybutyric acid",
        "_2__DEOXYINOSINE": "2'-Deoxyinosine",
        "indoxylsulphate": "Indoxyl sulfate",
    }
    found = mzdepot.lookup(list(meant), db=named.url)
    assert dict(zip(found["query"], found["name"], strict=True)) == meant
    assert set(found["matched_by"]) == {"name_variant"}


def test_another_compound_is_not_found(named):
    others = [
        "D-lactate",
        "2-hydroxybutyrate",
        "beta-ketoglutarate",
        "phenyl acetate",
        "methyl lactate",
        "12-diaminododecane",
        "indoxyl sulfite",
        "taurine (d4)",
        "taurine (13C2)",
        "C16-OH carnitine",
    ]
    assert set(mzdepot.lookup(others, db=named.url)["matched_by"]) == {"unknown"}


def test_a_near_miss_is_only_suggested(named):
    found = mzdepot.lookup(["tryptohpan", "D-lactate"], db=named.url)
    assert found["suggestion"].tolist() == ["L-Tryptophan", "L-Lactic acid"]
    assert found["compound_id"].isna().all()
