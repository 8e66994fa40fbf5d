"""The sample, with made-up compounds, spectra and ions that are awkward to write."""

import pytest

from etl.formats.record import Ion, Xref
from tests.annotate.spectra.libraries import load, record, spectrum
from tests.mzdepot.exports.contents import AWKWARD_NAMES
from tests.records import ETHANOL, GLYCINE

DESCRIBED = spectrum(
    {30.0338: 1e-7, 0.1 + 0.2: 123456789.125, 76.03930000000001: 0},
    76.0393,
    adduct="[M+H]+",
    ms_level=2,
    collision_energy="35 % (nominal)",
    energy_level="medium",
    instrument="Made-up: model=3",
    instrument_type="LC-ESI-QTOF",
    rt=4.1,
    licence="CC BY-NC",
    authors="A made-up laboratory; Zürich",
    splash="splash10-0000-made-up",
)


@pytest.fixture(scope="session")
def varied_db(server, sample_template):
    """Releases 1 to 4 are the sample."""
    database = server.create(sample_template)
    load(
        database,
        "massbank",
        record("G1", DESCRIBED, name="Glycine", inchi=GLYCINE),
        record("G2", spectrum({74.02: 5}, 74.0248, "negative", rt=1000 / 3), inchi=GLYCINE),
        record("E1", spectrum({31.02: 9, 45.03: 4}, None, None, ms_level=1), inchi=ETHANOL),
    )
    load(
        database,
        "library:bench",
        *(record(f"N{n}", name=name, formula="CH4") for n, name in enumerate(AWKWARD_NAMES)),
        record("S", spectrum({15.02: 1}, 17.04), name="$$$$", synonyms=AWKWARD_NAMES[:-1]),
        record("glycine", inchi=GLYCINE, ions=(Ion("[M+H]+", rt=4.1), Ion("[M-H]-", 74.02, 2, 90))),
        record(
            "cation",
            spectrum({60.08: 1}, 104.107),
            spectrum({58.06: 1}, 104.107, is_predicted=True),
            formula="C5H14NO+",
            xrefs=(Xref("cas", "62-49-7"), Xref("metlin", "56")),
        ),
        record("salt", formula="C2H3O2.Na"),
        record("mass alone", mass=321.1234567891),
        record("key alone", inchikey="AAAAAAAAAAAAAA-UHFFFAOYSA-N"),
        record("polymer", formula="C2H4", is_generic=True),
        record("family", spectrum({43.02: 1}, 99.0), smiles="*C(=O)O"),
        record("labelled", smiles="[2H]C([2H])([2H])[13C](=O)O"),
        record("plain name", smiles="CCCCCCCCCCCCCCCCCCCCCCCCCO", classes=("Alcohols",)),
        record("second opinion", smiles="CCCCCCCCCCCCCCCCCCCCCCCCCO", classes=("Lipids",)),
    )
    load(
        database,
        "hmdb-spectra",
        record("orphan", spectrum({50: 1}, 99.0), describes=Xref("hmdb", "HMDB9999999")),
    )
    return database
