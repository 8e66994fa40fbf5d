import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reference():
    """The folder of real source files and answer keys, which may not be redistributed."""
    folder = os.environ.get("MZDEPOT_REFERENCE")
    if not folder:
        pytest.skip("MZDEPOT_REFERENCE is unset")
    return Path(folder)
