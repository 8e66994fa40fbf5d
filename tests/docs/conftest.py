import pytest

from mzdepot.demo import load_libraries


@pytest.fixture(scope="session")
def demo_template(server, sample_template):
    """What `mzdepot demo` loads."""
    database = server.create(sample_template)
    load_libraries(database.url)
    return database
