import os

import pytest


@pytest.fixture
def seeds():
    """OPENBELL_FAIR_SEEDS=20 is the full proof, which takes about half an hour."""
    return range(int(os.environ.get("OPENBELL_FAIR_SEEDS", "2")))
