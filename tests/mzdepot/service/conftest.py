import pytest

import mzdepot
from mzdepot.service.app import create_app
from tests.annotate.spectra.libraries import load, record, spectrum
from tests.records import GLUCOSE, hmdb_file, metabolite
from tests.serving import serving

GLUTAMINE = "InChI=1S/C5H10N2O3/c6-3(5(9)10)1-2-4(7)8/h3H,1-2,6H2,(H2,7,8)(H,9,10)/t3-/m0/s1"
ADDED = [
    metabolite(72858, "MG(0:0/i-12:0/0:0)", smiles="CC(C)CCCCCCCCC(=O)OC(CO)CO"),
    metabolite(9_000_001, '<b>"Made-up"</b> \\ 100% \u03b2-selenide', chemical_formula="C20H40Se"),
]
SPECTRA = [
    record(
        "glutamine",
        spectrum({84.044: 40, 130.05: 100, 147.076: 30}, 147.0764, energy_level="low"),
        inchi=GLUTAMINE,
    ),
    record(
        "glucose",
        spectrum({85.028: 100, 163.06: 50}, 181.0707, energy_level="medium", is_predicted=True),
        inchi=GLUCOSE,
    ),
]
MIGRATIONS = "name,formula,buffer,RMT MetS\nMade-up amine,C9H23N3,Formic acid 1 M,0.6\n"


@pytest.fixture(scope="session")
def served_db(server, sample_template, tmp_path_factory):
    """The sample, with a few more compounds, and made-up spectra and migration times."""
    database = server.create(sample_template)
    folder = tmp_path_factory.mktemp("served")
    mzdepot.load("hmdb", hmdb_file(folder / "more.xml", *ADDED), add=True, db=database.url)
    load(database, "massbank", *SPECTRA)
    (folder / "ce.csv").write_text(MIGRATIONS)
    mzdepot.load("library", folder / "ce.csv", name="ce", db=database.url)
    return database


@pytest.fixture(scope="session")
def service(served_db):
    with serving(create_app(served_db.url)) as client:
        yield client
