import json

import pytest


@pytest.fixture(scope="session")
def cmm_examples(reference):
    """CMM's worked examples, by id."""
    content = json.loads((reference / "reference/cmm/examples.json").read_text())
    return {case["id"]: case for case in content["examples"]}
