import pytest

from tests.annotate.spectra.libraries import CAFFEINE_PEAKS, load, record, spectrum

CAFFEINE = "Cn1cnc2c1c(=O)n(C)c(=O)n2C"


@pytest.fixture(scope="session")
def small_library(server, empty_template):
    """Real structures with made-up spectra, for tests that write nothing."""
    database = server.create(empty_template)
    caffeine = {"name": "Caffeine", "smiles": CAFFEINE}
    harder = {83.06: 50, 110.071: 100, 138.066: 40}
    # Theophylline is one CH2 lighter, and so are its fragments.
    shifted = {mz - 14.0157: height for mz, height in CAFFEINE_PEAKS.items()}
    load(
        database,
        "massbank",
        record("low", spectrum(CAFFEINE_PEAKS, 195.0877, energy_level="low", rt=3), **caffeine),
        record("high", spectrum(harder, 195.0877, energy_level="high", rt=3.4), **caffeine),
        record("anion", spectrum(CAFFEINE_PEAKS, 195.0877, "negative"), name="$\\frac{ <b>&"),
        record("analogue", spectrum(shifted, 181.072), smiles="Cn1c(=O)c2[nH]cnc2n(C)c1=O"),
        record("heavier", spectrum({110.071: 10, 138.066: 100, 250.1: 30}, 300.1)),
    )
    guess = spectrum({138.066: 100, 177.08: 50}, 195.0877, is_predicted=True)
    load(database, "library:ours", record("computed", guess))
    load(database, "mine", record("imagined", guess, is_predicted=True))
    return database
